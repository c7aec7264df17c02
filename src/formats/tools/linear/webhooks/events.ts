import { isObject } from '../../../../model/shapes';
import { collect } from '../../../collect';
import type { LoggedEvent, Problem, Reading } from '../../../reading';
import type { Source } from '../../../source';
import { Entry, entriesOf } from '../../entry';
import { isOwnPayload, linearRequests, payloadIn } from '../../shapes';
import { SOURCE } from '../terms';

/** Within one millisecond, they can only have happened in this order. */
const ACTIONS = ['create', 'restore', 'update', 'remove'];
const TYPES = new Set(['Issue', 'Comment', 'IssueLabel', 'Project']);

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

/** When the version that an update replaced was made, which orders the updates of one millisecond. */
const timeBefore = ({ updatedFrom }: LoggedEvent): number =>
  Date.parse(textOf(updatedFrom?.updatedAt) ?? '') || 0;

export const inTimeOrder = (events: readonly LoggedEvent[]): LoggedEvent[] =>
  events.toSorted((left, right) =>
    left.at === right.at
      ? ACTIONS.indexOf(left.action) - ACTIONS.indexOf(right.action) || timeBefore(left) - timeBefore(right)
      : (left.at ?? Infinity) - (right.at ?? Infinity),
  );

/** Deleting puts a thing in the trash. Archiving that Linear did by itself is no deletion. */
export function isRemoval({ action, data }: LoggedEvent): boolean {
  return (data.trashed === true && action !== 'restore') || (action === 'remove' && !data.autoArchivedAt);
}

/** The values that a text property has had, oldest first. */
export function versionsOf(events: readonly LoggedEvent[], name: string): string[] {
  return events.flatMap(({ data, updatedFrom }) =>
    [updatedFrom?.[name], data[name]].flatMap((value) => textOf(value) ?? []),
  );
}

/** A removal leaves `updatedAt` as it was, and a repeated delivery has a new `webhookTimestamp`. */
function timeOf(payload: Entry, data: Entry): number | undefined {
  const times = [payload.moment('createdAt'), data.moment('updatedAt')].flatMap((time) => time ?? []);
  return times.length > 0 ? Math.max(...times) : payload.moment('webhookTimestamp');
}

/** The event, or what kind of unusable event it is. */
function eventOf(payload: Entry): LoggedEvent | string | undefined {
  const { type, action, data: json, updatedFrom, url, actor } = payload.json;
  if (typeof type !== 'string' || typeof action !== 'string')
    return void payload.report('The entry has no action and type, so it was left out.');
  if (isOwnPayload(payload.json)) return 'from Listsmith’s own webhooks';
  if (!TYPES.has(type)) return type;
  if (!ACTIONS.includes(action)) return `${type} (${action})`;
  const data = isObject(json) ? payload.child('data') : undefined;
  if (!data || !(textOf(data.json.id) ?? (type === 'Issue' && textOf(data.json.identifier))))
    return void payload.report(`The ${type} event has no data with an id, so it was left out.`);
  if (type === 'Comment' && !data.json.issueId && !data.json.issue) return 'Comment (not on an issue)';
  return {
    type,
    action,
    at: timeOf(payload, data),
    data: data.json,
    updatedFrom: isObject(updatedFrom) ? updatedFrom : undefined,
    url: textOf(url),
    actor: isObject(actor) ? actor : undefined,
    line: payload.line,
  };
}

/** Only gathers the events: they are replayed together with those of other files, on what those hold. */
export function readLinearWebhooks(source: Source): Reading {
  const problems: Problem[] = [];
  const events: LoggedEvent[] = [];
  const unused = new Map<string, number>();
  for (const { json, line } of entriesOf(source, linearRequests(source.json) ?? [], problems)) {
    const event = eventOf(new Entry(payloadIn(json), problems, line));
    if (typeof event === 'string') unused.set(event, (unused.get(event) ?? 0) + 1);
    else if (event) events.push(event);
  }
  if (unused.size > 0) {
    const kinds = [...unused].map(([kind, count]) => `${count.toLocaleString('en')} ${kind.slice(0, 80)}`);
    problems.push({ message: `Events that Listsmith has no use for were left out: ${kinds.join(', ')}.` });
  }
  return { ...collect(SOURCE, [], problems), events };
}
