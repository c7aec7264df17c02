import { expect, test } from 'vitest';
import { listOf } from '../engine/testing/engines';
import { EMPTY_CATALOG } from '../model/catalog';
import { DEFAULT_SETTINGS } from '../model/settings';
import { connect, HOOK_STORES } from '../storage/database';
import { keysOf } from '../storage/schema';
import { removeWorkspace } from '../storage/workspaces';
import * as controls from './controls';
import { deliver } from './courier';
import { Hooked, putList, receiver, task, useReceiver } from './testing/hooked';

useReceiver();

const tasks = (count: number, prefix: string) =>
  Array.from({ length: count }, (_, rank) => task(prefix + rank, { rank }));

async function withQueued(...ids: string[]) {
  const hooked = await Hooked.with('', []);
  for (const id of ids) {
    await hooked.add(task(id));
    await hooked.detector.look();
  }
  return hooked;
}

async function recordCount({ key }: Hooked) {
  const database = await connect();
  const counts = await Promise.all(
    HOOK_STORES.map((store) => database.count(store, keysOf(key.workspaceId))),
  );
  return counts.reduce((sum, count) => sum + count);
}

test('a delivery has its UUID, its type and a signature by the latest secret', async () => {
  const hooked = await withQueued('é');
  await controls.setSecret(hooked.key, 'a sécret');
  await hooked.round();
  const [sent] = receiver.received;
  expect(sent?.id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect(sent).toMatchObject({
    event: 'Task',
    headers: { 'content-type': 'application/json; charset=utf-8' },
  });
  expect(sent && receiver.isSignedWith(sent, 'a sécret')).toBe(true);
  expect((await hooked.status())?.log).toMatchObject([{ id: sent?.id, itemId: 'é', status: 200, number: 1 }]);
});

test('delays grow, the hook is disabled, and turning it on sends everything in order', async () => {
  const hooked = await withQueued('a', 'b');
  receiver.status = 500;
  const delays = [];
  for (
    let due = await deliver(hooked.key, hooked.around);
    due;
    due = await deliver(hooked.key, hooked.around)
  ) {
    delays.push((due - hooked.now) / 1000);
    hooked.now = due - 1;
    expect(await hooked.round()).toEqual([]);
    hooked.now = due;
  }
  expect(delays).toEqual([5, 30, 120, 600, 1800, 3600, 7200]);
  expect(new Set(receiver.received.map(({ id, text }) => id + text)).size).toBe(1);
  receiver.status = 204;
  await hooked.add(task('c'));
  expect(await hooked.round()).toEqual([]);
  expect(await hooked.status()).toMatchObject({
    state: 'disabled',
    failures: 8,
    queued: 3,
    problem: { kind: 'status' },
  });
  await controls.turnOn(hooked.key, receiver.url);
  expect(await hooked.round()).toEqual(['create a', 'create b', 'create c']);
  expect(await hooked.status()).toMatchObject({ state: 'on', failures: 0, queued: 0, problem: undefined });
});

test('being offline is no failure, and a receiver that is down is one', async () => {
  const hooked = await withQueued('a');
  await receiver.close();
  hooked.isOnline = false;
  for (let tries = 0; tries < 10; tries++) hooked.now = Number(await deliver(hooked.key, hooked.around));
  expect(await hooked.status()).toMatchObject({
    state: 'on',
    failures: 0,
    log: [{ problem: { kind: 'offline' } }],
  });
  hooked.isOnline = true;
  await hooked.round();
  expect(await hooked.status()).toMatchObject({ failures: 1, problem: { kind: 'unreachable' } });
});

test('a test works while off, names what is wrong, and counts as no failure', async () => {
  const hooked = await withQueued();
  await controls.turnOff(hooked.key);
  const kindOf = async (around = {}, url = receiver.url) =>
    (await controls.test(hooked.key, url, { ...hooked.around, ...around })).problem?.kind;
  expect(await kindOf({ appUrl: 'https://127.0.0.1/' })).toBeUndefined();
  receiver.answer = (response) => response.writeHead(307, { Location: '/elsewhere' }).end();
  expect(await kindOf()).toBe('redirect');
  expect(receiver.received.map(({ event, body }) => [event, body.action])).toEqual([
    ['Test', 'test'],
    ['Test', 'test'],
  ]);
  receiver.answer = (response) => response.destroy();
  expect(await kindOf()).toBe('unreachable');
  receiver.answer = () => undefined;
  expect(await kindOf({ patienceMs: 1 })).toBe('timeout');
  await expect(kindOf({}, receiver.url.replace('//', '//ann:pw@'))).rejects.toThrow('password');
  expect(await hooked.status()).toMatchObject({ state: 'off', failures: 0, log: { length: 4 } });
});

test('over 50 events at once are held, with later ones behind them, until sent or skipped', async () => {
  const hooked = await withQueued();
  await hooked.add(...tasks(50, 'a'));
  expect(await hooked.round()).toHaveLength(50);
  for (const [prefix, choice, count] of [
    ['b', controls.skipHeld, 0],
    ['c', controls.sendHeld, 51],
  ] as const) {
    await hooked.add(...tasks(51, prefix));
    expect(await hooked.round()).toEqual([]);
    await hooked.add(task(`after ${prefix}`));
    hooked.restart();
    expect(await hooked.round()).toEqual([]);
    expect(await hooked.status()).toMatchObject({ held: 51, queued: 1 });
    await choice(hooked.key);
    expect(await hooked.round()).toEqual([
      ...tasks(count, prefix).map(({ id }) => `create ${id}`),
      `create after ${prefix}`,
    ]);
  }
  expect(await hooked.status()).toMatchObject({ held: 0, queued: 0, log: { length: 50 } });
});

test('emptying the queue during a request leaves later events alone', async () => {
  const hooked = await withQueued('a', 'b');
  receiver.answer = async (response) => {
    receiver.answer = undefined;
    await controls.discard(hooked.key);
    await hooked.add(task('c'));
    await hooked.detector.look();
    response.end();
  };
  expect(await hooked.round()).toEqual(['create a', 'create c']);
  expect((await hooked.status())?.queued).toBe(0);
});

test('a URL that changes turns the hook off for good, and only the stored one can be turned on', async () => {
  const hooked = await withQueued('a');
  await expect(controls.turnOn(hooked.key, `${receiver.url}/2`)).rejects.toThrow('not saved with this URL');
  await hooked.editList({ hook: { url: `${receiver.url}/2` } });
  await deliver(hooked.key, hooked.around);
  expect(await hooked.status()).toMatchObject({ state: 'off', queued: 1, knownUrl: receiver.url });
  await hooked.editList({ hook: { url: receiver.url } });
  await hooked.round();
  expect(receiver.events).toEqual([]);
});

test('a deleted list keeps its secret for Undo, and is then forgotten', async () => {
  const hooked = await withQueued('a');
  const secret = await controls.secret(hooked.key);
  const removal = { kind: 'removeList', listId: 'hooked' } as const;
  await hooked.save({}, removal);
  expect(await hooked.round()).toEqual([]);
  await hooked.save({}, putList('hooked', { hook: { url: receiver.url } }));
  await controls.forgetOfDeletedLists(hooked.key.workspaceId);
  expect(await hooked.status()).toMatchObject({ state: 'off', secret });
  await hooked.save({}, removal);
  await controls.forgetOfDeletedLists(hooked.key.workspaceId);
  expect(await recordCount(hooked)).toBe(0);
});

test('deleting a workspace deletes all of its hooks, and no other’s', async () => {
  const [hooked, other] = [await withQueued('a'), await withQueued('b')];
  const data = { items: [], catalog: EMPTY_CATALOG, settings: DEFAULT_SETTINGS, lists: [listOf('all', '')] };
  await removeWorkspace(hooked.key.workspaceId, { id: 'empty', name: '', createdAt: 0, data });
  expect(await hooked.round()).toEqual([]);
  expect(await recordCount(hooked)).toBe(0);
  expect(await other.round()).toEqual(['create b']);
});
