import { capitalise } from '../../language/display';
import { findField } from '../../language/fields';
import type { Catalog, FieldType, TimeBlockFilter } from '../../model/catalog';
import type { Directory } from '../../model/workspace';
import type { Overruled } from '../../storage/overruled';
import { COLLECTIONS } from '../manage/collections';
import { FIELD_TYPES, purposeOf } from '../manage/describe-entry';

type Cell = Pick<Overruled, 'kind' | 'field' | 'member'>;

/** The others read well enough as they are spelt. */
const NAMES: Readonly<Record<string, string>> = {
  title: 'Name',
  color: 'Colour',
  groupId: 'Group',
  meId: 'I am',
  inInbox: 'In the Inbox',
  weekStart: 'Week starts on',
  staleAfterDays: 'Days until stale',
  autoSchedule: 'Auto-schedule',
  hook: 'Webhook URL',
  email: 'E-mail',
  completed: 'Done items',
  archived: 'Archived items',
};

export function subjectOf({ kind, title }: Pick<Overruled, 'kind' | 'title'>): string {
  if (kind === 'workspace') return 'This workspace';
  if (kind === 'item') return title || 'Untitled';
  return `The ${kind === 'list' ? kind : COLLECTIONS[kind].noun} “${title}”`;
}

function spelledOut(key: string): string {
  const words = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** For a field that is not one of an item's properties. */
export function fieldName({ field, member }: Cell): string {
  if (field === 'fields') return 'A deleted custom field';
  const key = member ?? field;
  return Object.hasOwn(NAMES, key) ? String(NAMES[key]) : spelledOut(key);
}

function plainly(value: unknown, catalog: Catalog): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map((one) => plainly(one, catalog)).join(', ') || 'None';
  if (typeof value !== 'object' || value === null) return String(value ?? '') || 'None';
  if ('text' in value) return String(value.text) || 'No filter';
  if ('url' in value) return String(value.url);
  if ('field' in value) {
    const label = findField(catalog, String(value.field))?.field.label ?? String(value.field);
    return 'descending' in value && value.descending ? `${label} (descending)` : label;
  }
  return (
    Object.entries(value)
      .map(([key, inner]) => `${spelledOut(key)}: ${plainly(inner, catalog)}`)
      .join('; ') || 'On'
  );
}

/** Likewise. Ids give way to the names that they stand for. */
export function valueText({ kind, field, member }: Cell, value: unknown, directory: Directory): string {
  const key = member ?? field;
  const { catalog } = directory;
  if (kind === 'timeBlocks' && key === 'filter') return purposeOf(value as TimeBlockFilter, directory);
  if (kind === 'fields' && key === 'type') return FIELD_TYPES[value as FieldType] ?? String(value);
  if (key === 'weekStart') return capitalise(plainly(value, catalog));
  const { labelGroups, people } = catalog;
  if (value !== undefined && (key === 'groupId' || key === 'meId'))
    return [...labelGroups, ...people].find(({ id }) => id === value)?.title ?? 'Since deleted';
  return plainly(key === 'groupBy' && value !== undefined ? { field: value } : value, catalog);
}
