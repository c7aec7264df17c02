import type { Moment } from '../model/days';
import type { Change } from '../storage/change';
import { describeFailure } from '../storage/failure';
import { recoverChanges } from '../storage/saving';
import * as storage from '../storage/workspaces';
import { emptyWorkspace, newSample } from './new-workspace';

/** Workspaces that storage would not take, and why. They work as usual until the page closes. */
const unstored = new Map<string, { readonly workspace: storage.Loaded; readonly problem: string }>();

function keepInMemory(workspace: storage.Loaded, error: unknown): storage.Loaded {
  unstored.set(workspace.id, { workspace, problem: describeFailure(error) });
  return workspace;
}

/** Why the workspace is not in storage; undefined when it is. */
export function whyUnstored(id: string): string | undefined {
  return unstored.get(id)?.problem;
}

export async function summaries(): Promise<storage.WorkspaceSummary[]> {
  // When storage fails, the open workspace is in memory and already says why.
  const stored = await storage.listWorkspaces().catch(() => []);
  const inMemory = Array.from(unstored.values(), ({ workspace: { id, name, createdAt, data } }) => ({
    id,
    name,
    createdAt,
    itemCount: data.items.length,
  }));
  return [...stored, ...inMemory];
}

export async function read(id: string): Promise<storage.Loaded> {
  return unstored.get(id)?.workspace ?? storage.readWorkspace(id);
}

/** The workspace used last; the sample on a first visit, and when storage fails. */
export async function readLastUsed(now: Moment): Promise<storage.Loaded> {
  try {
    let stored = await storage.listWorkspaces();
    if (stored.length === 0 && unstored.size === 0) {
      await storage.addIfFirst(await newSample(now));
      stored = await storage.listWorkspaces();
    }
    const lastId = await storage.readLastUsed();
    const chosen = stored.find(({ id }) => id === lastId) ?? stored.at(-1) ?? { id: '' };
    return await storage.readWorkspace(chosen.id);
  } catch (error) {
    const [kept] = unstored.values();
    return kept?.workspace ?? keepInMemory(storage.asLoaded(await newSample(now)), error);
  }
}

export async function noteUsed(id: string): Promise<void> {
  // If this fails, the next visit opens another workspace; nothing of the user's is lost.
  if (!unstored.has(id)) await storage.writeLastUsed(id).catch(() => undefined);
}

export async function add(workspace: storage.Loaded, pageTexts?: readonly string[]): Promise<void> {
  try {
    await storage.addWorkspace(workspace, pageTexts);
    unstored.delete(workspace.id);
  } catch (error) {
    keepInMemory(workspace, error);
  }
}

export async function remove(id: string, now: Moment): Promise<void> {
  if (!unstored.delete(id)) await storage.removeWorkspace(id, emptyWorkspace(now));
}

/** A workspace that is only in memory may be large, so it is offered to storage again only when the user asks. */
export async function retryAdding(id: string): Promise<void> {
  const kept = unstored.get(id);
  if (!kept) return;
  await add(kept.workspace);
  await noteUsed(id);
}

/** Whether the changes that a closed page left behind are now stored. */
export function recover(changes: readonly Change[]): Promise<boolean> {
  return recoverChanges(changes).then(
    () => true,
    () => false,
  );
}
