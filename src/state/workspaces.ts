import { unusedName } from '../model/names';
import { unpackDirectory } from '../model/packed-containers';
import type { Settings } from '../model/settings';
import { worker } from '../worker/client';
import type { Opened } from '../worker/main.worker';
import { clearHistory, record } from './history';
import { replayLeftBehind, requestsAnswered } from './requests';
import { commit, forgetUnsaved, recoverUnsaved, savingSettled, setProblem, withUnsaved } from './saving';
import { useSync } from './sync-store';
import { useWorkspace, withOpenList } from './workspace-store';

export function show({ id, openListId = '', directory, workspaces, problem, link }: Opened): void {
  const loaded = withOpenList({
    ...useWorkspace.getState(),
    phase: 'ready',
    workspaceId: id,
    workspaces,
    directory: unpackDirectory(directory),
    openListId,
    revision: useWorkspace.getState().revision + 1,
  });
  if (problem) setProblem(id, problem);
  clearHistory();
  useWorkspace.setState(withUnsaved(loaded));
  useSync.setState({ link, isAhead: false });
  replayLeftBehind(id);
}

/** Rejects with a message for the user, and then leaves the page as it was. */
async function load(open: () => Promise<Opened>): Promise<void> {
  useWorkspace.setState({ phase: 'loading' });
  try {
    await requestsAnswered();
    await savingSettled();
    show(await open());
  } catch (error) {
    useWorkspace.setState({ phase: 'ready' });
    throw error;
  }
}

export async function openLastUsed(): Promise<void> {
  await recoverUnsaved();
  show(await worker.openLastUsed(Date.now()));
}

export function openWorkspace(id: string): Promise<void> {
  return load(() => worker.open(id));
}

export function renameWorkspace(name: string): void {
  commit({ kind: 'editWorkspace', values: { name } });
}

/** Deletes the open workspace for good, and opens another. */
export function deleteWorkspace(): Promise<void> {
  const { workspaceId } = useWorkspace.getState();
  return load(async () => {
    await worker.remove(workspaceId, Date.now());
    forgetUnsaved(workspaceId);
    return worker.openLastUsed(Date.now());
  });
}

/** Opens another workspace, since another tab has deleted the open one. */
export async function leaveDeleted(name: string): Promise<void> {
  if (useWorkspace.getState().phase !== 'ready') return;
  await load(() => worker.openLastUsed(Date.now()));
  useWorkspace.setState({ news: `The workspace “${name}” was deleted in another tab.` });
}

export function changeSettings(values: Partial<Settings>): void {
  const before = useWorkspace.getState().directory.settings;
  const names = Object.keys(values) as (keyof Settings)[];
  const set = (from: Partial<Settings>): void =>
    commit({
      kind: 'editSettings',
      values: Object.fromEntries(names.map((name) => [name, from[name] ?? null])),
    });
  set(values);
  record({
    label: 'changing a setting',
    mergeKey: `settings ${names}`,
    undo: () => set(before),
    redo: () => set(values),
  });
}

/** Stores the file last previewed as a workspace of its own, and opens it. */
export function finishImport(name: string): Promise<void> {
  const { workspaces } = useWorkspace.getState();
  return load(() => worker.finishImport(unusedName(name, workspaces), Date.now()));
}
