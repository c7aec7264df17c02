import type { Column, NumberReader } from '../language/context';
import type { Item } from '../model/item';
import type { SlotChange } from './store-history';

/** Days, priorities and most estimates fit in single precision, which takes half the memory. */
function withValue(column: Column, index: number, value: number): Column {
  const fits = column instanceof Float64Array || Math.fround(value) === value || Number.isNaN(value);
  const result = fits ? column : new Float64Array(column);
  result[index] = value;
  return result;
}

export function buildColumn(items: readonly Item[], read: NumberReader): Column {
  let column: Column = new Float32Array(items.length);
  for (let index = 0; index < items.length; index++)
    column = withValue(column, index, read(items[index] as Item) ?? Number.NaN);
  return column;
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
