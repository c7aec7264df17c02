import type { Item } from '../model/item';
import { FormatError } from './format-error';
import { parentsOfParents } from './parent-ids';

/** Well below the longest string that a browser can hold. It is also the most that a file may unpack to. */
export const MAX_FILE_BYTES = 500_000_000;
export const MAX_ITEMS = 2_000_000;
export const MAX_DEPTH = 1000;
/** As many as a spreadsheet has. */
const MAX_COLUMNS = 16_384;
const MAX_CELLS = 200_000_000;

const MOST = 'which is the most that Listsmith reads.';
const counted = (count: number): string => count.toLocaleString('en');

export const TOO_LARGE = `It is larger than ${MAX_FILE_BYTES / 1e6} MB, ${MOST}`;
export const TOO_DEEP = `It is nested more than ${counted(MAX_DEPTH)} levels deep, ${MOST}`;

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) throw new FormatError(`It has more than ${counted(MAX_ITEMS)} items, ${MOST}`);
}

export function checkTableSize(rows: number, columns: number): void {
  if (columns > MAX_COLUMNS)
    throw new FormatError(`It has more than ${counted(MAX_COLUMNS)} columns, ${MOST}`);
  if (rows * columns > MAX_CELLS)
    throw new FormatError(`It has more than ${counted(MAX_CELLS)} cells, ${MOST}`);
}

/** The items have no cycle of parents. */
export function checkNesting(items: readonly Item[]): void {
  const parents = parentsOfParents(items);
  const depths = new Map<string | undefined, number>([[undefined, 0]]);
  for (const start of parents.keys()) {
    const climbed: (string | undefined)[] = [];
    let id: string | undefined = start;
    for (; !depths.has(id) && climbed.length <= MAX_DEPTH; id = parents.get(id ?? '')) climbed.push(id);
    let depth = depths.get(id) ?? 0;
    for (const above of climbed.reverse()) depths.set(above, ++depth);
    if (depth > MAX_DEPTH) throw new FormatError(TOO_DEEP);
  }
}

/** Real exports shrink some tens of times. A small file that unpacks without end is stopped early. */
export function maxUnpackedBytes(packedBytes: number): number {
  return Math.min(MAX_FILE_BYTES, Math.max(50_000_000, 300 * packedBytes));
}

export function unpacksTooLarge(maxBytes: number): FormatError {
  return new FormatError(
    `It unpacks to more than ${Math.floor(maxBytes / 1e6)} MB, the limit for a file of its size.`,
  );
}
