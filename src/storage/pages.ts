import type { IDBPObjectStore, StoreNames } from 'idb';
import { applyEdit, editBetween, type ItemEdit } from '../model/edit';
import type { Item } from '../model/item';
import { ItemPage, PAGE_SIZE } from '../model/item-page';
import { Sharing } from '../model/sharing';
import type { PageState, Schema, WorkspaceRecord } from './schema';
import { Damage } from './soundness';

type PageStore<Mode extends IDBTransactionMode> = IDBPObjectStore<
  Schema,
  StoreNames<Schema>[],
  'pages',
  Mode
>;

/** Pages that were read or written, by index. */
export type Pages = ReadonlyMap<number, { readonly version: number; readonly page: ItemPage }>;

/** Until its first edit, a workspace's pages are full but for the last. */
export function pageStatesOf({ pages, itemCount }: WorkspaceRecord): readonly PageState[] {
  return (
    pages ??
    Array.from({ length: Math.ceil(itemCount / PAGE_SIZE) }, (_, index) => ({
      version: 0,
      size: Math.min(PAGE_SIZE, itemCount - index * PAGE_SIZE),
    }))
  );
}

/** Which page held which item, when this tab last saw that page. */
export class PageMap {
  readonly #seen = new Map<number, { readonly version: number; readonly ids: readonly string[] }>();

  /** Items that this tab wrote to pages that it had not seen, so that their being gone is noticed too. */
  readonly strays = new Set<string>();

  /** Call it only with what is committed. */
  note(pages: Pages): void {
    for (const [index, { version, page }] of pages) this.#seen.set(index, { version, ids: page.ids() });
  }

  /** For items that have just been stored for the first time, or are to be. */
  noteFirst(ids: readonly string[]): void {
    for (let start = 0; start < ids.length; start += PAGE_SIZE)
      this.#seen.set(start / PAGE_SIZE, { version: 0, ids: ids.slice(start, start + PAGE_SIZE) });
  }

  /** Notes pages that another tab wrote, and returns the edits that make the items held equal to them. */
  adopt(pages: Pages, held: (id: string) => Item | undefined): ItemEdit[] {
    const stored = new Map(
      [...pages.values()].flatMap(({ page }) => page.items().map((item) => [item.id, item])),
    );
    const left = [...new Set([...this.#idsOn(pages), ...this.strays])].filter((id) => !stored.has(id));
    this.strays.clear();
    this.note(pages);
    const moved = this.locate(left, pages);
    const gone = left.filter((id) => !moved.has(id));
    return [...gone, ...stored.keys()].flatMap((id) => editBetween(held(id), stored.get(id)) ?? []);
  }

  #idsOn(pages: Pages): string[] {
    return [...pages.keys()].flatMap((index) => this.#seen.get(index)?.ids ?? []);
  }

  /**
   * The page of each of these ids that was seen on one, leaving out some pages. It passes over all ids,
   * since an index of them would take much memory, and make the first edit wait.
   */
  locate(wanted: readonly string[], except: Pages): Map<string, number> {
    const [sought, found] = [new Set(wanted), new Map<string, number>()];
    for (const [index, { ids }] of this.#seen) {
      if (found.size === sought.size) break;
      if (!except.has(index)) for (const id of ids) if (sought.has(id)) found.set(id, index);
    }
    return found;
  }

  hasSeen(index: number, version: number): boolean {
    return this.#seen.get(index)?.version === version;
  }
}

export async function readPage(
  store: PageStore<'readonly' | 'readwrite'>,
  { id, pages, itemCount }: WorkspaceRecord,
  index: number,
  sharing?: Sharing,
): Promise<ItemPage> {
  const record = await store.get([id, index]);
  if (!record && index >= (pages?.length ?? itemCount / PAGE_SIZE)) return ItemPage.of([]);
  const page = ItemPage.parse(record?.items, sharing);
  if (!page?.isSound()) throw new Damage(id);
  return page;
}

/** The pages that have been written since the map saw them. */
export async function readUnseen(
  store: PageStore<'readonly' | 'readwrite'>,
  workspace: WorkspaceRecord,
  map: PageMap,
): Promise<Pages> {
  const unseen = [...pageStatesOf(workspace).entries()].filter(
    ([index, { version }]) => !map.hasSeen(index, version),
  );
  const sharing = new Sharing();
  const read = unseen.map(
    async ([index, { version }]) =>
      [index, { version, page: await readPage(store, workspace, index, sharing) }] as const,
  );
  return new Map(await Promise.all(read));
}

export type ApplyEdit = (item: Item | undefined, edit: ItemEdit) => Item | undefined;

/**
 * Applies edits to the pages as they are stored now. `seen` is what the map may note after the commit:
 * it leaves out any page with another tab's work on it, which this tab has yet to show.
 */
export async function writePages(
  store: PageStore<'readwrite'>,
  workspace: WorkspaceRecord,
  map: PageMap,
  edits: readonly ItemEdit[],
  apply: ApplyEdit = applyEdit,
): Promise<{ workspace: WorkspaceRecord; seen: Pages }> {
  const states = [...pageStatesOf(workspace)];
  const unseen = await readUnseen(store, workspace, map);
  const placed = map.locate(
    edits.map(({ id }) => id),
    unseen,
  );
  for (const [index, { page }] of unseen) for (const id of page.ids()) placed.set(id, index);
  const opened = new Map<number, Map<string, Item>>();
  const open = async (index: number): Promise<Map<string, Item>> => {
    const stored = unseen.get(index)?.page ?? (await readPage(store, workspace, index));
    const page = new Map(stored.items().map((item) => [item.id, item]));
    opened.set(index, page);
    return page;
  };
  const changed = new Set<number>();
  let firstWithRoom = 0;
  const withRoom = (): number => {
    while ((opened.get(firstWithRoom)?.size ?? states[firstWithRoom]?.size ?? 0) >= PAGE_SIZE)
      firstWithRoom += 1;
    return firstWithRoom;
  };

  for (const edit of edits) {
    let index = placed.get(edit.id);
    const canAdd = 'add' in edit || ('set' in edit && edit.over !== undefined);
    if (canAdd && (index === undefined || opened.get(index)?.has(edit.id) === false)) {
      index = withRoom();
      placed.set(edit.id, index);
    }
    if (index === undefined) continue;
    if (unseen.has(index)) map.strays.add(edit.id);
    const page = opened.get(index) ?? (await open(index));
    const before = page.get(edit.id);
    const item = apply(before, edit);
    if (item !== before) changed.add(index);
    if (item) page.set(edit.id, item);
    else page.delete(edit.id);
  }

  const seen = new Map<number, { version: number; page: ItemPage }>();
  for (const [index, items] of opened) {
    if (!changed.has(index)) continue;
    const page = ItemPage.of([...items.values()]);
    const version = (states[index]?.version ?? 0) + 1;
    states[index] = { version, size: page.size };
    await store.put({ workspaceId: workspace.id, index, items: page.text() });
    if (!unseen.has(index)) seen.set(index, { version, page });
  }
  const itemCount = states.reduce((sum, { size }) => sum + size, 0);
  return { workspace: { ...workspace, pages: states, itemCount }, seen };
}
