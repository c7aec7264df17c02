import type { Column } from '../language/context';
import type { Clock } from '../model/clock';
import type { SavedList } from '../model/saved-list';
import { BoundedCache } from './bounded-cache';
import { PackedMask } from './packed-mask';

/** What can differ between two evaluations over the same items, settings and catalog. */
interface Circumstances {
  readonly now: Clock['now'];
  readonly selectedDate: Clock['selectedDate'];
  readonly lists: readonly SavedList[];
  readonly insideTimeBlock: boolean;
}

type Numeric = Uint32Array | Int32Array | Column | undefined;
type Reads = { -readonly [Name in keyof Circumstances]?: Circumstances[Name] };

export interface MemoCache {
  /** For one version of the items. */
  readonly results: BoundedCache<{ readonly value: Numeric | PackedMask; readonly reads: Reads }>;
  /** Outlives edits. */
  readonly derived: BoundedCache<{ readonly value: Numeric; readonly inputs: readonly unknown[] }>;
}

/** Room for some 1,500 masks, or 24 columns, however many items there are. */
export function newMemoCache(itemCount: number, beforeEdit?: MemoCache): MemoCache {
  const bytes = Math.max(32 * 2 ** 20, itemCount * 192);
  return { results: new BoundedCache(bytes), derived: beforeEdit?.derived ?? new BoundedCache(bytes / 2) };
}

/** Beyond so many results, masks are packed: the thousands of a very long filter then fit. */
const MOST_UNPACKED = 256;

const isArray = (input: unknown): input is NonNullable<Numeric> => ArrayBuffer.isView(input);

function isAlike(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!isArray(left) || !isArray(right) || left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (!Object.is(left[index], right[index])) return false;
  return true;
}

/**
 * Keeps results along with the circumstances that they read. So the clock's tick costs only the
 * conditions about time, and an edit of a list only those that use lists.
 */
export class Memo {
  private reads: Reads = {};

  constructor(
    private readonly cache: MemoCache,
    private circumstances: Circumstances,
  ) {}

  read<Name extends keyof Circumstances>(name: Name): Circumstances[Name] {
    this.reads[name] = this.circumstances[name];
    return this.circumstances[name];
  }

  /** A key must always stand for the same kind of array. */
  remember<Value extends Numeric>(key: string, compute: () => Value): Value {
    const { results } = this.cache;
    const entry = results.get(key);
    if (entry && this.stillHold(entry.reads)) {
      Object.assign(this.reads, entry.reads);
      return (entry.value instanceof PackedMask ? entry.value.unpack() : entry.value) as Value;
    }
    const outer = this.reads;
    this.reads = {};
    try {
      const value = compute();
      const packed =
        value instanceof Uint32Array && results.count >= MOST_UNPACKED ? PackedMask.of(value) : undefined;
      const kept = packed ?? value;
      results.set(key, { value: kept, reads: this.reads }, kept?.byteLength ?? 0);
      Object.assign(outer, this.reads);
      return value;
    } finally {
      this.reads = outer;
    }
  }

  /**
   * For what is slow to compute, such as a sort: kept across edits while its inputs stay the same.
   * Besides the catalog and the settings, `compute` must depend on nothing but them.
   */
  derive<Value extends Numeric>(key: string, inputs: readonly unknown[], compute: () => Value): Value {
    const entry = this.cache.derived.get(key);
    const holds =
      entry?.inputs.length === inputs.length &&
      inputs.every((input, place) => isAlike(input, entry.inputs[place]));
    const value = holds ? (entry.value as Value) : compute();
    const bytes = [value, ...inputs].filter(isArray).reduce((sum, { byteLength }) => sum + byteLength, 0);
    this.cache.derived.set(key, { value, inputs }, bytes);
    return value;
  }

  /** What `compute` reads of `insideTimeBlock` is its own affair: the caller chose it. */
  withTimeBlock<Value>(insideTimeBlock: boolean, compute: () => Value): Value {
    const { circumstances } = this;
    const readBefore = 'insideTimeBlock' in this.reads;
    this.circumstances = { ...circumstances, insideTimeBlock };
    try {
      return compute();
    } finally {
      this.circumstances = circumstances;
      if (readBefore) this.reads.insideTimeBlock = circumstances.insideTimeBlock;
      else delete this.reads.insideTimeBlock;
    }
  }

  private stillHold(reads: Reads): boolean {
    return Object.entries(reads).every(([name, value]) => this.circumstances[name as keyof Reads] === value);
  }
}
