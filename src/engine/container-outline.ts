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
  readonly items: readonly Item[];
  /** Places among these items; negative as in the whole tree. */
  readonly parents: Int32Array;
}

export function outlineOf(store: ItemStore): Outline {
  const { tree } = store;
  const containers = store.where(isContainer);
  const indexes = indexesOf(uniteInto(above(tree, containers), containers));
  const places = new Int32Array(store.size);
  const items = new Array<Item>(indexes.length);
  indexes.forEach((index, place) => {
    places[index] = place;
    items[place] = store.at(index);
  });
  const parents = indexes.map((index) => {
    const parent = tree.parents[index] as number;
    return parent < 0 ? parent : (places[parent] as number);
  });
  return { items, parents };
}

export function isSameOutline(left: Outline, right: Outline): boolean {
  return (
    haveSameNumbers(left.parents, right.parents) &&
    left.items.every((item, place) => item === right.items[place])
  );
}

/** In the tree's manual order. */
export function containersIn({ items, parents }: Outline): PackedContainers {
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
