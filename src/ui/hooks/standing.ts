import type { HookStatus } from '../../hooks/status';
import type { Hook } from '../../model/hook';

/** Each way that a webhook can stand, with its words after "Webhook" and its colour. */
export const STANDINGS = {
  foreign: { words: 'off', tone: 'quiet' },
  off: { words: 'off', tone: 'quiet' },
  moved: { words: 'changed, and off', tone: 'warning' },
  starting: { words: 'starting', tone: 'good' },
  on: { words: 'on', tone: 'good' },
  held: { words: 'waiting for you', tone: 'warning' },
  offline: { words: 'offline', tone: 'warning' },
  unanswered: { words: 'paused', tone: 'warning' },
  stalled: { words: 'stalled', tone: 'error' },
  failing: { words: 'failing', tone: 'error' },
  disabled: { words: 'disabled', tone: 'error' },
} as const;

export type Standing = keyof typeof STANDINGS;

/** The gravest thing that is true of it. */
export function standingOf({ url }: Hook, status: HookStatus | undefined): Standing {
  if (!status || status.state === 'off') {
    if (status?.knownUrl === undefined) return 'foreign';
    return status.knownUrl === url ? 'off' : 'moved';
  }
  if (status.state === 'disabled') return 'disabled';
  if (status.fault) return 'stalled';
  if (status.problem) return status.problem.kind === 'offline' ? 'offline' : 'failing';
  if (status.filterProblem) return 'unanswered';
  return status.held > 0 ? 'held' : status.state;
}

/** Whether changes to the list become events. A disabled hook still queues them. */
export function isWatching(status: HookStatus | undefined): status is HookStatus {
  return status !== undefined && status.state !== 'off';
}
