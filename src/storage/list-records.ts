import type { IDBPObjectStore, StoreNames } from 'idb';
import type { Moment } from '../model/days';
import { withValues } from '../model/edit';
import type { SavedList } from '../model/saved-list';
import { isSoundList } from '../model/shapes';
import { type Change, moveTo, withFields } from './change';
import type { ListRecord, Schema, WorkspaceRecord } from './schema';
import { Damage } from './soundness';

type ListStore = IDBPObjectStore<Schema, StoreNames<Schema>[], 'lists', 'readwrite'>;

export function toListRecord(list: SavedList, workspaceId: string, changedAt: Moment): ListRecord {
  return { ...list, filter: JSON.stringify(list.filter), workspaceId, changedAt };
}

export function fromListRecord(record: ListRecord): SavedList {
  const { workspaceId, changedAt: _, ...list } = record;
  if (!isSoundList(record)) throw new Damage(workspaceId);
  return { ...list, filter: JSON.parse(list.filter) };
}

/**
 * Applies a change to what is stored now, not to what this tab saw, and returns the workspace's new
 * record. A `late` change, left behind by a closed page, gives way to anything written after it.
 */
export async function writeChange(
  lists: ListStore,
  workspace: WorkspaceRecord,
  change: Change,
  late: boolean,
): Promise<WorkspaceRecord> {
  const { id, listOrder } = workspace;
  if (change.kind === 'request') return workspace;
  if (change.kind === 'editSettings') {
    return { ...workspace, settings: withValues(workspace.settings, change.values) };
  }
  if (change.kind === 'editWorkspace') return { ...workspace, ...change.values };
  if (change.kind === 'moveList') {
    return { ...workspace, listOrder: moveTo(listOrder, listOrder.indexOf(change.listId), change.index) };
  }

  const listId = change.kind === 'putList' ? change.list.id : change.listId;
  const stored = await lists.get([id, listId]);
  if (late && stored && stored.changedAt > change.at) return workspace;

  if (change.kind === 'removeList') {
    await lists.delete([id, listId]);
    return { ...workspace, listOrder: listOrder.filter((other) => other !== listId) };
  }
  const list = stored ? withFields(fromListRecord(stored), change.list, change.fields) : change.list;
  await lists.put(toListRecord(list, id, change.at));
  return stored ? workspace : { ...workspace, listOrder: listOrder.toSpliced(change.index, 0, listId) };
}
