import type { Page } from '@playwright/test';
import { openBlank } from './storage';

export type Snapshot = Awaited<ReturnType<typeof takeSnapshot>>;

/** Empties all of the origin's storage, even if a worker that is closing still has the database open. */
export async function wipeStorage(page: Page, url: string) {
  const browser = await page.context().newCDPSession(page);
  await browser.send('Storage.clearDataForOrigin', { origin: new URL(url).origin, storageTypes: 'all' });
  await browser.detach();
}

/** The app's database: its stores and their records. */
export function takeSnapshot(page: Page) {
  return page.evaluate(async () => {
    const result = <Value>(request: IDBRequest<Value>) =>
      new Promise<Value>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('listsmith'));
    const names = [...database.objectStoreNames];
    const transaction = database.transaction(names);
    const read = async (store: IDBObjectStore) => {
      if (store.indexNames.length > 0)
        throw new Error(`A snapshot cannot hold the indexes of ${store.name}.`);
      const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
      return { name: store.name, keyPath: store.keyPath, keys, values };
    };
    const stores = await Promise.all(names.map((name) => read(transaction.objectStore(name))));
    database.close();
    return { version: database.version, stores };
  });
}

/** Leaves the app, and makes the snapshot all that is stored. */
export async function restoreSnapshot(page: Page, snapshot: Snapshot) {
  await openBlank(page);
  await page.unrouteAll();
  await wipeStorage(page, page.url());
  await page.evaluate(
    ({ version, stores }) =>
      new Promise((resolve, reject) => {
        const request = indexedDB.open('listsmith', version);
        request.onupgradeneeded = () => {
          for (const { name, keyPath, keys, values } of stores) {
            const store = request.result.createObjectStore(name, { keyPath });
            for (const [index, value] of values.entries())
              store.add(value, keyPath ? undefined : keys[index]);
          }
        };
        request.onsuccess = () => resolve(request.result.close());
        request.onerror = () => reject(request.error);
      }),
    snapshot,
  );
}
