import { type Remote, wrap } from 'comlink';
import type { SyncDoor } from './sync.worker';

interface Thread {
  readonly door: Remote<SyncDoor>;
  readonly crashed: Promise<never>;
}

let thread: Thread | undefined;
let onCrash: ((cause: string) => void) | undefined;

export function onSyncCrash(listener: (cause: string) => void): void {
  onCrash = listener;
}

function start(): Thread {
  const worker = new Worker(new URL('./sync.worker.ts', import.meta.url), { type: 'module' });
  const crashed = new Promise<never>((_, reject) => {
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      worker.terminate();
      thread = undefined;
      const cause = event.message ?? 'The part of the app that syncs did not load.';
      onCrash?.(cause);
      reject(new Error(cause));
    });
  });
  return { door: wrap<SyncDoor>(worker), crashed };
}

/** The worker starts with the first call, and again with the first after a crash. */
export function askSync<Answer>(ask: (door: Remote<SyncDoor>) => Promise<Answer>): Promise<Answer> {
  thread ??= start();
  return Promise.race([ask(thread.door), thread.crashed]);
}

/** Does nothing unless the worker has started. */
export function leaveSync(): void {
  void thread?.door.leave();
}
