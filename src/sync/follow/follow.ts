import type { CouchDocument } from '../../couch/client';
import { readFeed } from '../../couch/feed';
import { checkItemCount, checkNesting } from '../../formats/limits';
import { readMarvinBackup } from '../../formats/marvin/backup';
import { readConnection } from '../../storage/connections';
import {
  countBatches,
  forgetBatches,
  putBatch,
  putInstance,
  readBatches,
  readNote,
  replaceBatches,
} from '../../storage/followed';
import { receive, writeReceived } from '../../storage/received';
import { readWorkspace } from '../../storage/workspaces';
import type { Job } from '../job';
import { inSteadyOrder, keptOf, latestOf } from './kept';
import { isShown, itemEditsBetween, type Shown, show } from './show';

const BATCH_SIZE = 2000;
/** Each live change adds a batch. With this many more than the documents need, they are packed anew. */
const MOST_SPARE_BATCHES = 50;

/** Stores each page of changes with its checkpoint, after the `stored` batches, and returns the new batches. */
async function fetchChanges(
  { workspaceId: id, couch, tell }: Job,
  stored: number,
): Promise<CouchDocument[][]> {
  const since = (await readConnection(id))?.checkpoint;
  const batches: CouchDocument[][] = [];
  let done = 0;
  for await (const { results, lastSeq, pending } of readFeed(couch, since, BATCH_SIZE)) {
    if (results.length === 0 && since !== undefined) break;
    const batch = results.map(keptOf).filter((doc) => doc !== undefined);
    await writeReceived(id, { checkpoint: lastSeq }, async (transaction) => {
      if (batch.length > 0) await putBatch(transaction, id, stored + batches.length, batch);
    });
    if (batch.length > 0) batches.push(batch);
    done += results.length;
    tell({ doing: 'receiving', done, total: pending === undefined ? undefined : done + pending });
  }
  return batches;
}

const startOver = (id: string, shown: Shown | undefined): Promise<void> =>
  forgetBatches(id, shown && { ...shown, batches: undefined });

/** Given another database's checkpoint, CouchDB just starts from the beginning, and no deletion is ever told. */
async function forgetIfReplaced({ workspaceId: id, couch }: Job): Promise<void> {
  const [{ instance }, connection] = await Promise.all([couch.info(), readConnection(id)]);
  if (instance === connection?.instance) return;
  if (connection?.instance !== undefined) await startOver(id, await readShown(id));
  await putInstance(id, instance);
}

async function readShown(id: string): Promise<Shown | undefined> {
  const note = await readNote(id);
  return isShown(note) ? note : undefined;
}

/** Undefined while the batches hold little but the latest documents. */
function repacked(
  batches: readonly CouchDocument[][],
  latest: CouchDocument[],
): CouchDocument[][] | undefined {
  const needed = Math.ceil(latest.length / BATCH_SIZE);
  const held = batches.reduce((sum, batch) => sum + batch.length, 0);
  if (batches.length <= needed + MOST_SPARE_BATCHES && held <= 2 * latest.length) return undefined;
  return Array.from({ length: needed }, (_, index) =>
    latest.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE),
  );
}

/**
 * Brings a workspace up to date with Marvin's database, which it only reads. An item's meaning depends on other
 * documents, such as its parent and the labels, so the workspace changes only at the end of the feed, all at once.
 */
export async function followRound(job: Job): Promise<void> {
  const id = job.workspaceId;
  await forgetIfReplaced(job);
  const [stored, shown] = await Promise.all([countBatches(id), readShown(id)]);
  const fetched = await fetchChanges(job, stored);
  if (fetched.length === 0 && shown?.batches === stored) return;

  const earlier = (await readBatches(id, stored)) as CouchDocument[][] | undefined;
  if (!earlier || stored < (shown?.batches ?? 0)) {
    await startOver(id, shown);
    return followRound(job);
  }
  const batches = [...earlier, ...fetched];
  // A database that has just been made again has yet to be filled.
  if (shown && batches.length === 0) return;
  const latest = latestOf(batches);
  const marvins = readMarvinBackup(inSteadyOrder(latest)).data;
  checkItemCount(marvins.items.length);
  checkNesting(marvins.items);
  const edits = itemEditsBetween([...(await readWorkspace(id)).data.items], marvins.items);
  const packed = repacked(batches, latest);
  job.signal.throwIfAborted();
  await receive(id, async (receiving) => {
    if (packed) await replaceBatches(receiving.transaction, id, packed);
    await show(receiving, { marvins, edits, shown, batches: (packed ?? batches).length });
  });
}
