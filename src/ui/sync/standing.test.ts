import { expect, test } from 'vitest';
import type { Activity, Failure } from '../../sync/runner';
import type { Link } from '../../worker/sync-link';
import { standingOf } from './standing';

const failed = (kind: Failure['kind']): Activity => ({
  state: 'failed',
  failure: { kind, message: '' },
  retries: true,
});
const receiving = (done: number, total?: number): Activity => ({
  state: 'syncing',
  progress: { doing: 'receiving', done, total },
});

test.each<[Activity | undefined, number, string]>([
  [undefined, 0, 'Syncing…'],
  [{ state: 'current' }, 0, 'Up to date'],
  [{ state: 'current' }, 1, 'Syncing…'],
  [receiving(1, 2), 0, 'Syncing…'],
  [receiving(1000, 25_000), 0, 'Syncing: received 1,000 of 25,000'],
  [receiving(1000), 0, 'Syncing: received 1,000'],
  [receiving(1001, 1000), 0, 'Syncing: received 1,001'],
  [{ state: 'locked' }, 1, 'Password needed, 1 edit queued'],
  [failed('offline'), 0, 'Offline'],
  [failed('offline'), 3, 'Offline, 3 edits queued'],
  [failed('refused'), 1, 'Not all synced, 1 edit queued'],
  [failed('server'), 2, 'Not syncing, 2 edits queued'],
])('%o with %i queued reads “%s”', (activity, queued, text) => {
  expect(standingOf({ link: { queued } as Link, activity }).text).toBe(text);
});

test('an edit that is not yet stored is not up to date', () => {
  expect(standingOf({ activity: { state: 'current' }, isAhead: true }).state).toBe('syncing');
});
