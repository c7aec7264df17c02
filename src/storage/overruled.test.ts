import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { connect } from './database';
import { readOverruled } from './overruled';

test('a value that would damage its record is not offered', async () => {
  const losers = Object.entries({
    title: 7,
    checklist: 'none',
    note: 'Oat',
    dueDate: undefined,
    '*': undefined,
  }).map(([field, value]) => ({ id: field, field, value, at: 1 }));
  const value = { id: 'a', type: 'task', title: 'Buy milk', dueDate: '2026-03-18' };
  await (await connect()).put('overruled', {
    workspaceId: 'w',
    key: 'item:a',
    value,
    isDeleted: false,
    losers,
  });
  expect((await readOverruled('w')).map(({ field }) => field)).toEqual(['note', 'dueDate', '*']);
});
