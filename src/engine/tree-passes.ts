import type { Column, Mask } from '../language/context';
import { memoised } from '../language/memo';
import { add, bitAt, complement, emptyMask, forEachIn, has, intersectInto, uniteInto } from './masks';
import { familyOf, type Tree } from './tree';

// Each of these is linear in the number of items, whatever the tree's shape. `Context` says what they mean.

/** The items whose parent's number, plus `shift`, is in the mask. */
function withParentIn(parents: Int32Array, mask: Mask, shift: number): Mask {
  const result = emptyMask(parents.length);
  for (let start = 0; start < parents.length; start += 32) {
    const end = Math.min(start + 32, parents.length);
    let bits = 0;
    for (let index = start; index < end; index++) {
      const parent = (parents[index] as number) + shift;
      if (parent >= 0) bits |= bitAt(mask, parent) << index;
    }
    result[start >>> 5] = bits;
  }
  return result;
}

/** The items that have both a parent and a child, each before those below it. */
const middlesOf = memoised((parents: Int32Array): Int32Array => {
  const seen = emptyMask(parents.length);
  const middles: number[] = [];
  const climbed: number[] = [];
  for (let start = 0; start < parents.length; start++) {
    for (
      let index = parents[start] as number;
      index >= 0 && !has(seen, index);
      index = parents[index] as number
    ) {
      add(seen, index);
      if ((parents[index] as number) >= 0) climbed.push(index);
    }
    while (climbed.length > 0) middles.push(climbed.pop() as number);
  }
  return Int32Array.from(middles);
});

export function childrenOf({ parents }: Tree, mask: Mask): Mask {
  return withParentIn(parents, mask, 0);
}

export function parentsOf({ parents }: Tree, mask: Mask): Mask {
  const result = emptyMask(parents.length);
  forEachIn(mask, (index) => {
    const parent = parents[index] as number;
    if (parent >= 0) add(result, parent);
  });
  return result;
}

export function below(tree: Tree, mask: Mask, stopAt: Mask = emptyMask(tree.parents.length)): Mask {
  const { parents } = tree;
  const middles = middlesOf(parents);
  const passingOn = mask.slice();
  for (let place = 0; place < middles.length; place++) {
    const index = middles[place] as number;
    const passes = bitAt(passingOn, parents[index] as number) & ~bitAt(stopAt, index);
    passingOn[index >>> 5] = (passingOn[index >>> 5] as number) | (passes << index);
  }
  return childrenOf(tree, passingOn);
}

export function above({ parents }: Tree, mask: Mask, stopAt?: Mask): Mask {
  const result = emptyMask(parents.length);
  forEachIn(mask, (start) => {
    // A climb ends where an earlier one passed.
    for (
      let index = parents[start] as number;
      index >= 0 && !has(result, index);
      index = parents[index] as number
    ) {
      add(result, index);
      if (stopAt && has(stopAt, index)) break;
    }
  });
  return result;
}

export function siblingsOf({ parents }: Tree, mask: Mask): Mask {
  const withOne = emptyMask(familyOf(parents.length));
  const withTwo = withOne.slice();
  forEachIn(mask, (index) => {
    const family = familyOf(parents[index] as number);
    add(has(withOne, family) ? withTwo : withOne, family);
  });
  const others = intersectInto(withParentIn(parents, withOne, familyOf(0)), complement(parents.length, mask));
  return uniteInto(others, withParentIn(parents, withTwo, familyOf(0)));
}

export function firstAmongSiblings({ parents, order }: Tree, mask: Mask): Mask {
  const familiesSeen = emptyMask(familyOf(parents.length));
  const result = emptyMask(parents.length);
  for (let place = 0; place < order.length; place++) {
    const index = order[place] as number;
    const family = familyOf(parents[index] as number);
    if (!has(mask, index) || has(familiesSeen, family)) continue;
    add(familiesSeen, family);
    add(result, index);
  }
  return result;
}

const inheritedColumns = new WeakMap<Column, { readonly parents: Int32Array; readonly result: Column }>();

/** The very same column until the parents or the values change, so that what is built on it lasts too. */
export function leastInherited({ parents }: Tree, column: Column): Column {
  const known = inheritedColumns.get(column);
  if (known?.parents === parents) return known.result;
  const result = column.slice();
  const inherit = (index: number): void => {
    const own = result[index] as number;
    const inherited = result[parents[index] as number] as number;
    if (inherited < own || Number.isNaN(own)) result[index] = inherited;
  };
  for (const index of middlesOf(parents)) inherit(index);
  for (let index = 0; index < parents.length; index++) if ((parents[index] as number) >= 0) inherit(index);
  inheritedColumns.set(column, { parents, result });
  return result;
}

export function sumBelow({ parents, order }: Tree, column: Column): Column {
  const result = new Float64Array(column.length);
  for (let place = order.length - 1; place >= 0; place--) {
    const index = order[place] as number;
    const parent = parents[index] as number;
    if (parent >= 0)
      result[parent] = (result[parent] as number) + (result[index] as number) + (column[index] || 0);
  }
  return result;
}

export function sumOfChildren({ parents }: Tree, column: Column): Column {
  const result = new Float64Array(column.length);
  for (let index = 0; index < parents.length; index++) {
    const parent = parents[index] as number;
    if (parent >= 0) result[parent] = (result[parent] as number) + (column[index] || 0);
  }
  return result;
}
