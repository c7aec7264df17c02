import type { Fields } from '../formats/synced/document';
import { withValues } from '../model/edit';
import { ID_LISTS } from '../model/edit-request';
import { isObject } from '../model/shapes';

// A cell is the least part of a record that is edited, and merged, by itself: `title`, `fields.<id>`,
// `labelIds.<id>`. One that is not set is undefined.

/** The cell that says whether the record is there at all. */
export const EXISTS = '*';

const SETS = new Set<string>(ID_LISTS);
const MAPS = new Set(['fields', 'settings', 'options']);

/** The field, and the member or key within it. */
export function partsOf(cell: string): [field: string, member?: string] {
  const dot = cell.indexOf('.');
  const field = cell.slice(0, Math.max(dot, 0));
  return SETS.has(field) || MAPS.has(field) ? [field, cell.slice(dot + 1)] : [cell];
}

export function cellsOf(record: Fields | undefined): Map<string, unknown> {
  const cells = new Map<string, unknown>();
  const put = (cell: string, value: unknown): unknown =>
    value === null || value === undefined || cells.set(cell, value);
  for (const [field, value] of Object.entries(record ?? {})) {
    if (SETS.has(field) && Array.isArray(value)) for (const id of value) put(`${field}.${id}`, true);
    else if (MAPS.has(field) && isObject(value))
      for (const [key, inner] of Object.entries(value)) put(`${field}.${key}`, inner);
    else if (field !== 'id') put(field, value);
  }
  return cells;
}

export function withCell(record: Fields, cell: string, value: unknown): Fields {
  const [field, member] = partsOf(cell);
  if (member === undefined) return withValues(record, { [field]: value });
  const whole = record[field];
  if (MAPS.has(field)) {
    const map = withValues(isObject(whole) ? whole : {}, { [member]: value });
    return withValues(record, { [field]: Object.keys(map).length > 0 ? map : null });
  }
  const members = new Set(Array.isArray(whole) ? whole : []);
  if (value) members.add(member);
  else members.delete(member);
  return withValues(record, { [field]: members.size > 0 ? [...members] : null });
}

/** Whether they are the same JSON, in whatever order a server returns the keys. */
export function isAlike(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (Array.isArray(left) && Array.isArray(right))
    return left.length === right.length && left.every((value, index) => isAlike(value, right[index]));
  if (!isObject(left) || !isObject(right)) return false;
  for (const key in left) if (!isAlike(left[key], right[key])) return false;
  for (const key in right) if (left[key] === undefined && right[key] !== undefined) return false;
  return true;
}

export function differingCells(
  left: ReadonlyMap<string, unknown>,
  right: ReadonlyMap<string, unknown>,
): string[] {
  return [...new Set([...left.keys(), ...right.keys()])].filter(
    (cell) => !isAlike(left.get(cell), right.get(cell)),
  );
}
