import type { KeyReader, Mask } from '../language/context';
import type { Item } from '../model/item';
import type { IdTable } from './id-table';
import { add, emptyMask } from './masks';
import type { SlotChange } from './store-history';

// Each of these returns a copy: what an earlier store handed out never changes.

export function patchMask(
  old: Mask,
  size: number,
  changes: readonly SlotChange[],
  test: (item: Item) => boolean | undefined,
): Mask {
  const mask = emptyMask(size);
  mask.set(old.subarray(0, mask.length));
  for (const { index, after } of changes) {
    if (after && test(after)) add(mask, index);
    else if (index >>> 5 < mask.length) mask[index >>> 5] = (mask[index >>> 5] as number) & ~(1 << index);
  }
  return mask;
}

export function keysOf(read: KeyReader, item: Item | undefined): readonly string[] {
  const keys = item && read(item);
  return typeof keys === 'string' ? [keys] : (keys ?? []);
}

/** For each key, how many items have it. */
export type Tally = ReadonlyMap<string, number>;

export function patchTally(old: Tally, changes: readonly SlotChange[], read: KeyReader): Tally {
  const tally = new Map(old);
  for (const { before, after } of changes) {
    for (const key of keysOf(read, after)) tally.set(key, (tally.get(key) ?? 0) + 1);
    for (const key of keysOf(read, before)) {
      const left = (tally.get(key) as number) - 1;
      if (left > 0) tally.set(key, left);
      else tally.delete(key);
    }
  }
  return tally;
}

/** Link number n goes from the item `sources[n]` to the item `targets[n]`. */
export interface Links {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
}

/** The items by id. Copying a large table takes long, so the few ids that have moved since are kept apart. */
export interface IdIndex {
  readonly built: IdTable;
  /** Undefined for an item that is gone. */
  readonly moved: ReadonlyMap<string, number | undefined>;
}

export function patchIdIndex({ built, moved }: IdIndex, changes: readonly SlotChange[]): IdIndex | undefined {
  if (moved.size > 4096) return undefined;
  const next = new Map(moved);
  for (const { before } of changes) if (before) next.set(before.id, undefined);
  for (const { index, after } of changes) if (after) next.set(after.id, index);
  return { built, moved: next };
}
