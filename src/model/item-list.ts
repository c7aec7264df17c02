import type { Item } from './item';
import { type ItemPage, PAGE_SIZE } from './item-page';

type Test = (item: Item) => unknown;

/**
 * What an array of items and an `ItemList` can both do. A callback may only read its item's fields by name;
 * what is returned or iterated over is a whole item.
 */
export interface Items extends Iterable<Item> {
  readonly length: number;
  slice(start: number, end: number): Item[];
  forEach(visit: (item: Item) => void): void;
  map<Value>(read: (item: Item) => Value): Value[];
  filter(test: Test): Item[];
  find(test: Test): Item | undefined;
}

/** Items by place. They stay in their pages, and only those that are edited become objects. It never changes. */
export class ItemList implements Items {
  private constructor(
    readonly length: number,
    private readonly pages: readonly ItemPage[],
    /** The place of each page's first item, and last the number of all. */
    private readonly starts: readonly number[],
    /** In runs of `PAGE_SIZE` places, so that an edit copies little. These hide what the pages hold. */
    private readonly objects: readonly (readonly (Item | undefined)[] | undefined)[],
  ) {}

  static of(items: Items): ItemList {
    if (items instanceof ItemList) return items;
    return new ItemList(items.length, [], [0], [...inPages(items)]);
  }

  static ofPages(pages: readonly ItemPage[]): ItemList {
    const starts = [0];
    for (const { size } of pages) starts.push((starts.at(-1) as number) + size);
    const length = starts.at(-1) as number;
    return new ItemList(length, pages, starts, Array.from({ length: Math.ceil(length / PAGE_SIZE) }));
  }

  /** Every place from the old length up to the new one must be given an item. */
  with(placed: ReadonlyMap<number, Item>, length: number): ItemList {
    const runs = new Map<number, (Item | undefined)[]>();
    for (const [index, item] of placed) {
      const number = Math.floor(index / PAGE_SIZE);
      const run =
        runs.get(number) ?? Array.from({ length: PAGE_SIZE }, (_, at) => this.objects[number]?.[at]);
      run[index % PAGE_SIZE] = item;
      runs.set(number, run);
    }
    const objects = Array.from(
      { length: Math.ceil(length / PAGE_SIZE) },
      (_, number) => runs.get(number) ?? this.objects[number],
    );
    return new ItemList(length, this.pages, this.starts, objects);
  }

  /** It need not be the same object twice. */
  at(index: number): Item | undefined {
    if (!(index >= 0 && index < this.length)) return undefined;
    const object = this.objectAt(index);
    if (object) return object;
    const number = this.pageOf(index);
    return this.pages[number]?.at(index - (this.starts[number] as number));
  }

  /** Many times quicker than `at`, but only for reading fields by name. There must be an item there. */
  peek(index: number): Item {
    const object = this.objectAt(index);
    if (object) return object;
    const number = this.pageOf(index);
    return (this.pages[number] as ItemPage).peek(index - (this.starts[number] as number));
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (let index = 0; index < this.length; index++) yield this.at(index) as Item;
  }

  slice(start: number, end: number): Item[] {
    const length = Math.min(end, this.length) - start;
    return Array.from({ length }, (_, step) => this.at(start + step) as Item);
  }

  forEach(visit: (item: Item) => void): void {
    for (let index = 0; index < this.length; index++) visit(this.peek(index));
  }

  map<Value>(read: (item: Item) => Value): Value[] {
    return Array.from({ length: this.length }, (_, index) => read(this.peek(index)));
  }

  filter(test: Test): Item[] {
    const passing: Item[] = [];
    for (let index = 0; index < this.length; index++)
      if (test(this.peek(index))) passing.push(this.at(index) as Item);
    return passing;
  }

  find(test: Test): Item | undefined {
    for (let index = 0; index < this.length; index++) if (test(this.peek(index))) return this.at(index);
    return undefined;
  }

  private objectAt(index: number): Item | undefined {
    return this.objects[(index / PAGE_SIZE) | 0]?.[index % PAGE_SIZE];
  }

  private pageOf(index: number): number {
    const { starts } = this;
    // Right while the pages before it are full.
    const guess = (index / PAGE_SIZE) | 0;
    if ((starts[guess] as number) <= index && index < (starts[guess + 1] as number)) return guess;
    let low = 0;
    for (let high = this.pages.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((starts[middle + 1] as number) > index) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** The items as they are first stored. */
export function* inPages(items: Items): Generator<Item[]> {
  for (let start = 0; start < items.length; start += PAGE_SIZE) yield items.slice(start, start + PAGE_SIZE);
}
