import type { Item } from '../../../../src/model/item';
import { benchWorkspace } from '../../workspace';

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function open(name: string): Promise<IDBDatabase> {
  const request = indexedDB.open(name);
  request.onupgradeneeded = () => request.result.createObjectStore('items', { keyPath: 'id' });
  return resultOf(request);
}

/** The usual way to keep items: a record for each, and plain objects in memory. */
const records = {
  held: [] as Item[],

  /** One transaction, no index, and no waiting between the requests. */
  async store(name: string, size: number, now: number): Promise<number> {
    const { items } = benchWorkspace(size, now);
    const database = await open(name);
    const start = performance.now();
    const transaction = database.transaction('items', 'readwrite');
    const store = transaction.objectStore('items');
    for (const item of items) store.put(item);
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return performance.now() - start;
  },

  async getAll(name: string): Promise<{ ms: number; count: number }> {
    const database = await open(name);
    const start = performance.now();
    const items = await resultOf(database.transaction('items').objectStore('items').getAll());
    return { ms: performance.now() - start, count: items.length };
  },

  holdParsed(size: number, now: number): number {
    records.held = JSON.parse(JSON.stringify(benchWorkspace(size, now).items));
    return records.held.length;
  },
};

declare global {
  interface Window {
    records: typeof records;
  }
}

window.records = records;
