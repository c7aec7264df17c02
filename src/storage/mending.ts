import { ItemPage } from '../model/item-page';
import { DEFAULT_SETTINGS } from '../model/settings';
import { areSoundSettings, isSoundItem, isSoundList } from '../model/shapes';
import { type Writing, write } from './database';
import { announce } from './news';
import { pageStatesOf } from './pages';
import { keysOf, type PageState, type WorkspaceRecord } from './schema';
import { setAside } from './set-aside';
import { Damage, isSoundCatalog, isSoundWorkspace, salvagedCatalog } from './soundness';

type Keep = (what: string, record: unknown) => Promise<void>;

async function mendPages(
  transaction: Writing,
  workspaceId: string,
  known: readonly PageState[],
  keep: Keep,
): Promise<PageState[]> {
  const store = transaction.objectStore('pages');
  const count = Math.max(known.length, await store.count(keysOf(workspaceId)));
  const states: PageState[] = [];
  for (let index = 0; index < count; index += 1) {
    const record = await store.get([workspaceId, index]);
    const page = ItemPage.parse(record?.items);
    const items = page?.items().filter(isSoundItem) ?? [];
    if (!page?.isSound()) {
      const size = page ? page.size - items.length : known[index]?.size;
      const what = size === 1 ? '1 item' : `${size ?? 'a page of'} items`;
      await keep(record ? what : `${what}, of which nothing was left`, record);
      await store.put({ workspaceId, index, items: ItemPage.of(items).text() });
    }
    states.push({ version: (known[index]?.version ?? 0) + 1, size: items.length });
  }
  return states;
}

/** Resolves to the ids of the lists that stay. */
async function mendLists(transaction: Writing, workspaceId: string, keep: Keep): Promise<string[]> {
  const store = transaction.objectStore('lists');
  const ids: string[] = [];
  for (const list of await store.getAll(keysOf(workspaceId))) {
    if (isSoundList(list)) {
      ids.push(String(list.id));
      continue;
    }
    await keep(typeof list.name === 'string' ? `the list “${list.name}”` : 'a list', list);
    await store.delete([workspaceId, list.id]);
  }
  return ids;
}

function salvagedWorkspace({ id, name, createdAt, settings, listOrder }: WorkspaceRecord): WorkspaceRecord {
  return {
    id,
    name: typeof name === 'string' ? name : 'Recovered workspace',
    createdAt: Number.isFinite(createdAt) ? createdAt : 0,
    itemCount: 0,
    settings: areSoundSettings(settings) ? settings : DEFAULT_SETTINGS,
    listOrder: Array.isArray(listOrder) ? listOrder : [],
  };
}

/** Copies each damaged record of a workspace aside, and leaves what is whole of it in its place. */
async function mend(transaction: Writing, id: string): Promise<void> {
  const stored = await transaction.objectStore('workspaces').get(id);
  if (!stored) return;
  const workspace = isSoundWorkspace(stored) ? stored : salvagedWorkspace(stored);
  const keep: Keep = (what, record) => setAside(transaction, workspace, what, record);
  if (workspace !== stored) await keep('the workspace’s name and settings', stored);

  const catalog = await transaction.objectStore('catalogs').get(id);
  if (!isSoundCatalog(catalog)) {
    await keep('labels, people or other entries of the catalog', catalog);
    await transaction.objectStore('catalogs').put(salvagedCatalog(catalog), id);
  }
  const listIds = await mendLists(transaction, id, keep);
  const listOrder = [...new Set([...workspace.listOrder.filter((one) => listIds.includes(one)), ...listIds])];
  const pages = await mendPages(transaction, id, pageStatesOf(workspace), keep);
  const itemCount = pages.reduce((sum, { size }) => sum + size, 0);
  await transaction.objectStore('workspaces').put({ ...workspace, listOrder, pages, itemCount });
  // The server has what was lost, and sends it again from the start.
  const connection = await transaction.objectStore('connections').get(id);
  if (connection?.mode === 'sync')
    await transaction.objectStore('connections').put({ ...connection, checkpoint: undefined });
}

/** If the work meets a damaged record, that is set aside and the work starts again. */
export async function despiteDamage<Result>(work: () => Promise<Result>): Promise<Result> {
  const mended = new Set<string>();
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Damage) || mended.has(error.workspaceId)) throw error;
      mended.add(error.workspaceId);
      // With no room for the copy, the record stays as it is.
      await write((transaction) => mend(transaction, error.workspaceId)).catch(() => Promise.reject(error));
      announce('setAside');
    }
  }
}

export function writeSound<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
  return despiteDamage(() => write(work));
}
