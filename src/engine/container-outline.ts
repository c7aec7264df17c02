import { placeLines } from '../language/names';
import { compareSiblings, type Item, isContainer } from '../model/item';
import {
  AT_TOP,
  haveSameNumbers,
  IN_INBOX,
  type PackedContainers,
  packContainers,
} from '../model/packed-containers';
import type { ItemStore } from './item-store';
import { indexesOf, uniteInto } from './masks';
import { depthFirst, INBOX } from './tree';
import { above } from './tree-passes';

/** The containers, with any tasks that hold one, as a small tree of their own. */
export interface Outline {
  /** Of the store that it was read from. */
  readonly version: number;
  readonly indexes: Int32Array;
  /** Places among the indexes; negative as in the whole tree. */
  readonly parents: Int32Array;
}

export function outlineOf(store: ItemStore): Outline {
  const { tree } = store;
  const containers = store.where(isContainer);
  const indexes = indexesOf(uniteInto(above(tree, containers), containers));
  const places = new Int32Array(store.size);
  indexes.forEach((index, place) => {
    places[index] = place;
  });
  const parents = indexes.map((index) => {
    const parent = tree.parents[index] as number;
    return parent < 0 ? parent : (places[parent] as number);
  });
  return { version: store.version, indexes, parents };
}

/** Whether the store's outline is that of an earlier store, with none of its items edited since. */
export function isSameOutline(store: ItemStore, now: Outline, before: Outline): boolean {
  const edited = store.changesSince(before.version);
  if (!edited || !haveSameNumbers(now.indexes, before.indexes)) return false;
  const indexes = new Set(edited.map(({ index }) => index));
  return haveSameNumbers(now.parents, before.parents) && !now.indexes.some((index) => indexes.has(index));
}

/** In the tree's manual order. */
export function containersIn(store: ItemStore, { indexes, parents }: Outline): PackedContainers {
  const items = Array.from(indexes, (index) => store.peek(index));
  const ranks = new Float64Array(items.length).map((_, place) => (items[place] as Item).rank ?? 0);
  const order = depthFirst(
    parents,
    parents.map((_, place) => place),
    (left, right) =>
      (ranks[left] as number) - (ranks[right] as number) ||
      compareSiblings(items[left] as Item, items[right] as Item),
  );
  const containers: Item[] = [];
  const holders: number[] = [];
  const holdersBelow = new Int32Array(items.length);
  order.forEach((place) => {
    const [item, parent] = [items[place] as Item, parents[place] as number];
    const holder = parent >= 0 ? (holdersBelow[parent] as number) : parent === INBOX ? IN_INBOX : AT_TOP;
    holdersBelow[place] = holder;
    if (!isContainer(item)) return;
    holdersBelow[place] = containers.length;
    containers.push(item);
    holders.push(holder);
  });
  return packContainers(containers, new Int32Array(holders), placeLines);
}
