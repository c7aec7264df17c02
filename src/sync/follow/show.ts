import { print } from '../../language/print';
import type { Catalog } from '../../model/catalog';
import { applyEdit, editBetween, type ItemEdit, isSame, withValues } from '../../model/edit';
import { everythingBeside } from '../../model/everything';
import type { Item } from '../../model/item';
import { DEFAULT_SETTINGS, type Settings } from '../../model/settings';
import type { WorkspaceData } from '../../model/workspace';
import { putNote } from '../../storage/followed';
import { fromListRecord, toListRecord } from '../../storage/list-records';
import { readOutline } from '../../storage/outline';
import type { Receiving } from '../../storage/received';
import { followLists, type GivenList } from './lists';

/** What the workspace was last made from. */
export interface Shown {
  /** How many of the stored batches. Absent while they are being fetched anew. */
  readonly batches?: number;
  readonly lists: readonly GivenList[];
  readonly settings: Settings;
}

export function isShown(note: unknown): note is Shown {
  const { lists, settings } = (note ?? {}) as Partial<Shown>;
  return Array.isArray(lists) && lists.every((list) => list?.options) && Boolean(settings);
}

export function itemEditsBetween(before: readonly Item[], after: readonly Item[]): ItemEdit[] {
  const left = new Map(before.map((item) => [item.id, item]));
  const edits: ItemEdit[] = [];
  for (const item of after) {
    const edit = editBetween(left.get(item.id), item);
    if (edit) edits.push(edit);
    left.delete(item.id);
  }
  for (const id of left.keys()) edits.push({ id, remove: true });
  return edits;
}

/** A time block's own filter gets new node ids each time that it is read. */
function comparable({ timeBlocks, ...catalog }: Catalog): object {
  const printed = timeBlocks.map((block) =>
    block.filter?.kind === 'own' ? { ...block, filter: print(block.filter.filter) } : block,
  );
  return { ...catalog, printed };
}

/** Only what has changed in Marvin, so that a setting changed here stays. */
function changedSettings(before: Settings, after: Settings): Partial<Settings> {
  const names = Object.keys(after) as (keyof Settings)[];
  return Object.fromEntries(
    names.filter((name) => before[name] !== after[name]).map((name) => [name, after[name]]),
  );
}

interface Showing {
  readonly marvins: WorkspaceData;
  /** What makes the stored items equal to Marvin's. */
  readonly edits: readonly ItemEdit[];
  readonly shown: Shown | undefined;
  readonly batches: number;
}

/** Lists and settings are read inside the transaction, since the user may be editing them. */
export async function show(
  { transaction, workspace, writeItems }: Receiving,
  { marvins, edits, shown, batches }: Showing,
): Promise<void> {
  const { id } = workspace;
  const { catalog, lists } = await readOutline(transaction, workspace);
  if (!isSame(comparable(catalog), comparable(marvins.catalog)))
    await transaction.objectStore('catalogs').put(marvins.catalog, id);

  const { put, removedIds, given } = followLists(
    lists.map(fromListRecord),
    shown?.lists ?? [],
    marvins.lists,
  );
  const stayingIds = lists.map((list) => list.id).filter((listId) => !removedIds.includes(listId));
  const written = stayingIds.length === 0 ? [everythingBeside(put), ...put] : put;
  const store = transaction.objectStore('lists');
  for (const list of written) await store.put(toListRecord(list, id, Date.now()));
  for (const listId of removedIds) await store.delete([id, listId]);

  const record = {
    ...workspace,
    listOrder: [...new Set([...stayingIds, ...written.map((list) => list.id)])],
    settings: withValues(
      workspace.settings,
      changedSettings(shown?.settings ?? DEFAULT_SETTINGS, marvins.settings),
    ),
  };
  await transaction.objectStore('workspaces').put(await writeItems(record, edits, applyEdit));
  await putNote(transaction, id, { batches, lists: given, settings: marvins.settings } satisfies Shown);
}
