import type { Couch, CouchDocument, WriteOutcome } from '../../couch/client';
import { readSynced, type Synced, toDocument } from '../../formats/synced/document';
import { EXISTS, withCell } from '../../storage/cells';
import { queuedCount, readConnection } from '../../storage/connections';
import { connect } from '../../storage/database';
import type { Queued } from '../../storage/sync-records';
import { type Arrival, adopt } from './adopt';
import { stopIfNewer } from './database';
import { erased, merge, unmerged } from './merge';
import { type Round, withReplica } from './replica';

const RECORDS_AT_ONCE = 1024;

const IN_THE_WAY = 'The database has a document with its id that Listsmith cannot read.';

/** `refused` has the keys that the server has refused in this round, which wait for the next. */
export interface Pushing extends Round {
  readonly refused: Set<string>;
}

function reasonOf({ error, reason }: WriteOutcome & { ok: false }): string {
  // For an Error that a validate_doc_update throws, CouchDB's reason is "{[]}".
  return /\p{L}/u.test(reason) ? reason : `The server gave no reason (${error}).`;
}

/** Undefined if the server has all of it already. */
function outgoing(
  document: CouchDocument | undefined,
  theirs: Synced | undefined,
  queued: Queued,
  device: string,
): Synced | undefined {
  const value = queued.value ?? theirs?.value;
  const dismisses = theirs?.overruled?.some(({ id }) => queued.dismissed?.includes(id));
  const isComplete = document && !dismisses && unmerged(theirs, queued, device).size === 0;
  if (!value || isComplete) return undefined;
  return merge(document?._deleted ? erased(value) : theirs, { ...queued, value }, device);
}

/** The deletion alone, without the edits before it that were never sent. */
function bareDeletion({ edits: { [EXISTS]: deletion, ...unsent }, value = {}, ...queued }: Queued): Queued {
  return {
    ...queued,
    edits: deletion ? { [EXISTS]: deletion } : {},
    value: Object.entries(unsent).reduce(
      (record, [cell, { before }]) => withCell(record, cell, before),
      value,
    ),
  };
}

interface Offer {
  readonly queued: Queued;
  /** The server's document, unless it has none or has erased it. */
  readonly live: CouchDocument | undefined;
  readonly synced: Synced;
}

interface Answers {
  readonly arrivals: Arrival[];
  readonly refusals: Map<string, string>;
}

/** Writes, and notes the answers. What meets a conflict gets none. */
async function offer(couch: Couch, offers: readonly Offer[], { arrivals, refusals }: Answers): Promise<void> {
  const outcomes = await couch.write(
    offers.map(({ queued, synced, live }) => toDocument(queued.key, synced, live?._rev)),
  );
  for (const [index, outcome] of outcomes.entries()) {
    if (outcome.ok) arrivals.push({ key: outcome.id, revision: outcome.rev, synced: offers[index]?.synced });
    else if (outcome.error !== 'conflict') refusals.set(outcome.id, reasonOf(outcome));
  }
}

/**
 * A deleted record keeps its value, and with it whatever the server objects to. Nobody can edit that any more, so
 * the deletion goes without it, or not at all if the server never had the record.
 */
async function offerBare(
  { couch, device }: Round,
  offers: readonly Offer[],
  answers: Answers,
): Promise<void> {
  const again: Offer[] = [];
  for (const { queued, live, synced } of offers) {
    if (!queued.isDeleted || !answers.refusals.delete(queued.key)) continue;
    const bare = live && outgoing(live, readSynced(live), bareDeletion(queued), device);
    if (live) again.push({ queued, live, synced: bare ?? synced });
    else answers.arrivals.push({ key: queued.key, revision: undefined, synced });
  }
  await offer(couch, again, answers);
}

/** Reads, merges and writes. What meets a conflict stays queued. Resolves to how many did not. */
async function pushBatch(pushing: Pushing, batch: readonly Queued[]): Promise<number> {
  const { couch, device, workspaceId } = pushing;
  const checkpoint = (await readConnection(workspaceId))?.checkpoint;
  const documents = await couch.documents(batch.map(({ key }) => key));
  const arrivals: Arrival[] = [];
  const refusals = new Map<string, string>();
  const offers: Offer[] = [];
  for (const queued of batch) {
    const { key } = queued;
    const document = documents.get(key);
    stopIfNewer(document);
    const live = document?._deleted ? undefined : document;
    const theirs = live && readSynced(live);
    if (live && !theirs) {
      refusals.set(key, IN_THE_WAY);
      continue;
    }
    const synced = outgoing(document, theirs, queued, device);
    if (synced) offers.push({ queued, live, synced });
    else arrivals.push({ key, revision: document?._rev, synced: theirs });
  }
  await offer(couch, offers, { arrivals, refusals });
  await offerBare(pushing, offers, { arrivals, refusals });
  const news = batch.filter(({ key, refused }) => refusals.has(key) && refusals.get(key) !== refused);
  if (arrivals.length + news.length > 0) {
    await withReplica(pushing, async (replicating) => {
      // Without locks another tab may have pulled later revisions meanwhile. Then the next pass reads them again.
      if (replicating.connection.checkpoint === checkpoint) await adopt(replicating, arrivals);
      const outbox = replicating.transaction.objectStore('outbox');
      for (const { key } of news) {
        const queued = await outbox.get([workspaceId, key]);
        if (queued) await outbox.put({ ...queued, refused: refusals.get(key) });
      }
    });
  }
  for (const key of refusals.keys()) pushing.refused.add(key);
  return arrivals.length + refusals.size;
}

/** One pass over the outbox. Resolves to how many records it offered, and for how many of them it got an answer. */
export async function push(pushing: Pushing): Promise<{ offered: number; answered: number }> {
  const { workspaceId, refused } = pushing;
  const total = await queuedCount(workspaceId);
  let [offered, answered] = [0, 0];
  for (let after = ''; ; ) {
    const range = IDBKeyRange.bound([workspaceId, after], [workspaceId, []], true);
    const read = await (await connect()).getAll('outbox', range, RECORDS_AT_ONCE);
    const last = read.at(-1);
    if (!last) return { offered, answered };
    after = last.key;
    const batch = read.filter(({ key }) => !refused.has(key));
    if (batch.length === 0) continue;
    pushing.tell({ doing: 'sending', done: offered, total: Math.max(total, offered + batch.length) });
    offered += batch.length;
    answered += await pushBatch(pushing, batch);
  }
}
