import type { Catalog } from './catalog';
import type { Moment } from './days';
import { type DataEdit, editBetween, entryEditsBetween, type ItemEdit, withValues } from './edit';
import { Refusal, type Values } from './edit-request';
import type { Item } from './item';
import type { Items } from './item-list';

export interface ItemSource {
  readonly items: Items;
  withId(id: string): Item | undefined;
}

export interface Plan {
  readonly edit: DataEdit;
  /** Applied after `edit`, it puts everything back. */
  readonly inverse: DataEdit;
}

export const GONE = 'That item no longer exists.';

/** A scratch copy of a workspace. Its source never changes, so a request that is refused leaves no trace. */
export class Draft {
  catalog: Catalog;
  readonly #catalogBefore: Catalog;
  readonly #changed = new Map<string, Item | undefined>();

  constructor(
    readonly source: ItemSource,
    catalog: Catalog,
    readonly now: Moment,
  ) {
    this.catalog = catalog;
    this.#catalogBefore = catalog;
  }

  get(id: string | undefined): Item | undefined {
    if (id === undefined) return undefined;
    return this.#changed.has(id) ? this.#changed.get(id) : this.source.withId(id);
  }

  need(id: string): Item {
    const item = this.get(id);
    if (!item) throw new Refusal(GONE);
    return item;
  }

  put(item: Item): void {
    this.#changed.set(item.id, item);
  }

  set(id: string, values: Values<Item>): void {
    this.put(withValues(this.need(id), values));
  }

  remove(id: string): void {
    this.#changed.set(id, undefined);
  }

  /** The item and its ancestors, nearest first. Two tabs can make a loop of parents, which ends the line. */
  line(id: string | undefined): Item[] {
    const line = new Map<string, Item>();
    for (let item = this.get(id); item && !line.has(item.id); item = this.get(item.parentId))
      line.set(item.id, item);
    return [...line.values()];
  }

  /** The ids, and those of all that was below them in the source. */
  withAllBelow(ids: readonly string[]): Set<string> {
    const found = new Set(ids);
    if (!this.source.items.find(({ parentId }) => parentId !== undefined && found.has(parentId)))
      return found;
    const children = new Map<string, string[]>();
    this.source.items.forEach(({ id, parentId }) => {
      if (parentId !== undefined && !children.get(parentId)?.push(id)) children.set(parentId, [id]);
    });
    // A set's iterator also visits what is added on the way.
    for (const id of found) for (const child of children.get(id) ?? []) found.add(child);
    return found;
  }

  plan(): Plan {
    const forth: ItemEdit[] = [];
    const back: ItemEdit[] = [];
    for (const [id, after] of this.#changed) {
      const before = this.source.withId(id);
      const edit = editBetween(before, after);
      if (!edit) continue;
      forth.push(edit);
      back.push(editBetween(after, before) as ItemEdit);
    }
    return {
      edit: { items: forth, entries: entryEditsBetween(this.#catalogBefore, this.catalog) },
      inverse: { items: back, entries: entryEditsBetween(this.catalog, this.#catalogBefore) },
    };
  }
}
