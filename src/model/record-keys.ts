import { EMPTY_CATALOG } from './catalog';
import type { Collection } from './edit-request';

export type RecordKind = 'item' | 'list' | 'workspace' | Collection;

export const COLLECTIONS = Object.keys(EMPTY_CATALOG) as Collection[];
const KINDS = new Set<string>(['item', 'list', ...COLLECTIONS]);

/** The record of the name and the settings. */
export const WORKSPACE_KEY = 'workspace';

/** A record's key is its document's id. An id from an import can hold anything, and a key only plain ASCII. */
export function keyOf(kind: Exclude<RecordKind, 'workspace'>, id: string): string {
  return `${kind}:${id.replace(/[^\w-]/g, (unit) => `~${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}`;
}

/** Undefined for what is not the key of a record. */
export function kindOf(key: string): RecordKind | undefined {
  if (key === WORKSPACE_KEY) return key;
  const kind = key.slice(0, Math.max(key.indexOf(':'), 0));
  return KINDS.has(kind) ? (kind as RecordKind) : undefined;
}

export function idOf(key: string): string {
  return key
    .slice(key.indexOf(':') + 1)
    .replace(/~([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
