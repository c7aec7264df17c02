import { describe, expect, test } from 'vitest';
import { renamesIn } from '../engine/renames';
import { engineOf, filterOf, idsOf, queryOf } from '../engine/testing/engines';
import { print } from '../language/print';
import { EMPTY_CATALOG } from '../model/catalog';
import { planOf } from './editing-plan';
import { contentsOf, NOW, perform } from './testing/editing';

const catalog = {
  ...EMPTY_CATALOG,
  labels: [
    { id: 'l', title: 'quick', groupId: 'g' },
    { id: 'twin', title: 'Twin' },
    { id: 'twin2', title: 'twin' },
  ],
  labelGroups: [{ id: 'g', title: 'Pace' }],
  people: [{ id: 'u', title: 'Ann' }],
  fields: [{ id: 'link', title: 'Link', type: 'link' }],
  timeBlocks: [
    {
      id: 'own',
      title: 'Own',
      filter: { kind: 'own', filter: filterOf('@quick title:quick && #project &&') },
    },
    { id: 'in', title: 'In', filter: { kind: 'container', id: 'project' } },
  ],
};

const workspace = (...more) =>
  engineOf(
    [
      { id: 'category', type: 'category' },
      { id: 'project', type: 'project', parentId: 'category' },
      { id: 'folder', type: 'project', kind: 'folder', parentId: 'project' },
      { id: 'package', type: 'category', kind: 'package' },
      { id: 'task', parentId: 'project' },
      { id: 'sub', parentId: 'task' },
      { id: 'loose', inInbox: true },
      ...more,
    ],
    { catalog },
  );

const set = (id, values) => ({ kind: 'change', targets: [id].flat(), change: { set: values } });
const move = (ids, place, targetId) => ({
  kind: 'move',
  targets: ids.split(' '),
  destination: { place, targetId },
});
const order = async (engine, filter = '') => (await idsOf(engine, queryOf(filter))).join(' ');

/** Also checks that the inverse puts everything back. */
function outcome(engine, request) {
  const before = contentsOf(engine);
  const { inverse } = perform(engine, request);
  const after = contentsOf(engine);
  engine.apply(inverse);
  expect(contentsOf(engine)).toEqual(before);
  return after;
}

test.each([
  [move('project', 'into', 'folder'), 'Nothing can go inside itself.'],
  [move('task', 'after', 'sub'), 'Nothing can go inside itself.'],
  [move('task', 'before', 'task'), 'Nothing can go before itself.'],
  [move('project', 'into', 'loose'), 'A project cannot go in a task.'],
  [move('category', 'inbox'), 'A category goes only in another category'],
  [move('package', 'into', 'category'), 'A package goes only in another package'],
  [move('folder', 'top'), 'A folder goes only in a project'],
  [move('task', 'into', 'nowhere'), 'That item no longer exists.'],
  [set('project', { packageId: 'package' }), 'Only a task can be placed in a package.'],
  [set('task', { packageId: 'category' }), 'Only a package can hold'],
  [set('project', { type: 'task' }), 'It holds “folder”.'],
  [set('task', { parentId: 'sub' }), 'Nothing can go inside itself.'],
  [set('task', { dependsOn: ['task'] }), '“task” cannot depend on itself.'],
  [set('task', { dependsOn: ['second'] }), '“second” already depends on “task”'],
  [set('task', { title: ' ' }), 'A title cannot be empty.'],
  [set('task', { dueDate: '2026-02-30' }), '“2026-02-30” is not a day.'],
])('%j is refused', (request, reason) => {
  const engine = workspace({ id: 'first', dependsOn: ['task'] }, { id: 'second', dependsOn: ['first'] });
  expect(() => perform(engine, request)).toThrow(reason);
});

describe('moves', () => {
  test.each([
    [move('loose', 'before', 'task'), 'project folder loose task sub'],
    [move('loose', 'into', 'task'), 'project folder task sub loose'],
    [move('sub loose', 'after', 'folder'), 'project folder sub loose task'],
    [move('task sub', 'inbox'), 'loose task sub project folder'],
    [move('project', 'into', 'package'), 'loose project folder task sub'],
  ])('%j gives %s', async (request, expected) => {
    const engine = workspace();
    outcome(engine, request);
    perform(engine, request);
    expect(await order(engine)).toBe(expected);
  });

  test.each([0, 1e15, -3.5])(
    'there is always room between neighbours, from ties at rank %d',
    async (rank) => {
      const ids = [...'abcdefgh'];
      const engine = engineOf(ids.map((id) => ({ id, rank })));
      let touched = 0;
      for (let round = 0; round < 500; round++) {
        const last = ids.pop();
        touched += perform(engine, move(last, 'after', 'a')).edit.items.length;
        ids.splice(1, 0, last);
        expect(await order(engine)).toBe(ids.join(' '));
      }
      expect(touched).toBeLessThan(1500);
    },
  );

  test('a task placed in a package keeps its parent, and takes what is below it along', async () => {
    const engine = workspace();
    perform(engine, set('task', { packageId: 'package' }));
    expect(await order(engine, '#package #project &&')).toBe('task sub');
    perform(engine, move('task', 'into', 'package'));
    expect(engine.store.withId('task').packageId).toBeUndefined();
    expect(() => perform(engine, set('task', { packageId: 'package' }))).toThrow('is a package already');
  });
});

test.each([
  [{}, { done: true }, { done: true, doneAt: NOW }],
  [{ done: true, doneDate: '2026-01-01', statusType: 'canceled' }, { done: false }, { statusType: 'todo' }],
  [
    { status: 'Doing', statusType: 'started' },
    { done: true },
    { done: true, doneAt: NOW, status: 'Shipped', statusType: 'done' },
  ],
  [{}, { status: 'shipped' }, { done: true, doneAt: NOW, status: 'shipped', statusType: 'done' }],
  [{}, { statusType: 'canceled' }, { done: true, doneAt: NOW, statusType: 'canceled' }],
  [{}, { done: true, doneAt: 5 }, { done: true, doneAt: 5 }],
  [{}, { scheduleDate: '2026-04-01' }, { scheduleDate: '2026-04-01', firstScheduled: '2026-04-01' }],
  [
    { scheduleDate: '2026-03-01' },
    { scheduleDate: '2026-04-01' },
    { scheduleDate: '2026-04-01', firstScheduled: '2026-03-01' },
  ],
  [{ trackedMs: 1 }, { trackedMs: 2 }, { trackedMs: 2, workedOnAt: NOW }],
  [
    {},
    { checklist: [{ title: 'a', done: true }] },
    { checklist: [{ title: 'a', done: true }], workedOnAt: NOW },
  ],
  [{ note: 'a', labelIds: ['l'] }, { note: '', labelIds: [] }, {}],
])('%j changed by %j is stamped', (before, values, after) => {
  const engine = engineOf([
    { id: 'a', ...before },
    { id: 'b', status: 'Shipped', statusType: 'done' },
  ]);
  const plain = { id: 'a', type: 'task', title: 'a', rank: 0, fields: {} };
  expect(outcome(engine, set('a', values)).items.a).toEqual({ ...plain, ...after, updatedAt: NOW });
});

test('an edit names only what it touches, and one that changes nothing is empty', () => {
  const engine = workspace({ id: 'x', fields: { a: 1, b: 2 } });
  const request = { kind: 'change', targets: ['x'], change: { fields: { b: 3 } } };
  const { edit, inverse } = perform(engine, request);
  expect(edit.items).toEqual([{ id: 'x', set: { updatedAt: NOW }, fields: { b: 3 } }]);
  expect(inverse.items).toEqual([{ id: 'x', set: { updatedAt: null }, fields: { b: 2 } }]);
  expect(perform(engine, request, NOW + 1).edit).toEqual({ items: [], entries: [] });
});

test('completing a subtask is work on its task', () => {
  expect(outcome(workspace(), set('sub', { done: true })).items.task.workedOnAt).toBe(NOW);
});

test('archiving takes what is below', () => {
  const { items } = outcome(workspace(), set('project', { archived: true }));
  expect(Object.keys(items).filter((id) => items[id].archived)).toEqual(['project', 'folder', 'task', 'sub']);
});

test('deleting takes what is below, and all that points at it', () => {
  const engine = workspace({
    id: 'x',
    packageId: 'package',
    dependsOn: ['sub', 'loose'],
    fields: { link: ['task'] },
  });
  const { items, catalog } = outcome(engine, { kind: 'delete', targets: ['project', 'package'] });
  expect(Object.keys(items).sort()).toEqual(['category', 'loose', 'x']);
  expect(items.x).toEqual({ id: 'x', type: 'task', title: 'x', rank: 7, dependsOn: ['loose'], fields: {} });
  expect(catalog.timeBlocks[1].filter).toBeUndefined();
});

test('removing a person takes them off the items', () => {
  const engine = workspace({
    id: 'x',
    assigneeIds: ['u'],
    creatorId: 'u',
    comments: [{ text: 'a', authorId: 'u' }],
  });
  const { items } = outcome(engine, { kind: 'removeEntry', collection: 'people', id: 'u' });
  expect(items.x).toEqual({
    id: 'x',
    type: 'task',
    title: 'x',
    rank: 7,
    comments: [{ text: 'a' }],
    fields: {},
  });
});

describe('renames', () => {
  const put = (collection, id, title) => ({ kind: 'putEntry', collection, entry: { id, title } });

  test.each([
    [put('labels', 'l', 'fast'), ['label', 'quick', 'fast', false]],
    [put('labels', 'twin', 'Other'), ['label', 'Twin', 'Other', true]],
    [put('labels', 'twin', 'TWIN'), ['label', 'Twin', 'TWIN', false]],
    [put('labelGroups', 'g', 'Speed'), ['label', 'Pace:', 'Speed:', false]],
    [set('project', { title: 'Plan' }), ['container', 'project', 'Plan', false]],
    [set('inbox', { title: 'Tray' }), ['container', 'Inbox', 'Tray', true]],
    [set('task', { title: 'Job' }), []],
  ])('%j renames %j', (request, expected) => {
    const engine = workspace({ id: 'inbox', type: 'category', title: 'Inbox' });
    const { edit } = planOf(engine, request, request.targets ?? [], NOW);
    expect(renamesIn(engine, edit).flatMap(Object.values)).toEqual(expected);
  });

  test.each([
    [put('labels', 'l', 'fast'), '@fast title:quick && #project &&'],
    [set('project', { title: 'Big plan' }), '@quick title:quick && #"Big plan" &&'],
  ])('%j reaches a time block’s filter', (request, text) => {
    expect(print(outcome(workspace(), request).catalog.timeBlocks[0].filter.filter)).toBe(text);
  });
});
