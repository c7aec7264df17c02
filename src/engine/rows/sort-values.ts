import type { Item } from '../../model/item';
import { compareText } from '../ranks';

/** What an item is sorted by, as plain data that can outlive the item in a cursor. */
export type SortValue = readonly (string | number)[];

type Compare<Value> = (left: Value, right: Value) => number;

const compareExactly: Compare<string | number> = (left, right) => Number(left > right) - Number(left < right);

/** Natural order, in which "01" and "1" still have a fixed place. */
export const compareFully: Compare<string> = (left, right) =>
  left === right ? 0 : compareText(left, right) || compareExactly(left, right);

/** Part by part; what is shorter comes first. `compareAt` may take over the parts that are text for people. */
export function compareValues(
  left: SortValue,
  right: SortValue,
  compareAt?: (part: number) => Compare<string> | undefined,
): number {
  for (const [part, one] of left.entries()) {
    const other = right[part];
    if (other === undefined) break;
    const difference = compareAt?.(part)?.(String(one), String(other)) ?? compareExactly(one, other);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

/** Compares as `compareSiblings` does. */
export function manualValue({ rank = 0, createdAt = 0, id }: Item): SortValue {
  return [rank, createdAt, id];
}
