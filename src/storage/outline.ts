import type { Fields } from '../formats/synced/document';
import type { Catalog } from '../model/catalog';
import { withValues } from '../model/edit';
import { placed } from '../model/positions';
import { COLLECTIONS, keyOf, WORKSPACE_KEY } from '../model/record-keys';
import type { Writing } from './database';
import { keysOf, type ListRecord, type WorkspaceRecord } from './schema';
import { soundCatalog } from './soundness';
import type { Replica } from './sync-records';

/** All of a workspace but its items. */
export interface Outline {
  readonly workspace: WorkspaceRecord;
  readonly catalog: Catalog;
  /** In their order. */
  readonly lists: readonly ListRecord[];
}

export async function readOutline(transaction: Writing, workspace: WorkspaceRecord): Promise<Outline> {
  const { id, listOrder } = workspace;
  const [catalog, lists] = await Promise.all([
    transaction.objectStore('catalogs').get(id),
    transaction.objectStore('lists').getAll(keysOf(id)),
  ]);
  lists.sort((left, right) => listOrder.indexOf(left.id) - listOrder.indexOf(right.id));
  return { workspace, catalog: soundCatalog(catalog, id), lists };
}

export function positionsIn(
  { catalog, lists }: Outline,
  old: Replica['positions'],
  moved?: readonly string[],
): Replica['positions'] {
  const families = [
    lists.map(({ id }) => keyOf('list', id)),
    ...COLLECTIONS.map((name) => catalog[name].map(({ id }) => keyOf(name, id))),
  ];
  return Object.assign({}, ...families.map((keys) => placed(keys, old, moved)));
}

/** The text and the tree are one field, since neither means anything beside another edit's other. */
function listValue({ workspaceId: _, changedAt: __, text, filter, ...list }: ListRecord): Fields {
  return { ...list, filter: { text, tree: filter } };
}

/** As documents hold them, by key. */
export function recordsIn(
  { workspace, catalog, lists }: Outline,
  positions: Replica['positions'],
): Map<string, Fields> {
  const records = new Map<string, Fields>([
    [WORKSPACE_KEY, { name: workspace.name, settings: workspace.settings }],
  ]);
  const put = (key: string, value: object): unknown =>
    records.set(key, withValues({ ...value }, { position: positions[key] }));
  for (const name of COLLECTIONS) for (const entry of catalog[name]) put(keyOf(name, entry.id), entry);
  for (const list of lists) put(keyOf('list', list.id), listValue(list));
  return records;
}
