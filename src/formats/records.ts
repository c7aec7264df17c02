import type { ItemRow } from '../engine/query';
import type { Cell, Field } from '../language/fields';
import { isoDay, isoMonth, isoTime } from '../model/days';
import type { Item } from '../model/item';
import { UniqueIds } from './unique-ids';

export type RecordValue = string | number | boolean | readonly string[] | null;

/** An item for other programs: fields under their vocabulary names, days in ISO form, null where unset. */
export type ItemRecord = Readonly<Record<string, RecordValue>>;

const keysByFields = new WeakMap<readonly Field[], readonly string[]>();

/** A custom field goes by its title, as in a filter, unless an earlier one has that title. */
export function keysOf(fields: readonly Field[]): readonly string[] {
  const taken = new UniqueIds();
  const keys =
    keysByFields.get(fields) ??
    fields.map(({ name, label }) => taken.take(name.startsWith('field:') ? `field:${label}` : name));
  keysByFields.set(fields, keys);
  return keys;
}

export function recordKeys(fields: readonly Field[]): string[] {
  return [
    ...new Set([
      'id',
      'type',
      'title',
      'parentId',
      'path',
      'labels',
      'isDone',
      ...keysOf(fields),
      'checklist',
      'dependsOn',
    ]),
  ];
}

export function valueOfCell(cell: Cell, { type }: Field): RecordValue {
  if (type === 'checkbox') return cell === true;
  if (cell === undefined) return type === 'texts' || type === 'path' ? [] : null;
  if (typeof cell !== 'number') return cell;
  if (type === 'day') return isoDay(cell);
  if (type === 'month') return isoMonth(cell);
  if (type === 'time') return isoTime(cell);
  return type === 'moment' ? new Date(cell).toISOString() : cell;
}

export function recordOf(
  { id, type, title, parentId, done, cells }: ItemRow,
  fields: readonly Field[],
  { checklist = [], dependsOn = [] }: Pick<Item, 'checklist' | 'dependsOn'>,
): ItemRecord {
  const record: Record<string, RecordValue> = {
    id,
    type,
    title,
    parentId: parentId ?? null,
    path: null,
    labels: null,
    isDone: done,
  };
  const keys = keysOf(fields);
  for (const [at, field] of fields.entries())
    record[keys[at] ?? field.name] ??= valueOfCell(cells[field.name], field);
  record.checklist = checklist.map((entry) => `[${entry.done ? 'x' : ' '}] ${entry.title}`);
  record.dependsOn = dependsOn;
  return record;
}
