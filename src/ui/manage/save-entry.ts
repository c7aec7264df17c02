import { withoutUnset } from '../../formats/without-unset';
import { applyEdit, editBetween } from '../../model/edit';
import type { Collection, EntryOf } from '../../model/edit-request';
import { countUses, putCatalogEntry } from '../../state/catalog';
import { useWorkspace } from '../../state/workspace-store';
import { counted } from '../counted';
import { refusalOfBlock } from './refusals';
import { handlesOf, usersOf } from './users';

type Entry = EntryOf<Collection>;

async function refusalOf(entry: Entry, saved: Entry | undefined): Promise<string | undefined> {
  if ('date' in entry) return refusalOfBlock(useWorkspace.getState().directory.catalog, entry);
  const crossesLinks =
    saved && 'type' in saved && 'type' in entry && (saved.type === 'link') !== (entry.type === 'link');
  const uses = crossesLinks ? await countUses('fields', entry.id) : 0;
  if (uses === 0) return undefined;
  return `${counted(uses, 'item has', 'items have')} a value that would be lost: a link and another kind of value cannot stand for each other. Add a new field instead.`;
}

/** Says what it did, unless there was nothing to do. */
export async function saveEntry(
  collection: Collection,
  draft: Entry,
  saved: Entry | undefined,
): Promise<{ readonly refused?: string; readonly message?: string }> {
  const edit = editBetween(saved && withoutUnset(saved), withoutUnset(draft));
  if (!edit) return {};
  const { directory } = useWorkspace.getState();
  // Another tab or device may have changed its other fields while the dialog was open.
  const current = directory.catalog[collection].find(({ id }) => id === draft.id);
  const entry = applyEdit(current ?? saved, edit) as Entry;
  const refused = (await refusalOf(entry, saved)) ?? (await putCatalogEntry(collection, entry, saved));
  if (refused) return { refused };
  if (!saved) return { message: `Added “${entry.title}”.` };

  const naming = usersOf(handlesOf(collection, saved, directory), directory).lists;
  const { lists } = useWorkspace.getState().directory;
  const changed = naming.filter((old) => {
    const list = lists.find(({ id }) => id === old.id);
    return list && JSON.stringify([list.text, list.filter]) !== JSON.stringify([old.text, old.filter]);
  }).length;
  const done =
    saved.title === entry.title
      ? `Changed “${entry.title}”.`
      : `Renamed “${saved.title}” to “${entry.title}”.`;
  return { message: changed > 0 ? `${done} ${counted(changed, 'list')} changed with it.` : done };
}
