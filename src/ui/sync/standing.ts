import type { SyncState } from '../../state/sync-store';
import type { Progress } from '../../sync/job';
import { counted } from '../counted';

export interface Standing {
  readonly state: 'current' | 'syncing' | 'offline' | 'locked' | 'failed';
  readonly text: string;
  /** From 0 to 1, when the size of the work is known. */
  readonly share?: number;
}

/** Smaller rounds are over before anyone could read their numbers. */
const LEAST_SHOWN = 50;

function syncing(progress: Progress | undefined): Standing {
  if (!progress || (progress.total ?? progress.done) < LEAST_SHOWN)
    return { state: 'syncing', text: 'Syncing…' };
  const { doing, done, total } = progress;
  const text = `Syncing: ${doing === 'sending' ? 'sent' : 'received'} ${done.toLocaleString('en')}`;
  if (total === undefined || total < done) return { state: 'syncing', text };
  return { state: 'syncing', text: `${text} of ${total.toLocaleString('en')}`, share: done / total };
}

/** It says "Up to date" only when no edit of any tab waits for the server. */
export function standingOf({ link, activity, isAhead }: SyncState): Standing {
  const queued = link?.queued ?? 0;
  const waiting = queued > 0 ? `, ${counted(queued, 'edit')} queued` : '';
  switch (activity?.state) {
    case 'locked':
      return { state: 'locked', text: `Password needed${waiting}` };
    case 'failed':
      return activity.failure.kind === 'offline'
        ? { state: 'offline', text: `Offline${waiting}` }
        : {
            state: 'failed',
            text: `${activity.failure.kind === 'refused' ? 'Not all synced' : 'Not syncing'}${waiting}`,
          };
    case 'current':
      return queued > 0 || isAhead ? syncing(undefined) : { state: 'current', text: 'Up to date' };
    default:
      return syncing(activity?.progress);
  }
}
