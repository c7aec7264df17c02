import { compareSiblings, type Item } from '../model/item';
import type { ItemList } from '../model/item-list';
import { add, emptyMask, has } from './masks';

/** The parents of the items that have none. */
export const INBOX = -2;
const TOP_LEVEL = -1;

/** Items are known by their place in the workspace's array, which a deletion can change. */
export interface Tree {
  /** Negative where there is none, even if the item names a parent that is missing or lies below it. */
  readonly parents: Int32Array;
  /** Every item, each before those below it, siblings in manual order, the Inbox first. */
  readonly order: Int32Array;
}

/** Numbers every parent from 0, the Inbox and the top level included. */
export function familyOf(parent: number): number {
  return parent - INBOX;
}

function rootOf(item: Item | undefined): number {
  return item?.inInbox ? INBOX : TOP_LEVEL;
}

function cutCycles(parents: Int32Array, items: ItemList): void {
  const climbedFrom = new Int32Array(parents.length).fill(-1);
  for (let start = 0; start < parents.length; start++) {
    let index = start;
    while (index >= 0 && climbedFrom[index] === -1) {
      climbedFrom[index] = start;
      index = parents[index] as number;
    }
    if (index < 0 || climbedFrom[index] !== start) continue;
    // At the least id, so that two tabs cut it alike, in whatever order they hold the items.
    let cut = index;
    for (let next = parents[index] as number; next !== index; next = parents[next] as number) {
      if (items.peek(next).id < items.peek(cut).id) cut = next;
    }
    parents[cut] = rootOf(items.peek(cut));
  }
}

type Compare = (left: number, right: number) => number;
type IndexOf = (id: string) => number | undefined;

/** Most families are this small, and sort quickest in place. */
const FEW_SIBLINGS = 16;

function sortRange(indexes: Int32Array, from: number, to: number, compare: Compare): void {
  if (to - from > FEW_SIBLINGS) {
    // An array's sort gains from what is in order already; a typed array's does not.
    const range: number[] = [];
    for (let place = from; place < to; place++) range.push(indexes[place] as number);
    indexes.set(range.sort(compare), from);
    return;
  }
  for (let next = from + 1; next < to; next++) {
    const index = indexes[next] as number;
    let place = next;
    for (; place > from && compare(indexes[place - 1] as number, index) > 0; place--)
      indexes[place] = indexes[place - 1] as number;
    indexes[place] = index;
  }
}

/**
 * The members, each before those below it, with siblings in the order of `compare`. Given `unsorted`, only
 * the children of those parents are compared: the others are in order among the members already.
 */
export function depthFirst(
  parents: Int32Array,
  members: Int32Array,
  compare: Compare,
  unsorted?: Iterable<number>,
): Int32Array {
  // Family n is `children` from `starts[n]` up to `starts[n + 1]`.
  const starts = new Int32Array(familyOf(parents.length) + 1);
  const children = new Int32Array(members.length);
  const familyAt = (place: number): number => familyOf(parents[members[place] as number] as number);
  for (let place = 0; place < members.length; place++) (starts[familyAt(place)] as number)++;
  for (let family = 1; family < starts.length; family++)
    (starts[family] as number) += starts[family - 1] as number;
  for (let place = members.length - 1; place >= 0; place--)
    children[--(starts[familyAt(place)] as number)] = members[place] as number;

  const sort = (family: number): void =>
    sortRange(children, starts[family] as number, starts[family + 1] as number, compare);
  if (unsorted) for (const parent of unsorted) sort(familyOf(parent));
  else for (let family = 0; family < starts.length - 1; family++) sort(family);

  const order = new Int32Array(members.length);
  const waiting = [TOP_LEVEL, INBOX];
  for (let placed = 0; waiting.length > 0; ) {
    const index = waiting.pop() as number;
    if (index >= 0) order[placed++] = index;
    const first = starts[familyOf(index)] as number;
    for (let place = (starts[familyOf(index) + 1] as number) - 1; place >= first; place--)
      waiting.push(children[place] as number);
  }
  return order;
}

/** All that the tree reads of an item. */
export function placeOf({ id, parentId, inInbox, rank, createdAt }: Item): unknown[] {
  return [id, parentId, inInbox, rank, createdAt];
}

function parentOf(item: Item, indexOf: IndexOf): number {
  const { parentId } = item;
  return (parentId === undefined ? undefined : indexOf(parentId)) ?? rootOf(item);
}

function manualOrder(parents: Int32Array, items: ItemList): Int32Array {
  // Items come in so many shapes that reading one costs more than the rest of a comparison.
  const ranks = new Float64Array(items.length).map((_, index) => items.peek(index).rank ?? 0);
  const compare: Compare = (left, right) =>
    (ranks[left] as number) - (ranks[right] as number) ||
    compareSiblings(items.peek(left), items.peek(right));
  return depthFirst(
    parents,
    parents.map((_, index) => index),
    compare,
  );
}

export function buildTree(items: ItemList, indexOf: IndexOf): Tree {
  const parents = new Int32Array(items.length).map((_, index) => parentOf(items.peek(index), indexOf));
  cutCycles(parents, items);
  let order: Int32Array | undefined;
  return {
    parents,
    // The first rows can often do without it.
    get order() {
      order ??= manualOrder(parents, items);
      return order;
    },
  };
}

/** What `buildTree` would give, by sorting only the families that the changed places join. */
export function patchTree(
  old: Tree,
  items: ItemList,
  changes: readonly { readonly index: number }[],
  indexOf: IndexOf,
): Tree {
  const size = items.length;
  const changed = emptyMask(Math.max(size, old.parents.length));
  for (const { index } of changes) add(changed, index);
  const parents = new Int32Array(size);
  for (let index = 0; index < size; index++) {
    const parent = has(changed, index) ? TOP_LEVEL : (old.parents[index] as number);
    // One with no parent may name one that has come, or have been cut from a cycle that is gone.
    parents[index] = parent >= 0 && !has(changed, parent) ? parent : parentOf(items.peek(index), indexOf);
  }
  cutCycles(parents, items);

  const members = new Int32Array(size);
  const unsorted = new Set<number>();
  const stays = (index: number): boolean => !has(changed, index) && parents[index] === old.parents[index];
  let count = 0;
  for (let place = 0; place < old.order.length; place++) {
    const index = old.order[place] as number;
    if (stays(index)) members[count++] = index;
  }
  for (let index = 0; index < size; index++) {
    if (stays(index)) continue;
    members[count++] = index;
    unsorted.add(parents[index] as number);
  }
  const compare: Compare = (left, right) => compareSiblings(items.peek(left), items.peek(right));
  return { parents, order: depthFirst(parents, members, compare, unsorted) };
}
