import type { Attempt } from '../hooks/status';
import { worker } from '../worker/client';
import { editList } from './lists';
import { savingSettled, useSaving } from './saving';
import { useWorkspace } from './workspace-store';

// None of these is a step to undo: Ctrl+Z must never start sending. Each rejects with a message for the user.

const openId = (): string => useWorkspace.getState().workspaceId;

export async function turnHookOn(listId: string, url: string): Promise<void> {
  const { workspaceId, directory } = useWorkspace.getState();
  if (directory.lists.find(({ id }) => id === listId)?.hook?.url !== url) editList(listId, { hook: { url } });
  // The worker goes by the stored list.
  await savingSettled();
  const problem = useSaving.getState().problems[workspaceId];
  if (problem) throw new Error(`The workspace is not saved. ${problem}`);
  await worker.turnHookOn(workspaceId, listId, url);
}

export async function removeHook(listId: string): Promise<void> {
  editList(listId, { hook: undefined });
  await worker.forgetHook(openId(), listId);
}

/** Makes one if the list has none on this device. */
export async function readHookSecret(listId: string): Promise<string> {
  const workspaceId = openId();
  await savingSettled();
  return worker.hookSecret(workspaceId, listId);
}

export const turnHookOff = (listId: string): Promise<void> => worker.turnHookOff(openId(), listId);
export const retryHook = (listId: string): Promise<void> => worker.retryHook(openId(), listId);
export const sendHeld = (listId: string): Promise<void> => worker.sendHeldEvents(openId(), listId);
export const skipHeld = (listId: string): Promise<void> => worker.skipHeldEvents(openId(), listId);
export const discardQueue = (listId: string): Promise<void> => worker.discardHookEvents(openId(), listId);
export const renewHookSecret = (listId: string): Promise<string> => worker.newHookSecret(openId(), listId);
export const setHookSecret = (listId: string, secret: string): Promise<void> =>
  worker.setHookSecret(openId(), listId, secret);
export const testHook = (listId: string, url: string): Promise<Attempt> =>
  worker.testHook(openId(), listId, url);
