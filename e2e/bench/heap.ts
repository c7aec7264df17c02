import type { CDPSession, Page } from '@playwright/test';

interface Usage {
  readonly usedSize: number;
  /** Typed arrays, and strings that the browser keeps outside the heap. */
  readonly backingStorageSize: number;
}

/** Playwright has no session for a worker, so the page's own passes the calls on. */
async function usageOfWorker(session: CDPSession, targetId: string): Promise<Usage> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  const call = (id: number, method: string): Promise<Usage> =>
    new Promise((resolve, reject) => {
      session.on('Target.receivedMessageFromTarget', (received) => {
        const reply = JSON.parse(received.message);
        if (received.sessionId === sessionId && reply.id === id) resolve(reply.result);
      });
      const message = JSON.stringify({ id, method });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  await call(1, 'HeapProfiler.collectGarbage');
  return call(2, 'Runtime.getHeapUsage');
}

/** What the scripts of the page and of all workers hold after collecting garbage, in MB. */
export async function heldMegabytes(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const usages: Usage[] = [await session.send('Runtime.getHeapUsage')];
  const { targetInfos } = await session.send('Target.getTargets');
  for (const { type, targetId } of targetInfos)
    if (type === 'worker') usages.push(await usageOfWorker(session, targetId));
  await session.detach();
  if (usages.length <= page.workers().length) throw new Error('A worker was not measured.');
  return (
    usages.reduce((sum, { usedSize, backingStorageSize }) => sum + usedSize + backingStorageSize, 0) / 1e6
  );
}
