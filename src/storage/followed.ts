import { withValues } from '../model/edit';
import { parsed } from '../model/shapes';
import { connect, type Writing } from './database';
import { receive } from './received';

/**
 * A followed database is kept as batches of changed documents, numbered from 0, of which the later count. Beside
 * them is a note of what the workspace was last made from.
 */
const NOTE = 'shown';

const batchKeys = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Number.POSITIVE_INFINITY]);

export async function countBatches(id: string): Promise<number> {
  return (await connect()).count('followed', batchKeys(id));
}

/** The first `count` batches; undefined if one of them is damaged or gone. */
export async function readBatches(id: string, count: number): Promise<object[][] | undefined> {
  if (count === 0) return [];
  const records = await (await connect()).getAll('followed', batchKeys(id), count);
  const batches = records.map(({ key, json }, index) => key === index && parsed(json));
  return batches.every(Array.isArray) ? batches : undefined;
}

export function putBatch(
  transaction: Writing,
  id: string,
  key: number,
  batch: readonly object[],
): Promise<unknown> {
  return transaction.objectStore('followed').put({ workspaceId: id, key, json: JSON.stringify(batch) });
}

export async function replaceBatches(
  transaction: Writing,
  id: string,
  batches: readonly object[][],
): Promise<void> {
  await transaction.objectStore('followed').delete(batchKeys(id));
  await Promise.all(batches.map((batch, key) => putBatch(transaction, id, key, batch)));
}

/** So that the database is read again from its start. The workspace stays as it is meanwhile. */
export function forgetBatches(id: string, note: object | undefined): Promise<void> {
  return receive(id, async ({ transaction, connection }) => {
    await replaceBatches(transaction, id, []);
    if (note) await putNote(transaction, id, note);
    await transaction.objectStore('connections').put(withValues(connection, { checkpoint: null }));
  });
}

export async function putInstance(id: string, instance: string): Promise<void> {
  await receive(id, ({ transaction, connection }) =>
    transaction.objectStore('connections').put({ ...connection, instance }),
  );
}

export async function readNote(id: string): Promise<unknown> {
  return parsed((await (await connect()).get('followed', [id, NOTE]))?.json);
}

export function putNote(transaction: Writing, id: string, note: object): Promise<unknown> {
  return transaction.objectStore('followed').put({ workspaceId: id, key: NOTE, json: JSON.stringify(note) });
}
