import type { Named } from '../../model/catalog';
import type { Collection } from '../../model/edit-request';
import { countUses, removeCatalogEntry } from '../../state/catalog';
import { useWorkspace } from '../../state/workspace-store';
import { counted } from '../counted';
import { COLLECTIONS } from './collections';
import { confirmDeletion } from './confirm-deletion';
import { handlesOf } from './users';

function effectsOf(collection: Collection, id: string, uses: number): string[] {
  const { catalog, settings } = useWorkspace.getState().directory;
  const having = counted(uses, 'item has', 'items have');
  if (collection === 'labelGroups') {
    const labels = catalog.labels.filter(({ groupId }) => groupId === id).length;
    return labels === 0
      ? []
      : [`${having} one of its labels. The ${counted(labels, 'label')} will stay, in no group.`];
  }
  const loss = {
    fields: `${having} a value in it, and will lose that.`,
    people: `${counted(uses, 'item names', 'items name')} this person, and will no longer.`,
  };
  return [
    ...(uses === 0
      ? []
      : [
          collection === 'fields' || collection === 'people'
            ? loss[collection]
            : `${having} it, and will lose it.`,
        ]),
    ...(collection === 'people' && settings.meId === id ? ['“me” will then mean nobody.'] : []),
  ];
}

export async function confirmDeletingEntry(collection: Collection, entry: Named): Promise<boolean> {
  const effects = effectsOf(collection, entry.id, await countUses(collection, entry.id));
  const handles = handlesOf(collection, entry, useWorkspace.getState().directory);
  return confirmDeletion(`the ${COLLECTIONS[collection].noun} “${entry.title}”`, handles, effects);
}

/** Asks first if anything relies on it. Resolves to what happened, or to undefined if the user backs out. */
export async function deleteEntry(collection: Collection, entry: Named): Promise<string | undefined> {
  if (!(await confirmDeletingEntry(collection, entry))) return undefined;
  return (await removeCatalogEntry(collection, entry.id)) ?? `Deleted “${entry.title}”.`;
}
