import { flushJournal } from '../storage/journal';
import { watchWorker, worker } from '../worker/client';
import { startAsking } from './asking';
import { startClock } from './clock-store';
import { openFilter, useFilter } from './filter-store';
import { followList } from './history';
import { listenToHooks, resumeHooks } from './hooks-store';
import { editList } from './lists';
import { followOtherTabs } from './other-tabs';
import { restoreWorker } from './restoring';
import { isWorkAtRisk } from './saving';
import { hearStorage, watchStorage } from './storage-health';
import { startSyncing } from './sync';
import { keepOffline } from './updates';
import { selectOpenList, useWorkspace } from './workspace-store';
import { openLastUsed } from './workspaces';

/** The editors follow the open list, and the list follows every edit in them. */
function linkFilterAndList(): void {
  useWorkspace.subscribe((state, before) => {
    const list = selectOpenList(state);
    if (!list) return;
    const isOther = list.id !== before.openListId || state.workspaceId !== before.workspaceId;
    if (isOther) followList(list.id);
    // A rename, or another tab, can change the list from outside the editors.
    const { text, filter } = useFilter.getState();
    const shown = selectOpenList(before);
    const isRewritten = list.text !== shown?.text || list.filter !== shown.filter;
    if (isOther || (isRewritten && (list.text !== text || list.filter !== filter))) openFilter(list);
  });
  useFilter.subscribe(({ listId, text, filter }) => {
    const list = selectOpenList(useWorkspace.getState());
    if (!list || list.id !== listId) return;
    if (list.text !== text || list.filter !== filter) editList(list.id, { text, filter });
  });
}

function warnBeforeLosingWork(event: BeforeUnloadEvent): void {
  flushJournal();
  if (isWorkAtRisk()) event.preventDefault();
}

export function start(): void {
  const fail = (failure: string): void => useWorkspace.setState({ failure });
  startClock();
  startAsking();
  linkFilterAndList();
  followOtherTabs();
  startSyncing();
  // A worker that cannot start is reported once, below.
  listenToHooks(worker).catch(() => undefined);
  addEventListener('online', resumeHooks);
  addEventListener('beforeunload', warnBeforeLosingWork);
  addEventListener('pagehide', flushJournal);
  document.addEventListener('visibilitychange', flushJournal);
  watchWorker({ restore: restoreWorker, giveUp: fail, hear: hearStorage });
  watchStorage();
  openLastUsed()
    .catch((error: Error) => fail(error.message))
    .finally(keepOffline);
}
