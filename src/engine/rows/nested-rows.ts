import type { KeyReader, Mask, TestReader } from '../../language/context';
import { isContainer, isOpen } from '../../model/item';
import type { TreeOptions } from '../../model/saved-list';
import type { Evaluator } from '../evaluator';
import { add, has } from '../masks';
import { INBOX } from '../tree';
import { type Arrangement, sorted } from './arrange';
import type { Listing } from './listing';
import { type Criterion, comparePlaces, criteriaOf, manualOrder, type Order } from './order';
import { compareValues } from './sort-values';

// The entry `~index` is the second row of a task, inside the package in which it is placed.
const indexOf = (entry: number): number => (entry < 0 ? ~entry : entry);

const otherPackage: KeyReader = (item) => (item.packageId === item.parentId ? undefined : item.packageId);
const isOpenContainer: TestReader = (item) => isContainer(item) && isOpen(item);

const OWN_CHILDREN_FIRST: Criterion = {
  name: 'tree',
  valueAt: (entry) => [Number(entry < 0)],
  compare: compareValues,
};

/** By index, the package of each item of the mask that is placed in one. */
function packagesOf({ sources }: Evaluator, mask: Mask): Map<number, number> {
  const { sources: tasks, targets } = sources.store.links(otherPackage);
  const packages = new Map<number, number>();
  tasks.forEach((task, link) => {
    if (has(mask, task)) packages.set(task, targets[link] as number);
  });
  return packages;
}

/** The items that have a row while every branch is open. */
function keptOf({ context }: Evaluator, shown: Mask, tree: TreeOptions): Mask {
  const withAncestors = (mask: Mask): Mask => context.any(mask, context.above(mask));
  const empty = tree.emptyContainers ? [context.where(isOpenContainer)] : [];
  const kept = withAncestors(context.any(shown, context.linkedFrom(otherPackage, shown), ...empty));
  return tree.containersOnly ? withAncestors(context.all(kept, context.where(isContainer))) : kept;
}

/** Entries as linked lists of siblings. A node is an entry's number, counted from 1: the node 0 holds the roots. */
class Forest {
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly parent: Int32Array;
  readonly place: Int32Array;
  readonly childCount: Int32Array;
  private readonly last: Int32Array;

  constructor(size: number) {
    const column = (): Int32Array => new Int32Array(size + 1);
    [this.first, this.last, this.next, this.previous] = [column(), column(), column(), column()];
    [this.parent, this.place, this.childCount] = [column(), column(), column()];
  }

  append(parent: number, node: number): void {
    const last = this.last[parent] as number;
    if (last === 0) this.first[parent] = node;
    else this.next[last] = node;
    this.previous[node] = last;
    this.last[parent] = node;
    this.parent[node] = parent;
    this.place[node] = ++(this.childCount[parent] as number);
  }

  /** Depth first, passing over what lies below a node for which `visit` returns false. */
  walk(visit: (node: number, level: number) => boolean): void {
    for (let node = this.first[0] as number, level = 1; node !== 0; ) {
      if (visit(node, level) && this.first[node] !== 0) {
        node = this.first[node] as number;
        level += 1;
        continue;
      }
      for (; node !== 0 && this.next[node] === 0; level -= 1) node = this.parent[node] as number;
      node = this.next[node] as number;
    }
  }
}

/** The shown matches among their ancestors, siblings in the order of the sort. */
export function nestedListing({ evaluator, options, shown }: Arrangement, tree: TreeOptions): Listing {
  const { context, sources } = evaluator;
  const { store } = sources;
  const { parents } = store.tree;
  const isShown = context.any();
  for (const index of shown) add(isShown, index);
  const packages = packagesOf(evaluator, isShown);
  const byItem = [...criteriaOf(evaluator, options.sort), manualOrder(evaluator)].map(
    (criterion): Criterion => ({ ...criterion, valueAt: (entry) => criterion.valueAt(indexOf(entry)) }),
  );
  const order: Order = {
    head: [],
    step: [OWN_CHILDREN_FIRST, ...byItem],
    parentOf: (entry) => (entry < 0 ? packages.get(~entry) : parents[entry]) as number,
  };

  const kept = sorted(evaluator, keptOf(evaluator, isShown, tree), options.sort);
  const placed = [...(tree.containersOnly ? [] : packages.keys())]
    .map((index) => ({ index, place: byItem.map(({ valueAt }) => valueAt(index)) }))
    .sort((left, right) => comparePlaces({ ...order, head: byItem }, left.place, right.place))
    .map(({ index }) => ~index);
  const entryAt = (node: number): number => (kept[node - 1] ?? placed[node - 1 - kept.length]) as number;
  const keptNodes = new Int32Array(store.size);
  kept.forEach((index, number) => {
    keptNodes[index] = number + 1;
  });
  const placedNodes = new Map(placed.map((entry, number) => [entry, kept.length + number + 1]));

  const size = kept.length + placed.length;
  const forest = new Forest(size);
  for (const index of kept) if (parents[index] === INBOX) forest.append(0, keptNodes[index] as number);
  for (let node = 1; node <= size; node++) {
    const parent = order.parentOf(entryAt(node));
    if (parent !== INBOX) forest.append(keptNodes[parent] ?? 0, node);
  }

  const toggled = new Set(tree.toggled);
  const levels = new Int32Array(size + 1);
  const isExpanded = (node: number): boolean =>
    (levels[node] as number) < (tree.depth ?? Number.POSITIVE_INFINITY) !==
    toggled.has(store.peek(entryAt(node)).id);
  const entries = new Int32Array(size);
  let length = 0;
  forest.walk((node, level) => {
    entries[length++] = entryAt(node);
    levels[node] = level;
    return forest.first[node] !== 0 && isExpanded(node);
  });

  const matchesBelow = context.sumBelow(context.choose(isShown, 1, 0));
  const placedIn = new Map<number, number>();
  for (const holder of packages.values()) placedIn.set(holder, (placedIn.get(holder) ?? 0) + 1);
  const ownIdAt = (node = 0): string | undefined =>
    node > 0 && node <= kept.length ? store.peek(entryAt(node)).id : undefined;
  const titleAt = (index = -1): string | undefined => (index < 0 ? undefined : store.peek(index).title);
  return {
    entries: entries.subarray(0, length),
    order,
    indexOf,
    branchOf(entry) {
      const node = (entry < 0 ? placedNodes.get(entry) : keptNodes[entry]) as number;
      const index = indexOf(entry);
      return {
        level: levels[node] as number,
        place: forest.place[node] as number,
        siblings: forest.childCount[forest.parent[node] as number] as number,
        previousId: ownIdAt(forest.previous[node]),
        nextId: ownIdAt(forest.next[node]),
        expanded: forest.first[node] === 0 ? undefined : isExpanded(node),
        isContext: !has(isShown, index),
        matchesBelow: entry < 0 ? 0 : (matchesBelow[index] as number) + (placedIn.get(index) ?? 0),
        inInbox: parents[index] === INBOX,
        isPlaced: entry < 0,
        packageTitle: titleAt(packages.get(index)),
        parentTitle: titleAt(parents[index]),
      };
    },
  };
}
