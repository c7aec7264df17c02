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
import { ItemList, type Items } from '../model/item-list';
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
  readonly items: ItemList;
  readonly size: number;
  private ownIds?: IdIndex;
  private ownTree?: Tree;

  constructor(
    items: Items,
    private readonly history = new StoreHistory(),
    private readonly shelves = new Shelves(),
  ) {
    this.items = ItemList.of(items);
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
    const placed = new Map<number, Item>();
    const step = new Map<number, Item | undefined>();
    const freed: number[] = [];
    let size = this.size;
    for (const [id, item] of changed) {
      const index = this.indexOf(id);
      if (item) placed.set(index ?? size++, item);
      else if (index !== undefined) freed.push(index);
    }
    for (const index of placed.keys()) step.set(index, this.items.at(index));
    for (const index of freed.sort((left, right) => right - left)) {
      size -= 1;
      step.set(index, this.items.at(index)).set(size, this.items.at(size));
      placed.set(index, placed.get(size) ?? this.at(size)).delete(size);
    }
    return new ItemStore(this.items.with(placed, size), this.history.after(step, size), this.shelves);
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
    return this.items.at(index) as Item;
  }

  /** Many times quicker than `at`, but only for reading fields by name. */
  peek(index: number): Item {
    return this.items.peek(index);
  }

  indexOf(id: string): number | undefined {
    this.ownIds ??= this.takeIds();
    const { built, moved } = this.ownIds;
    return moved.size > 0 && moved.has(id) ? moved.get(id) : built.get(id);
  }

  withId(id: string): Item | undefined {
    return this.items.at(this.indexOf(id) ?? -1);
  }

  /** The same object for as long as the reader yields the same for every item. */
  stamp(read: Reader): object {
    return this.shelves.stamps.take(this, read, () => ({}));
  }

  where(read: TestReader): Mask {
    return this.shelves.tests.take(
      this,
      read,
      () => maskWhere(this.size, (index) => read(this.peek(index))),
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
    const textAt = (index: number): string | undefined => read(this.peek(index));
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
      const keys = read(this.peek(index));
      if (typeof keys === 'string') visit(keys, index);
      else if (keys) for (const key of keys) visit(key, index);
    }
  }
}
