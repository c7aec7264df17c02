import type { Moment } from '../model/days';
import type { Attempt, HookProblem, HookRecord } from '../storage/hook-records';

export type { Attempt, HookProblem };

/** More events than this at once wait for the user's word. */
export const MOST_AT_ONCE = 50;
/** This many failures in a row disable a hook. */
export const MOST_FAILURES = 8;

export interface HookStatus {
  readonly listId: string;
  /**
   * `starting`: it is on, and has yet to note what the list holds.
   * `disabled`: it failed too often. Events are still queued, and are sent when it is turned on again.
   */
  readonly state: 'off' | 'starting' | 'on' | 'disabled';
  readonly secret: string;
  /** The URL last turned on here, even if it is off now. */
  readonly knownUrl?: string;
  /** Events that wait to be sent, apart from those held. */
  readonly queued: number;
  /** Events that wait for the user to send or skip them. Later ones wait behind them. */
  readonly held: number;
  readonly failures: number;
  /** Of the last try, if it failed. */
  readonly problem?: HookProblem;
  readonly nextTryAt?: Moment;
  /** Why the list's filter cannot be answered. No events arise meanwhile. */
  readonly filterProblem?: string;
  /** Why changes cannot be queued just now, such as a full disk. They are looked at again later. */
  readonly fault?: string;
  /** Newest first. */
  readonly log: readonly Attempt[];
}

function stateOf({ on, isDisabled, hasBaseline, filterProblem }: HookRecord): HookStatus['state'] {
  if (!on) return 'off';
  if (isDisabled) return 'disabled';
  return hasBaseline || filterProblem ? 'on' : 'starting';
}

export function statusOf(record: HookRecord): HookStatus {
  const { listId, secret, knownUrl, failures, retry, filterProblem, fault, log } = record;
  const state = stateOf(record);
  const held = record.holds.reduce((sum, { count }) => sum + count, 0);
  return {
    listId,
    state,
    secret,
    knownUrl,
    queued: record.queued - held,
    held,
    failures,
    problem: retry?.problem,
    nextTryAt: state === 'on' ? retry?.at : undefined,
    filterProblem,
    fault,
    log,
  };
}
