import { withCustomFields, withValues } from '../../../../model/edit';
import type { Item } from '../../../../model/item';
import { PRIORITIES } from '../terms';
import type { ToldIssue } from './issue-json';
import type { KeptFields } from './kept-fields';

const COMPLETION = ['done', 'doneAt', 'doneDate', 'statusType'] as const;

/** What each property speaks for, so that it is cleared when the property is there and gives no value. */
const SPEAKS_FOR = new Map<string, readonly (keyof Item)[]>([
  ['description', ['note']],
  ['priority', ['priority']],
  ['dueDate', ['dueDate']],
  ['snoozedUntilAt', ['snoozedUntil']],
  ['archivedAt', ['archived']],
  ['assignee', ['assigneeIds']],
  ['creator', ['creatorId']],
  ['state', ['status', 'statusType', 'done']],
]);

const isEmpty = (value: unknown): boolean =>
  value === null || value === '' || value === false || (Array.isArray(value) && value.length === 0);

const replacesAll = (name: string, value: unknown): boolean =>
  isEmpty(value) ||
  name === 'state' ||
  (name === 'priority' && typeof value !== 'object' && PRIORITIES.get(String(value).toLowerCase()) === 0);

/** A project or cycle that gives way to another takes its details with it. */
function replacedIn(known: Item, given: Item, fields: KeptFields): string[] {
  const differs = (title: string): boolean => {
    const [before, after] = [known, given].map((item) => item.fields?.[fields.idOf(title) ?? '']);
    return after !== undefined && before !== after;
  };
  const project = fields.text(known, 'Project ID') ? 'Project ID' : 'Project name';
  return [...(differs(project) ? ['project'] : []), ...(differs('Cycle number') ? ['cycle'] : [])];
}

/** The issue with what the events tell of it, and all else as it was. Its place and comments are not touched. */
export function updateIssue(
  known: Item,
  given: Item,
  { json, lacksLabels }: ToldIssue,
  fields: KeptFields,
  isLinearLabel: (id: string) => boolean,
): Item {
  const { id, rank, inInbox, comments, labelIds = [], fields: custom, ...values } = given;
  const told = Object.keys(json).filter((name) => json[name] !== undefined);
  // A value that cannot be read leaves the one here as it is.
  const cleared = told.flatMap((name) => (replacesAll(name, json[name]) && SPEAKS_FOR.get(name)) || []);
  const isReopened = !given.done && (told.includes('state') || json.completedAt === null);
  if (known.done && isReopened) cleared.push(...COMPLETION);

  const staying = (known.labelIds ?? []).filter(
    (label) => !told.includes('labels') || lacksLabels || labelIds.includes(label) || !isLinearLabel(label),
  );
  const labels = [...new Set([...staying, ...labelIds])];
  const updated = withValues(known, {
    ...Object.fromEntries(cleared.map((field) => [field, null])),
    ...values,
    labelIds: labels.length > 0 ? labels : null,
  });
  const emptied = [...told.filter((name) => isEmpty(json[name])), ...replacedIn(known, given, fields)];
  return withCustomFields(
    updated,
    Object.assign({}, ...emptied.map((name) => fields.clearing(name)), custom),
  );
}
