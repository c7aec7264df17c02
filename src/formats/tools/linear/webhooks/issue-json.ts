import { isObject } from '../../../../model/shapes';
import type { LoggedEvent } from '../../../reading';
import { type JsonObject, membersOf } from '../../shapes';
import { type Directory, type Kind, REFERENCES } from './directory';
import { isRemoval } from './events';

/** Linear's own bookkeeping, and ids of things that the payload also names, or that mean nothing here. */
const IGNORED =
  /Ids?$|Order$|^(descriptionData|previousIdentifiers|botActor|syncedWith|milestone|__proto__)$/;

/** An issue in the API's shape. What no event tells is absent, and what one has emptied is null. */
export interface ToldIssue {
  readonly json: JsonObject;
  /** The properties that an event says have changed. */
  readonly changed: ReadonlySet<string>;
  /** The ids of which no name is known. */
  readonly unnamed: readonly unknown[];
  /** Whether `labels` lacks some of the issue's labels for that reason. */
  readonly lacksLabels: boolean;
}

const propertyOf = (name: string): string => (name === 'labelIds' ? 'labels' : name.replace(/Id$/, ''));

function apply(json: Record<string, unknown>, event: LoggedEvent): void {
  const { action, data, updatedFrom = {}, url, at } = event;
  if (action === 'restore') json.archivedAt = null;
  // These belong to the state before.
  if (data.state || data.stateId) json.completedAt = json.canceledAt = undefined;
  // Linear leaves out what is unset, so a value that was taken away shows only in `updatedFrom`.
  for (const name in updatedFrom) if (!(name in data)) json[propertyOf(name)] = null;
  for (const name in data) if (!IGNORED.test(name)) json[name] = data[name];
  for (const name of [...REFERENCES.keys(), 'parent']) {
    const id = data[`${name}Id`];
    if (id !== undefined && !data[name]) json[name] = id ? { id } : null;
  }
  if (Array.isArray(data.labelIds)) {
    const labels = membersOf(data.labels) ?? [];
    const given = new Set(labels.map((label) => isObject(label) && label.id));
    json.labels = [...labels, ...data.labelIds.flatMap((id) => (given.has(id) ? [] : { id }))];
  }
  // The trash is part of the archive, and a later event means that the issue has left it.
  if (isRemoval(event)) json.archivedAt = null;
  json.url = data.url ?? url ?? json.url;
  json.updatedAt = data.updatedAt ?? (at === undefined ? undefined : new Date(at).toISOString());
}

export function issueAfter(events: readonly LoggedEvent[], directory: Directory): ToldIssue {
  const json: Record<string, unknown> = {};
  for (const event of events) apply(json, event);
  const changed = new Set(events.flatMap(({ updatedFrom = {} }) => Object.keys(updatedFrom).map(propertyOf)));
  const unnamed: unknown[] = [];
  const named = (kind: Kind, reference: unknown): unknown => {
    if (!isObject(reference)) return reference;
    const thing = directory.find(kind, reference);
    if (!thing) unnamed.push(reference.id);
    return thing;
  };
  for (const [name, kind] of REFERENCES) {
    if (!json[name]) continue;
    // What the workspace has is wrong if it has changed, even if we cannot tell into what.
    json[name] = named(kind, json[name]) ?? (changed.has(name) ? null : undefined);
  }
  const labels = membersOf(json.labels)?.map((label) => named('label', label));
  if (labels) json.labels = labels.filter((label) => label !== undefined);
  return { json, changed, unnamed, lacksLabels: labels?.includes(undefined) ?? false };
}
