import type { Failure } from '../sync/runner';
import type { Entry, Way } from '../sync/runner-connect';
import type { Conflicts } from '../worker/sync.worker';
import { askSync } from '../worker/sync-client';
import { requestsAnswered } from './requests';
import { savingSettled, useSaving } from './saving';
import { refreshLink, syncNow } from './sync';
import { useWorkspace } from './workspace-store';
import { openWorkspace } from './workspaces';

const openId = (): string => useWorkspace.getState().workspaceId;

/** Resolves to what is wrong, with nothing stored; or else once the connected workspace is open. */
export async function connect(asked: Entry & { way: Way; creates: boolean }): Promise<Failure | undefined> {
  const workspaceId = openId();
  await requestsAnswered();
  await savingSettled();
  const problem = useSaving.getState().problems[workspaceId];
  if (asked.way === 'sync' && problem)
    return { kind: 'device', message: `This workspace must be saved before it can sync. ${problem}` };
  const outcome = await askSync(async (door) => door.connect({ ...asked, workspaceId, now: Date.now() }));
  if (outcome.failure) return outcome.failure;
  if (outcome.workspaceId === openId()) refreshLink();
  else await openWorkspace(outcome.workspaceId);
  return undefined;
}

/** The server must take the new login first. */
export async function changeLogin(entry: Entry): Promise<Failure | undefined> {
  const { failure } = await askSync(async (door) => door.changeLogin(openId(), entry));
  refreshLink();
  // After a crash the new worker has yet to be told what to sync.
  if (!failure) syncNow();
  return failure;
}

/** Gives up a `connect` or `changeLogin` that still waits for the server. */
export function dropAttempt(): void {
  askSync((door) => door.dropAttempt()).catch(() => undefined);
}

/** The open workspace keeps its data. */
export async function stopSyncing(): Promise<void> {
  await askSync((door) => door.disconnect(openId()));
  refreshLink();
}

export function readConflicts(workspaceId: string): Promise<Conflicts> {
  return askSync((door) => door.readConflicts(workspaceId));
}

/** Takes them off the list on every device. A value that was just restored is stored first. */
export async function dismissConflicts(workspaceId: string, ids: readonly string[]): Promise<void> {
  await savingSettled();
  const problem = useSaving.getState().problems[workspaceId];
  if (problem) throw new Error(problem);
  await askSync((door) => door.dismiss(workspaceId, ids));
}
