import type { Moment } from '../../model/days';
import { keyOf, kindOf, type RecordKind } from '../../model/record-keys';
import {
  areSoundSettings,
  type Check,
  isGroup,
  isNamed,
  isObject,
  isSoundItem,
  isSoundList,
  isText,
  listOf,
  optional,
  shaped,
} from '../../model/shapes';

// docs/sync-format.md describes these documents. They are released: what version 1 means never changes.

const VERSION = 1;

/** The document that makes a database Listsmith's. */
export const MARKER_ID = 'listsmith';

export type Fields = Readonly<Record<string, unknown>>;

export interface Document extends Fields {
  readonly _id: string;
  readonly _rev?: string;
}

export interface Marker {
  /** New with each first upload. */
  readonly database: string;
  readonly workspaceId: string;
}

/** An edit: when it was made, on which device, and its number there. */
export type Stamp = readonly [at: Moment, device: string, serial: number];

/** A value that lost a conflict. */
export interface Loser {
  readonly id: string;
  readonly field: string;
  /** Absent if the edit cleared the field. */
  readonly value?: unknown;
  readonly at: Moment;
}

/** A record as a document holds it. */
export interface Synced {
  /** A deleted record keeps its value, so that it can come back. */
  readonly value: Fields;
  readonly deleted?: boolean;
  /** By cell, the edit that gave it its value. */
  readonly edited?: Readonly<Record<string, Stamp>>;
  /** By device, the number of its last edit that is merged in. */
  readonly merged?: Readonly<Record<string, number>>;
  readonly overruled?: readonly Loser[];
}

const isNumber: Check = Number.isFinite;
const isStamp: Check = (stamp) =>
  Array.isArray(stamp) && isNumber(stamp[0]) && isText(stamp[1]) && isNumber(stamp[2]);

function mapOf(check: Check): Check {
  return (value) => isObject(value) && Object.values(value).every(check);
}

const isSynced = shaped({
  listsmith: (version) => version === VERSION,
  deleted: optional((value) => typeof value === 'boolean'),
  edited: optional(mapOf(isStamp)),
  merged: optional(mapOf(isNumber)),
  overruled: optional(listOf(shaped({ id: isText, field: isText, at: isNumber }))),
});

const isEntry: Check = (value) => isNamed(value) && optional(isNumber)((value as Fields).position);

function entry(checks: Readonly<Record<string, Check>>): Check {
  const isShaped = shaped(checks);
  return (value) => isEntry(value) && isShaped(value);
}

const isBlockFilter: Check = (filter) =>
  isObject(filter) && (filter.kind === 'own' ? isGroup(filter.filter) : isText(filter.id));

const VALUES: Readonly<Record<RecordKind, Check>> = {
  item: isSoundItem,
  workspace: shaped({ name: isText, settings: optional(areSoundSettings) }),
  list: (list) =>
    isObject(list) &&
    isObject(list.filter) &&
    optional(isNumber)(list.position) &&
    isSoundList({ ...list, text: list.filter.text, filter: list.filter.tree }),
  labels: entry({ color: optional(isText) }),
  labelGroups: isEntry,
  goals: isEntry,
  sections: isEntry,
  people: entry({ email: optional(isText) }),
  fields: entry({ type: isText, choices: optional(listOf(isText)) }),
  timeBlocks: entry({ date: isText, time: isText, minutes: isNumber, filter: optional(isBlockFilter) }),
};

export function isNewer({ listsmith }: Fields): boolean {
  return typeof listsmith === 'number' && listsmith > VERSION;
}

/** Undefined for a document that is another program's, or damaged. */
export function readSynced(document: Document): Synced | undefined {
  const { _id: key, value } = document;
  const kind = kindOf(key);
  if (!kind || !isObject(value) || !isSynced(document) || !VALUES[kind](value)) return undefined;
  const isInPlace = kind === 'workspace' || (typeof value.id === 'string' && keyOf(kind, value.id) === key);
  return isInPlace ? (document as Document & Synced) : undefined;
}

export function toDocument(
  key: string,
  { value, deleted, edited, merged, overruled }: Synced,
  revision?: string,
): Document {
  return {
    _id: key,
    ...(revision && { _rev: revision }),
    listsmith: VERSION,
    value,
    ...(deleted && { deleted }),
    ...(edited && { edited }),
    ...(merged && { merged }),
    ...(overruled?.length && { overruled }),
  };
}

export function readMarker(document: Fields | undefined): Marker | undefined {
  const { listsmith, database, workspaceId } = document ?? {};
  const isMarker = listsmith === VERSION && typeof database === 'string' && typeof workspaceId === 'string';
  return isMarker ? { database, workspaceId } : undefined;
}

export function toMarkerDocument(marker: Marker): Document {
  return { _id: MARKER_ID, listsmith: VERSION, ...marker };
}
