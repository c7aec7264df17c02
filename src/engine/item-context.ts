import type { Context, Mask } from '../language/context';
import type { Catalog } from '../model/catalog';
import type { Clock } from '../model/clock';
import type { Settings } from '../model/settings';
import type { ItemStore } from './item-store';
import { add, complement, emptyMask, fullMask, has, intersectInto, joinAll, uniteInto } from './masks';
import type { Memo } from './memo';
import { calculate, choose, compare, present } from './numbers';
import type { RegexLookup } from './regex-results';
import * as passes from './tree-passes';

export interface Sources {
  readonly store: ItemStore;
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly memo: Memo;
  readonly regexes: RegexLookup;
}

function follow(size: number, from: Int32Array, to: Int32Array, mask: Mask): Mask {
  const result = emptyMask(size);
  for (let link = 0; link < from.length; link++) {
    if (has(mask, from[link] as number)) add(result, to[link] as number);
  }
  return result;
}

/** What words are lent. The clock and the lists are getters, so that the memo sees who depends on them. */
export function newContext(sources: Sources, passing: Context['passing']): Context {
  const { store, catalog, settings, memo, regexes } = sources;
  const { size } = store;
  const clock: Clock = {
    get now() {
      return memo.read('now');
    },
    get selectedDate() {
      return memo.read('selectedDate');
    },
  };
  return {
    clock,
    catalog,
    settings,
    get lists() {
      return memo.read('lists');
    },
    get insideTimeBlock() {
      return memo.read('insideTimeBlock');
    },

    where: (read) => store.where(read),
    column: (read) => store.column(read),
    withKey: (read, keys) => store.withKey(read, keys),
    containing: (read, text, search) => store.containing(read, text, search),
    matching: (read, source, flags) => regexes({ read, source, flags }),

    all: (...masks) => joinAll(masks, intersectInto) ?? fullMask(size),
    any: (...masks) => joinAll(masks, uniteInto) ?? emptyMask(size),
    not: (mask) => complement(size, mask),

    compare: (left, comparison, right) => compare(size, left, comparison, right),
    present,
    calculate,
    choose: (mask, inside, outside) => choose(size, mask, inside, outside),

    childrenOf: (mask) => passes.childrenOf(store.tree, mask),
    parentsOf: (mask) => passes.parentsOf(store.tree, mask),
    below: (mask, stopAt) => passes.below(store.tree, mask, stopAt),
    above: (mask, stopAt) => passes.above(store.tree, mask, stopAt),
    siblingsOf: (mask) => passes.siblingsOf(store.tree, mask),
    firstAmongSiblings: (mask) => passes.firstAmongSiblings(store.tree, mask),
    leastInherited: (column) => passes.leastInherited(store.tree, column),
    sumBelow: (column) => passes.sumBelow(store.tree, column),
    sumOfChildren: (column) => passes.sumOfChildren(store.tree, column),

    linkingTo: (read, mask) => follow(size, store.links(read).targets, store.links(read).sources, mask),
    linkedFrom: (read, mask) => follow(size, store.links(read).sources, store.links(read).targets, mask),
    greatestLinked: (read, column) => {
      const { sources: holders, targets } = store.links(read);
      const result = new Float64Array(size).fill(Number.NaN);
      holders.forEach((holder, link) => {
        const value = column[targets[link] as number] as number;
        const soFar = result[holder] as number;
        if (value > soFar || Number.isNaN(soFar)) result[holder] = value;
      });
      return result;
    },

    passing,
  };
}
