import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../../model/catalog';
import { expectReadOrRefused } from '../testing/damage';
import { translating } from '../testing/translating';
import { planfix } from './planfix';
import { at, custom, fieldsOf, filter, on, range, sorted } from './testing/filters';

const catalog = {
  ...EMPTY_CATALOG,
  people: [
    { id: '4', title: 'Ann' },
    { id: 'contact:9', title: 'Bo' },
    { id: 'group:2', title: 'Desk' },
  ],
  fields:
    fieldsOf(`20/Code/text; 21/Hours/number; 22/Paid/checkbox; 23/Size/choice; 24/Ships/day; 25/Buyer/link
    26/Rooms/choices; 27/Keeper/text; Counterparty/link; Participants/link; Auditors/choices; Template/number
    Process/number; Data tags/choices; Data tag 3 field 31/text; Data tag 3 field 32/day`),
};
const { rows, read } = translating(
  planfix,
  [
    { id: '90', type: 'project', fields: { Auditors: ['user:4'] } },
    { id: '70', type: 'contact' },
    {
      id: '1',
      title: 'Paint the Shed',
      parentId: '90',
      dueDate: '2026-03-17',
      startDate: '2026-03-10',
      priority: 3,
      createdAt: at('2026-03-16T12:00'),
      assigneeIds: ['4', 'contact:9', 'group:2'],
      creatorId: '4',
      status: '2',
      fields: {
        20: 'Ab-1',
        21: 0,
        22: true,
        23: 'S',
        24: '2026-04-02',
        25: ['70'],
        26: ['5', '6'],
        27: 'Ann',
        Counterparty: ['70'],
        Template: 8,
        'Data tags': ['3'],
        'Data tag 3 field 31': 'Oak',
        'Data tag 3 field 32': '2026-03-18',
      },
    },
    {
      id: '2',
      parentId: '1',
      dueDate: '2026-03-18',
      recurring: true,
      createdAt: at('2026-03-16T12:01'),
      updatedAt: at('2026-03-18T08:00'),
      assigneeIds: ['4'],
      creatorId: 'contact:9',
      status: '3',
      fields: { 20: 'ab', 21: 5, 26: ['7'], Participants: ['70'], Process: 11, Auditors: ['4'] },
    },
    { id: '3', parentId: '2', dueDate: '2026-03-23' },
    { id: '4', dueDate: '2026-04-01' },
    { id: '5', dueDate: '2026-02-28' },
    { id: '6', dueDate: '2026-03-11' },
    { id: '7', done: true, doneAt: at('2026-03-17T09:00') },
  ],
  { catalog },
);
const tag = (type, field) => ({ subfilter: { dataTagId: 3, filter: { type, field } } });

const CASES = [
  [filter(14, on('today')), '2'],
  [filter(14, on('yesterday')), '1'],
  [filter(14, on('tomorrow'), 'gt'), '3 4'],
  [filter(14, on('thisWeek')), '1 2'],
  [filter(14, on('lastWeek')), '6'],
  [filter(14, on('nextWeek')), '3'],
  [filter(14, on('thisMonth')), '1 2 3 6'],
  [filter(14, on('lastMonth')), '5'],
  [filter(14, on('nextMonth')), '4'],
  [filter(14, on('last', '7')), '1 2 6'],
  [filter(14, on('next', 5)), '2 3'],
  [filter(14, on('in', '5')), '3'],
  [filter(14, on('thisWeek'), 'notequal'), '3 4 5 6 90'],
  [filter(14, on('thisWeek'), 'lt'), '5 6'],
  [filter(14, on('thisWeek'), 'gtAndEqual'), '1 2 3 4'],
  [filter(14, on('thisWeek'), 'ltAndEqual'), '1 2 5 6'],
  [filter(14, range('11-03-2026', '17-03-2026')), '1 6'],
  [filter(12, on('otherDate', '16-03-2026')), '1 2'],
  [filter(12, range('16-03-2026 12:00', undefined, 'otherDate_withTime')), '1'],
  [filter(12, range('16-03-2026 12:00', undefined, 'otherDate_withTime'), 'gt'), '2'],
  [filter(12, range('15-03-2026 09:00', '16-03-2026 12:00', 'otherRange_withTime')), '1'],
  [filter(13, on('lastWeek')), '1'],
  [filter(19, on('yesterday')), '7'],
  [filter(20, on('yesterday')), '7'],
  [filter(21, on('today')), '2'],
  [filter(38, on('today')), '2'],
  [filter(79, on('today')), '2'],
  [filter(1, 'user:4'), '1'],
  [filter(2, 'user:4'), '1 2'],
  [filter(2, 'user:4', 'notequal'), '3 4 5 6 90'],
  [
    `{"fields": "name", "filters": [${filter(2, 'user:4')}, ${filter(2, 'contact:9')}, ${filter(2, 'group:2')}]}`,
    '1',
  ],
  [filter(39, 'contact:70'), '2'],
  [filter(60, 'user:4'), '2 90'],
  [filter(59, 'user:4'), '1 2 3'],
  [filter(3, 'user:4'), '1 2 3 90'],
  [filter(22), '2 3 4 5 6 90'],
  [filter(23, true), '90'],
  [filter(25), '1'],
  [filter(26), '1 2 3 4 5 6'],
  [filter(16), '2'],
  [filter(28), '1 3 4 5 6 90'],
  [filter(17), '1 5 6'],
  [filter(29), '2 3 4 90'],
  [filter(33), '3 4 5 6 90'],
  [filter(41), '1 3 4 5 6 90'],
  [filter(34), '1 3 4 5 6 90'],
  [filter(35), '2'],
  [filter(69), '1'],
  [filter(71), '1 2'],
  [filter(70), '2'],
  [filter(72), '2'],
  [filter(8, 'shed'), '1'],
  [filter(9, 'Urgent'), '1'],
  [filter(9, 'NotUrgent', 'notequal'), '1'],
  [custom(101, 20, 'AB'), '2'],
  [custom(101, 20, 'AB', 'have'), '1 2'],
  [custom(101, 20, '-1', 'nothave'), '2 3 4 5 6 90'],
  [custom(102, 21, 5, 'lt'), '1'],
  [custom(103, 24, on('nextMonth')), '1'],
  [custom(105, 22, true), '1'],
  [custom(105, 22, 0, 'notequal'), '1'],
  [custom(106, 23, 'S'), '1'],
  [custom(107, 21, 5), '2'],
  [custom(108, 25, 'contact:70'), '1'],
  [custom(109, 27, 'user:4'), '1'],
  [custom(112, 25, 'contact:70'), '1'],
  [custom(113, 26, 'user:7'), '2'],
  [custom(114, 26, '6;7'), '1 2'],
  [custom(115, 25, 70), '1'],
  [custom(117, 25, 90), ''],
  [filter(152, 21), '1 2'],
  [filter(153, 21), '3 4 5 6 90'],
  [filter(11, 3), '1'],
  [filter(18, 3), '2 3 4 5 6 90'],
  [filter(73, 1), '2'],
  [filter(307, 1), '2 3'],
  [filter(57, [2, 4]), '2 4'],
  [filter(57, '2;4'), '2 4'],
  [filter(5, 90), '1 2 3'],
  [filter(51, [8, 9]), '1'],
  [filter(24, 11), '2'],
  [filter(10, [2, 3]), '1 2'],
  [filter(7, 70), '1'],
  [filter(7, 'contact:70'), '1'],
  [
    `{"offset": 0, "pageSize": 100, "filters": [${filter(93, 'oak', 'equal', tag(3108, 31))}], "fields": "id,dataTags"}`,
    '1',
  ],
  [filter(93, on('today'), 'equal', tag(3101, 32)), '1'],
  [`${filter(26)}, ${filter(16)}`, '2'],
  [`"filters": [${filter(16)}]`, '2'],
  ['"value": { "dateType": "otherDate_withTime", "dateFrom": "16-03-2026 12:01", }', '2'],
  [`curl https://example.com/rest/task/list -d '{"filters": [${filter(16)}]}'`, '2'],
];

test.each(CASES)('%s finds %s', async (source, ids) => {
  expect(sorted(await rows(source))).toBe(ids);
  expect(planfix.recognises(source)).toBe(2);
});

test('tells what it assumed, and what a list cannot hold', () => {
  const { options, notes } = read(
    `{"offset": 50, "pageSize": 25, "filterId": 6, "filters": [${filter(12, on('last', 3))}]}`,
  );
  expect(options).toEqual({ limit: 25, offset: 50 });
  expect(notes.map(({ kind, message }) => `${kind} ${message}`)).toEqual([
    expect.stringMatching(/^remark .*tasks are assumed/),
    expect.stringMatching(/^differs The saved filter `6`/),
    'remark `last` 3 is taken as today and the 3 days before it.',
  ]);
});

test.each([
  [filter(8, 'a', 'gt'), '`gt`'],
  [filter(14, on('soon')), '`soon`'],
  [filter(14, on('otherDate', '31-02-2026')), '`31-02-2026`'],
  [filter(14, range('02-03-2026', '01-03-2026')), 'lies before'],
  [filter(14, on('last', -1)), 'whole number'],
  [filter(17, 0), '`1` or `true`'],
  [filter(9, 'High'), '`High`'],
  [filter(101, 'a'), '`field` of type 101 is missing'],
  [filter(17, 1, 'equal', { colour: 1 }), '`colour`'],
  ['{"filtres": []}', '`filtres`'],
  [filter(57, []), 'one or more'],
  [filter(93, 'a', 'equal', tag(77, 1)), '`77`'],
  [`[${filter(17)}, ${filter(4006)}]`, 'type 17, for tasks, and type 4006'],
])('refuses %s', (source, cause) => expect(() => read(source)).toThrow(cause));

test('a damaged filter is read or refused', () => {
  expectReadOrRefused(
    read,
    CASES.map(([text]) => text),
    ['40'],
  );
});
