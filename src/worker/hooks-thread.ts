import { noteFault } from '../storage/hooks';

export interface Assignment {
  readonly workspaceId: string;
  readonly appUrl: string;
}

const RESTART_MS = 15_000;

/** Webhooks have a thread of their own, so that no answer to the page waits for them. Returns what ends it. */
export function startHooksThread(assignment: Assignment): () => void {
  let worker: Worker;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function start(): void {
    worker = new Worker(new URL('./hooks.worker.ts', import.meta.url), { type: 'module' });
    worker.postMessage(assignment);
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      clearTimeout(timer);
      timer = setTimeout(start, RESTART_MS);
      void noteFault(assignment.workspaceId, event.message ?? 'The part of the app that sends did not load.');
    };
  }
  start();
  return () => {
    clearTimeout(timer);
    worker.terminate();
  };
}
