import type { Mask } from '../../language/context';
import { findField } from '../../language/fields';
import type { ListOptions, SortKey } from '../../model/saved-list';
import type { Evaluator } from '../evaluator';
import { ranksOf } from '../field-values';
import { countOf, has } from '../masks';
import type { Standing } from '../query';
import { type Ranks, sortByRanks } from '../ranks';

export interface Grouping extends SortKey {
  readonly ranks: Ranks;
}

/** The matches of a query, sorted, limited and grouped. */
export interface Arrangement {
  readonly evaluator: Evaluator;
  readonly options: ListOptions;
  readonly matches: Mask;
  readonly grouping?: Grouping;
  /** The matches that the limit leaves, group by group. */
  readonly shown: Int32Array;
}

/** Stable sorts from the last key to the first, so the order given breaks the remaining ties. */
export function sortByKeys(
  indexes: Int32Array,
  keys: readonly SortKey[],
  allRanks: readonly (Ranks | undefined)[],
): Int32Array {
  return allRanks.reduceRight(
    (order: Int32Array, ranks, key) =>
      ranks ? sortByRanks(order, ranks, Boolean(keys[key]?.descending)) : order,
    indexes,
  );
}

/** Every item, sorted once for these keys. An edit of the filter only walks this. */
function orderOf(evaluator: Evaluator, keys: readonly SortKey[]): Int32Array {
  const { store, memo } = evaluator.sources;
  if (keys.length === 0) return store.tree.order;
  const allRanks = keys.map(({ field }) => ranksOf(evaluator, field));
  const names = keys.map(({ field, descending }) => JSON.stringify([field, Boolean(descending)]));
  return memo.derive(`order ${names.join()}`, [store.tree, ...allRanks], () =>
    sortByKeys(store.tree.order, keys, allRanks),
  );
}

/** The first so many items of the mask, in the order of the keys. */
export function sorted(
  evaluator: Evaluator,
  mask: Mask,
  keys: readonly SortKey[],
  limit = Number.POSITIVE_INFINITY,
): Int32Array {
  const order = orderOf(evaluator, keys);
  const shown = new Int32Array(Math.max(0, Math.min(countOf(mask), limit)));
  for (let place = 0, taken = 0; taken < shown.length; place++) {
    const index = order[place] as number;
    // No branch on the bit, which the processor could not predict: an item that fails is overwritten.
    shown[taken] = index;
    taken += ((mask[index >>> 5] as number) >>> index) & 1;
  }
  return shown;
}

export function groupingOf(
  evaluator: Evaluator,
  { groupBy: field, sort, tree }: ListOptions,
): Grouping | undefined {
  if (field === undefined || tree) return undefined;
  const ranks = ranksOf(evaluator, field);
  const ownKey = sort.find((key) => key.field === field);
  const mostUrgentFirst = findField(evaluator.sources.catalog, field)?.field.unit === 'priority';
  return ranks && { field, ranks, descending: ownKey ? Boolean(ownKey.descending) : mostUrgentFirst };
}

function sliceOfEach(grouped: Int32Array, ranks: Ranks, from: number, to: number): Int32Array {
  let start = 0;
  return grouped.filter((index, place) => {
    if (ranks[index] !== ranks[grouped[start] as number]) start = place;
    return place - start >= from && place - start < to;
  });
}

/** An overall limit comes before grouping: a limit of 10 shows the same ten however they are grouped. */
export function arrange(evaluator: Evaluator, matches: Mask, options: ListOptions): Arrangement {
  const { sort, offset = 0, limit = Number.POSITIVE_INFINITY, limitPerGroup } = options;
  const grouping = groupingOf(evaluator, options);
  const isCut = offset > 0 || limit < Number.POSITIVE_INFINITY;
  let shown: Int32Array;
  if (grouping && (limitPerGroup || !isCut)) {
    shown = sorted(evaluator, matches, [grouping, ...sort]);
    if (isCut) shown = sliceOfEach(shown, grouping.ranks, offset, offset + limit);
  } else {
    shown = sorted(evaluator, matches, sort, offset + limit).subarray(offset);
    if (grouping) shown = sortByRanks(shown, grouping.ranks, Boolean(grouping.descending));
  }
  return { evaluator, options, matches, grouping, shown };
}

export function standingOf(
  { evaluator, options, matches, grouping }: Arrangement,
  index: number,
): Standing | undefined {
  if (index < 0 || !has(matches, index)) return undefined;
  const { offset = 0, limit, limitPerGroup } = options;
  const ranks = limitPerGroup && (limit !== undefined || offset > 0) ? grouping?.ranks : undefined;
  let place = 0;
  for (const other of orderOf(evaluator, options.sort)) {
    if (has(matches, other) && ranks?.[other] === ranks?.[index]) place += 1;
    if (other === index) break;
  }
  return { place, cut: place <= offset || place > offset + (limit ?? place) };
}
