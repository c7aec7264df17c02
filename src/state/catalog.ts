import type { Collection, EntryOf } from '../model/edit-request';
import { worker } from '../worker/client';
import { request } from './requests';
import { commit } from './saving';
import { useWorkspace } from './workspace-store';

function titleOf(collection: Collection, id: string): string | undefined {
  return useWorkspace.getState().directory.catalog[collection].find((entry) => entry.id === id)?.title;
}

/** Adds the entry, or replaces the one with its id. A new name reaches the filters that use the old one. */
export function putCatalogEntry<Name extends Collection>(
  collection: Name,
  entry: EntryOf<Name>,
  shown?: EntryOf<Name>,
): Promise<string | undefined> {
  const label = `${titleOf(collection, entry.id) === undefined ? 'adding' : 'changing'} ${entry.title}`;
  return request({ kind: 'putEntry', collection, entry, shown }, label);
}

/** Also takes it off the items, labels and time blocks that have it. */
export function removeCatalogEntry(collection: Collection, id: string): Promise<string | undefined> {
  const setMe = (meId: string | null) => (): void => commit({ kind: 'editSettings', values: { meId } });
  const isMe = collection === 'people' && useWorkspace.getState().directory.settings.meId === id;
  return request({ kind: 'removeEntry', collection, id }, `deleting ${titleOf(collection, id)}`, {
    alongside: isMe ? { undo: setMe(id), redo: setMe(null) } : undefined,
  });
}

/** How many items have the entry, done and archived ones included. For a group: one of its labels. */
export function countUses(collection: Collection, id: string): Promise<number> {
  return worker.countUses(collection, id);
}
