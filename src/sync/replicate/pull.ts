import type { Change, Couch, CouchDocument } from '../../couch/client';
import { readFeed } from '../../couch/feed';
import { MARKER_ID, readSynced, type Synced, toDocument } from '../../formats/synced/document';
import { kindOf } from '../../model/record-keys';
import { isAlike } from '../../storage/cells';
import { readConnection } from '../../storage/connections';
import { type Arrival, adopt, generationOf } from './adopt';
import { replaced, stopIfNewer } from './database';
import { mergeBranches } from './merge';
import { type Round, withReplica } from './replica';

const CHANGES_AT_ONCE = 4096;

/**
 * Writes one revision in the place of those that the server could not choose between. It comes back as a change.
 * If another device is quicker, so does its revision, with whatever is left to merge.
 */
async function resolveBranches(couch: Couch, document: CouchDocument, synced: Synced): Promise<void> {
  const ended: CouchDocument[] = [];
  let whole = synced;
  for (const revision of document._conflicts ?? []) {
    const branch = await couch.revision(document._id, revision);
    stopIfNewer(branch);
    const other = branch && readSynced(branch);
    if (!other) continue;
    whole = mergeBranches(whole, other);
    ended.push({ _id: document._id, _rev: revision, _deleted: true });
  }
  if (ended.length === 0) return;
  // A server that lets nothing be deleted keeps the others, and each write would bring them round again.
  const merged = toDocument(document._id, whole, document._rev);
  const isNew = !isAlike(merged, toDocument(document._id, synced, document._rev));
  if (isNew && !(await couch.write([merged]))[0]?.ok) return;
  for (const branch of ended) await couch.write([branch]);
}

/** The records among the changes, each once. `branched` has the documents whose revisions need merging. */
function sortOut(changes: readonly Change[]): { arrivals: Arrival[]; branched: [CouchDocument, Synced][] } {
  const arrivals = new Map<string, Arrival>();
  const branched: [CouchDocument, Synced][] = [];
  for (const { id: key, deleted, doc } of changes) {
    stopIfNewer(doc);
    if (key === MARKER_ID && deleted) throw replaced('emptied or replaced');
    const synced = deleted ? undefined : readSynced(doc);
    if (!synced && !(deleted && kindOf(key))) continue;
    const earlier = arrivals.get(key);
    if (earlier && generationOf(earlier.revision) > generationOf(doc._rev)) continue;
    arrivals.set(key, { key, revision: doc._rev, synced });
    if (synced && doc._conflicts) branched.push([doc, synced]);
  }
  return { arrivals: [...arrivals.values()], branched };
}

/** Stores the feed to its end, each page together with its checkpoint. Resolves to whether there is more to do. */
export async function pull(round: Round): Promise<boolean> {
  let since = (await readConnection(round.workspaceId))?.checkpoint;
  let [done, hasWritten] = [0, false];
  for await (const { results, lastSeq, pending } of readFeed(round.couch, since, CHANGES_AT_ONCE)) {
    if (results.length === 0) break;
    const { arrivals, branched } = sortOut(results);
    for (const [document, synced] of branched) await resolveBranches(round.couch, document, synced);
    hasWritten ||= branched.length > 0;
    const isStored = await withReplica(round, async (replicating) => {
      const { transaction, connection } = replicating;
      // Mending a damaged record sends the checkpoint back to the start.
      if (connection.checkpoint !== since) return false;
      await adopt(replicating, arrivals);
      await transaction.objectStore('connections').put({ ...connection, checkpoint: lastSeq });
      return true;
    });
    if (!isStored) return true;
    since = lastSeq;
    done += results.length;
    round.tell({ doing: 'receiving', done, total: pending === undefined ? undefined : done + pending });
  }
  return hasWritten;
}
