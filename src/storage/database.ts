import type { IDBPTransaction, StoreNames } from 'idb';
import { type Database, openDatabase, type Schema } from './schema';
import { tellOtherTabs } from './tabs';

export type Writing = IDBPTransaction<Schema, StoreNames<Schema>[], 'readwrite'>;

export const STORES: StoreNames<Schema>[] = [
  'workspaces',
  'catalogs',
  'lists',
  'pages',
  'preferences',
  'connections',
  'replicas',
  'outbox',
  'overruled',
  'followed',
];
/** Apart from the rest, so that no save waits for a webhook. */
export const HOOK_STORES: StoreNames<Schema>[] = ['hooks', 'hookMembers', 'hookOutbox', 'hookSeen'];
export const GONE = 'This workspace was deleted in another tab.';

let connection: Promise<Database> | undefined;

export function connect(): Promise<Database> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= openDatabase(forget).catch((error: unknown) => {
    forget();
    throw error;
  });
  return connection;
}

/** All of the work is committed when this resolves, and none of it when this rejects. */
export async function transact<Result>(
  stores: StoreNames<Schema>[],
  work: (transaction: Writing) => Promise<Result>,
): Promise<Result> {
  const transaction = (await connect()).transaction(stores, 'readwrite');
  const worked = work(transaction).catch((error: unknown) => {
    // After an abort, requests only say that they were aborted; the transaction knows why.
    if (transaction.error) throw transaction.error;
    transaction.abort();
    throw error;
  });
  const [result] = await Promise.all([worked, transaction.done]);
  return result;
}

/** A transaction that other tabs hear of. */
export async function write<Result>(
  work: (transaction: Writing) => Promise<Result>,
  stores = STORES,
): Promise<Result> {
  const result = await transact(stores, work);
  tellOtherTabs();
  return result;
}
