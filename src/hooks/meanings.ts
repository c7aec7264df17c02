import { renameInBlocks } from '../language/rename-blocks';
import { type Rename, renameInTree } from '../language/renames';
import type { Named } from '../model/catalog';
import { withValues } from '../model/edit';
import type { SeenOutline } from '../storage/hook-records';

/** Each entry with the earlier values of these properties, unless it is new. */
function keeping<Entry extends Named>(
  entries: readonly Entry[],
  earlier: readonly Entry[],
  ...names: readonly (keyof Entry)[]
): Entry[] {
  const byId = new Map(earlier.map((entry) => [entry.id, entry]));
  return entries.map((entry) => {
    const old = byId.get(entry.id);
    return old ? withValues(entry, Object.fromEntries(names.map((name) => [name, old[name]]))) : entry;
  });
}

/**
 * Today's names, with all that decides what a filter means as it was: the lists, the settings, and the
 * definitions in the catalog. Under it, only the items and the time can move an item in or out of a list.
 */
export function withEarlierMeanings(
  { catalog }: SeenOutline,
  earlier: SeenOutline,
  renames: readonly Rename[],
): SeenOutline {
  const old = renameInBlocks(earlier.catalog, renames);
  const deletedGroups = old.labelGroups.filter(
    ({ id }) => !catalog.labelGroups.some((kept) => kept.id === id),
  );
  return {
    catalog: {
      ...catalog,
      labels: keeping(catalog.labels, old.labels, 'groupId', 'backburner'),
      labelGroups: [...catalog.labelGroups, ...deletedGroups],
      fields: keeping(catalog.fields, old.fields, 'type'),
      timeBlocks: keeping(catalog.timeBlocks, old.timeBlocks, 'filter'),
    },
    settings: earlier.settings,
    lists: earlier.lists.map((list) => ({ ...list, filter: renames.reduce(renameInTree, list.filter) })),
  };
}
