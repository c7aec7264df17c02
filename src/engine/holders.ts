import type { KeyReader, Mask } from '../language/context';
import type { ItemList } from '../model/item-list';
import { add, emptyMask, uniteInto } from './masks';
import { keysOf, patchMask } from './patches';
import type { SlotChange } from './store-history';

/** The places of the items that have one key, in the form that takes least memory. */
type Places = number | readonly number[] | Mask;

export type Holders = ReadonlyMap<string, Places>;

function compact(indexes: readonly number[], size: number): Places {
  if (indexes.length === 1) return indexes[0] as number;
  // The copy has no room to spare.
  if (indexes.length * 32 < size) return indexes.slice();
  const mask = emptyMask(size);
  for (const index of indexes) add(mask, index);
  return mask;
}

function append(lists: Map<string, number[]>, key: string, index: number): void {
  const indexes = lists.get(key);
  if (indexes) indexes.push(index);
  else lists.set(key, [index]);
}

export function buildHolders(items: ItemList, read: KeyReader): Holders {
  const lists = new Map<string, number[]>();
  for (let index = 0; index < items.length; index++) {
    const keys = read(items.peek(index));
    if (typeof keys === 'string') append(lists, keys, index);
    else if (keys) for (const key of keys) append(lists, key, index);
  }
  const holders: Map<string, Places> = lists;
  for (const [key, indexes] of lists) holders.set(key, compact(indexes, items.length));
  return holders;
}

/** A copy: what an earlier store handed out never changes. */
export function patchHolders(
  old: Holders,
  size: number,
  changes: readonly SlotChange[],
  read: KeyReader,
): Holders {
  const changed = new Set(changes.map(({ index }) => index));
  const joining = new Map<string, number[]>();
  for (const { index, before, after } of changes) {
    for (const key of keysOf(read, before)) if (!joining.has(key)) joining.set(key, []);
    for (const key of keysOf(read, after)) append(joining, key, index);
  }
  const holders = new Map(old);
  for (const [key, indexes] of joining) {
    const places = old.get(key) ?? [];
    if (places instanceof Uint32Array) {
      const mask = patchMask(places, size, changes, () => false);
      for (const index of indexes) add(mask, index);
      holders.set(key, mask);
    } else {
      const staying = [places].flat().filter((index) => !changed.has(index));
      holders.set(key, compact(staying.concat(indexes), size));
    }
  }
  return holders;
}

/** The items that have any of the keys. */
export function holdingAny(holders: Holders, size: number, keys: readonly string[]): Mask {
  const found = keys.map((key) => holders.get(key) ?? []);
  const [first] = found;
  // A mask that no edit has touched keeps the length that it was built with.
  if (found.length === 1 && first instanceof Uint32Array && first.length === Math.ceil(size / 32))
    return first;
  const mask = emptyMask(size);
  for (const places of found) {
    if (typeof places === 'number') add(mask, places);
    else if (places instanceof Uint32Array) uniteInto(mask, places);
    else for (const index of places) add(mask, index);
  }
  return mask;
}
