import type { Directory } from '../model/workspace';
import type { WorkerDoor } from '../worker/client';
import { clearHistory } from './history';
import { listenToHooks } from './hooks-store';
import { listenToOtherTabs } from './other-tabs';
import { withChanged } from './requests';
import { abandonRequest, forgetUnsaved, requestsToRepeat, withUnsaved } from './saving';
import { selectWorkspace, useWorkspace, withOpenList } from './workspace-store';
import { show } from './workspaces';

/** Gives a restarted worker the open workspace, with the edits that its forerunner had not stored. */
export async function restoreWorker(door: WorkerDoor): Promise<void> {
  await listenToOtherTabs(door);
  await listenToHooks(door);
  const { workspaceId } = useWorkspace.getState();
  if (workspaceId === '') return;
  const opened = await door.open(workspaceId).catch(() => undefined);
  if (!opened) return leaveLost(door);

  const { catalog, containers, statuses, doneStatuses } = opened.directory;
  let names = { catalog, containers, statuses, doneStatuses };
  let itemCount = opened.workspaces.find(({ id }) => id === workspaceId)?.itemCount ?? 0;
  await sendLists(door);
  for (const envelope of requestsToRepeat(workspaceId)) {
    const { performed, refused } = await door.perform(envelope, true);
    if (refused) {
      useWorkspace.setState({ news: `Listsmith restarted after a fault, and lost an edit. ${refused}` });
      if (abandonRequest(envelope)) {
        goBackTo(opened.directory);
        await sendLists(door);
      }
    }
    names = { ...names, ...performed?.names };
    itemCount = performed?.itemCount ?? itemCount;
  }
  useWorkspace.setState((state) => withChanged(state, { names, itemCount }));
}

function sendLists(door: WorkerDoor): Promise<unknown> {
  const { lists, settings } = useWorkspace.getState().directory;
  return door.update(lists, settings);
}

/** Takes the parts of a lost edit off the page, with the steps that may build on them. */
function goBackTo({ lists, settings }: Pick<Directory, 'lists' | 'settings'>): void {
  clearHistory();
  useWorkspace.setState((state) => {
    const { directory } = withUnsaved({ ...state, directory: { ...state.directory, lists, settings } });
    return withOpenList({ ...state, directory });
  });
}

/** A workspace that storage never took lived only in the worker. */
async function leaveLost(door: WorkerDoor): Promise<void> {
  const state = useWorkspace.getState();
  const opened = await door.openLastUsed(Date.now());
  // With storage out of reach, its journal may be of use to a later page.
  if (!opened.problem && opened.id !== state.workspaceId) forgetUnsaved(state.workspaceId);
  useWorkspace.setState({ phase: 'loading' });
  show(opened);
  const name = selectWorkspace(state)?.name;
  useWorkspace.setState({ news: `Listsmith restarted after a fault, and could not open “${name}” again.` });
}
