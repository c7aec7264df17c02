import { describe, expect, test } from 'vitest';
import { engineOf, listOf, queryOf } from '../engine/testing/engines';
import { jsonLines } from '../formats/write-rows';
import { fieldsOf } from '../language/fields';
import { EMPTY_CATALOG } from '../model/catalog';
import { readItemFragment } from '../model/item-link';
import { DEFAULT_OPTIONS } from '../model/saved-list';
import { connect } from '../storage/database';
import { turnOff, turnOn } from './controls';
import { deliver } from './courier';
import {
  APP_URL,
  failNextPut,
  filtering,
  Hooked,
  putList,
  receiver,
  START,
  task,
  useReceiver,
} from './testing/hooked';

useReceiver();

const catalog = { ...EMPTY_CATALOG, labels: [{ id: 'l', title: 'home' }] };
const home = { labelIds: ['l'] };
const ITEMS = [task('a', home), task('b', home), task('c')];
const atHome = () => Hooked.with('@home', ITEMS, { catalog });
const lastBody = () => receiver.received.at(-1)?.body;

describe.each(['at once', 'after a restart'])('seen %s', (when) => {
  const round = (hooked: Hooked) => {
    if (when !== 'at once') hooked.restart();
    return hooked.round();
  };

  test('an item enters, changes, leaves and is deleted', async () => {
    const hooked = await atHome();
    expect(await round(hooked)).toEqual([]);
    await hooked.set('c', { note: 'not a member' });
    expect(await round(hooked)).toEqual([]);
    await hooked.set('c', home);
    expect(await round(hooked)).toEqual(['create c']);
    await hooked.set('a', { title: 'A 🌱', reviewDate: '2026-04-01' });
    expect(await round(hooked)).toEqual(['update A 🌱']);
    expect(lastBody()?.updatedFrom).toEqual({ title: 'a', reviewDate: null });
    await hooked.set('c', { done: true });
    expect(await round(hooked)).toEqual(['remove c']);
    expect(lastBody()?.data.isDone).toBe(true);
    await hooked.remove('b');
    expect(await round(hooked)).toEqual(['remove b']);
    expect(lastBody()?.data.labels).toEqual(['home']);
    expect(await round(hooked)).toEqual([]);
  });

  test('time moves items, and a value that only follows the time or a parent is no update', async () => {
    const items = [
      task('p', { type: 'project' }),
      task('a', { snoozedUntil: START + 5000 }),
      task('b', { parentId: 'p', createdAt: START, dueDate: '2026-03-30' }),
    ];
    const hooked = await Hooked.with('isSnoozed ! type:task &&', items);
    expect(await hooked.detector.look()).toBe(START + 5000);
    hooked.now += 5000;
    expect(await round(hooked)).toEqual(['create a']);
    hooked.now += 3 * 86_400_000;
    await hooked.set('p', { title: 'P' });
    expect(await round(hooked)).toEqual([]);
  });

  test('the filter, the search, the options and a list in use send nothing, but an edit just before does', async () => {
    const hooked = await Hooked.with('list:inner', ITEMS, { catalog, lists: [listOf('inner', '@home')] });
    for (const [values, id] of [
      [filtering('@home !'), 'inner'],
      [filtering('@home')],
      [{ options: { ...DEFAULT_OPTIONS, search: 'zzz' } }],
      [{ options: { ...DEFAULT_OPTIONS, completed: 'only' } }],
      [{ options: { ...DEFAULT_OPTIONS, limit: 1 } }],
    ] as const) {
      await hooked.editList(values, id);
      expect(await round(hooked)).toEqual([]);
    }
    await hooked.set('b', { title: 'past the limit' });
    await hooked.editList(filtering('@home !'));
    expect(await round(hooked)).toEqual(['update past the limit']);
    await hooked.remove('c');
    expect(await round(hooked)).toEqual(['remove c']);
  });

  test('a rename that rewrites the filter sends nothing', async () => {
    const items = [task('p', { type: 'project', title: 'Old' }), task('a', { ...home, parentId: 'p' })];
    const hooked = await Hooked.with('@home #Old &&', items, { catalog });
    const entries = [{ collection: 'labels', id: 'l', index: 0, set: { title: 'house' } }] as const;
    await hooked.save({ entries }, putList('hooked', filtering('@house #Old &&')));
    expect(await round(hooked)).toEqual([]);
    await hooked.set('a', { note: 'just before' });
    await hooked.save(
      { items: [{ id: 'p', set: { title: 'New' } }] },
      putList('hooked', filtering('@house #New &&')),
    );
    expect(await round(hooked)).toEqual(['update a']);
  });

  test('a filter with no answer says so, and starts afresh when it has one', async () => {
    const hooked = await atHome();
    await hooked.editList(filtering('list:hooked'));
    await hooked.detector.look();
    await hooked.set('c', home);
    expect(await round(hooked)).toEqual([]);
    expect(await hooked.status()).toMatchObject({
      state: 'on',
      filterProblem: expect.stringContaining('hooked'),
    });
    await hooked.editList(filtering('@home'));
    expect(await round(hooked)).toEqual([]);
    expect((await hooked.status())?.filterProblem).toBeUndefined();
    await hooked.remove('c');
    expect(await round(hooked)).toEqual(['remove c']);
  });
});

test('a body holds the exported row and a link to the item', async () => {
  const hooked = await Hooked.with('', []);
  const item = task('a&b #1', { type: 'project', dueDate: '2026-03-20', rank: 0 });
  await hooked.add(item);
  await hooked.round();
  const result = await engineOf([item]).run(queryOf(''));
  const { nodes } = JSON.parse(
    [...jsonLines(result, { fields: fieldsOf(EMPTY_CATALOG), itemWith: () => item })].join(''),
  );
  const { url = '', ...body } = lastBody() ?? {};
  expect(body).toEqual({
    action: 'create',
    type: 'Project',
    createdAt: new Date(START).toISOString(),
    data: nodes[0],
  });
  expect(readItemFragment(url.slice(APP_URL.length))).toEqual({ itemId: item.id, ...hooked.key });
});

test('a look that cannot be stored, or whose regex could not run, loses nothing', async () => {
  const hooked = await Hooked.with('title/^a/', ITEMS);
  await hooked.add(task('ab'));
  failNextPut('hooks');
  await expect(hooked.detector.look()).rejects.toThrow('Full');
  const { runRegex } = hooked;
  hooked.runRegex = () => Promise.reject(new Error('No worker'));
  await expect(hooked.detector.look()).rejects.toThrow('No worker');
  hooked.runRegex = runRegex;
  expect(await hooked.round()).toEqual(['create ab']);
});

test('what happens while it is off is not sent, even if no look saw it off', async () => {
  const hooked = await atHome();
  await turnOff(hooked.key);
  await hooked.remove('a');
  await turnOn(hooked.key, receiver.url);
  expect((await hooked.status())?.state).toBe('starting');
  expect(await hooked.round()).toEqual([]);
  await hooked.remove('b');
  hooked.restart();
  expect(await hooked.round()).toEqual(['remove b']);
});

test('a second hook starts from now, and the first misses nothing', async () => {
  const hooked = await Hooked.with('', ITEMS, {
    lists: [{ ...listOf('other', ''), hook: { url: receiver.url } }],
  });
  const other = { ...hooked.key, listId: 'other' };
  await hooked.remove('a');
  await turnOn(other, receiver.url);
  expect(await hooked.round()).toEqual(['remove a']);
  await turnOff(hooked.key);
  await hooked.remove('b');
  await hooked.restart().look();
  await deliver(other, hooked.around);
  expect(receiver.events).toEqual(['remove a', 'remove b']);
});

test('a damaged copy of the workspace is made anew', async () => {
  const hooked = await atHome();
  await (await connect()).put('hookSeen', {
    workspaceId: hooked.key.workspaceId,
    key: 0,
    version: 0,
    text: '{',
  });
  hooked.restart();
  expect(await hooked.round()).toEqual([]);
  await hooked.remove('a');
  hooked.restart();
  expect(await hooked.round()).toEqual(['remove a']);
});
