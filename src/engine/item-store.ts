import type {
  Column,
  KeyReader,
  Mask,
  NumberReader,
  TestReader,
  TextReader,
  TextSearch,
} from '../language/context';
import type { Item } from '../model/item';
import { buildColumn, patchColumn } from './columns';
import { buildHolders, type Holders, holdingAny, patchHolders } from './holders';
import { IdTable } from './id-table';
import { maskWhere } from './masks';
import { type IdIndex, type Links, patchIdIndex, patchMask, patchTally, type Tally } from './patches';
import { patchTextRanks, type Ranks, rankTexts } from './ranks';
import { alters, Shelf, type SlotChange, StoreHistory } from './store-history';
import { buildTextIndex, patchTextIndex, searchTextIndex, type TextIndex } from './text-index';
import { buildTree, patchTree, placeOf, type Tree } from './tree';

type Reader = (item: Item) => unknown;

const idOf: Reader = (item) => item.id;

class Shelves {
  readonly tests = new Shelf<Mask>();
  readonly columns = new Shelf<Column>();
  readonly holders = new Shelf<Holders>();
  readonly tallies = new Shelf<Tally>();
  readonly ranks = new Shelf<Ranks>();
  readonly links = new Shelf<Links>();
  readonly texts = new Shelf<TextIndex>();
  readonly ids = new Shelf<IdIndex>();
  readonly trees = new Shelf<Tree>();
  readonly stamps = new Shelf<object>();
}

/**
 * The items, and what each reader yields for them: built on first use, kept under the reader's identity.
 * A store never changes. An edit makes the next one, which patches what it inherits when that is first used.
 */
export class ItemStore {
  readonly size: number;
  private ownIds?: IdIndex;
  private ownTree?: Tree;

  constructor(
    readonly items: readonly Item[],
    private readonly history = new StoreHistory(),
    private readonly shelves = new Shelves(),
  ) {
    this.size = items.length;
  }

  get version(): number {
    return this.history.version;
  }

  /** Undefined when that version is later, or too far back. */
  changesSince(version: number): SlotChange[] | undefined {
    return this.history.changesSince(version, this.items);
  }

  /** The next store, with these items by id; undefined takes one away, and the last item gets its place. */
  with(changed: ReadonlyMap<string, Item | undefined>): ItemStore {
    const items = this.items.slice();
    const step = new Map<number, Item | undefined>();
    const freed: number[] = [];
    for (const [id, item] of changed) {
      const index = this.indexOf(id);
      if (item) {
        step.set(index ?? items.length, items[index ?? items.length]);
        items[index ?? items.length] = item;
      } else if (index !== undefined) {
        freed.push(index);
      }
    }
    for (const index of freed.sort((left, right) => right - left)) {
      const last = items.pop() as Item;
      step.set(index, this.items[index]).set(items.length, this.items[items.length]);
      if (index < items.length) items[index] = last;
    }
    return new ItemStore(items, this.history.after(step, items.length), this.shelves);
  }

  get tree(): Tree {
    this.ownTree ??= this.shelves.trees.take(
      this,
      placeOf,
      () => buildTree(this.items, (id) => this.indexOf(id)),
      (old, changes) => patchTree(old, this.items, changes, (id) => this.indexOf(id)),
    );
    return this.ownTree;
  }

  at(index: number): Item {
    return this.items[index] as Item;
  }

  indexOf(id: string): number | undefined {
    this.ownIds ??= this.takeIds();
    const { built, moved } = this.ownIds;
    return moved.size > 0 && moved.has(id) ? moved.get(id) : built.get(id);
  }

  withId(id: string): Item | undefined {
    return this.items[this.indexOf(id) ?? -1];
  }

  /** The same object for as long as the reader yields the same for every item. */
  stamp(read: Reader): object {
    return this.shelves.stamps.take(this, read, () => ({}));
  }

  where(read: TestReader): Mask {
    return this.shelves.tests.take(
      this,
      read,
      () => maskWhere(this.size, (index) => read(this.at(index))),
      (old, changes) => patchMask(old, this.size, changes, read),
    );
  }

  column(read: NumberReader): Column {
    const build = (): Column => buildColumn(this.items, read);
    return this.shelves.columns.take(this, read, build, (old, changes) =>
      patchColumn(old, this.size, changes, read),
    );
  }

  withKey(read: KeyReader, keys: readonly string[]): Mask {
    const build = (): Holders => buildHolders(this.items, read);
    const holders = this.shelves.holders.take(this, read, build, (old, changes) =>
      patchHolders(old, this.size, changes, read),
    );
    return holdingAny(holders, this.size, keys);
  }

  tally(read: KeyReader): Tally {
    const build = (): Tally => {
      const tally = new Map<string, number>();
      this.forEachKey(read, (key) => tally.set(key, (tally.get(key) ?? 0) + 1));
      return tally;
    };
    return this.shelves.tallies.take(this, read, build, (old, changes) => patchTally(old, changes, read));
  }

  hasRanked(read: Reader): boolean {
    return this.shelves.ranks.has(read);
  }

  /** A reader must always come with the same order. */
  ranks(read: (item: Item) => string | undefined, compare: (left: string, right: string) => number): Ranks {
    const textAt = (index: number): string | undefined => read(this.at(index));
    const patch = (old: Ranks, changes: readonly SlotChange[]): Ranks => {
      const changed = changes.flatMap(({ index, after }) => (after ? index : []));
      return patchTextRanks(old, this.size, changed, textAt, compare);
    };
    return this.shelves.ranks.take(this, read, () => rankTexts(this.size, textAt, compare), patch);
  }

  links(read: KeyReader): Links {
    const build = (): Links => {
      const sources: number[] = [];
      const targets: number[] = [];
      this.forEachKey(read, (id, source) => {
        const target = this.indexOf(id);
        if (target === undefined) return;
        sources.push(source);
        targets.push(target);
      });
      return { sources: Int32Array.from(sources), targets: Int32Array.from(targets) };
    };
    const isAffected = (change: SlotChange): boolean => alters(idOf)(change) || alters(read)(change);
    return this.shelves.links.take(this, read, build, undefined, isAffected);
  }

  containing(read: TextReader, text: string, search: TextSearch): Mask {
    const index = this.shelves.texts.take(
      this,
      read,
      () => buildTextIndex(this.items, read),
      (old, changes) => patchTextIndex(old, this.items, changes, read),
    );
    return searchTextIndex(index, this.size, text, search);
  }

  private takeIds(): IdIndex {
    const build = (): IdIndex => ({ built: new IdTable(this.items), moved: new Map() });
    return this.shelves.ids.take(this, idOf, build, patchIdIndex);
  }

  private forEachKey(read: KeyReader, visit: (key: string, index: number) => void): void {
    for (let index = 0; index < this.size; index++) {
      const keys = read(this.at(index));
      if (typeof keys === 'string') visit(keys, index);
      else if (keys) for (const key of keys) visit(key, index);
    }
  }
}
