import { Receiver } from '../src/hooks/testing/receiver';
import { test as base } from './couch';

export { expect } from './app';
export type { Receiver };

/** `receiver` takes webhooks on loopback. */
export const test = base.extend<{ receiver: Receiver }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  receiver: async ({}, use) => {
    const receiver = await new Receiver().start();
    await use(receiver);
    await receiver.close();
  },
});
