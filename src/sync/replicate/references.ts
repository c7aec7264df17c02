import type { Fields } from '../../formats/synced/document';
import type { Catalog } from '../../model/catalog';
import { keyOf, type RecordKind } from '../../model/record-keys';
import { isObject } from '../../model/shapes';
import { partsOf } from '../../storage/cells';

/** `member` is the part of the field that names the record, if its parts are cells of their own. */
type Use = readonly [kind: Exclude<RecordKind, 'workspace'>, id: unknown, member?: string];
type Reader = (value: unknown, catalog: Catalog) => Use[];

const naming =
  (kind: Use[0]): Reader =>
  (value) =>
    Array.isArray(value) ? value.map((id) => [kind, id, id]) : [[kind, value]];

const inCustomFields: Reader = (values, { fields }) =>
  Object.entries(values as Fields).flatMap(([id, value]): Use[] => {
    const isLink = fields.some((field) => field.id === id && field.type === 'link');
    return [['fields', id, id], ...(isLink ? [value].flat() : []).map((to): Use => ['item', to, id])];
  });

const inBlockFilter: Reader = (filter) =>
  isObject(filter) && (filter.kind === 'label' || filter.kind === 'container')
    ? [[filter.kind === 'label' ? 'labels' : 'item', filter.id]]
    : [];

/** What each field names. A deletion clears these, so one that names a deleted record was set without seeing that. */
const NAMED = new Map<string, Reader>([
  ['parentId', naming('item')],
  ['packageId', naming('item')],
  ['dependsOn', naming('item')],
  ['labelIds', naming('labels')],
  ['goalIds', naming('goals')],
  ['sectionIds', naming('sections')],
  ['assigneeIds', naming('people')],
  ['creatorId', naming('people')],
  ['comments', (comments) => [comments].flat().map((one) => ['people', (one as Fields).authorId])],
  ['fields', inCustomFields],
  ['groupId', naming('labelGroups')],
  ['filter', inBlockFilter],
  ['settings', (settings) => [['people', (settings as Fields).meId, 'meId']]],
]);

/** The keys of the records that this one uses, through the given cells or through any. */
export function usedBy(record: Fields, catalog: Catalog, cells?: readonly string[]): string[] {
  const parts = cells?.map(partsOf);
  const keys: string[] = [];
  for (const [field, read] of NAMED) {
    if (!record[field]) continue;
    for (const [kind, id, member] of read(record[field], catalog)) {
      const isThrough = parts?.some(([edited, part]) => edited === field && part === member) ?? true;
      if (isThrough && typeof id === 'string') keys.push(keyOf(kind, id));
    }
  }
  return keys;
}
