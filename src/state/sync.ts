import { proxy } from 'comlink';
import type { Change } from '../storage/change';
import type { Activity } from '../sync/runner';
import { worker } from '../worker/client';
import { askSync, leaveSync, onSyncCrash } from '../worker/sync-client';
import { oneAtATime } from './one-at-a-time';
import { useSaving } from './saving';
import { useSync } from './sync-store';
import { useWorkspace } from './workspace-store';

/** Stands for the connection that the sync worker has been given. */
let watched: { readonly key: string } | undefined;
let hasCrashed = false;

/** Which list is open is each device's own affair. */
function travels(change: Change): boolean {
  const isOfOpen = change.workspaceId === useWorkspace.getState().workspaceId;
  return isOfOpen && (change.kind !== 'editWorkspace' || change.values.name !== undefined);
}

/** Reads the open workspace's connection and its counts again. */
export const refreshLink = oneAtATime(async () => {
  const { workspaceId } = useWorkspace.getState();
  const { unsaved } = useSaving.getState();
  // If storage cannot be read, the next save says why.
  const link = await worker.readLink(workspaceId).catch(() => useSync.getState().link);
  if (useWorkspace.getState().workspaceId !== workspaceId) return;
  const isAhead = [...unsaved, ...useSaving.getState().unsaved].some(travels);
  useSync.setState({ link, isAhead });
});

function watchLink(): void {
  const { link } = useSync.getState();
  const key = link && `${link.workspaceId} ${link.address}`;
  if (key === watched?.key) return;
  const own = key === undefined ? undefined : { key };
  watched = own;
  hasCrashed = false;
  useSync.setState({ activity: undefined });
  if (!link) {
    leaveSync();
    return;
  }
  const show = (activity: Activity): void => {
    if (watched === own) useSync.setState({ activity });
  };
  // A crash is reported by itself.
  askSync((door) => door.watch(link.workspaceId, proxy(show))).catch(() => undefined);
}

export function syncNow(): void {
  if (!useSync.getState().link) return;
  if (hasCrashed) {
    watched = undefined;
    watchLink();
  } else askSync((door) => door.tryNow()).catch(() => undefined);
}

/** From now on the open workspace syncs whenever it has a connection. */
export function startSyncing(): void {
  useSync.subscribe(({ link }, before) => link !== before.link && watchLink());
  useSaving.subscribe(({ unsaved }, before) => {
    if (useSync.getState().link?.mode !== 'sync' || unsaved === before.unsaved) return;
    if (unsaved.some(travels)) useSync.setState({ isAhead: true });
    if (before.unsaved.some((change) => !unsaved.includes(change))) refreshLink();
  });
  onSyncCrash((cause) => {
    // With no connection there is nothing to try again, and a call that was under way reports it.
    if (!useSync.getState().link) return;
    hasCrashed = true;
    const failure = { kind: 'device', message: `Syncing stopped after a fault. ${cause}` } as const;
    useSync.setState({ activity: { state: 'failed', failure, retries: false } });
  });
  // Going offline counts too: a request that is held open would not notice it.
  for (const type of ['online', 'offline']) {
    addEventListener(type, () => {
      const { activity } = useSync.getState();
      if (activity?.state !== 'failed' || activity.retries) syncNow();
    });
  }
}
