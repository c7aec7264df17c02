import { applyEdit, type DataEdit, editCatalog, type ItemEdit } from '../model/edit';
import type { Change } from './change';
import type { Writing } from './database';
import { StorageError } from './failure';
import { writeChange } from './list-records';
import { writeSound } from './mending';
import { type ApplyEdit, PageMap, readUnseen, writePages } from './pages';
import type { WorkspaceRecord } from './schema';
import { soundCatalog, soundWorkspace } from './soundness';
import type { Connection } from './sync-records';

export const DISCONNECTED = 'This workspace is no longer connected to the database.';

/** For the workspace that was written last, so that a batch reads only the pages that it changes. */
let remembered: { readonly id: string; readonly map: PageMap } | undefined;

export interface Receiving {
  readonly transaction: Writing;
  readonly connection: Connection;
  readonly workspace: WorkspaceRecord;
  /** At most once. Resolves to the workspace's new record, which is for the caller to store. */
  writeItems(
    workspace: WorkspaceRecord,
    edits: readonly ItemEdit[],
    apply: ApplyEdit,
  ): Promise<WorkspaceRecord>;
}

/** One transaction on a connected workspace. Nothing that it writes is queued. */
export async function receive<Result>(
  id: string,
  work: (receiving: Receiving) => Promise<Result>,
): Promise<Result> {
  if (remembered?.id !== id) remembered = { id, map: new PageMap() };
  const { map } = remembered;
  let afterCommit = (): void => undefined;
  const result = await writeSound(async (transaction) => {
    const connection = await transaction.objectStore('connections').get(id);
    const workspace = soundWorkspace(await transaction.objectStore('workspaces').get(id));
    if (!connection || !workspace) throw new StorageError(DISCONNECTED);
    const writeItems: Receiving['writeItems'] = async (record, edits, apply) => {
      if (edits.length === 0) return record;
      const store = transaction.objectStore('pages');
      map.note(await readUnseen(store, record, map));
      const written = await writePages(store, record, map, edits, apply);
      afterCommit = () => map.note(written.seen);
      return written.workspace;
    };
    return work({ transaction, connection, workspace, writeItems });
  });
  afterCommit();
  return result;
}

export interface Received {
  readonly edit?: DataEdit;
  /** Of lists, the settings and the name. */
  readonly changes?: readonly Change[];
  /** Without one, the stored one stays. */
  readonly checkpoint?: string;
}

/** Stores what came from a followed database together with its checkpoint, or none of it. */
export function writeReceived(
  id: string,
  { edit = { items: [], entries: [] }, changes = [], checkpoint }: Received,
  alsoInTransaction?: (transaction: Writing) => Promise<unknown>,
): Promise<void> {
  return receive(id, async ({ transaction, connection, workspace, writeItems }) => {
    let record = workspace;
    for (const change of changes)
      record = await writeChange(transaction.objectStore('lists'), record, change, false);
    if (edit.entries.length > 0) {
      const catalogs = transaction.objectStore('catalogs');
      await catalogs.put(editCatalog(soundCatalog(await catalogs.get(id), id), edit.entries), id);
    }
    await transaction.objectStore('workspaces').put(await writeItems(record, edit.items, applyEdit));
    if (checkpoint !== undefined)
      await transaction.objectStore('connections').put({ ...connection, checkpoint });
    await alsoInTransaction?.(transaction);
  });
}
