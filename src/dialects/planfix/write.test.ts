import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../../model/catalog';
import { translating } from '../testing/translating';
import { planfix } from './planfix';
import { custom, fieldsOf, filter, on, range } from './testing/filters';

const { write, read } = translating(planfix, [{ id: '90', type: 'project', title: 'Yard' }], {
  catalog: {
    ...EMPTY_CATALOG,
    people: [{ id: '4', title: 'Ann' }],
    fields: fieldsOf(
      '20/Code/text; 21/Hours/number; 22/Paid/checkbox; 23/Size/choice; 26/Rooms/choices; Client/link',
    ),
  },
});
const filtersOf = (text) => JSON.parse(write(text).text).filters;

test.each([
  ['title:"a \\"b\\", {c}" !', [filter(8, 'a "b", {c}', 'notequal')]],
  ['assignee:Ann #Yard && *"red star" &&', [filter(2, 'user:4'), filter(5, 90), filter(9, 'Urgent')]],
  ['id:1 id:2 || isRecurring ! &&', [filter(57, [1, 2]), filter(28)]],
  ['ownDueDate today >= ownDueDate 7d <= &&', [filter(14, on('next', '7'))]],
  ['startDate startOfWeek >=', [filter(13, on('lastWeek'), 'gt')]],
  ['startDate 2026-03-02 >= !', [filter(13, range('02-03-2026', '31-12-2999'), 'notequal')]],
  ['createdThisWeek !', [filter(12, on('thisWeek'), 'notequal')]],
  ['creationDate -9d >=', [filter(12, on('last', '9'), 'gtAndEqual')]],
  ['startDate 2026-03-02 >= startDate 2026-03-05 <= &&', [filter(13, range('02-03-2026', '05-03-2026'))]],
  [
    'field:Hours 2 > field:Paid ! && field:Size "S" == &&',
    [custom(102, 21, 2, 'gt'), custom(105, 22, 0), custom(106, 23, 'S')],
  ],
  ['field:Rooms "5" == field:Rooms "6" == ||', [custom(114, 26, '5;6')]],
  ['link:Client(id:7) parent(id:3) &&', [filter(7, 'contact:7'), filter(73, 3)]],
  ['type:contact field:Code lower "a" contains &&', [custom(4101, 20, 'a')]],
])('writes %s', (text, filters) => {
  expect(filtersOf(text)).toEqual(filters.map((each) => JSON.parse(each)));
  expect(write(text).notes.filter(({ kind }) => kind !== 'remark')).toEqual([]);
});

test.each([
  filter(4201),
  filter(4205),
  filter(4206),
  filter(4219, on('lastWeek')),
  filter(4003, '55'),
  filter(4026, 'a@b.example'),
  filter(4008, 3),
  filter(4223, on('thisMonth')),
  filter(51, [1, 2]),
  filter(18, 3),
  filter(60, 'user:4'),
  custom(103, 77, on('today')),
  filter(93, 'oak', 'have', { subfilter: { dataTagId: 3, filter: { type: 3108, field: 31 } } }),
])('%s comes back as it went', (source) =>
  expect(filtersOf(read(source).text)).toEqual([JSON.parse(source)]),
);

test.each([
  ['@quick', 'left-out', 'no such condition'],
  ['title:a isRecurring ||', 'left-out', 'would need an OR'],
  ['field:Hours 3 >=', 'differs', 'gt 2'],
  ['startDate 1y <', 'fixed-date', '2026-03-18'],
  ['anyAncestor(id:90)', 'differs', 'package'],
  ['status:Open', 'remark', 'Replace `Open`'],
  ['type:contact', 'remark', '/contact/list'],
])('%s gets a note: %s', (text, kind, words) =>
  expect(write(text).notes).toMatchObject([{ kind, message: expect.stringContaining(words) }]),
);

test.each([
  ['>', '16-03-2026 12:00'],
  ['<', '16-03-2026 12:01'],
])('a time with seconds is widened to its minute for %s', (order, dateFrom) => {
  const { text, notes } = write(`createdAt 2026-03-16T12:00:30 ${order}`);
  expect(JSON.parse(text).filters).toMatchObject([{ value: { dateFrom } }]);
  expect(notes).toMatchObject([{ kind: 'differs', message: expect.stringContaining('no seconds') }]);
});

test('a limit is the size of a page, if a page can hold it', () => {
  expect(JSON.parse(write('', { limit: 20, offset: 40 }).text)).toEqual({
    offset: 40,
    pageSize: 20,
    filters: [],
  });
  expect(write('', { limit: 101 })).toMatchObject({ text: '{ "filters": [] }', notes: [{ kind: 'option' }] });
});
