import { type Catalog, EMPTY_CATALOG } from '../model/catalog';
import { COLLECTIONS } from '../model/record-keys';
import {
  areSoundSettings,
  isCount,
  isNamed,
  isObject,
  isText,
  listOf,
  optional,
  shaped,
} from '../model/shapes';
import type { WorkspaceRecord } from './schema';

/** A record of this workspace cannot be used as it is. */
export class Damage extends Error {
  override readonly name = 'Damage';

  constructor(readonly workspaceId: string) {
    super('A stored record is damaged.');
  }
}

export function isSoundCatalog(catalog: unknown): boolean {
  if (catalog === undefined) return true;
  return (
    isObject(catalog) && COLLECTIONS.every((name) => !(name in catalog) || listOf(isNamed)(catalog[name]))
  );
}

/** The entries that are whole. */
export function salvagedCatalog(catalog: unknown): Catalog {
  const salvaged = COLLECTIONS.map((name) => {
    const entries = isObject(catalog) && catalog[name];
    return [name, Array.isArray(entries) ? entries.filter(isNamed) : []];
  });
  return Object.fromEntries(salvaged);
}

export const isSoundWorkspace: (record: WorkspaceRecord) => boolean = shaped({
  name: isText,
  createdAt: Number.isFinite,
  itemCount: isCount,
  settings: areSoundSettings,
  listOrder: listOf(isText),
  pages: optional(listOf(shaped({ version: isCount, size: isCount }))),
  requestIds: optional(listOf(isText)),
});

/** For records as they are read: each returns what it is given, or throws `Damage`. */
export function soundWorkspace<Read extends WorkspaceRecord | undefined>(record: Read): Read {
  if (record && !isSoundWorkspace(record)) throw new Damage(record.id);
  return record;
}

export function soundCatalog(catalog: Catalog | undefined, workspaceId: string): Catalog {
  if (!isSoundCatalog(catalog)) throw new Damage(workspaceId);
  return { ...EMPTY_CATALOG, ...catalog };
}
