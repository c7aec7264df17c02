import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../../model/catalog';
import { translating } from '../testing/translating';
import { clickup } from './clickup';

const COST = '11111111-2222-4333-8444-555555555555';
const at = (day, time = '00:00') => new Date(`2026-${day}T${time}`).getTime();
const on = (field, op, ...values) => ({ field, op, values });
const due = (op, ...names) => on('dueDate', op, ...names.map((name) => ({ op: name })));
const FINISHED = [{ type: 'done' }, { type: 'closed' }];

const { write } = translating(clickup, [], {
  catalog: {
    ...EMPTY_CATALOG,
    people: [
      { id: '71', title: 'Ines' },
      { id: '72', title: 'Olu' },
    ],
    fields: [
      { id: COST, title: 'Cost', type: 'number' },
      { id: 'paid', title: 'Paid', type: 'checkbox' },
    ],
  },
});

function written(filter, options = {}) {
  const { text, notes } = write(filter, options);
  return { ...JSON.parse(text).filters, notes: notes.map(({ kind }) => kind).join(' ') };
}

test('prints a view’s filters', () => {
  expect(write('@leak *"red star" &&', { search: '"old mill"', completed: 'include' })).toEqual({
    notes: [],
    text: `{
  "filters": {
    "op": "AND",
    "fields": [
      { "field": "tag", "op": "ANY", "values": ["leak"] },
      { "field": "priority", "op": "EQ", "values": ["1"] }
    ],
    "search": "old mill",
    "show_closed": true
  }
}`,
  });
});

test.each([
  ['', [], ''],
  ['@a @b ||', [on('tag', 'ANY', 'a', 'b')], ''],
  ['@a @b &&', [on('tag', 'ALL', 'a', 'b')], ''],
  ['@a @b || !', [on('tag', 'NOT ANY', 'a', 'b')], ''],
  ['@a @b && !', [on('tag', 'NOT ALL', 'a', 'b')], ''],
  ['@"a \\"b\\", {c}"', [on('tag', 'ANY', 'a "b", {c}')], ''],
  ['assignee:Ines assignee:Olu &&', [on('assignee', 'ALL', 71, 72)], ''],
  ['assignee:Zed', [on('assignee', 'ANY', 'Zed')], 'remark'],
  ['assignee !', [on('assignee', 'NOT ANY', 71, 72)], 'differs'],
  ['priority 0 <=', [on('priority', 'EQ', '-1', '4')], ''],
  ['isRecurring ! isArchived &&', [on('recurring', 'NOT'), on('archived', 'EQ')], ''],
  ['status:Quoted isDone ||', [on('status', 'EQ', 'Quoted', ...FINISHED)], ''],
  ['statusType:started', [on('status', 'NOT', ...FINISHED)], 'differs'],
  ['ownDueDate !', [due('EQ', 'null')], ''],
  ['ownDueDate today <', [due('EQ', 'overdue')], ''],
  ['ownDueDate today >', [due('NOT', 'null', 'earlier')], ''],
  ['ownDueDate endOfWeek <=', [due('EQ', 'earlier', 'thisweek')], ''],
  ['ownDueDate startOfMonth <', [due('EQ', 'earlier'), due('NOT', 'thismonth')], ''],
  ['ownDueDate today >= ownDueDate tomorrow <= &&', [due('EQ', 'today', 'tomorrow')], ''],
  ['ownDueDate today >= ownDueDate 1w <= &&', [due('EQ', 'next7')], 'remark'],
  ['ownDueDate currentMonth 1 - ==', [due('EQ', 'lastmonth')], ''],
  ['dueToday', [due('EQ', 'today')], 'differs'],
  ['ownDueDate 2026-05-04 ==', [on('dueDate', 'EQ', { op: 'eq', dueDate: at('05-04') })], ''],
  ['ownDueDate 3d <=', [on('dueDate', 'EQ', { op: 'ls', dueDate: at('03-22') })], 'fixed-date'],
  ['startDate 2026-05-04 >', [on('startDate', 'EQ', { op: 'gt', dueDate: at('05-05') - 1 })], ''],
  [
    'startsIn3Days',
    [on('startDate', 'EQ', { op: 'ra', startDate: at('03-18'), dueDate: at('03-22') - 1 })],
    'fixed-date',
  ],
  ['createdAt 2026-03-02T14:30 <', [on('dateCreated', 'EQ', { op: 'ls', dueDate: at('03-03') })], 'differs'],
  ['field:Cost 5 >=', [on(`cf_${COST}`, 'GTE', 5)], ''],
  ['field:Cost 5 < !', [on(`cf_${COST}`, 'IS NOT SET', null), on(`cf_${COST}`, 'GTE', 5)], ''],
  ['field:Paid !', [on('cf_paid', 'NOT', true)], 'remark'],
  ['@a hasChildren &&', [on('tag', 'ANY', 'a')], 'left-out'],
])('writes %s', (filter, fields, notes) => {
  const result = written(filter);
  expect([result.fields, result.notes]).toEqual([fields, notes]);
});

test('groups are written so that both readings agree, where they can be', () => {
  expect(written('isRecurring @a *"red star" || &&')).toMatchObject({
    op: 'AND',
    fields: [{ field: 'tag' }, { field: 'priority' }, { field: 'recurring' }],
    filter_groups: [[0, 1], [2]],
    filter_group_ops: ['OR', 'AND'],
    notes: '',
  });
  expect(written('isRecurring @a *"red star" && ||')).toMatchObject({
    op: 'OR',
    filter_group_ops: ['AND', 'OR'],
    notes: '',
  });
  expect(written('@a isRecurring && status:x *"red star" && ||')).toMatchObject({
    op: 'OR',
    filter_groups: [
      [0, 1],
      [2, 3],
    ],
    filter_group_ops: ['AND', 'AND'],
    notes: 'remark',
  });
});

test('what fits neither normal form is left out, and the rest is kept', () => {
  const chain = (inner, outer) =>
    Array.from({ length: 9 }, (_, n) => `@t${n} status:s${n} ${inner} ${n > 0 ? outer : ''}`).join(' ');
  const { fields, notes } = written(`${chain('&&', '||')} ${chain('||', '&&')} &&`);
  expect([fields.length, notes]).toEqual([18, 'left-out remark']);
});

test('a condition on text takes the search, if the list leaves it free', () => {
  expect(written('title:mill note:mill ||')).toMatchObject({ fields: [], search: 'mill', notes: '' });
  expect(written('title:mill')).toMatchObject({ search: 'mill', notes: 'differs' });
  expect(written('title:mill', { search: 'gate' })).toMatchObject({ search: 'gate', notes: 'left-out' });
  expect(written('', { search: 'old mill' })).toMatchObject({ search: 'mill', notes: 'option' });
});

test('show_closed follows the list, or else the filter', () => {
  expect(written('doneDate today ==').show_closed).toBe(true);
  expect(written('doneDate today > !', { completed: 'hide' }).fields).toContainEqual(
    on('status', 'NOT', ...FINISHED),
  );
  expect(written('', { completed: 'hide' })).toMatchObject({ fields: [], show_closed: false, notes: '' });
  expect(written('', { completed: 'only' })).toMatchObject({
    fields: [on('status', 'EQ', ...FINISHED)],
    show_closed: true,
  });
});
