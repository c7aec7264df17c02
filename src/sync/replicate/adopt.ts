import type { Fields, Synced } from '../../formats/synced/document';
import { listIn, withoutPosition } from '../../formats/synced/workspace';
import { type Catalog, EMPTY_CATALOG } from '../../model/catalog';
import type { ItemEdit } from '../../model/edit';
import type { Item } from '../../model/item';
import { byPosition } from '../../model/positions';
import { COLLECTIONS, idOf, kindOf, type RecordKind, WORKSPACE_KEY } from '../../model/record-keys';
import { DEFAULT_SETTINGS } from '../../model/settings';
import { isAlike } from '../../storage/cells';
import { readQueued } from '../../storage/outbox';
import { readOutline, recordsIn } from '../../storage/outline';
import type { ApplyEdit } from '../../storage/pages';
import { keysOf, type WorkspaceRecord } from '../../storage/schema';
import { soundCatalog } from '../../storage/soundness';
import type { Queued, Replica } from '../../storage/sync-records';
import type { Replicating } from './replica';
import { settle } from './settle';

/** A record as the server now has it. */
export interface Arrival {
  readonly key: string;
  readonly revision: string | undefined;
  /** Undefined if its document was erased on the server. */
  readonly synced: Synced | undefined;
}

export function generationOf(revision: string | undefined): number {
  return Number.parseInt(revision ?? '', 10) || 0;
}

/** The likeliest to have been written last, which the order of a sharded database's changes does not tell. */
function witnessAmong(arrivals: readonly Arrival[]): Replica['witness'] {
  let [chosen, latest]: [Arrival | undefined, number] = [undefined, 0];
  for (const arrival of arrivals) {
    const stamps = Object.values(arrival.synced?.edited ?? {});
    const at = stamps.reduce((most, [time]) => Math.max(most, time), 0);
    if (arrival.revision && at >= latest) [chosen, latest] = [arrival, at];
  }
  return chosen && { key: chosen.key, generation: generationOf(chosen.revision) };
}

const replaceItem: ApplyEdit = (item, edit) => {
  if (!('add' in edit)) return undefined;
  return isAlike(item, edit.add) ? item : edit.add;
};

/** An entry of the outbox mirrors its item, which spares reading the pages for each batch that is pushed. */
function holdsAlready(queued: Queued | undefined, local: Fields | undefined): boolean {
  return (
    queued?.value !== undefined &&
    !queued.isRescue &&
    isAlike(queued.isDeleted ? undefined : queued.value, local)
  );
}

async function writeOutline(
  { transaction, workspace, replica }: Replicating,
  changed: ReadonlyMap<string, Fields | undefined>,
): Promise<{ workspace: WorkspaceRecord; positions: Replica['positions'] }> {
  const outline = await readOutline(transaction, workspace);
  const records = recordsIn(outline, replica.positions);
  const lists = transaction.objectStore('lists');
  for (const [key, value] of changed) {
    if (isAlike(records.get(key), value) || (key === WORKSPACE_KEY && !value)) continue;
    if (value) records.set(key, value);
    else records.delete(key);
    if (kindOf(key) !== 'list') continue;
    // The time of the last local write stays, or an edit that waits in the journal would give way to this one.
    const changedAt = outline.lists.find(({ id }) => id === idOf(key))?.changedAt ?? 0;
    await (value
      ? lists.put({ ...listIn(value), workspaceId: workspace.id, changedAt })
      : lists.delete([workspace.id, idOf(key)]));
  }
  const { name, settings } = records.get(WORKSPACE_KEY) as Pick<WorkspaceRecord, 'name' | 'settings'>;
  records.delete(WORKSPACE_KEY);
  const positions = Object.fromEntries(
    Array.from(records, ([key, { position }]) => [key, Number(position ?? 0)]),
  );
  const keys = [...records.keys()].sort(byPosition(positions));
  const keysOfKind = (kind: RecordKind): string[] => keys.filter((key) => kindOf(key) === kind);
  const catalog = COLLECTIONS.map((kind) => [
    kind,
    keysOfKind(kind).map((key) => withoutPosition(records.get(key) ?? {})),
  ]);
  await transaction.objectStore('catalogs').put(Object.fromEntries(catalog) as Catalog, workspace.id);
  const listOrder = keysOfKind('list').map(idOf);
  return {
    workspace: { ...workspace, name, settings: { ...DEFAULT_SETTINGS, ...settings }, listOrder },
    positions,
  };
}

/** Makes storage hold these records, each once, with the edits that are still to be sent on top. */
export async function adopt(replicating: Replicating, arrivals: readonly Arrival[]): Promise<void> {
  const { transaction, replica, writeItems } = replicating;
  const { workspaceId, device } = replica;
  const [outbox, overruled] = [transaction.objectStore('outbox'), transaction.objectStore('overruled')];
  const waiting = await readQueued(
    transaction,
    workspaceId,
    arrivals.map(({ key }) => key),
  );
  const catalog = waiting.some(Boolean)
    ? soundCatalog(await transaction.objectStore('catalogs').get(workspaceId), workspaceId)
    : EMPTY_CATALOG;
  const contested = new Set((await overruled.getAllKeys(keysOf(workspaceId))).map(([, key]) => key));
  const items: ItemEdit[] = [];
  const others = new Map<string, Fields | undefined>();
  const doubts = new Set(replica.doubts);
  const writes: Promise<unknown>[] = [];
  let { known } = replica;

  for (const [index, { key, synced }] of arrivals.entries()) {
    const queued = waiting[index];
    const settled = queued && settle(synced, queued, device, catalog);
    const live = synced?.deleted ? undefined : synced?.value;
    const local = settled ? settled.local : live;
    if (kindOf(key) !== 'item') others.set(key, local);
    else if (!holdsAlready(queued, local))
      items.push(
        local ? { id: local.id as string, add: local as unknown as Item } : { id: idOf(key), remove: true },
      );

    if (settled) writes.push(settled.rest ? outbox.put(settled.rest) : outbox.delete([workspaceId, key]));
    for (const doubt of settled?.doubts ?? []) doubts.add(doubt);
    if (synced?.edited) for (const [at] of Object.values(synced.edited)) known = Math.max(known, at);

    const losers = synced?.overruled?.filter(({ id }) => !queued?.dismissed?.includes(id));
    if (synced && losers?.length)
      writes.push(
        overruled.put({ workspaceId, key, value: local ?? synced.value, isDeleted: !local, losers }),
      );
    else if (contested.has(key)) writes.push(overruled.delete([workspaceId, key]));
  }
  await Promise.all(writes);

  const { workspace, positions } =
    others.size > 0 ? await writeOutline(replicating, others) : { ...replicating, ...replica };
  await transaction.objectStore('workspaces').put(await writeItems(workspace, items, replaceItem));
  const witness = witnessAmong(arrivals) ?? replica.witness;
  await transaction
    .objectStore('replicas')
    .put({ ...replica, known, positions, witness, doubts: [...doubts] });
}
