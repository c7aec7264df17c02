import type { Column, Mask, NumberReader } from '../language/context';
import type { ListOptions } from '../model/saved-list';
import type { Evaluator } from './evaluator';
import { valuesOf } from './field-values';
import { countOf, has } from './masks';
import type { Paging, Result, Row } from './query';
import { type Arrangement, arrange, sorted, standingOf } from './rows/arrange';
import { groupedListing, itemListing } from './rows/grouped-rows';
import type { Listing } from './rows/listing';
import { nestedListing } from './rows/nested-rows';
import { OPENING_ROWS, openingOf } from './rows/opening';
import { sliceOf } from './rows/paging';
import { sumOf } from './rows/totals';

const estimateOrZero: NumberReader = (item) => item.estimateMs ?? 0;

function rowsOf(
  evaluator: Evaluator,
  listing: Listing,
  entries: Int32Array,
  fields: readonly string[],
): Row[] {
  const columns = fields.map((name) => ({ name, values: valuesOf(evaluator, name) }));
  return Array.from(entries, (entry): Row => {
    const header = listing.headerOf?.(entry);
    if (header) return header;
    const index = listing.indexOf(entry);
    const {
      id,
      type,
      kind,
      parentId,
      title,
      done = false,
      archived = false,
      labelIds = [],
    } = evaluator.sources.store.peek(index);
    return {
      kind: 'item',
      id,
      type,
      itemKind: kind,
      parentId,
      title,
      done,
      archived,
      labelIds,
      cells: Object.fromEntries(columns.map(({ name, values }) => [name, values?.cellAt(index)])),
      inherited: columns.flatMap(({ name, values }) => (values?.isInherited?.(index) ? name : [])),
      branch: listing.branchOf?.(entry),
    };
  });
}

interface Listings {
  readonly arrangement: Arrangement;
  readonly items: Listing;
  readonly table: Listing;
}

function listingsOf(arrangement: Arrangement, estimates: Column): Listings {
  const { grouping, options } = arrangement;
  const items = itemListing(arrangement);
  const flat = grouping ? groupedListing(arrangement, grouping, estimates) : items;
  return { arrangement, items, table: options.tree ? nestedListing(arrangement, options.tree) : flat };
}

const isAtOpening = ({ first, skip = 0, after, before }: Paging): boolean =>
  first !== undefined && skip + first <= OPENING_ROWS && after === undefined && before === undefined;

/** Keeps its evaluator, so rows read later agree with the summary whatever has changed since. */
export function resultOf(evaluator: Evaluator, matches: Mask, scope: Mask, options: ListOptions): Result {
  const { store } = evaluator.sources;
  const estimates = evaluator.context.column(estimateOrZero);
  const totalCount = countOf(matches);
  const quick = openingOf(evaluator, matches, options);
  let opening = quick && listingsOf(quick, estimates);
  let whole: Listings | undefined;
  const sortedWhole = (): Listings => {
    whole ??= listingsOf(arrange(evaluator, matches, options), estimates);
    opening = undefined;
    return whole;
  };
  const atOpening = (): Listings => opening ?? sortedWhole();
  const between = (start: number, end: number): Int32Array =>
    sortedWhole().table.entries.subarray(Math.max(0, start), Math.max(0, end));

  return {
    summary: {
      totalCount,
      scopeCount: countOf(scope),
      estimateMs: sumOf(matches, estimates),
      shownCount: atOpening().arrangement.shown.length,
      rowCount: atOpening().table.entries.length,
    },
    prepare: () => void sortedWhole(),
    matchIds: () => Array.from(sorted(evaluator, matches, options.sort), (index) => store.peek(index).id),
    standingOf: (id) => standingOf(sortedWhole().arrangement, store.indexOf(id) ?? -1),
    rows: (offset, count, fields) =>
      rowsOf(evaluator, sortedWhole().table, between(offset, offset + count), fields),

    async page({ fields = [], matchesOnly, highlight, ...paging }) {
      const { items, table } = isAtOpening(paging) ? atOpening() : sortedWhole();
      const listing = matchesOnly ? items : table;
      const { offset, entries, cursors, pageInfo } = sliceOf(listing, store, paging);
      const nodes = rowsOf(evaluator, listing, entries, fields);
      const highlights = await highlight?.(
        nodes.map((node) =>
          node.kind === 'item' && !node.branch?.isContext ? store.withId(node.id) : undefined,
        ),
      );
      const edges = nodes.map((node, number) => ({
        node,
        cursor: cursors[number] as string,
        highlights: highlights?.[number] ?? [],
      }));
      return { edges, pageInfo, totalCount, offset };
    },

    idsBetween(start, end) {
      const { table } = sortedWhole();
      return Array.from(between(start, end))
        .filter((entry) => !table.headerOf?.(entry) && !table.branchOf?.(entry)?.isContext)
        .map((entry) => store.peek(table.indexOf(entry)).id);
    },

    unlistedAmong(ids) {
      const others = new Set(
        ids.filter((id) => {
          const index = store.indexOf(id);
          return index === undefined || !has(matches, index);
        }),
      );
      if (options.tree && others.size > 0) {
        const { table } = sortedWhole();
        for (const entry of table.entries) others.delete(store.peek(table.indexOf(entry)).id);
      }
      return [...others];
    },

    positionOf(id) {
      const index = store.indexOf(id);
      const position = index === undefined ? -1 : sortedWhole().table.entries.indexOf(index);
      return position < 0 ? undefined : position;
    },
  };
}
