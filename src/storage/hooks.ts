import { connect, HOOK_STORES, transact, type Writing } from './database';
import type { HookKey, HookRecord } from './hook-records';
import { keysOf } from './schema';
import { tellOfHooks } from './tabs';

export async function writeHooks<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
  const result = await transact(HOOK_STORES, work);
  tellOfHooks();
  return result;
}

export function getHook(
  transaction: Writing,
  { workspaceId, listId }: HookKey,
): Promise<HookRecord | undefined> {
  return transaction.objectStore('hooks').get([workspaceId, listId]);
}

/** The secret, the queue and the log stay. */
export async function putTurnedOff(transaction: Writing, record: HookRecord): Promise<void> {
  const { workspaceId, listId, secret, knownUrl, queued, nextSerial, holds, log } = record;
  const hooks = transaction.objectStore('hooks');
  await hooks.put({
    workspaceId,
    listId,
    secret,
    knownUrl,
    queued,
    nextSerial,
    holds,
    log,
    hasBaseline: false,
    failures: 0,
  });
  await transaction.objectStore('hookMembers').delete(keysOf(workspaceId, listId));
  if (!(await hooks.getAll(keysOf(workspaceId))).some(({ on }) => on))
    await transaction.objectStore('hookSeen').delete(keysOf(workspaceId));
}

/** The URL that the list has in storage. */
export async function storedUrl({ workspaceId, listId }: HookKey): Promise<string | undefined> {
  return (await (await connect()).get('lists', [workspaceId, listId]))?.hook?.url;
}

/** A hook whose list has gone, or has another URL than the one turned on, is first turned off. */
export async function readHooks(workspaceId: string): Promise<HookRecord[]> {
  const records = await (await connect()).getAll('hooks', keysOf(workspaceId));
  for (const record of records) {
    if (!record.on || record.on.url === (await storedUrl(record))) continue;
    await writeHooks(async (transaction) => {
      const latest = await getHook(transaction, record);
      if (latest && latest.on?.id === record.on?.id) await putTurnedOff(transaction, latest);
    });
    return readHooks(workspaceId);
  }
  return records;
}

/** Marks each hook that is on. Never rejects: if storage takes nothing at all, the page says so at its next save. */
export async function noteFault(workspaceId: string, fault: string): Promise<void> {
  await writeHooks(async (transaction) => {
    const hooks = transaction.objectStore('hooks');
    for (const record of await hooks.getAll(keysOf(workspaceId)))
      if (record.on) await hooks.put({ ...record, fault });
  }).catch(() => undefined);
}
