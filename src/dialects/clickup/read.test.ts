import { describe, expect, test } from 'vitest';
import { sampleWorkspace } from '../../formats/sample/sample-workspace';
import { EMPTY_CATALOG } from '../../model/catalog';
import { readFilter } from '../read-filter';
import { expectReadOrRefused } from '../testing/damage';
import { translating } from '../testing/translating';
import { clickup } from './clickup';

const at = (day, time = '00:00') => new Date(`2026-${day}T${time}`).getTime();
const on = (field, op, ...values) => ({ field, op, values });
const json = JSON.stringify;
const kinds = ({ notes }) => notes.map(({ kind }) => kind).join(' ');

const catalog = {
  ...EMPTY_CATALOG,
  labels: ['leak', 'roof tile', '#1'].map((title) => ({ id: title, title })),
  people: [
    { id: '71', title: 'Ines' },
    { id: '72', title: 'Olu' },
  ],
  fields: [
    { id: 'n', title: 'Cost', type: 'number' },
    { id: 't', title: 'Site', type: 'text' },
    { id: 'd', title: 'Visit', type: 'day' },
    { id: 'k', title: 'Paid', type: 'checkbox' },
    { id: 'l', title: 'Follows', type: 'link' },
  ],
};
const { read, rows, clock } = translating(
  clickup,
  [
    {
      id: 'a',
      labelIds: ['leak'],
      assigneeIds: ['71'],
      priority: 3,
      status: 'Quoted',
      dueDate: '2026-03-17',
      fields: { n: 0, t: 'Old mill', k: true },
    },
    {
      id: 'b',
      labelIds: ['leak', 'roof tile'],
      assigneeIds: ['71', '72'],
      priority: -1,
      dueDate: '2026-03-18',
      recurring: true,
      fields: { n: 40, d: '2026-03-19', l: ['a'] },
    },
    {
      id: 'c',
      labelIds: ['#1'],
      priority: 2,
      status: 'On site',
      statusType: 'started',
      startDate: '2026-03-19',
      note: 'the "mill" pond',
      fields: { n: 90 },
    },
    {
      id: 'd',
      title: 'Mill gate',
      priority: 1,
      dueDate: '2026-03-17',
      createdAt: at('02-03', '23:00'),
      updatedAt: at('03-18', '08:00'),
    },
    { id: 'e', done: true, doneAt: at('03-17', '12:00') },
    { id: 'f', archived: true },
    { id: 'g' },
  ],
  { catalog },
);

const FIELDS = [
  [on('archived', 'EQ'), 'f'],
  [on('archived', 'NOT'), 'a b c d g'],
  [on('recurring', 'EQ'), 'b'],
  [on('recurring', 'NOT', 'ignored'), 'a c d g'],
  [on('assignee', 'ANY', 71, 72), 'a b'],
  [on('assignee', 'ALL', 71, 72), 'b'],
  [on('assignee', 'NOT ANY', 71, 72), 'c d g'],
  [on('assignee', 'NOT ALL', '71', '72'), 'a c d g'],
  [on('assignee', 'IS NOT SET', null), 'c d g'],
  [on('priority', 'EQ', '4', '-1'), 'b g'],
  [on('priority', 'EQ', 1, 3), 'a d'],
  [on('priority', 'NOT', '2'), 'a b d g'],
  [on('status', 'EQ', 'quoted', 'on site'), 'a c'],
  [on('status', 'NOT', 'quoted'), 'b c d g'],
  [on('status', 'EQ', 'on site', "{ 'type': 'done' }"), 'c e'],
  [on('status', 'EQ', { type: 'closed' }), 'e'],
  [on('status', 'EQ', '"type": "active"'), 'a b c d g'],
  [on('status', 'NOT', { type: 'active' }), 'e'],
  [on('status', 'EQ', { type: 'custom' }), 'c'],
  [on('tag', 'ANY', '#leak'), 'a b'],
  [on('tag', 'ANY', '#1', 'roof tile'), 'b c'],
  [on('tag', 'ALL', 'leak', 'roof tile'), 'b'],
  [on('tag', 'NOT ANY', 'leak', '#1'), 'd g'],
  [on('tag', 'NOT ALL', 'leak', 'roof tile'), 'a c d g'],
  [on('dueDate', 'EQ', { op: 'notNull' }), 'a b d'],
  [on('dueDate', 'NOT', { op: 'yesterday' }), 'b c g'],
  [on('dueDate', 'yesterday'), 'a d'],
  [on('dueDate', 'GT', { op: 'yesterday' }), 'b'],
  [on('startDate', 'EQ', { op: 'tomorrow' }), 'c'],
  [on('dateCreated', 'EQ', { op: 'lastmonth' }), 'd'],
  [on('dateUpdated', 'EQ', { op: 'today' }), 'd'],
  [on('dateDone', 'EQ', { op: 'yesterday' }), 'e'],
  [on('dateClosed', 'EQ', { op: 'thisweek' }), 'e'],
  [on('cf_n', 'EQ', '40'), 'b'],
  [on('cf_n', 'NOT', 40), 'a c d g'],
  [on('cf_n', 'GT', 40), 'c'],
  [on('cf_n', 'GTE', 40), 'b c'],
  [on('cf_n', 'LT', 40), 'a'],
  [on('cf_n', 'LTE', 40), 'a b'],
  [on('cf_n', 'IS SET', null), 'a b c'],
  [on('cf_n', 'IS NOT SET', null), 'd g'],
  [on('cf_n', 'EQ', null), 'd g'],
  [on('cf_t', 'NOT', null), 'a'],
  [{ field: 'cf_t', op: 'EQ', values: 'Old mill', idx: 0, determinor: null }, 'a'],
  [on('cf_d', 'EQ', { op: 'next7' }), 'b'],
  [on('cf_k', 'EQ', true), 'a'],
  [on('cf_k', 'EQ', 'false'), 'b c d g'],
  [on('cf_l', 'EQ', 'a'), 'b'],
];

test.each(FIELDS)('%j finds %s', async (filter, ids) => expect(await rows(json(filter))).toBe(ids));

describe('dynamic dates, on Wednesday 18 March', () => {
  const days = '01-31 02-01 02-28 03-10 03-11 03-16 03-17 03-18 03-19 03-22 03-25 03-26 04-01'.split(' ');
  const dated = translating(clickup, [...days.map((id) => ({ id, dueDate: `2026-${id}` })), { id: 'none' }]);
  test.each([
    [{ op: 'today' }, '03-18', '03-18'],
    [{ op: 'yesterday' }, '03-17', '03-17'],
    [{ op: 'tomorrow' }, '03-19', '03-19'],
    [{ op: 'next7' }, '03-18', '03-25'],
    [{ op: 'last7' }, '03-11', '03-18'],
    [{ op: 'overdue' }, '01-31', '03-17'],
    [{ op: 'earlier' }, '01-31', '03-18'],
    [{ op: 'thisweek' }, '03-16', '03-22'],
    [{ op: 'thismonth' }, '03-10', '03-26'],
    [{ op: 'lastmonth' }, '02-01', '02-28'],
    [{ op: 'eq', dueDate: at('03-11', '06:00') }, '03-11', '03-11'],
    [{ op: 'ls', dueDate: at('03-11', '06:00') }, '01-31', '03-10'],
    [{ op: 'gt', dueDate: `${at('03-22')}` }, '03-25', '04-01'],
    [{ op: 'ra', dueDate: at('03-19'), startDate: at('03-16', '18:00') }, '03-16', '03-19'],
    [{ op: 'notNull' }, '01-31', '04-01'],
    [{ op: 'null' }, 'none', 'none'],
  ])('%j runs from %s to %s, and NOT finds the rest', async (value, first, last) => {
    const ids = [...days, 'none'];
    const inside = ids.filter((id) => first <= id && id <= last);
    const found = async (op) => (await dated.rows(json(on('dueDate', op, value)))).split(' ').sort();
    expect(await found('EQ')).toEqual(inside);
    expect(await found('NOT')).toEqual(ids.filter((id) => !inside.includes(id)));
  });
});

describe('groups', () => {
  const fields = [
    on('status', 'EQ', 'on site'),
    on('tag', 'ANY', '#leak'),
    on('dueDate', 'EQ', { op: 'yesterday' }),
  ];
  const filter_groups = [[0, 1], [2]];
  test.each([
    [{ filter_groups, filter_group_ops: ['OR', 'AND'] }, 'a', ''],
    [{ op: 'AND', groups: filter_groups, filter_group_ops: ['OR', 'AND'] }, 'a', ''],
    [{ op: 'OR', filter_groups, filter_group_ops: ['AND', 'OR'] }, 'a d', ''],
    [{ op: 'OR', filter_groups, filter_group_ops: ['OR', 'AND'] }, 'a b c d', 'differs'],
    [{ op: 'AND', filter_groups: [[2], [0, 1]], filter_group_ops: ['AND', 'OR'] }, 'a', 'differs'],
    [{ filter_groups: [[2], [0, 1]], filter_group_ops: ['AND', 'OR'] }, 'a b c d', 'differs'],
    [{ op: 'AND', filter_groups: [[0, 1], []], filter_group_ops: ['OR', 'OR'] }, 'a', 'remark'],
    [{ op: 'OR', filter_groups: [[0, 1, 2]] }, 'a b c d', 'differs'],
    [{ filter_groups: [[0, [1, 2]]], filter_group_ops: ['OR'] }, 'a c', 'differs'],
    [{ op: 'OR', filter_groups: [], filter_group_ops: [] }, 'a b c d', ''],
  ])('%j finds %s', async (grouping, ids, notes) => {
    const source = json({ filters: { fields, ...grouping } });
    expect([await rows(source), kinds(read(source))]).toEqual([ids, notes]);
  });
});

test('the search is one phrase, joined by AND whatever the operator', async () => {
  expect(await rows(json({ filters: { op: 'OR', fields: [], search: 'mill', show_closed: false } }))).toBe(
    'a c d',
  );
  expect(await rows(json({ op: 'OR', fields: [on('tag', 'ANY', 'leak')], search: 'mill' }))).toBe('a');
  expect(await rows(json({ search: 'mill old' }))).toBe('');
  expect(await rows(json({ search: '"mill"' }))).toBe('c');
  expect(await rows(json({ search: 'mill', search_description: false }))).toBe('a d');
});

test('show_closed brings in done items', async () => {
  expect(await rows('"show_closed": true')).toBe('a b c d e g');
});

test('a whole view gives its sort, and tells what a list has no place for', () => {
  const sorting = {
    fields: [
      { field: 'priority', dir: 1 },
      { field: 'cf_n', dir: -1 },
      { field: 'dueDate', dir: 1 },
    ],
  };
  const view = {
    name: 'Roofs',
    type: 'list',
    sorting,
    grouping: { field: 'status' },
    filters: { fields: [on('assignee', 'ANY', 72)] },
  };
  expect(read(json({ view }))).toMatchObject({
    text: 'assignee:Olu',
    options: {
      sort: [
        { field: 'priority', descending: true },
        { field: 'field:n', descending: true },
        { field: 'ownDueDate' },
      ],
    },
    notes: [{ kind: 'option', message: expect.stringContaining('grouping') }],
  });
});

test.each([
  '{field: "tag", op: "ANY", values: ["#leak"]}',
  '[{field: "tag", op: "any", values: ["leak"]},]',
  '"filters": {"fields": [{"field": "tag", "op": "ANY", "values": ["leak"]}]}',
])('recognises and reads %s', (source) => {
  expect([clickup.recognises(source), read(source).text]).toEqual([2, '@leak']);
});

test.each([
  '@a @b &&',
  'title:"op: field:"',
  '{ priority: { gte: 2 } }',
  '[{"type": 8, "operator": "equal", "field": 1}]',
])('does not claim %s', (source) => expect(clickup.recognises(source)).toBe(0));

test.each([
  [on('cf_9f', 'GT', '3'), 'field:9f 3 >', 'custom field `9f`'],
  [on('cf_9f', 'EQ', { op: 'today' }), 'field:9f today ==', 'custom field `9f`'],
  [on('cf_9f', 'EQ', null), 'field:9f !', 'custom field `9f`'],
  [on('watchers', 'ANY', 'Olu'), 'field:watchers "Olu" ==', 'custom field `watchers`'],
  [on('tag', 'ANY'), '', 'no values'],
  [on('status', 'EQ', { type: 'done' }), 'isDone', 'both count'],
  [on('dueDate', 'EQ', { op: 'eq', dueDate: at('03-11', '06:00') }), 'ownDueDate 2026-03-11 ==', 'time zone'],
])('with no workspace, %j is %s, with a note', (filter, text, note) => {
  expect(readFilter(clickup, json(filter), { clock })).toMatchObject({
    text,
    notes: [{ message: expect.stringContaining(note) }],
  });
});

test.each([
  [on('tag', 'Maybe', 'leak'), 'no operator `Maybe`'],
  [on('tag', 'GT', 'leak'), '`GT` does not go with `tag`'],
  [on('cf_t', 'LT', 'x'), '`LT` does not go with `cf_t`'],
  [on('archived', 'ANY'), '`ANY`'],
  [on('priority', 'EQ', '5'), 'no priority `5`'],
  [on('status', 'EQ', { type: 'paused' }), 'no status type `paused`'],
  [on('dueDate', 'EQ', { op: 'soon' }), 'no dynamic date `soon`'],
  [on('dueDate', 'EQ', { op: 'ra', dueDate: 0 }), '`startDate` of `ra` is missing'],
  [on('dueDate', 'EQ', { op: 'eq', dueDate: 1e20 }), 'milliseconds'],
  [on('cf_n', 'EQ', 'lots'), '`lots`'],
  [{ field: 'tag', op: 'ANY' }, 'no `values`'],
  [{ ...on('tag', 'ANY', 'leak'), except: 1 }, 'no `except`'],
  [{ filters: { feilds: [] } }, 'no `feilds`'],
  [{ op: 'XOR', fields: [] }, '`XOR`'],
  [{ fields: [on('recurring', 'EQ')], groups: [[-1]] }, 'filter `-1`'],
  [{ groups: [[0]], filter_groups: [[1]] }, 'disagree'],
  [{ show_closed: 'perhaps' }, '`perhaps`'],
])('refuses %j', (filter, message) => expect(() => read(json(filter))).toThrow(message));

test('a damaged filter is read or refused', () => {
  const views = FIELDS.map(([filter]) =>
    json({ op: 'OR', fields: [filter], groups: [[0]], filter_group_ops: ['AND'], search: 'x' }),
  );
  expectReadOrRefused(read, views, ['" "', '"cf_"', '"{type:"', '{"op":"ra"}', '"GT"', '"ALL"']);
});

test('the example finds rows in the sample workspace', async () => {
  expect(await translating(clickup, sampleWorkspace(clock.now)).rows(clickup.example)).not.toBe('');
});
