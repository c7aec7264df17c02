import type { Mask } from '../language/context';
import { memoised } from '../language/memo';
import { compareSiblings, type Item, isContainer } from '../model/item';
import type { ItemStore } from './item-store';
import { has, indexesOf } from './masks';
import { compareText, MISSING, type Ranks } from './ranks';
import { depthFirst, INBOX, type Tree } from './tree';

/** With the tree, all that paths read of an item. */
export function containerOf(item: Item): unknown {
  return isContainer(item) && [item.type, item.title];
}

/** No item has this parent. */
const UNKNOWN = INBOX - 1;

const holdersIn = memoised(({ parents }: Tree) =>
  memoised((containers: Mask): Int32Array => {
    const holders = parents.map((parent) => (parent < 0 || has(containers, parent) ? parent : UNKNOWN));
    for (let start = 0; start < holders.length; start++) {
      let known = start;
      while (holders[known] === UNKNOWN) known = parents[known] as number;
      for (let index = start; index !== known; index = parents[index] as number)
        holders[index] = holders[known] as number;
    }
    return holders;
  }),
);

/** For each item, the nearest project or category above it; else the Inbox or the top level. */
export function holdersOf(store: ItemStore): Int32Array {
  return holdersIn(store.tree)(store.where(isContainer));
}

/** The titles of the containers above an item, outermost first. */
export function pathOf(store: ItemStore, holders: Int32Array, index: number): string[] {
  const titles: string[] = [];
  let holder = holders[index] as number;
  for (; holder >= 0; holder = holders[holder] as number) titles.push(store.peek(holder).title);
  if (holder === INBOX) titles.push('Inbox');
  return titles.reverse();
}

/** The Inbox first, then paths in natural order, without building any path. */
export function rankPaths(store: ItemStore, holders: Int32Array): Ranks {
  const byTitle = (left: Item, right: Item): number =>
    compareText(left.title, right.title) || compareSiblings(left, right);
  const containers = indexesOf(store.where(isContainer));
  const places = new Int32Array(store.size);
  const sorted = depthFirst(holders, containers, (left, right) =>
    byTitle(store.peek(left), store.peek(right)),
  );
  sorted.forEach((index, place) => {
    places[index] = place + 1;
  });
  return holders.map((holder) => (holder === INBOX ? 0 : (places[holder] ?? MISSING)));
}
