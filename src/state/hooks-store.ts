import { proxy } from 'comlink';
import { create } from 'zustand';
import type { HookStatus } from '../hooks/status';
import { type WorkerDoor, worker } from '../worker/client';
import { useWorkspace } from './workspace-store';

/** By workspace, since the worker can speak of one before the page shows it. */
const useHooks = create<Readonly<Record<string, readonly HookStatus[] | undefined>>>(() => ({}));

/** What this device knows of the open workspace's webhooks. Undefined until the worker has said. */
export function useHookStatuses(): readonly HookStatus[] | undefined {
  const workspaceId = useWorkspace((state) => state.workspaceId);
  return useHooks((hooks) => hooks[workspaceId]);
}

/** Call it when the device is online again, which Chromium tells a page and no worker. */
export function resumeHooks(): void {
  const { workspaceId } = useWorkspace.getState();
  for (const { listId, problem } of useHooks.getState()[workspaceId] ?? [])
    if (problem?.kind === 'offline') worker.retryHook(workspaceId, listId).catch(() => undefined);
}

/** A worker detects and sends nothing before this. */
export function listenToHooks(door: WorkerDoor): Promise<void> {
  const hear = (workspaceId: string, statuses: readonly HookStatus[]): void =>
    useHooks.setState({ [workspaceId]: statuses });
  return door.watchHooks(new URL(location.pathname, location.href).href, proxy(hear));
}
