import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../../model/catalog';
import { fieldName, valueText } from './conflict-words';

const catalog = { ...EMPTY_CATALOG, people: [{ id: 'p1', title: 'Ada' }] };
const directory = { catalog, containers: [{ id: 'shed', title: 'Shed' }], lists: [] };

test.each([
  ['filter', undefined, { text: '@quick', tree: '{}' }, 'Filter: @quick'],
  ['filter', undefined, { text: '', tree: '{}' }, 'Filter: No filter'],
  [
    'options',
    'sort',
    [{ field: 'dueDate', descending: true }, { field: 'title' }],
    'Sort: Due date (descending), Title',
  ],
  ['options', 'groupBy', 'labels', 'Group by: Labels'],
  ['options', 'limit', undefined, 'Limit: None'],
  ['options', 'tree', { depth: 2 }, 'Tree: Depth: 2'],
  ['settings', 'meId', 'p1', 'I am: Ada'],
  ['settings', 'inheritDueDates', false, 'Inherit due dates: No'],
  ['hook', undefined, { url: 'https://example.com/in' }, 'Webhook URL: https://example.com/in'],
  ['hook', undefined, undefined, 'Webhook URL: None'],
  ['groupId', undefined, 'g9', 'Group: Since deleted'],
])('%s %s %o reads “%s”', (field, member, value, words) => {
  const cell = { kind: 'list', field, member } as const;
  expect(`${fieldName(cell)}: ${valueText(cell, value, directory)}`).toBe(words);
});

test.each([
  ['timeBlocks', 'filter', { kind: 'container', id: 'shed' }, 'In Shed'],
  ['fields', 'type', 'choices', 'Several choices'],
])('of %s, the %s %o reads as in Settings', (kind, field, value, words) => {
  expect(valueText({ kind, field }, value, directory)).toBe(words);
});
