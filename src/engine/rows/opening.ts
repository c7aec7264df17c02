import type { Mask } from '../../language/context';
import { memoised } from '../../language/memo';
import type { ListOptions } from '../../model/saved-list';
import type { Evaluator } from '../evaluator';
import { ranksOf, valuesOf } from '../field-values';
import { indexesOf } from '../masks';
import { type Arrangement, groupingOf, sortByKeys } from './arrange';
import { itemListing } from './grouped-rows';
import { comparePlaces, headOf, tailOf } from './order';

/** More than the table asks for at first. */
export const OPENING_ROWS = 256;
/** More ties than this take about as long to compare as to rank. */
const MOST_COMPARED = 4096;

/**
 * An arrangement that is right for its first `OPENING_ROWS` and in its counts, for a sort whose ties are
 * broken by a text that has not been ranked yet: only the ties among those rows are compared.
 * Undefined where it would save nothing.
 */
export function openingOf(
  evaluator: Evaluator,
  matches: Mask,
  options: ListOptions,
): Arrangement | undefined {
  const { sort, tree, limit, offset, collapsed } = options;
  if (tree || limit !== undefined || offset || collapsed?.length) return undefined;
  if (evaluator.sources.store.size <= MOST_COMPARED) return undefined;
  const grouping = groupingOf(evaluator, options);
  const keys = grouping ? [grouping, ...sort] : sort;
  const slow = keys.findIndex(({ field }) => valuesOf(evaluator, field)?.isUnranked?.());
  if (slow < 1) return undefined;

  const leading = keys.slice(0, slow);
  const allRanks = leading.map(({ field }) => ranksOf(evaluator, field));
  const shown = sortByKeys(indexesOf(matches), leading, allRanks);
  let end = Math.min(OPENING_ROWS, shown.length);
  const last = shown[end - 1] as number;
  const tiesWithLast = (index: number): boolean =>
    allRanks.every((ranks) => ranks?.[index] === ranks?.[last]);
  for (; end < shown.length && tiesWithLast(shown[end] as number); end++)
    if (end >= MOST_COMPARED) return undefined;

  const arrangement = { evaluator, options, matches, grouping, shown };
  const { order } = itemListing(arrangement);
  const first = Array.from(shown.subarray(0, end), (index) => ({ index, head: headOf(order, index) }));
  // A tail is as long as its item is deep, and is rarely needed.
  const placeOf = memoised(({ index, head }: (typeof first)[number]) => [...head, ...tailOf(order, index)]);
  first.sort(
    (left, right) =>
      comparePlaces(order, left.head, right.head) || comparePlaces(order, placeOf(left), placeOf(right)),
  );
  shown.set(first.map(({ index }) => index));
  return arrangement;
}
