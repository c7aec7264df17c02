import type { CustomField } from '../../model/catalog';
import { withCustomFields, withValues } from '../../model/edit';
import { ID_LISTS } from '../../model/edit-request';
import { fieldValueOf } from '../../model/field-value';
import type { Item } from '../../model/item';
import { withoutUnset } from '../without-unset';
import type { Knowledge } from './update-item';

const PLAIN_VALUES =
  `type title note done doneAt doneDate archived status statusType priority frog scheduleDate
  firstScheduled time dueDate startDate endDate reviewDate plannedWeek plannedMonth createdAt updatedAt workedOnAt
  estimateMs trackedMs rewardPoints creatorId`.split(/\s+/) as (keyof Item)[];

interface Row {
  readonly untold: readonly (keyof Item)[];
  /** The custom fields that it tells of, under their ids here. */
  readonly fields: readonly CustomField[];
  readonly ids: Knowledge['ids'];
  readonly keepsPlace: boolean;
}

/** Spreadsheets change line ends, and a cell has one way to say that nothing is set. */
function asCell(value: unknown): string {
  const isUnset =
    value === undefined || value === false || value === '' || (Array.isArray(value) && value.length === 0);
  return isUnset
    ? ''
    : JSON.stringify(value, (_, part) => (typeof part === 'string' ? part.replace(/\r\n?/g, '\n') : part));
}

/** The file cannot speak of an id that it lacks. Undefined if nothing changes. */
function editedIds(
  known: readonly string[],
  given: readonly string[],
  stays: (id: string) => boolean,
): string[] | undefined {
  const ids = new Set([...given, ...known.filter(stays)]);
  return ids.size === new Set(known).size && known.every((id) => ids.has(id)) ? undefined : [...ids];
}

const checklistOf = ({ checklist = [] }: Item): unknown =>
  checklist.map(({ title, done }) => [title, Boolean(done)]);
const commentsOf = ({ comments = [] }: Item): unknown => comments.flatMap(({ text }) => text || []);
const idsIn = (value: unknown): string[] => (Array.isArray(value) ? value : []);

function editedFields(known: Item, item: Item, { fields, ids }: Row): Record<string, unknown> {
  const edited: Record<string, unknown> = {};
  for (const field of fields) {
    const [old, value] = [fieldValueOf(known, field), item.fields?.[field.id]];
    if (field.type === 'link') {
      const linked = editedIds(idsIn(old), idsIn(value), (id) => !ids.dependsOn.has(id));
      if (linked) edited[field.id] = linked.length > 0 ? linked : null;
    } else if (asCell(old) !== asCell(value)) edited[field.id] = value ?? null;
  }
  return edited;
}

/** The item here, with each value changed for which its row in our own CSV has another. */
export function withEditedCells(known: Item, item: Item, row: Row): Item {
  const values: Record<string, unknown> = {};
  for (const key of PLAIN_VALUES)
    if (asCell(known[key] || undefined) !== asCell(item[key] || undefined)) values[key] = item[key];
  for (const list of ID_LISTS) {
    const ids = editedIds(known[list] ?? [], item[list] ?? [], (id) => !row.ids[list].has(id));
    if (ids) values[list] = withoutUnset({ ids }).ids;
  }
  if (asCell(checklistOf(known)) !== asCell(checklistOf(item))) values.checklist = item.checklist;
  if (asCell(commentsOf(known)) !== asCell(commentsOf(item))) values.comments = item.comments;
  for (const key of row.untold) delete values[key];
  if ('type' in values) values.kind = undefined;
  const isMoved = known.parentId !== item.parentId || (!item.parentId && !known.inInbox !== !item.inInbox);
  if (isMoved && !row.keepsPlace)
    Object.assign(values, { parentId: item.parentId, inInbox: item.inInbox, rank: item.rank });
  const [edited, fields] = [withValues(known, values), editedFields(known, item, row)];
  return Object.keys(fields).length > 0 ? withCustomFields(edited, fields) : edited;
}
