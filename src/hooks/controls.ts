import { refusalOfHookUrl } from '../model/hook';
import { newId } from '../model/ids';
import { connect, type Writing } from '../storage/database';
import { StorageError } from '../storage/failure';
import type { Attempt, HookKey, HookRecord } from '../storage/hook-records';
import { getHook, putTurnedOff, storedUrl, writeHooks } from '../storage/hooks';
import { keysOf } from '../storage/schema';
import { withLogged } from './outbox';
import { testDelivery } from './payload';
import { attempt, hex } from './post';
import type { Surroundings } from './surroundings';

// What the user can do to a hook, from any tab. The tab that sends hears of it through storage.

type Change = (record: HookRecord, transaction: Writing) => HookRecord | Promise<HookRecord>;

const randomSecret = (): string => hex(crypto.getRandomValues(new Uint8Array(32)));

function newRecord({ workspaceId, listId }: HookKey): HookRecord {
  const empty = { hasBaseline: false, failures: 0, queued: 0, nextSerial: 0, holds: [], log: [] };
  return { workspaceId, listId, secret: randomSecret(), ...empty };
}

function change(key: HookKey, how: Change): Promise<HookRecord> {
  return writeHooks(async (transaction) => {
    const record = await how((await getHook(transaction, key)) ?? newRecord(key), transaction);
    await transaction.objectStore('hooks').put(record);
    return record;
  });
}

function checkUsable(url: string): void {
  const refusal = crypto.subtle
    ? refusalOfHookUrl(url)
    : 'Browsers can sign webhooks only on a page that comes over HTTPS or from this computer.';
  if (refusal) throw new StorageError(refusal);
}

/** A hook that is disabled, or on already, keeps its members: so it misses nothing. */
export async function turnOn(key: HookKey, url: string): Promise<void> {
  checkUsable(url);
  if ((await storedUrl(key)) !== url)
    throw new StorageError('The list is not saved with this URL, so its webhook cannot be turned on.');
  await change(key, (record) => ({
    ...record,
    ...(record.on?.url !== url && { on: { url, id: newId() }, hasBaseline: false, filterProblem: undefined }),
    knownUrl: url,
    isDisabled: false,
    failures: 0,
    retry: undefined,
  }));
}

export function turnOff(key: HookKey): Promise<void> {
  return writeHooks(async (transaction) => {
    const record = await getHook(transaction, key);
    if (record) await putTurnedOff(transaction, record);
  });
}

export function forget(key: HookKey): Promise<void> {
  const { workspaceId, listId } = key;
  return writeHooks(async (transaction) => {
    const record = await getHook(transaction, key);
    if (record) await putTurnedOff(transaction, record);
    await transaction.objectStore('hookOutbox').delete(keysOf(workspaceId, listId));
    await transaction.objectStore('hooks').delete([workspaceId, listId]);
  });
}

/** Until its workspace is next opened, a deleted list keeps its secret and its queue, for Undo. */
export async function forgetOfDeletedLists(workspaceId: string): Promise<void> {
  const database = await connect();
  for (const key of await database.getAllKeys('hooks', keysOf(workspaceId)))
    if (!(await database.getKey('lists', key))) await forget({ workspaceId, listId: key[1] });
}

export async function secret(key: HookKey): Promise<string> {
  return (await change(key, (record) => record)).secret;
}

/** Deliveries are signed as they are sent, so those that wait get the new one too. */
export async function setSecret(key: HookKey, secret: string): Promise<void> {
  if (secret === '') throw new StorageError('A secret cannot be empty.');
  await change(key, (record) => ({ ...record, secret }));
}

export async function newSecret(key: HookKey): Promise<string> {
  const secret = randomSecret();
  await setSecret(key, secret);
  return secret;
}

export async function test(key: HookKey, url: string, around: Surroundings): Promise<Attempt> {
  checkUsable(url);
  const delivery = testDelivery(around.appUrl, around.now());
  const tried = await attempt({ url, secret: await secret(key), number: 1 }, delivery, around);
  await writeHooks(async (transaction) => {
    const record = await getHook(transaction, key);
    if (record) await transaction.objectStore('hooks').put(withLogged(record, tried));
  });
  return tried;
}

export async function sendHeld(key: HookKey): Promise<void> {
  await change(key, (record) => ({ ...record, holds: [] }));
}

export async function skipHeld(key: HookKey): Promise<void> {
  await change(key, async (record, transaction) => {
    let { queued } = record;
    for (const { first, last, count } of record.holds) {
      const range = IDBKeyRange.bound(
        [key.workspaceId, key.listId, first],
        [key.workspaceId, key.listId, last],
      );
      await transaction.objectStore('hookOutbox').delete(range);
      queued -= count;
    }
    return { ...record, queued, holds: [] };
  });
}

export async function discard(key: HookKey): Promise<void> {
  await change(key, async (record, transaction) => {
    await transaction.objectStore('hookOutbox').delete(keysOf(key.workspaceId, key.listId));
    return { ...record, queued: 0, holds: [], ...(!record.isDisabled && { failures: 0, retry: undefined }) };
  });
}

export async function retry(key: HookKey): Promise<void> {
  await change(key, (record) => ({ ...record, retry: record.retry && { ...record.retry, at: 0 } }));
}
