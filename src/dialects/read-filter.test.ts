import { expect, test } from 'vitest';
import { clickup } from './clickup/clickup';
import { elasticgraph } from './elasticgraph';
import { linear } from './linear/linear';
import { liquidplanner } from './liquidplanner/liquidplanner';
import { planfix } from './planfix/planfix';
import { primatime } from './primatime/primatime';
import { expectReadOrRefused } from './testing/damage';
import { translating } from './testing/translating';
import { workspaces } from './workspaces/workspaces';

const ITEMS = [{ id: 'open' }, { id: 'p1', type: 'project' }];
const read = (dialect, source) => translating(dialect, ITEMS).read(source);
const messages = (dialect, source) => read(dialect, source).notes.map(({ message }) => message);

test.each([
  [linear, '{"title": {"eq": "a"}, "title": {"eq": "b"}}', 'title'],
  [linear, 'query($f: F) { issues(filter: $f) { nodes { id } } } {"f": {"or": [], "or": []}}', 'or'],
  [
    clickup,
    `{fields: [{field: 'tag', op: 'ANY', values: ['a']}], /* again */ 'fields' // none\n: []}`,
    'fields',
  ],
  [planfix, '{"type": 8, "operator": "equal", "value": "a", "value": "b"}', 'value'],
  [workspaces, '{"filters": [], "filters": []}', 'filters'],
])('a key given twice is refused: %#', (dialect, source, key) =>
  expect(() => read(dialect, source)).toThrow(`\`${key}\` is given twice`),
);

test('a key may come again in another object, or in text', () => {
  const source =
    '{"and": [{"title": {"eq": "\\"eq\\": {"}}, {"title": {"eq": "//title:"}}], "title": {"eq": "}"}}';
  expect(read(linear, source).filter.children).toHaveLength(3);
});

test.each([
  [liquidplanner, 'is_done is false'],
  [clickup, '{field: "archived", op: "NOT", values: []}'],
  [linear, '{completedAt: {null: true}}'],
  [linear, '{canceledAt: {null: true}}'],
])('what is not done or archived needs no option and no note: %#', (dialect, source) =>
  expect(read(dialect, source)).toMatchObject({
    options: expect.toSatisfy((all) => Object.keys(all).length === 0),
    notes: [],
  }),
);

test('done items shown against `show_closed: false` are told of', () => {
  const view = (field) =>
    `{fields: [{field: "${field}", op: "EQ", values: [{op: "today"}]}], show_closed: false}`;
  expect(messages(clickup, view('dateDone'))).toEqual([expect.stringContaining('show_closed: false')]);
  expect(messages(clickup, view('dueDate'))).toEqual([]);
});

test('a project id that the workspace lacks is told of', () => {
  expect(messages(liquidplanner, 'project_id = 7')).toEqual(['No project or category has the id `7`.']);
  expect(messages(liquidplanner, 'project_id = p1')).toEqual([]);
});

test('paging backwards is told of, and leaves the rows whole', async () => {
  const source = `query Back($last: Int!, $before: String) { projects(last: $last, before: $before) { edges { cursor } } }
    { "last": 5, "before": "abc" }`;
  expect(await translating(primatime, ITEMS).rows(source)).toBe('p1');
  expect(messages(primatime, source)).toEqual([
    expect.stringContaining('`last`'),
    expect.stringContaining('`before`'),
  ]);
});

test.each([workspaces, elasticgraph])('$name: a damaged filter is read or refused', (dialect) =>
  expectReadOrRefused(translating(dialect).read, [dialect.example]),
);
