import { describe, expect, test } from 'vitest';
import { engineOf, filterOf, listOf, queryOf } from '../engine/testing/engines';
import { jsonLines } from '../formats/write-rows';
import { fieldsOf } from '../language/fields';
import { type Catalog, EMPTY_CATALOG } from '../model/catalog';
import type { EntryEdit } from '../model/edit';
import type { Collection } from '../model/edit-request';
import { readItemFragment } from '../model/item-link';
import { DEFAULT_OPTIONS } from '../model/saved-list';
import { DEFAULT_SETTINGS } from '../model/settings';
import type { Edit } from '../storage/change';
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

  test('a change in what the filter means sends nothing, but an edit beside it does', async () => {
    const own = (text: string) => ({ kind: 'own', filter: filterOf(text) }) as const;
    const entry = (collection: Collection, id: string, set: object) =>
      ({ collection, id, index: 0, set: { ...set } }) as const;
    const defined: Catalog = {
      ...catalog,
      labels: [{ id: 'l', title: 'home', groupId: 'g' }],
      labelGroups: [{ id: 'g', title: 'Place' }],
      fields: [{ id: 'f', title: 'Size', type: 'text' }],
      timeBlocks: [
        { id: 't', title: 'Chores', date: '2026-03-18', time: '10:00', minutes: 60, filter: own('@home') },
      ],
    };
    const items = [task('a', { ...home, fields: { f: 'big' }, assigneeIds: ['p'] }), task('b')];
    const cases: [string, EntryEdit[], ...Edit[]][] = [
      ['field:Size', [entry('fields', 'f', { type: 'number' })]],
      ['@Place:', [entry('labels', 'l', { groupId: null })]],
      [
        '@Place:',
        [
          entry('labels', 'l', { groupId: null }),
          { collection: 'labelGroups', id: 'g', index: 0, remove: true },
        ],
      ],
      ['*backburner !', [entry('labels', 'l', { backburner: true })]],
      ['inCurrentTimeBlock', [entry('timeBlocks', 't', { filter: own('@home !') })]],
      ['assignee:me', [], { kind: 'editSettings', values: { meId: 'q' } }],
    ];
    for (const [text, entries, ...edits] of cases) {
      const hooked = await Hooked.with(text, items, {
        catalog: { ...defined, people: ['p', 'q'].map((id) => ({ id, title: id })) },
        settings: { ...DEFAULT_SETTINGS, meId: 'p' },
      });
      await hooked.save({ entries, items: [{ id: 'a', set: { note: 'beside it' } }] }, ...edits);
      expect(await round(hooked), text).toEqual(['update a']);
      expect(lastBody()?.updatedFrom, text).toMatchObject({ note: null });
      await hooked.remove('a');
      expect(await round(hooked), `${text} no longer holds it`).toEqual([]);
    }
  });

  test('renaming a list that a time block uses sends nothing, and hides no edit', async () => {
    const filter = (name: string) => ({ kind: 'own', filter: filterOf(`list:${name}`) }) as const;
    const block = { id: 't', title: 'Chores', date: '2026-03-18', time: '10:00', minutes: 60 } as const;
    const hooked = await Hooked.with('inCurrentTimeBlock', ITEMS, {
      catalog: { ...catalog, timeBlocks: [{ ...block, filter: filter('inner') }] },
      lists: [listOf('inner', '@home')],
    });
    await hooked.save(
      {
        entries: [{ collection: 'timeBlocks', id: 't', index: 0, set: { filter: filter('indoors') } }],
        items: [{ id: 'c', set: home }],
      },
      putList('inner', { name: 'indoors' }),
    );
    expect(await round(hooked)).toEqual(['create c']);
  });

  test('deleting a field takes its values off the items, which is sent', async () => {
    const fields = [{ id: 'f', title: 'Size', type: 'text' }] as const;
    const hooked = await Hooked.with('', [task('a', { fields: { f: 'big' } }), task('b')], {
      catalog: { ...catalog, fields },
    });
    await hooked.save({
      entries: [{ collection: 'fields', id: 'f', index: 0, remove: true }],
      items: [{ id: 'a', set: {}, fields: { f: null } }],
    });
    expect(await round(hooked)).toEqual(['update a']);
    expect(lastBody()?.updatedFrom).toEqual({ 'field:Size': 'big' });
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
