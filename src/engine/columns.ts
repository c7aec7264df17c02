import type { Column, NumberReader } from '../language/context';
import type { ItemList } from '../model/item-list';
import type { SlotChange } from './store-history';

/** Days, priorities and most estimates fit in single precision, which takes half the memory. */
const isNarrow = (value: number): boolean => Math.fround(value) === value || Number.isNaN(value);

function withValue(column: Column, index: number, value: number): Column {
  const fits = column instanceof Float64Array || isNarrow(value);
  const result = fits ? column : new Float64Array(column);
  result[index] = value;
  return result;
}

export function buildColumn(items: ItemList, read: NumberReader): Column {
  const exact = new Float64Array(items.length);
  let allFit = true;
  for (let index = 0; index < items.length; index++) {
    const value = read(items.peek(index)) ?? Number.NaN;
    exact[index] = value;
    allFit &&= isNarrow(value);
  }
  return allFit ? new Float32Array(exact) : exact;
}

/** A copy: what an earlier store handed out never changes. */
export function patchColumn(
  old: Column,
  size: number,
  changes: readonly SlotChange[],
  read: NumberReader,
): Column {
  let column: Column = old instanceof Float32Array ? new Float32Array(size) : new Float64Array(size);
  column.set(old.subarray(0, size));
  for (const { index, after } of changes)
    if (after) column = withValue(column, index, read(after) ?? Number.NaN);
  return column;
}
