import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../model/catalog';
import { elasticgraph } from './elasticgraph';
import { translating } from './testing/translating';

const catalog = {
  ...EMPTY_CATALOG,
  labels: ['quick', 'easy', 'hard'].map((id) => ({ id, title: id })),
  people: [{ id: 'u1', title: 'Ann' }],
  fields: [{ id: 'p', title: 'Story points', type: 'number' }],
};
const { read, rows, write } = translating(
  elasticgraph,
  [
    { id: 'p', type: 'project', title: 'Roof', priority: 3 },
    {
      id: 'a',
      parentId: 'p',
      labelIds: ['quick'],
      dueDate: '2026-03-19',
      fields: { p: 0 },
      assigneeIds: ['u1'],
    },
    { id: 'b', labelIds: ['quick', 'hard'], dueDate: '2026-04-01', fields: { p: 5 }, status: 'In review' },
    { id: 'c', title: 'Call Bo', createdAt: Date.UTC(2026, 2, 1, 12), recurring: true },
    { id: 'd', done: true },
  ],
  { catalog },
);

test.each([
  ['query Count { items(filter: { parent: { priority: { gte: 2 } } }) { totalEdgeCount } }', 'a'],
  ['query Page($cursor: Cursor) { items(first: 2, after: $cursor) { nodes { id } } }', 'p a'],
  ['query Q($n: Int) { items(filter: { storyPoints: { gt: $n } }) { nodes { id } } } {"n": 1}', 'b'],
  ['{"filter": {"labels": {"count": {"gt": 0}}}, "orderBy": ["storyPoints_DESC"]}', 'b a'],
  ['{ storyPoints: { equalToAnyOf: [null] } }', 'p c'],
  ['{ storyPoints: { not: { equalToAnyOf: [null] } } }', 'a b'],
  ['{ dueDate: { anyOf: [{ lt: "2026-03-20" }, { gt: "2026-03-31" }] } }', 'a b'],
  ['{ not: { dueDate: { lt: "2026-03-20" } } }', 'p b c'],
  ['{ createdAt: { gte: "2026-03-01T12:00:00Z", lte: "2026-03-01T12:00:59.999Z" } }', 'c'],
  ['{ createdAt: { gt: "2026-03-01T11:59:59.001Z", lt: "2026-03-01T13:00:00.001+01:00" } }', 'c'],
  ['{ createdAt: { gte: "2026-03-01T12:00:01Z" } }', ''],
  ['{ labels: { anySatisfy: { not: { equalToAnyOf: ["quick"] } } } }', 'b'],
  ['{ labels: { not: { anySatisfy: { equalToAnyOf: ["quick"] } } } }', 'p c'],
  [
    '{ allOf: [{ labels: { anySatisfy: { equalToAnyOf: ["quick"] } } }, { labels: { anySatisfy: { equalToAnyOf: ["hard"] } } }] }',
    'b',
  ],
  ['{ title: { contains: { allSubstringsOf: ["bo", "CALL"], ignoreCase: true } } }', 'c'],
  ['{ status: { startsWith: { anyPrefixOf: ["In"] } } }', 'b'],
  ['assignee: { anySatisfy: { equalToAnyOf: ["u1"] } }', 'a'],
  ['{ isRecurring: { equalToAnyOf: [true] } }', 'c'],
  ['{ isDone: { equalToAnyOf: [true] } }', 'd'],
  ['{ title: null, priority: { gt: null } }', 'p a b c'],
  ['{ anyOf: [] }', ''],
  ['{ title: { equalToAnyOf: [] } }', ''],
])('%s finds %s', async (source, ids) => expect(await rows(source)).toBe(ids));

test.each([
  ['{ title: { resembles: "x" } }', '`resembles`'],
  ['{ type: { equalToAnyOf: ["epic"] } }', '`epic`'],
  ['{ priority: { gt: "high" } }', 'a number, not `high`'],
  ['{ title: { equalToAnyOf: $titles } }', '`$titles` has no value'],
  ['{ title: { gt: "a" } title: { lt: "b" } }', '`title` is given twice'],
  ['{ title: ', 'not GraphQL'],
  ['{ not: '.repeat(5000), 'nested more than 200 deep'],
])('%s is refused', (source, cause) => expect(() => read(source)).toThrow(cause));

test('an object inside a field that we lack is a link', () => {
  const { text, notes } = read(
    'query { artists(filter: { profile: { yearFounded: { gte: 2000 } } }) { totalEdgeCount } }',
  );
  expect(text).toBe('link:profile(field:yearFounded 2000 >=)');
  expect(notes.map(({ message }) => message).join()).toContain('read as the link `profile`');
});

test.each([
  ['@quick @easy ||', { labels: { anySatisfy: { equalToAnyOf: ['quick', 'easy'] } } }],
  ['field:"Story points" 1 > field:"Story points" 8 <= &&', { storyPoints: { gt: 1, lte: 8 } }],
  [
    'dueDate ! *isStarred ||',
    { anyOf: [{ dueDate: { equalToAnyOf: [null] } }, { priority: { equalToAnyOf: [3, 2, 1] } }] },
  ],
  [
    'parent(title:roof) !',
    { not: { parent: { title: { contains: { anySubstringOf: ['roof'], ignoreCase: true } } } } },
  ],
])('%s is written exactly', (text, filter) => {
  const written = write(text);
  expect(JSON.parse(written.text)).toEqual(filter);
  expect(written.notes).toEqual([]);
});

test('a link is written with no field to go by', () => {
  const written = translating(elasticgraph).write('link:Bio(field:yearFormed 2000 >=)');
  expect(JSON.parse(written.text)).toEqual({ bio: { anySatisfy: { yearFormed: { gte: 2000 } } } });
});

test('a custom field named as a key of a row is written under another name, and read under both', () => {
  const fields = [{ id: 'd', title: 'Depends on', type: 'number' }];
  const { read, write } = translating(elasticgraph, [], { catalog: { ...EMPTY_CATALOG, fields } });
  const text = 'field:"Depends on" 1 >';
  expect(JSON.parse(write(text).text)).toEqual({ dependsOnField: { gt: 1 } });
  for (const name of ['dependsOn', 'dependsOnField']) expect(read(`{ ${name}: { gt: 1 } }`).text).toBe(text);
});
