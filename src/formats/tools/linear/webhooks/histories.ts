import type { Item } from '../../../../model/item';
import { isObject } from '../../../../model/shapes';
import type { LoggedEvent } from '../../../reading';
import { membersOf } from '../../shapes';
import { textOf } from './events';
import { issueKeyOf, type KeptFields } from './kept-fields';

/** All the events about one issue, in time order. */
export interface History {
  /** The issue as the workspace has it. */
  readonly known?: Item;
  id?: string;
  identifier?: string;
  readonly changes: LoggedEvent[];
  readonly comments: LoggedEvent[];
}

/** Older payloads have no `identifier`, but its two halves, or an address that holds it. */
function identifierOf({ identifier, team, number }: LoggedEvent['data'], url = ''): string | undefined {
  const key = isObject(team) && textOf(team.key);
  return (
    textOf(identifier) ??
    (key && typeof number === 'number' ? `${key}-${number}` : /\/issue\/([A-Z][A-Z\d]*-\d+)/.exec(url)?.[1])
  );
}

/** The issues of a workspace, by identifier and by UUID. */
export function issuesByName(items: Iterable<Item>, fields: KeptFields): Map<string, Item> {
  const issues = new Map<string, Item>();
  for (const item of items)
    for (const name of [issueKeyOf(item), item.type === 'task' && fields.text(item, 'UUID')])
      if (name && !issues.has(name)) issues.set(name, item);
  return issues;
}

function namesIn({ type, data, url }: LoggedEvent): { id?: string; identifier?: string; all: string[] } {
  const issue = type === 'Issue' ? data : { id: data.issueId, ...(isObject(data.issue) && data.issue) };
  const [id, identifier] = [textOf(issue.id), identifierOf(issue, url)];
  // An issue that moves to another team gets a new identifier.
  const all = [id, identifier, ...(membersOf(data.previousIdentifiers) ?? [])];
  return { id, identifier, all: all.flatMap((name) => textOf(name) ?? []) };
}

/** Two organisations can each have an ENG-1, and only their UUIDs tell them apart. */
const mayBeOne = (id: string | undefined, other: string | undefined): boolean =>
  !id || !other || id === other;

/** Sorts the events of issues and comments by issue. Each history is listed under all of its names. */
export function historiesOf(
  events: readonly LoggedEvent[],
  issues: ReadonlyMap<string, Item>,
  fields: KeptFields,
): Map<string, History> {
  const named = events.flatMap((event) =>
    event.type === 'Issue' || event.type === 'Comment' ? { event, ...namesIn(event) } : [],
  );
  // Only a later event may tell which issue of the workspace a UUID means.
  const knownById = new Map<string | undefined, Item>();
  for (const { id, all } of named) {
    const known = all
      .map((name) => issues.get(name))
      .find((item) => item && mayBeOne(id, fields.text(item, 'UUID')));
    if (known && !knownById.has(id ?? all[0])) knownById.set(id ?? all[0], known);
  }
  const histories = new Map<string, History>();
  const ofKnown = new Map<Item | undefined, History>();
  for (const { event, id, identifier, all } of named) {
    const known = knownById.get(id ?? all[0]);
    const history: History = ofKnown.get(known) ??
      all.map((name) => histories.get(name)).find((other) => other && mayBeOne(id, other.id)) ?? {
        known,
        changes: [],
        comments: [],
      };
    if (known) ofKnown.set(known, history);
    history.id ??= id;
    history.identifier = identifier ?? history.identifier;
    (event.type === 'Issue' ? history.changes : history.comments).push(event);
    for (const name of all) histories.set(name, history);
  }
  return histories;
}
