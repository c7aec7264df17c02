import { fieldsOf } from '../../language/fields';
import { EMPTY_CATALOG } from '../../model/catalog';
import { DEFAULT_OPTIONS, type ListOptions, type SavedList, type SortKey } from '../../model/saved-list';
import { isObject } from '../../model/shapes';
import { withoutUnset } from '../without-unset';
import { type Names, readClauses } from './clauses';
import type { MarvinDocument } from './documents';
import { type Fields, keyOf, positiveOf, textOf } from './values';

/** Marvin sorts and groups by a document's keys. These are the ones that are not also our words. */
const FIELD_NAMES = new Map([
  ['day', 'scheduleDate'],
  ['parentId', 'path'],
  ['labelIds', 'labels'],
  ['timeEstimate', 'estimate'],
  ['isStarred', 'priority'],
  ['taskTime', 'time'],
  ['createdAt', 'creationDate'],
  ['updatedAt', 'updateDate'],
  ['doneAt', 'doneDate'],
  ['workedOnAt', 'workedOnDate'],
]);

/** Ties always go by the manual order, so these keys need no field. */
const MANUAL_ORDER = ['rank', 'masterRank'];

function fieldFor(key: string): string | undefined {
  const names = fieldsOf(EMPTY_CATALOG).map(({ name }) => name);
  return [key, FIELD_NAMES.get(key)].find((name) => name !== undefined && names.includes(name));
}

function readOptions(fields: Fields, notices: string[]): ListOptions {
  const carried = (key: string, use: string): string | undefined => {
    const field = fieldFor(key);
    if (!field)
      notices.push(`Marvin’s ${use} by “${key}” is missing from this list. Listsmith has no such field.`);
    return field;
  };
  const sort = [fields.sort].flat().flatMap((entry): SortKey | [] => {
    const key = keyOf(isObject(entry) ? entry.field : entry);
    const descending = isObject(entry) && /^desc/i.test(textOf(entry.dir));
    if (!key || (MANUAL_ORDER.includes(key) && !descending)) return [];
    const field = carried(key, 'sorting');
    return field ? withoutUnset({ field, descending }) : [];
  });
  const groupKey = keyOf(fields.groupBy);
  const groupBy = groupKey && groupKey !== 'none' ? carried(groupKey, 'grouping') : undefined;
  const limit = Math.floor(positiveOf(fields.limit) ?? 0) || undefined;
  return { ...DEFAULT_OPTIONS, sort, ...withoutUnset({ groupBy, limit }) };
}

export function readSmartList(fields: MarvinDocument, names: Names): SavedList {
  const { text, filter, notices } = readClauses(fields, names);
  const options = readOptions(fields, notices);
  const name = textOf(fields.name) || 'Untitled list';
  return withoutUnset<SavedList>({ id: fields._id, name, text, filter, options, notices });
}
