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

const megabytes = ({ usedSize, backingStorageSize }: Usage): number => (usedSize + backingStorageSize) / 1e6;

/** What the page's scripts hold after collecting garbage; or, given a name, what that worker's hold. */
export async function heldMegabytes(page: Page, worker?: string): Promise<number> {
  const session = await page.context().newCDPSession(page);
  try {
    if (!worker) {
      await session.send('HeapProfiler.collectGarbage');
      return megabytes(await session.send('Runtime.getHeapUsage'));
    }
    const { targetInfos } = await session.send('Target.getTargets');
    const target = targetInfos.find(({ type, url }) => type === 'worker' && url.includes(worker));
    if (!target) throw new Error(`${worker} is not running.`);
    return megabytes(await usageOfWorker(session, target.targetId));
  } finally {
    await session.detach();
  }
}
