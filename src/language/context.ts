import type { Catalog } from '../model/catalog';
import type { Clock } from '../model/clock';
import type { Comparison, Group } from '../model/filter';
import type { Item } from '../model/item';
import type { SavedList } from '../model/saved-list';
import type { Settings } from '../model/settings';

/** A set of items, one bit each. Words combine masks through the context and never change one. */
export type Mask = Uint32Array;
/** One number for each item, NaN where it is missing. Never changed by a word either. */
export type Column = Float32Array | Float64Array;
/** A column, or one value for all items. */
export type Numbers = Column | number;

/**
 * Readers depend on their item alone and are declared once, outside any function: the engine keeps
 * what a reader yields under the reader's identity, and on an edit re-reads only the changed item.
 */
export type TestReader = (item: Item) => boolean | undefined;
export type NumberReader = (item: Item) => number | undefined;
export type KeyReader = (item: Item) => string | readonly string[] | undefined;
export type TextReader = (item: Item) => string;

/** What a word such as `endOfWeek` needs to become a value. */
export interface Calendar {
  readonly clock: Clock;
  readonly settings: Settings;
}

export interface TextSearch {
  readonly ignoreCase: boolean;
  readonly atStart: boolean;
  /** With `atStart`, the whole text. Empty text is found in every item even so. */
  readonly atEnd?: boolean;
}

/** What the engine lends to a word. Every method is at most one pass over the items. */
export interface Context extends Calendar {
  readonly catalog: Catalog;
  readonly lists: readonly SavedList[];
  /** True while a time block's own filter runs, lists that it uses included. */
  readonly insideTimeBlock: boolean;

  where(read: TestReader): Mask;
  column(read: NumberReader): Column;
  /** Items for which the reader yields one of the keys. */
  withKey(read: KeyReader, keys: readonly string[]): Mask;
  /** Compares in NFC, and after `toLowerCase` on both sides when case is ignored. */
  containing(read: TextReader, text: string, search: TextSearch): Mask;
  /** The regex sees NFC text and keeps no state between items. */
  matching(read: TextReader, source: string, flags: string): Mask;

  /** Of no masks: every item. */
  all(...masks: Mask[]): Mask;
  /** Of no masks: no item. */
  any(...masks: Mask[]): Mask;
  not(mask: Mask): Mask;

  /** False where a side is missing, except that `!=` is true there. */
  compare(left: Numbers, comparison: Comparison, right: Numbers): Mask;
  present(column: Column): Mask;
  /** Missing in, missing out: `combine` sees only present values. */
  calculate(left: Column, right: Numbers, combine: (left: number, right: number) => number): Column;
  /** `inside` for the items of the mask, `outside` for the rest. */
  choose(mask: Mask, inside: Numbers, outside: Numbers): Column;

  childrenOf(parents: Mask): Mask;
  parentsOf(children: Mask): Mask;
  /** Items with an ancestor in the mask. The descent includes an item of `stopAt`, and ends there. */
  below(ancestors: Mask, stopAt?: Mask): Mask;
  /** Items with a descendant in the mask. The climb includes an item of `stopAt`, and ends there. */
  above(descendants: Mask, stopAt?: Mask): Mask;
  /** Items with another item of the mask beside them. The Inbox and the top level count as parents. */
  siblingsOf(siblings: Mask): Mask;
  /** Of the mask's items under each parent, the first in manual order. */
  firstAmongSiblings(mask: Mask): Mask;
  /** The least value of the item and its ancestors. */
  leastInherited(column: Column): Column;
  /** Sums leave out the item itself, and count a missing value as 0. */
  sumBelow(column: Column): Column;
  sumOfChildren(column: Column): Column;

  /** Items whose reader yields the id of an item in the mask. Ids of no item are passed over. */
  linkingTo(read: KeyReader, targets: Mask): Mask;
  /** Items whose id the reader yields for an item in the mask. */
  linkedFrom(read: KeyReader, sources: Mask): Mask;
  /** The greatest value among the items that an item links to. */
  greatestLinked(read: KeyReader, column: Column): Column;

  /** Another filter's matches, whatever the scope; undefined when all of it is left out. */
  passing(filter: Group, insideTimeBlock: boolean): Mask | undefined;
}
