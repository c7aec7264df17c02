import { applyEdit, type DataEdit, editCatalog } from '../model/edit';
import type { Change } from './change';
import { GONE } from './database';
import { StorageError } from './failure';
import { writeChange } from './list-records';
import { writeSound } from './mending';
import { startQueuing } from './outbox';
import { type ApplyEdit, type PageMap, writePages } from './pages';
import { soundCatalog, soundWorkspace } from './soundness';

/** Enough to outlast the moment between a commit and the end of its entry in the journal. */
const REMEMBERED_REQUESTS = 200;

/** One transaction. `edits` holds what each request among the changes came to, by its id. */
export async function saveChanges(
  id: string,
  changes: readonly Change[],
  edits: ReadonlyMap<string, DataEdit>,
  map: PageMap,
): Promise<void> {
  const seen = await writeSound(async (transaction) => {
    let workspace = soundWorkspace(await transaction.objectStore('workspaces').get(id));
    if (!workspace) throw new StorageError(GONE);
    const queuing = await startQueuing(transaction, workspace, changes);
    for (const change of changes) {
      workspace = await writeChange(transaction.objectStore('lists'), workspace, change, false);
    }
    if (edits.size > 0) {
      const requestIds = [...(workspace.requestIds ?? []).slice(-REMEMBERED_REQUESTS), ...edits.keys()];
      workspace = { ...workspace, requestIds };
    }
    const entries = [...edits.values()].flatMap((edit) => edit.entries);
    if (entries.length > 0) {
      queuing?.noteEntries(entries);
      const catalogs = transaction.objectStore('catalogs');
      await catalogs.put(editCatalog(soundCatalog(await catalogs.get(id), id), entries), id);
    }
    const items = [...edits.values()].flatMap((edit) => edit.items);
    const apply: ApplyEdit = (before, edit) => {
      const after = applyEdit(before, edit);
      queuing?.noteItem(edit.id, { before, after, shown: 'add' in edit ? undefined : edit.over });
      return after;
    };
    const written =
      items.length > 0
        ? await writePages(transaction.objectStore('pages'), workspace, map, items, apply)
        : undefined;
    await transaction.objectStore('workspaces').put(written?.workspace ?? workspace);
    await queuing?.finish(workspace);
    return written?.seen;
  });
  if (seen) map.note(seen);
}

/** For changes that a page had not seen committed when it closed. */
export function recoverChanges(changes: readonly Change[]): Promise<void> {
  return writeSound(async (transaction) => {
    const workspaces = transaction.objectStore('workspaces');
    for (const change of changes) {
      const workspace = soundWorkspace(await workspaces.get(change.workspaceId));
      if (!workspace) continue;
      const queuing = await startQueuing(transaction, workspace, [change]);
      const written = await writeChange(transaction.objectStore('lists'), workspace, change, true);
      await workspaces.put(written);
      await queuing?.finish(written);
    }
  });
}
