import type { Fields } from '../../formats/synced/document';
import { keyOf, type RecordKind } from '../../model/record-keys';
import { partsOf } from '../../storage/cells';

/** What each field names. A deletion clears these, so one that names a deleted record was set without seeing that. */
const NAMED = new Map<string, Exclude<RecordKind, 'workspace'>>([
  ['parentId', 'item'],
  ['packageId', 'item'],
  ['dependsOn', 'item'],
  ['labelIds', 'labels'],
  ['goalIds', 'goals'],
  ['sectionIds', 'sections'],
  ['assigneeIds', 'people'],
  ['fields', 'fields'],
  ['groupId', 'labelGroups'],
]);

/** The keys of the records that this one uses, through the given cells or through any. */
export function usedBy(record: Fields, cells?: readonly string[]): string[] {
  const parts = cells?.map(partsOf);
  const keys: string[] = [];
  for (const [field, kind] of NAMED) {
    const value = record[field];
    if (!value) continue;
    const ids = typeof value === 'string' ? [value] : Array.isArray(value) ? value : Object.keys(value);
    for (const id of ids)
      if (parts?.some(([edited, member = id]) => edited === field && member === id) ?? true)
        keys.push(keyOf(kind, id));
  }
  return keys;
}
