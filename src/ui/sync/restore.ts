import { withValues } from '../../model/edit';
import type { Collection, ItemChange } from '../../model/edit-request';
import type { Group } from '../../model/filter';
import type { SavedList } from '../../model/saved-list';
import { removeCatalogEntry } from '../../state/catalog';
import { record } from '../../state/history';
import { changeItems, deleteItems } from '../../state/items';
import { deleteList, editList, refusalOfListName, renameList } from '../../state/lists';
import { requestsAnswered } from '../../state/requests';
import { selectWorkspace, useWorkspace } from '../../state/workspace-store';
import { changeSettings, renameWorkspace } from '../../state/workspaces';
import type { Overruled } from '../../storage/overruled';
import type { Outcome } from '../item/actions';
import { confirmDeletingItems, confirmDeletingList } from '../manage/confirm-deletion';
import { confirmDeletingEntry } from '../manage/delete-entry';
import { refusalOfName } from '../manage/refusals';
import { saveEntry } from '../manage/save-entry';

const LABEL = 'restoring an overruled edit';
const GONE = 'It has been deleted since.';

function swap<Value>(write: (value: Value) => void, before: Value, after: Value): undefined {
  write(after);
  record({ label: LABEL, undo: () => write(before), redo: () => write(after) });
}

function itemChangeFor({ field, member, value = null }: Overruled): ItemChange {
  if (member === undefined) return { set: { [field]: value } };
  if (field === 'fields') return { fields: { [member]: value } } as ItemChange;
  return { [value ? 'add' : 'remove']: { [field]: [member] } };
}

function restoreList({ recordId: id, isDeletion, field, member, value }: Overruled): string | undefined {
  const list = useWorkspace.getState().directory.lists.find((other) => other.id === id);
  if (!list) return GONE;
  if (isDeletion) return deleteList(id) ? undefined : 'The only list cannot be deleted.';
  const write = (values: Partial<SavedList>): void => editList(id, values);
  if (field === 'name') return refusalOfListName(id, String(value)) ?? void renameList(id, String(value));
  if (field === 'filter') {
    const { text, tree } = value as { text: string; tree: string };
    return swap(write, { text: list.text, filter: list.filter }, { text, filter: JSON.parse(tree) as Group });
  }
  if (member === undefined)
    return swap(write, { [field]: list[field as keyof SavedList] }, { [field]: value });
  return swap(write, { options: list.options }, { options: withValues(list.options, { [member]: value }) });
}

function restoreWorkspace({ member, value }: Overruled): undefined {
  if (member !== undefined) return void changeSettings({ [member]: value });
  return swap(renameWorkspace, selectWorkspace(useWorkspace.getState())?.name ?? '', String(value));
}

async function restoreEntry(
  collection: Collection,
  { recordId, isDeletion, field, value }: Overruled,
): Outcome {
  const { catalog } = useWorkspace.getState().directory;
  const entry = catalog[collection].find(({ id }) => id === recordId);
  if (!entry) return GONE;
  if (isDeletion) return removeCatalogEntry(collection, recordId);
  const restored = withValues(entry, { [field]: value });
  return (
    refusalOfName(catalog, collection, restored) ?? (await saveEntry(collection, restored, entry)).refused
  );
}

/** Asks what deleting it anywhere else would ask. */
export async function confirmRestoring({
  kind,
  recordId: id,
  title,
  isDeletion,
}: Overruled): Promise<boolean> {
  if (!isDeletion || kind === 'workspace') return true;
  if (kind === 'item') return confirmDeletingItems([id]);
  return kind === 'list' ? confirmDeletingList(id, title) : confirmDeletingEntry(kind, { id, title });
}

/** Makes the edit that lost once more, as an ordinary step that can be undone. */
export async function restore(lost: Overruled): Outcome {
  // Its step must follow those of the edits that are still under way.
  await requestsAnswered();
  switch (lost.kind) {
    case 'item':
      return lost.isDeletion
        ? deleteItems([lost.recordId])
        : changeItems([lost.recordId], itemChangeFor(lost), LABEL);
    case 'list':
      return restoreList(lost);
    case 'workspace':
      return restoreWorkspace(lost);
    default:
      return restoreEntry(lost.kind, lost);
  }
}
