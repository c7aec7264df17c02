import type { Catalog } from '../../model/catalog';
import type { Item } from '../../model/item';
import { byPosition } from '../../model/positions';
import { COLLECTIONS, kindOf, type RecordKind, WORKSPACE_KEY } from '../../model/record-keys';
import type { SavedList } from '../../model/saved-list';
import { DEFAULT_SETTINGS } from '../../model/settings';
import type { WorkspaceData } from '../../model/workspace';
import { FormatError } from '../format-error';
import { type Document, type Fields, isNewer, MARKER_ID, readMarker, readSynced } from './document';

export const NEWER = 'A newer version of Listsmith has written to this database. Update Listsmith to go on.';

export function withoutPosition({ position: _, ...value }: Fields): Fields {
  return value;
}

/** A list's value with its filter's tree still as JSON. */
export function listIn(value: Fields): Omit<SavedList, 'filter'> & { readonly filter: string } {
  const { text, tree } = value.filter as { text: string; tree: string };
  return { ...(withoutPosition(value) as Pick<SavedList, 'id' | 'name' | 'options'>), text, filter: tree };
}

/** The workspace that a database's documents, one for each id, make up. Undefined unless it is Listsmith's. */
export function readSyncedDocuments(documents: readonly Document[]): WorkspaceData | undefined {
  const marker = documents.find(({ _id }) => _id === MARKER_ID);
  if (marker && documents.some(isNewer)) throw new FormatError(NEWER);
  if (!readMarker(marker)) return undefined;
  const values = new Map<string, Fields>();
  for (const document of documents) {
    const synced = readSynced(document);
    if (synced && !synced.deleted) values.set(document._id, synced.value);
  }
  const all = (kind: RecordKind): [string, Fields][] => [...values].filter(([key]) => kindOf(key) === kind);
  const inOrder = (kind: RecordKind): Fields[] => {
    const records = all(kind);
    const compare = byPosition(
      Object.fromEntries(records.map(([key, { position }]) => [key, Number(position ?? 0)])),
    );
    return records.sort(([left], [right]) => compare(left, right)).map(([, value]) => withoutPosition(value));
  };
  return {
    items: all('item').map(([, value]) => value as unknown as Item),
    catalog: Object.fromEntries(COLLECTIONS.map((name) => [name, inOrder(name)])) as unknown as Catalog,
    settings: { ...DEFAULT_SETTINGS, ...(values.get(WORKSPACE_KEY)?.settings as Fields | undefined) },
    lists: inOrder('list')
      .map(listIn)
      .map((list) => ({ ...list, filter: JSON.parse(list.filter) })),
  };
}
