import { type Fields, readSynced } from '../../formats/synced/document';
import { COLLECTIONS, keyOf } from '../../model/record-keys';
import { EXISTS } from '../../storage/cells';
import { nextSerial } from '../../storage/outbox';
import { readWorkspace } from '../../storage/workspaces';
import { usedBy } from './references';
import { type Round, readReplica, withReplica } from './replica';

/** Those of the keys whose records are gone from this device though something here uses them. */
async function missed(workspaceId: string, keys: readonly string[]): Promise<string[]> {
  const { items, catalog, settings } = (await readWorkspace(workspaceId)).data;
  const gone = new Set(keys);
  for (const id of items.map((item) => item.id)) gone.delete(keyOf('item', id));
  for (const name of COLLECTIONS) for (const { id } of catalog[name]) gone.delete(keyOf(name, id));
  if (gone.size === 0) return [];
  const used = new Set(
    [...items, ...catalog.labels, ...catalog.timeBlocks, { settings }].flatMap((record) =>
      usedBy(record as Fields, catalog),
    ),
  );
  return [...gone].filter((key) => used.has(key));
}

/**
 * Brings back what one device deleted while another came to use it, such as the parent of a new task. Each device
 * looks after its own edits once it has pushed them and then pulled, so the later of the two always sees both.
 * Resolves to whether it queued anything.
 */
export async function rescue(round: Round): Promise<boolean> {
  const { workspaceId, couch } = round;
  const { doubts } = await readReplica(workspaceId);
  if (doubts.length === 0) return false;
  const keys = await missed(workspaceId, doubts);
  const documents = keys.length > 0 ? [...(await couch.documents(keys)).values()] : [];
  return withReplica(round, async ({ transaction, replica }) => {
    const outbox = transaction.objectStore('outbox');
    const at = Date.now();
    const serial = nextSerial(replica, at);
    const edits = { [EXISTS]: { at, serial, before: true, known: replica.known } };
    let hasQueued = false;
    for (const document of documents) {
      const [key, synced] = [document._id, readSynced(document)];
      const queued = await outbox.get([workspaceId, key]);
      if (!synced?.deleted || queued?.value) continue;
      await outbox.put({ ...queued, workspaceId, key, value: synced.value, edits, isRescue: true });
      hasQueued = true;
    }
    await transaction.objectStore('replicas').put({ ...replica, serial, doubts: [] });
    return hasQueued;
  });
}
