import { expect, test } from 'vitest';
import { engineOf, listOf, sortBy } from '../../engine/testing/engines';
import { EMPTY_CATALOG } from '../../model/catalog';
import { DEFAULT_OPTIONS } from '../../model/saved-list';
import { asking } from './testing/asking';

const saved = (name, text, options) => ({
  ...listOf(name, text),
  options: { ...DEFAULT_OPTIONS, ...options },
});
const engine = engineOf(
  [
    { id: 'a', title: 'Fix <the> roof', labelIds: ['home'], priority: 1, dueDate: '2026-03-20' },
    { id: 'b', title: 'Call roofer', labelIds: ['home'], priority: 3, fields: { f: 'A & B roofs' } },
    { id: 'c', title: 'Taxes', priority: 3, dueDate: '2026-03-10' },
    { id: 'd', title: 'Buy nails', labelIds: ['home'], done: true },
    { id: 'e', title: 'Old', archived: true },
  ],
  {
    catalog: {
      ...EMPTY_CATALOG,
      labels: [{ id: 'home', title: 'home' }],
      fields: [{ id: 'f', title: 'Firm name', type: 'text' }],
    },
    lists: [
      saved('Home', '@home', { sort: sortBy('title') }),
      saved('Top', '', { sort: sortBy('-priority'), limit: 2 }),
      saved('Grouped', '', { groupBy: 'priority' }),
      saved('Each', '', { groupBy: 'priority', limit: 1, limitPerGroup: true }),
      saved('Roof', '', { search: '"the> roof' }),
      saved('Log', '', { completed: 'only' }),
      { ...listOf('Unfinished', ''), text: '@home &&' },
    ],
  },
);
const { answer, data, error, ids } = asking(engine);

test.each([
  ['rpn: "", search: "", filter: {}, orderBy: []', 'a b c'],
  ['rpn: null, list: null, filter: null, first: null, after: null, skip: null', 'a b c'],
  ['rpn: "@home dueDate ||", filter: { priority: { gte: 2 } }', 'b c'],
  ['list: "home"', 'b a'],
  ['list: "Home", rpn: "dueDate", search: "ROOF", filter: { priority: { lt: 3 } }', 'a'],
  ['list: "Home", orderBy: [title_DESC]', 'a b'],
  ['list: "Top"', 'b c'],
  ['list: "Top", rpn: "@home"', 'b a'],
  ['list: "Grouped"', 'b c a'],
  ['list: "Grouped", orderBy: title_ASC', 'b a c'],
  ['list: "Each", orderBy: title_DESC', 'c a'],
  ['list: "Roof", search: "fix"', 'a'],
  ['list: "Roof", search: "call"', ''],
  ['list: "Log", filter: { anyOf: [{ isDone: { equalToAnyOf: true } }, {}] }', 'd'],
  ['list: "Log", completed: HIDE', 'a b c'],
  ['filter: { isDone: { equalToAnyOf: [true] } }', 'd'],
  ['completed: INCLUDE, archived: include', 'a b c d e'],
  ['archived: ONLY', 'e'],
  ['filter: { type: { equalToAnyOf: [task, "task", TASK] } }', 'a b c'],
  ['orderBy: [priority_DESC, title_DESC], skip: 1', 'b a'],
])('items(%s) are %s', async (args, expected) => expect(await ids(args)).toBe(expected));

test('an argument comes before the command’s option, and that before the list', async () => {
  const flagged = asking(engine, { shown: { completed: 'include' } });
  expect(await flagged.ids('list: "Log"')).toBe('a b c d');
  expect(await flagged.ids('completed: ONLY')).toBe('d');
});

test('a list’s limit cuts the edges and not the count', async () => {
  const { items } = await data(
    '{ items(list: "Top") { totalCount totalEdgeCount pageInfo { totalCount } } }',
  );
  expect(items).toEqual({ totalCount: 3, totalEdgeCount: 2, pageInfo: { totalCount: 3 } });
});

test('fields are found through aliases and fragments', async () => {
  const { items } = await data(`
    { items(first: 1) { nodes { ...Due } } items(first: 1) { nodes { ... on Item { stars: priority } } } }
    fragment Due on Item { dueDate }`);
  expect(items.nodes).toEqual([{ dueDate: '2026-03-20', stars: 1 }]);
});

test('a variable may have the plain type of its place', async () => {
  const query = `query ($after: String, $days: [String!], $least: Int!) {
    items(after: $after, filter: { dueDate: { equalToAnyOf: $days }, priority: { gte: $least } }) { nodes { id } } }`;
  expect((await data(query, { days: ['2026-03-10', '2026-03-20'], least: 2 })).items.nodes).toEqual([
    { id: 'c' },
  ]);
  expect(await error('query ($n: String) { items(first: $n) { totalCount } }')).toContain(
    'expecting type "Int"',
  );
});

test('highlights are escaped, and named as the node’s fields are', async () => {
  const { items } = await data(`{ items(search: "roof", rpn: "title/^c.ll/i title:fix ||") {
    edges { highlights { title note firmName } allHighlights { path snippets } } } }`);
  expect(items.edges.map(({ highlights }) => highlights)).toEqual([
    { title: ['<em>Fix</em> &lt;the&gt; <em>roof</em>'], note: [], firmName: [] },
    { title: ['<em>Call</em> <em>roof</em>er'], note: [], firmName: ['A &amp; B <em>roof</em>s'] },
  ]);
  expect(items.edges[1].allHighlights[1]).toEqual({
    path: ['firmName'],
    snippets: ['A &amp; B <em>roof</em>s'],
  });
});

test('a doubt is a warning beside the data', async () => {
  const { data, extensions } = await answer('{ items(rpn: "isDone") { totalCount } }');
  expect(data.items.totalCount).toBe(0);
  expect(extensions.warnings).toEqual([{ message: expect.stringContaining('`completed: INCLUDE`') }]);
});

test.each([
  ['rpn: "@home &&"', 'In `rpn`, at character 7'],
  ['list: "Unfinished"', 'In the list “Unfinished”'],
  ['list: "Nope"', 'no list called “Nope”'],
  ['filter: { dueDate: { lt: "soon" } }', 'In `filter`: The value for `dueDate` must be a date'],
  ['filter: { dueDate: { lt: 5 } }', 'A Date must be text'],
  ['filter: { type: { equalToAnyOf: ["epic"] } }', '"epic" does not exist in "ItemType"'],
  ['filter: { dueDat: {} }', 'Did you mean "dueDate"'],
  ['first: -1', '“first” must be a whole number'],
  ['last: -1', '“last” must be a whole number'],
  ['skip: -1', '“skip” must be a whole number'],
  [`orderBy: [${'id_ASC '.repeat(21)}]`, 'at most 20'],
])('items(%s) is refused', async (args, cause) => {
  expect(await error(`{ items(${args}) { totalCount } }`)).toContain(cause);
});
