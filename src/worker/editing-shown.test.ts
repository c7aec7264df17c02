import { expect, test } from 'vitest';
import { engineOf } from '../engine/testing/engines';
import { EMPTY_CATALOG } from '../model/catalog';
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

test('an entry is made over the one that its dialog opened with', () => {
  const request = { kind: 'putEntry', collection: 'labels', entry: { id: 'l', title: 'Typed' } };
  expect(made(request).entries[0].over.title).toBe('Arrived');
  expect(made({ ...request, shown: { id: 'l', title: 'Opened' } }).entries[0].over.title).toBe('Opened');
});
