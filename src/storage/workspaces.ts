import type { Moment } from '../model/days';
import { ItemList, inPages } from '../model/item-list';
import { ItemPage } from '../model/item-page';
import { DEFAULT_SETTINGS } from '../model/settings';
import type { HeldData } from '../model/workspace';
import { connect, GONE, HOOK_STORES, STORES, type Writing, write } from './database';
import { StorageError } from './failure';
import { fromListRecord, toListRecord } from './list-records';
import { despiteDamage } from './mending';
import { PageMap, type Pages, readUnseen } from './pages';
import { keysOf, type WorkspaceRecord } from './schema';
import { setAsideKeys } from './set-aside';
import { soundCatalog, soundWorkspace } from './soundness';

export type WorkspaceSummary = Pick<WorkspaceRecord, 'id' | 'name' | 'createdAt' | 'itemCount'>;

export interface Workspace {
  readonly id: string;
  readonly name: string;
  readonly createdAt: Moment;
  readonly openListId?: string;
  readonly data: HeldData;
}

export async function putWorkspace(
  transaction: Writing,
  { id, name, createdAt, openListId, data }: Workspace,
  pageTexts?: readonly string[],
): Promise<void> {
  const { items, catalog, settings, lists } = data;
  const listOrder = lists.map((list) => list.id);
  await transaction.objectStore('workspaces').add({
    id,
    name,
    createdAt,
    ...(openListId && { openListId }),
    itemCount: items.length,
    settings,
    listOrder,
  });
  await transaction.objectStore('catalogs').put(catalog, id);
  for (const list of lists) await transaction.objectStore('lists').put(toListRecord(list, id, createdAt));
  const store = transaction.objectStore('pages');
  const pages = pageTexts ?? Array.from(inPages(items), (page) => ItemPage.of(page).text());
  await Promise.all(pages.map(async (text, index) => store.put({ workspaceId: id, index, items: text })));
}

/** `pageTexts` is the text of each of `inPages`, for a caller that has it already. */
export function addWorkspace(workspace: Workspace, pageTexts?: readonly string[]): Promise<void> {
  return write((transaction) => putWorkspace(transaction, workspace, pageTexts));
}

/** Looks and writes in one transaction, so of two tabs on a first visit only one adds its workspace. */
export function addIfFirst(workspace: Workspace): Promise<void> {
  return write(async (transaction) => {
    if ((await transaction.objectStore('workspaces').count()) === 0)
      await putWorkspace(transaction, workspace);
  });
}

export async function removeConnection(transaction: Writing, id: string): Promise<void> {
  for (const store of ['connections', 'replicas'] as const) await transaction.objectStore(store).delete(id);
  for (const store of ['outbox', 'overruled', 'followed'] as const)
    await transaction.objectStore(store).delete(keysOf(id));
}

/** If it was the only one, `standIn` takes its place: an empty database means a first visit. */
export function removeWorkspace(id: string, standIn: Workspace): Promise<void> {
  return write(
    async (transaction) => {
      await transaction.objectStore('workspaces').delete(id);
      await transaction.objectStore('catalogs').delete(id);
      await transaction.objectStore('lists').delete(keysOf(id));
      await transaction.objectStore('pages').delete(keysOf(id));
      await transaction.objectStore('preferences').delete(setAsideKeys(id));
      await removeConnection(transaction, id);
      for (const store of HOOK_STORES) await transaction.objectStore(store).delete(keysOf(id));
      if ((await transaction.objectStore('workspaces').count()) === 0)
        await putWorkspace(transaction, standIn);
    },
    [...STORES, ...HOOK_STORES],
  );
}

/** Oldest first. */
export async function listWorkspaces(): Promise<WorkspaceSummary[]> {
  const records = await despiteDamage(async () =>
    (await (await connect()).getAll('workspaces')).map(soundWorkspace),
  );
  return records
    .map(({ id, name, createdAt, itemCount }) => ({ id, name, createdAt, itemCount }))
    .sort((left, right) => left.createdAt - right.createdAt);
}

export interface Reading extends Omit<HeldData, 'items'> {
  readonly record: WorkspaceRecord;
  /** Only those that the map has not seen. */
  readonly pages: Pages;
}

/** A workspace as it is stored now; undefined when it has been deleted. */
export function readSince(id: string, map: PageMap): Promise<Reading | undefined> {
  return despiteDamage(() => readSound(id, map));
}

async function readSound(id: string, map: PageMap): Promise<Reading | undefined> {
  const transaction = (await connect()).transaction(STORES);
  const read = async (): Promise<Reading | undefined> => {
    const record = soundWorkspace(await transaction.objectStore('workspaces').get(id));
    if (!record) return undefined;
    const [catalog, lists, pages] = await Promise.all([
      transaction.objectStore('catalogs').get(id),
      transaction.objectStore('lists').getAll(keysOf(id)),
      readUnseen(transaction.objectStore('pages'), record, map),
    ]);
    lists.sort((left, right) => record.listOrder.indexOf(left.id) - record.listOrder.indexOf(right.id));
    return {
      record,
      pages,
      catalog: soundCatalog(catalog, id),
      settings: { ...DEFAULT_SETTINGS, ...record.settings },
      lists: lists.map(fromListRecord),
    };
  };
  const [reading] = await Promise.all([read(), transaction.done]);
  return reading;
}

/** A workspace, and what a tab must know in order to edit it. */
export interface Loaded extends Workspace {
  readonly pageMap: PageMap;
  readonly requestIds?: readonly string[];
}

export async function readWorkspace(id: string): Promise<Loaded> {
  const pageMap = new PageMap();
  const reading = await readSince(id, pageMap);
  if (!reading) throw new StorageError(GONE);
  const { record, pages, ...rest } = reading;
  const { name, createdAt, openListId, requestIds } = record;
  pageMap.note(pages);
  const items = ItemList.ofPages(Array.from(pages.values(), ({ page }) => page));
  return { id, name, createdAt, openListId, data: { items, ...rest }, pageMap, requestIds };
}

/** For a workspace that has just been added, or that is to be. */
export function asLoaded(workspace: Workspace): Loaded {
  const pageMap = new PageMap();
  pageMap.noteFirst(workspace.data.items.map(({ id }) => id));
  return { ...workspace, pageMap };
}

export async function readLastUsed(): Promise<string | undefined> {
  const id = await (await connect()).get('preferences', 'lastWorkspaceId');
  return typeof id === 'string' ? id : undefined;
}

export async function writeLastUsed(id: string): Promise<void> {
  await (await connect()).put('preferences', id, 'lastWorkspaceId');
}
