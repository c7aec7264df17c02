import type { Item } from '../model/item';
import { parentsOfParents } from './parent-ids';

/** Where items lie inside each other in a ring, moves the one with the smallest id to the Inbox. */
export function breakCycles(items: readonly Item[], warnings: string[]): Item[] {
  const parentIds = parentsOfParents(items);
  const seenFrom = new Map<string, string>();
  const moved = new Set<string>();
  for (const start of parentIds.keys()) {
    const climbed: string[] = [];
    let id: string | undefined = start;
    for (; id !== undefined && !seenFrom.has(id); id = parentIds.get(id)) {
      seenFrom.set(id, start);
      climbed.push(id);
    }
    if (id === undefined || seenFrom.get(id) !== start) continue;
    const ring = climbed.slice(climbed.indexOf(id));
    moved.add(ring.sort()[0] ?? id);
  }
  if (moved.size === 0) return [...items];
  return items.map((item) => {
    if (!moved.has(item.id)) return item;
    warnings.push(
      `“${item.title}” (${item.id}) lay inside itself, in a cycle of parents, and was moved to the Inbox.`,
    );
    const { parentId: _, ...rest } = item;
    return { ...rest, inInbox: true };
  });
}
