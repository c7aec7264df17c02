import type { Item } from '../model/item';
import type { ItemList } from '../model/item-list';

/** What one place among the items held before an edit, and holds now. Undefined is past the end. */
export interface SlotChange {
  readonly index: number;
  readonly before: Item | undefined;
  readonly after: Item | undefined;
}

/** For each place that one edit changed, what it held before. */
type Step = ReadonlyMap<number, Item | undefined>;

const MOST_STEPS = 200;

/** The latest edits that led to a store. Beyond them, building anew is as quick as patching. */
export class StoreHistory {
  constructor(
    readonly version = 0,
    private readonly steps: readonly Step[] = [],
  ) {}

  after(step: Step, itemCount: number): StoreHistory {
    const steps = [...this.steps.slice(1 - MOST_STEPS), step];
    let room = Math.max(1024, itemCount / 4);
    const tooOld = steps.findLastIndex(({ size }) => {
      room -= size;
      return room < 0;
    });
    return new StoreHistory(this.version + 1, steps.slice(tooOld + 1));
  }

  /** Undefined when that version is later, or too far back. */
  changesSince(version: number, items: ItemList): SlotChange[] | undefined {
    const first = this.steps.length - (this.version - version);
    if (first < 0 || version > this.version) return undefined;
    const changes = new Map<number, SlotChange>();
    for (const step of this.steps.slice(first)) {
      for (const [index, before] of step) {
        if (!changes.has(index)) changes.set(index, { index, before, after: items.at(index) });
      }
    }
    return [...changes.values()];
  }
}

/** Whether a change alters what `read` yields, or adds or takes away a place. */
export function alters(read: (item: Item) => unknown): (change: SlotChange) => boolean {
  return ({ before, after }) => {
    if (!before || !after) return before !== after;
    const [left, right] = [read(before), read(after)];
    return Array.isArray(left) && Array.isArray(right)
      ? left.length !== right.length || left.some((value, place) => value !== right[place])
      : !Object.is(left, right);
  };
}

interface Versioned {
  readonly version: number;
  changesSince(version: number): SlotChange[] | undefined;
}

/** What readers yielded, shared by a store and those that follow it. */
export class Shelf<Value> {
  private readonly newest = new WeakMap<object, { readonly version: number; readonly value: Value }>();
  /** For stores that a result still holds, after a later one has used the reader. */
  private readonly outdated = new WeakMap<Versioned, WeakMap<object, Value>>();

  /** For any store. */
  has(read: object): boolean {
    return this.newest.has(read);
  }

  /** The very same value while no edit has affected it. With no `patch`, or no result from it, it is built anew. */
  take(
    store: Versioned,
    read: (item: Item) => unknown,
    build: () => Value,
    patch?: (old: Value, changes: readonly SlotChange[]) => Value | undefined,
    isAffected?: (change: SlotChange) => boolean,
  ): Value {
    const entry = this.newest.get(read);
    if (entry?.version === store.version) return entry.value;
    if (entry && entry.version > store.version) return this.takeOutdated(store, read, build);
    const changes = entry && store.changesSince(entry.version)?.filter(isAffected ?? alters(read));
    const inherited = entry && changes && (changes.length > 0 ? patch?.(entry.value, changes) : entry.value);
    const value = inherited ?? build();
    this.newest.set(read, { version: store.version, value });
    return value;
  }

  private takeOutdated(store: Versioned, read: object, build: () => Value): Value {
    const own = this.outdated.get(store) ?? new WeakMap<object, Value>();
    const value = own.get(read) ?? build();
    this.outdated.set(store, own.set(read, value));
    return value;
  }
}
