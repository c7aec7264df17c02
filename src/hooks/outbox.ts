import { connect, type Writing } from '../storage/database';
import type { Attempt, Delivery, DeliveryBatch, HookKey, HookRecord } from '../storage/hook-records';
import { getHook, writeHooks } from '../storage/hooks';
import { keysOf } from '../storage/schema';
import { MOST_AT_ONCE, MOST_FAILURES } from './status';

const BATCH_SIZE = 50;
const LOG_SIZE = 50;
/** In seconds, after each failure in a row but the last. */
const DELAYS = [5, 30, 120, 600, 1800, 3600, 7200];
const OFFLINE_DELAY = 30;

/** Adds the events of one look at a list. Resolves to the record to store with them. */
export async function enqueue(
  transaction: Writing,
  record: HookRecord,
  deliveries: readonly Delivery[],
): Promise<HookRecord> {
  const { workspaceId, listId, nextSerial: first, holds } = record;
  const count = deliveries.length;
  let serial = first;
  for (let start = 0; start < count; start += BATCH_SIZE, serial += 1) {
    const batch = { workspaceId, listId, serial, deliveries: deliveries.slice(start, start + BATCH_SIZE) };
    await transaction.objectStore('hookOutbox').add(batch);
  }
  return {
    ...record,
    queued: record.queued + count,
    nextSerial: serial,
    holds: count > MOST_AT_ONCE ? [...holds, { first, last: serial - 1, count }] : holds,
  };
}

/** The hook as it is now, and its first delivery unless that is held. */
export async function readNext({
  workspaceId,
  listId,
}: HookKey): Promise<{ record?: HookRecord; delivery?: Delivery }> {
  const transaction = (await connect()).transaction(['hooks', 'hookOutbox']);
  const [record, batch] = await Promise.all([
    transaction.objectStore('hooks').get([workspaceId, listId]),
    transaction.objectStore('hookOutbox').get(keysOf(workspaceId, listId)),
    transaction.done,
  ]);
  return { record, delivery: batch?.serial === record?.holds[0]?.first ? undefined : batch?.deliveries[0] };
}

export function withLogged(record: HookRecord, attempt: Attempt): HookRecord {
  const [newest] = record.log;
  // A long time offline must not push all else out.
  const isRepeat = newest?.id === attempt.id && newest.problem?.kind === 'offline';
  return { ...record, log: [attempt, ...record.log.slice(isRepeat ? 1 : 0)].slice(0, LOG_SIZE) };
}

function afterFailure(record: HookRecord, { at, tookMs, problem }: Attempt): HookRecord {
  if (!problem) return record;
  const isOffline = problem.kind === 'offline';
  const failures = record.failures + (isOffline ? 0 : 1);
  const seconds = isOffline ? OFFLINE_DELAY : (DELAYS[failures - 1] ?? 0);
  const retry = { problem, at: at + tookMs + seconds * 1000 };
  return { ...record, failures, retry, isDisabled: failures >= MOST_FAILURES };
}

async function dropFirst(transaction: Writing, batch: DeliveryBatch): Promise<void> {
  const outbox = transaction.objectStore('hookOutbox');
  const deliveries = batch.deliveries.slice(1);
  if (deliveries.length > 0) await outbox.put({ ...batch, deliveries });
  else await outbox.delete([batch.workspaceId, batch.listId, batch.serial]);
}

/** `tried` is the hook as it was before the try. The user may have changed it, or emptied its queue, since. */
export function settle(tried: HookRecord, attempt: Attempt): Promise<void> {
  return writeHooks(async (transaction) => {
    const stored = await getHook(transaction, tried);
    if (!stored) return;
    let record = withLogged(stored, attempt);
    const batch = await transaction.objectStore('hookOutbox').get(keysOf(tried.workspaceId, tried.listId));
    const isFirst = batch?.deliveries[0]?.id === attempt.id;
    if (isFirst && !attempt.problem) {
      await dropFirst(transaction, batch);
      record = { ...record, queued: record.queued - 1, failures: 0, retry: undefined };
    } else if (isFirst && record.on?.id === tried.on?.id) record = afterFailure(record, attempt);
    await transaction.objectStore('hooks').put(record);
  });
}
