import { startCouch, type TestCouch } from '../src/couch/testing/server';
import { test as base } from './app';

export { expect } from './app';
export type { TestCouch };

/** `couch` is a server of the test's own on loopback, with the empty database `tasks`. */
export const test = base.extend<{ couch: TestCouch }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  couch: async ({}, use) => {
    const couch = await startCouch();
    await use(couch);
    await couch.close();
  },
});
