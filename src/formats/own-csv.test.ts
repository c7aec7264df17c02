import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../model/catalog';
import { DEFAULT_SETTINGS } from '../model/settings';
import { merge } from './merge/merge';
import { read, told } from './testing/files';
import { csvOf, inSpreadsheet, withCell, withoutColumn } from './testing/own-csv';

const workspace = (items, catalog = {}) => ({
  items: items.map((item, rank) => ({ type: 'task', rank, ...item })),
  catalog: { ...EMPTY_CATALOG, ...catalog },
  settings: DEFAULT_SETTINGS,
  lists: [],
});

const SOAK = { text: 'Soak', authorId: 'ada', createdAt: 5 };
const GARDEN = workspace(
  [
    { id: 'garden', type: 'project', title: 'Garden', dueDate: '2026-04-20', goalIds: ['eat'] },
    {
      id: 'sow',
      title: 'Sow at 9:30',
      parentId: 'garden',
      note: 'Peas',
      plannedWeek: '2026-03-18',
      labelIds: ['quick'],
      comments: [SOAK],
      checklist: [{ title: 'Rake', estimateMs: 60_000 }],
      fields: { size: 'S', tags: ['a'], after: ['dig'], cost: 1.5 },
    },
    { id: 'dig', title: 'Dig', parentId: 'garden', done: true, doneAt: 1e12 },
    { id: 'shed', type: 'project', title: 'Shed' },
  ],
  {
    labels: [{ id: 'quick', title: 'Quick' }],
    goals: [
      { id: 'eat', title: 'Eat well' },
      { id: 'fit', title: 'Fit' },
    ],
    people: [
      { id: 'ada', title: 'Ada' },
      { id: 'bo', title: 'Bo', email: 'bo@example.com' },
    ],
    fields: [
      { id: 'size', title: 'Size', type: 'choice', choices: ['S', 'M'] },
      { id: 'tags', title: 'Tags', type: 'choices', choices: ['a', 'b'] },
      { id: 'after', title: 'After', type: 'link' },
      { id: 'cost', title: 'Cost', type: 'number' },
    ],
  },
);
const NOTHING = { items: [], entries: [] };
const editOf = async (csv, here = GARDEN) => merge(here, (await read(csv)).data).edit;

test.each([
  ['sow', 'note', '', { set: { note: null } }],
  ['sow', 'labels', '', { set: { labelIds: null } }],
  ['sow', 'goal', 'Eat well, Fit', { set: { goalIds: ['fit'] } }],
  ['sow', 'assignee', 'Bo', { set: { assigneeIds: ['bo'] } }],
  ['sow', 'comments', 'Soak well', { set: { comments: [{ ...SOAK, text: 'Soak well' }] } }],
  [
    'sow',
    'checklist',
    '[x] Rake',
    { set: { checklist: [{ title: 'Rake', done: true, estimateMs: 60_000 }] } },
  ],
  ['sow', 'priority', '3.0', { set: { priority: 3 } }],
  ['sow', 'isDone', 'TRUE', { set: { done: true } }],
  ['sow', 'statusType', 'done', { set: { done: true } }],
  ['sow', 'path', 'Shed', { set: { parentId: 'shed', rank: expect.any(Number) } }],
  ['sow', 'parentId', 'shed', { set: { parentId: 'shed', rank: expect.any(Number) } }],
  ['dig', 'isDone', 'FALSE', { set: { done: null } }],
  ['dig', 'doneDate', '2026-03-01', { set: { doneDate: '2026-03-01', doneAt: null } }],
  ['dig', 'title', 'Dig deep', { set: { title: 'Dig deep' } }],
  ['garden', 'title', 'Yard', { set: { title: 'Yard' } }],
  ['garden', 'dueDate', '', { set: { dueDate: null } }],
  ['sow', 'field:Size', 'M', { set: {}, fields: { size: 'M' } }],
  ['sow', 'field:Tags', 'a, b', { set: {}, fields: { tags: ['a', 'b'] } }],
  ['sow', 'field:After', 'Shed', { set: {}, fields: { after: ['shed'] } }],
  ['sow', 'field:Cost', '', { set: {}, fields: { cost: null } }],
])('%s with its %s edited to “%s”', async (id, heading, cell, change) => {
  const csv = withCell(await csvOf(GARDEN), id, heading, cell);
  expect(await editOf(csv)).toEqual({ items: [{ id, ...change }], entries: [] });
});

test.each(['plannedWeek', 'field:Cost', 'field:After', 'dueDate'])(
  'a bad cell under %s is reported and clears nothing',
  async (heading) => {
    const { data, problems } = await read(withCell(await csvOf(GARDEN), 'sow', heading, 'Soon'));
    expect(problems).toEqual([{ line: 3, message: expect.stringContaining(`“Soon” under “${heading}”`) }]);
    expect(merge(GARDEN, data).edit).toEqual(NOTHING);
  },
);

test('deleting a row, or a column that is not needed to recognise the file, changes nothing', async () => {
  const csv = await csvOf(GARDEN);
  for (const heading of csv.split('\r\n')[0].split(',').slice(7, -1).concat('labels'))
    expect(await editOf(withoutColumn(csv, heading)), heading).toEqual(NOTHING);
  for (const { id } of GARDEN.items)
    expect(await editOf(inSpreadsheet(csv, (rows) => rows.filter((row) => row.id !== id))), id).toEqual(
      NOTHING,
    );
});

test('headings in capitals and a last row of totals change nothing', async () => {
  const csv = (await csvOf(GARDEN)).replace(/.*/, (header) => header.toUpperCase());
  const { data, problems } = await read(`${csv}\r\nTotal,,,,,,,1`);
  expect(problems).toEqual([{ line: 6, message: 'The last row holds totals, and was left out.' }]);
  expect(merge(GARDEN, data).edit).toEqual(NOTHING);
});

test('damaged details are reported, and the cells still arrive', async () => {
  const reading = await read(
    withCell(await csvOf(GARDEN), 'sow', 'importDetails', '{"path":"","own":{"kind":7}}'),
  );
  expect(reading.problems).toEqual([
    { line: 3, message: expect.stringContaining('is not as Listsmith wrote it') },
  ]);
  expect(told(reading)[0]).toMatchObject({ title: 'Sow at 9:30', labels: ['Quick'], parent: 'Garden' });
});

test('it tells of nobody whom its rows do not name', async () => {
  expect(await csvOf(GARDEN)).toContain('Ada');
  expect(await csvOf(GARDEN)).not.toContain('bo@example.com');
});

test('what was done here since the export stays', async () => {
  const since = { done: true, status: 'Sown', updatedAt: 2e12 };
  const here = {
    ...GARDEN,
    items: GARDEN.items.map((item) => (item.id === 'sow' ? { ...item, ...since } : item)),
  };
  expect(await editOf(await csvOf(GARDEN), here)).toEqual(NOTHING);
});

test('rows of another workspace that shares ids are added, and known again', async () => {
  const numbered = (...titles) => workspace(titles.map((title, at) => ({ id: `${at}`, title })));
  const [here, csv] = [numbered('Sow', 'Dig'), await csvOf(numbered('Milk', 'Tea'))];
  for (const file of [csv, withoutColumn(csv, 'importDetails')]) {
    const { items } = await editOf(file, here);
    expect(items).toMatchObject([
      { add: { id: '0-2', title: 'Milk' } },
      { add: { id: '1-2', title: 'Tea' } },
    ]);
    const both = { ...here, items: [...here.items, ...items.map(({ add }) => add)] };
    expect((await editOf(withCell(file, '1', 'title', 'Chai'), both)).items).toEqual([
      { id: '1-2', set: { title: 'Chai' } },
    ]);
  }
});

test('a CSV from before the details column is still read', async () => {
  const reading = await read(readFileSync(new URL('fixtures/rows-1.csv', import.meta.url)));
  expect(reading.problems).toEqual([]);
  expect(told(reading)).toMatchObject([
    {
      id: 'sow',
      title: '=Sow',
      parent: 'Garden',
      time: '09:30',
      labels: ['Quick', 'a, b'],
      assignees: ['Ada'],
      dependsOn: ['Dig'],
      comments: [{ text: 'Soak' }],
      checklist: [{ title: 'Rake', done: true }],
      fields: { Size: 'S', Cost: 1.5, Paid: true, Seen: '2026-01-02' },
    },
    { id: 'dig', done: true, statusType: 'canceled', estimateMs: 1_200_000 },
  ]);
  expect(reading.data.items.find(({ title }) => title === 'Garden')).toMatchObject({
    id: 'garden',
    dueDate: '2026-04-20',
  });
  expect(reading.data.catalog.goals).toMatchObject([{ title: 'Eat well' }]);
});

test('a row is written although two tabs have moved its projects into each other', async () => {
  const tangled = workspace([
    { id: 'a', type: 'project', title: 'A', parentId: 'b' },
    { id: 'b', type: 'project', title: 'B', parentId: 'a' },
    { id: 'sow', title: 'Sow', parentId: 'b' },
  ]);
  expect(await csvOf(tangled, 'type:task')).toContain('\r\nsow,task,Sow,b,A / B,');
});
