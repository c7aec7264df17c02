import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Couch } from '../couch/client';
import { CouchProblem } from '../couch/problem';
import type { Connection } from '../storage/connections';
import { type Activity, BREATH_MS, Runner } from './runner';

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A runner whose rounds throw `faults` in turn, and otherwise empty the queue. */
async function started({ faults = [] as Error[], password = 'secret' as string | null } = {}) {
  const world = {
    connection: {
      workspaceId: 'w',
      mode: 'sync',
      address: 'http://127.0.0.1/tasks',
      user: 'ada',
      password: password ?? undefined,
    } as Connection | undefined,
    faults,
    queued: 0,
    refused: 0,
    rounds: 0,
    told: [] as Activity[],
    hasEnded: false,
    wait: { since: undefined as string | undefined, answer() {}, fail(_: Error) {} },
  };
  const runner = new Runner({
    workspaceId: 'w',
    readConnection: async () => world.connection,
    queuedCount: async () => world.queued,
    refusedCount: async () => world.refused,
    open: (_, signal) =>
      ({
        changes: ({ since }) =>
          new Promise((resolve, reject) => {
            world.wait = { since, answer: () => resolve({ results: [], lastSeq: '' }), fail: reject };
            signal.addEventListener('abort', () => reject(signal.reason));
          }),
      }) as Couch,
    async round(connection) {
      world.rounds += 1;
      const fault = world.faults.shift();
      if (fault) throw fault;
      world.queued = world.refused;
      world.connection = { ...connection, checkpoint: `after ${world.rounds}` };
    },
    tell: (activity) => world.told.push(activity),
  });
  void runner.run().then(() => {
    world.hasEnded = true;
  });
  await pass();
  return { world, runner, states: () => world.told.map(({ state }) => state) };
}

test('rests after a round until the server or a tab has news', async () => {
  const { world, runner, states } = await started();
  await runner.noteWrite();
  await pass(600_000);
  expect([world.rounds, world.wait.since, states()]).toEqual([1, 'after 1', ['syncing', 'current']]);

  world.wait.answer();
  await pass(BREATH_MS);
  expect([world.rounds, world.wait.since]).toEqual([2, 'after 2']);

  for (const _ of 'typing') {
    world.queued = 1;
    await runner.noteWrite();
  }
  await pass(600_000);
  expect([world.rounds, world.queued]).toEqual([3, 0]);
});

test('waits longer after each passing failure, and as long as the server asks', async () => {
  const down = new CouchProblem('server', 'Down.');
  const { world, runner, states } = await started({
    faults: [down, down, new CouchProblem('busy', 'Busy.', 30_000)],
  });
  for (const delay of [1000, 2000, 30_000]) {
    const { rounds } = world;
    world.queued = 1;
    await runner.noteWrite();
    await pass(delay - 1);
    expect(world.rounds).toBe(rounds);
    await pass(1);
    expect(world.rounds).toBe(rounds + 1);
  }
  expect(states()).toEqual(['syncing', 'failed', 'failed', 'failed', 'current']);
});

test.each([
  [new CouchProblem('login', 'Wrong.'), { kind: 'login', message: 'Wrong.' }],
  [
    new DOMException('', 'QuotaExceededError'),
    { kind: 'device', message: expect.stringContaining('no room') },
  ],
])('after %s it tries again only when asked', async (fault, failure) => {
  const { world, runner, states } = await started({ faults: [fault] });
  await pass(3_600_000);
  expect(world.told.at(-1)).toEqual({ state: 'failed', failure, retries: false });
  runner.tryNow();
  await pass();
  expect(states()).toEqual(['syncing', 'failed', 'syncing', 'current']);
});

test('what the server refuses is told, and is not offered again until something happens', async () => {
  const { world, runner } = await started();
  Object.assign(world, { queued: 1, refused: 1 });
  await runner.noteWrite();
  await pass(600_000);
  expect(world.rounds).toBe(2);
  expect(world.told.at(-1)).toMatchObject({ failure: { kind: 'refused' } });
  world.refused = 0;
  await runner.noteWrite();
  await pass(BREATH_MS);
  expect(world.told.at(-1)).toEqual({ state: 'current' });
});

test('asks the server nothing without the password', async () => {
  const { world, runner, states } = await started({ password: null });
  await pass(600_000);
  expect([world.rounds, states()]).toEqual([0, ['locked']]);
  world.connection = world.connection && { ...world.connection, password: 'secret' };
  runner.tryNow();
  await pass();
  expect(states()).toEqual(['locked', 'syncing', 'current']);
});

test('a wait that is cut is no error, and is not repeated at full speed', async () => {
  const { world, states } = await started();
  world.wait.fail(new CouchProblem('cut', 'Cut.'));
  await pass(BREATH_MS);
  expect(world.rounds).toBe(2);
  world.wait.fail(new CouchProblem('cut', 'Cut.'));
  await pass(1000);
  expect(world.rounds).toBe(2);
  await pass(BREATH_MS);
  expect(states()).toEqual(['syncing', 'current', 'current', 'current']);
});

test('listens again at once behind a proxy that cuts each quiet wait', async () => {
  const { world } = await started();
  for (let cuts = 1; cuts <= 8; cuts++) {
    await pass(30_000);
    world.wait.fail(new CouchProblem('cut', 'Cut.'));
    await pass(BREATH_MS);
    expect(world.rounds).toBe(1 + cuts);
  }
});

test.each([
  { queued: 0, fails: false, rounds: 1 },
  { queued: 1, fails: false, rounds: 2 },
  { queued: 1, fails: true, rounds: 2 },
])('finishing makes one try at what is queued: %o', async ({ queued, fails, rounds }) => {
  const { world, runner } = await started();
  world.queued = queued;
  if (fails) world.faults.push(new CouchProblem('offline', 'Offline.'));
  runner.finish();
  await pass();
  expect([world.rounds, world.hasEnded]).toEqual([rounds, true]);
});

test('ends when the connection is removed', async () => {
  const { world, runner } = await started();
  world.connection = undefined;
  await runner.noteWrite();
  await pass();
  expect([world.rounds, world.hasEnded]).toEqual([1, true]);
});
