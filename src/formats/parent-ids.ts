import type { Item } from '../model/item';

/** For each id that an item names as its parent, the parent above that. Most items have no children, and are left out. */
export function parentsOfParents(items: readonly Item[]): Map<string, string | undefined> {
  const above = new Map<string, string | undefined>();
  for (const { parentId } of items) if (parentId !== undefined) above.set(parentId, undefined);
  for (const { id, parentId } of items) if (above.has(id)) above.set(id, parentId);
  return above;
}
