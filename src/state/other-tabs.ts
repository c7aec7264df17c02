import { proxy } from 'comlink';
import { isSame } from '../model/edit';
import type { SavedList } from '../model/saved-list';
import { type WorkerDoor, worker } from '../worker/client';
import type { CaughtUp } from '../worker/editing';
import { useFilter } from './filter-store';
import { oneAtATime } from './one-at-a-time';
import { withChanged } from './requests';
import { inTurn, useSaving, withUnsaved } from './saving';
import { refreshLink } from './sync';
import { selectWorkspace, useWorkspace, type WorkspaceState, withOpenList } from './workspace-store';
import { leaveDeleted } from './workspaces';

/** For this long after an edit, the open list's filter is not replaced by another tab's. */
const TYPING_MS = 3000;

let typing: { readonly listId?: string; readonly timer: ReturnType<typeof setTimeout> } | undefined;
let isHeldBack = false;

/** What has not changed stays the same object, so that nothing is drawn or asked again for it. */
function kept<Value>(shown: Value | undefined, stored: Value): Value {
  return isSame(shown, stored) ? (shown as Value) : stored;
}

function mergedList(shown: SavedList | undefined, stored: SavedList): SavedList {
  if (!shown) return stored;
  const differs = shown.text !== stored.text || !isSame(shown.filter, stored.filter);
  const isHeld = differs && typing?.listId === shown.id;
  isHeldBack ||= isHeld;
  const { text, filter } = differs && !isHeld ? stored : shown;
  const options = kept(shown.options, stored.options);
  const isAlike = filter === shown.filter && text === shown.text && options === shown.options;
  const hasSameRest = isSame(shown.notices, stored.notices) && isSame(shown.hook, stored.hook);
  return isAlike && shown.name === stored.name && hasSameRest ? shown : { ...stored, text, filter, options };
}

function caughtUp(state: WorkspaceState, { workspaces, stored, changed }: CaughtUp): WorkspaceState {
  const { directory, openListId } = state;
  // Two tabs can each delete one of the last two lists.
  const read = stored && stored.lists.length > 0 ? { ...directory, ...stored } : directory;
  const own = withUnsaved({ ...state, workspaces, directory: read });
  const shown = new Map(directory.lists.map((list) => [list.id, list]));
  const lists = own.directory.lists.map((list) => mergedList(shown.get(list.id), list));
  const settings = kept(directory.settings, own.directory.settings);
  const isAlike =
    settings === directory.settings &&
    lists.length === shown.size &&
    lists.every((list, index) => list === directory.lists[index]);
  const next = withOpenList({
    ...state,
    workspaces: kept(state.workspaces, own.workspaces),
    directory: isAlike ? directory : { ...directory, lists, settings },
    openListId,
  });
  return changed ? withChanged(next, changed) : next;
}

const catchUp = oneAtATime(async () => {
  let deleted: string | undefined;
  await inTurn(async () => {
    const { phase, workspaceId } = useWorkspace.getState();
    // If storage cannot be read, the next save says why.
    const news = phase === 'ready' ? await worker.catchUp(workspaceId).catch(() => undefined) : undefined;
    const state = useWorkspace.getState();
    if (!news || state.workspaceId !== workspaceId) return;
    if (!news.isDeleted) useWorkspace.setState(caughtUp(state, news));
    // With unsaved work it stays open, and says that it cannot be saved.
    else if (!useSaving.getState().unsaved.some((change) => change.workspaceId === workspaceId)) {
      deleted = selectWorkspace(state)?.name ?? '';
    }
  });
  if (deleted !== undefined) await leaveDeleted(deleted);
  else refreshLink();
});

function noteTyping(listId: string | undefined): void {
  clearTimeout(typing?.timer);
  const stop = (): void => {
    typing = undefined;
    if (isHeldBack) catchUp();
    isHeldBack = false;
  };
  typing = { listId, timer: setTimeout(stop, TYPING_MS) };
}

export function listenToOtherTabs(door: WorkerDoor): Promise<void> {
  return door.onWriteElsewhere(proxy(catchUp));
}

/** From now on the page shows what other tabs store. */
export function followOtherTabs(): void {
  // A worker that cannot start is reported once, by `start`.
  listenToOtherTabs(worker).catch(() => undefined);
  // A page that is frozen, or is opening a workspace, can miss the word.
  document.addEventListener('visibilitychange', () => document.hidden || catchUp());
  useWorkspace.subscribe(({ phase }, before) => phase === 'ready' && before.phase !== 'ready' && catchUp());
  useFilter.subscribe(({ origin, listId }) => origin !== 'outside' && noteTyping(listId));
}
