import { expect, test } from 'vitest';
import { engineOf } from '../engine/testing/engines';
import { EMPTY_CATALOG } from '../model/catalog';
import { applyEdit } from '../model/edit';
import { planOf } from './editing-plan';
import { madeOverShown } from './editing-shown';
import { NOW } from './testing/editing';

const engine = engineOf([{ id: 'a', dueDate: '2026-04-01', fields: { points: 8, size: 'M' } }], {
  catalog: {
    ...EMPTY_CATALOG,
    labels: [{ id: 'l', title: 'Arrived' }],
    fields: [{ id: 'points', title: 'Points', type: 'number' }],
  },
});
const made = (request) => madeOverShown(planOf(engine, request, ['a'], NOW).edit, request, engine);
const overOf = (change) => made({ kind: 'change', targets: ['a'], change }).items[0].over;

test('an edit is made over the item as it is, unless a draft hid part of it', () => {
  const set = { dueDate: '2026-05-01' };
  expect(overOf({ set }).dueDate).toBe('2026-04-01');
  expect(overOf({ set, shown: { set: { dueDate: '2026-03-01' } } }).dueDate).toBe('2026-03-01');
  expect(overOf({ set, shown: { set: { dueDate: null } } })).not.toHaveProperty('dueDate');
  const custom = overOf({ fields: { points: 5 }, shown: { fields: { points: 3 } } });
  expect(custom.fields).toEqual({ points: 3, size: 'M' });
});

test('a draft brings back the item or the entry that was deleted while it was typed', () => {
  const over = { id: 'gone', type: 'task', title: 'Old', parentId: 'gone too' };
  const change = { set: { title: 'Typed' }, shown: { set: { title: 'Old' }, over } };
  const request = { kind: 'change', targets: ['gone'], change };
  const { edit } = planOf(engine, request, ['gone'], NOW);
  expect(applyEdit(undefined, edit.items[0])).toMatchObject({ ...over, title: 'Typed' });
  expect(madeOverShown(edit, request, engine).items[0].over).toEqual(over);

  const shown = { id: 'gone', title: 'Opened' };
  const put = { kind: 'putEntry', collection: 'labels', entry: { ...shown, title: 'Typed' }, shown };
  expect(made(put).entries[0].over).toEqual(shown);
});

test('an entry is made over the one that its dialog opened with', () => {
  const request = { kind: 'putEntry', collection: 'labels', entry: { id: 'l', title: 'Typed' } };
  expect(made(request).entries[0].over.title).toBe('Arrived');
  expect(made({ ...request, shown: { id: 'l', title: 'Opened' } }).entries[0].over.title).toBe('Opened');
});
