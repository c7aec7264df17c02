import { expect, test } from 'vitest';
import { fieldsOf } from '../language/fields';
import { EMPTY_CATALOG } from '../model/catalog';
import { parseDay } from '../model/days';
import { DEFAULT_SETTINGS } from '../model/settings';
import { engineOf, idsOf, queryOf, sortBy } from './testing/engines';

const catalog = {
  ...EMPTY_CATALOG,
  labels: ['quick', 'easy'].map((id) => ({ id, title: id })),
  fields: [
    { id: 'size', title: 'Size', type: 'choice', choices: ['S', 'M', 'L'] },
    { id: 'paid', title: 'Paid', type: 'checkbox' },
    { id: 'for', title: 'For', type: 'link' },
  ],
};

const ITEMS = [
  { id: 'work', title: 'Work', type: 'category' },
  { id: 'site', title: 'Site', type: 'project', parentId: 'work', dueDate: '2026-03-20' },
  { id: 'home', title: 'Home', type: 'category' },
  {
    id: 'a',
    title: 'Step 10',
    parentId: 'site',
    estimateMs: 60_000,
    labelIds: ['quick', 'easy'],
    fields: { size: 'L' },
  },
  { id: 'b', title: 'step 2', parentId: 'a', estimateMs: 120_000, dueDate: '2026-03-19', priority: 1 },
  {
    id: 'c',
    title: 'Zebra',
    parentId: 'home',
    labelIds: ['easy', 'quick'],
    fields: { size: 'S', paid: true, for: ['site', 'gone'] },
  },
  { id: 'd', title: 'apple', priority: 3, dueDate: '2026-03-20', fields: { size: 'M', paid: false } },
  { id: 'e', title: 'Éclair', inInbox: true, labelIds: ['easy'] },
];
const engine = () => engineOf(ITEMS, { catalog });

async function outline(options) {
  const result = await engine().run(queryOf('type:task', options));
  const show = (row) => (row.kind === 'item' ? row.id : `[${row.value ?? 'none'}: ${row.count}]`);
  return result.rows(0, 99, []).map(show).join(' ');
}

test.each([
  ['', 'e a b c d'],
  ['title', 'd e b a c'],
  ['-title', 'c a b e d'],
  ['dueDate', 'b a d e c'],
  ['-dueDate', 'a d b e c'],
  ['-dueDate title', 'd a b e c'],
  ['dueDate -priority', 'b d a e c'],
  ['path', 'e c a b d'],
  ['field:size', 'c d a e b'],
  ['field:paid', 'c e a b d'],
  ['field:deleted title', 'd e b a c'],
])('sorted by "%s"', async (keys, expected) => {
  expect(await outline({ sort: sortBy(keys) })).toBe(expected);
});

test.each([
  [{ groupBy: 'path' }, '[Inbox: 1] e [Home: 1] c [Work,Site: 2] a b [none: 1] d'],
  [
    { groupBy: 'path', sort: sortBy('-path title') },
    '[Work,Site: 2] b a [Home: 1] c [Inbox: 1] e [none: 1] d',
  ],
  [{ groupBy: 'labels' }, '[easy: 1] e [quick,easy: 2] a c [none: 2] b d'],
  [{ groupBy: 'priority' }, '[3: 1] d [1: 1] b [0: 3] e a c'],
  [{ groupBy: 'path', sort: sortBy('title'), limit: 3 }, '[Inbox: 1] e [Work,Site: 2] b [none: 1] d'],
  [{ groupBy: 'field:deleted', limit: 2 }, 'e a'],
  [{ groupBy: 'path', limit: 0 }, ''],
  [
    { groupBy: 'priority', sort: sortBy('-title'), limit: 2, limitPerGroup: true },
    '[3: 1] d [1: 1] b [0: 3] c a',
  ],
  [{ limit: 2, limitPerGroup: true }, 'e a'],
  [{ sort: sortBy('title'), offset: 1, limit: 2 }, 'e b'],
  [{ sort: sortBy('title'), offset: 3 }, 'a c'],
  [{ offset: 9 }, ''],
  [{ groupBy: 'priority', sort: sortBy('-title'), offset: 1, limit: 1, limitPerGroup: true }, '[0: 3] a'],
])('arranged by %j', async (options, expected) => {
  expect(await outline(options)).toBe(expected);
});

test('the limit cuts the rows, and neither the count nor the totals', async () => {
  const result = await engine().run(queryOf('#Site', { groupBy: 'path', limit: 1 }));
  expect(result.summary).toEqual({
    totalCount: 2,
    scopeCount: 6,
    estimateMs: 180_000,
    shownCount: 1,
    rowCount: 2,
  });
  expect(result.rows(0, 1, [])).toMatchObject([{ kind: 'group', count: 2, estimateMs: 180_000 }]);
  expect(result.rows(1, 5, [])).toMatchObject([{ id: 'a' }]);
  expect(result.rows(2, 5, [])).toEqual([]);
});

test('a row holds the cells asked for, and says whether its due date is inherited', async () => {
  const result = await engine().run(queryOf('type:task'));
  const [a, b, c] = result.rows(1, 3, ['dueDate', 'estimate', 'note', 'field:paid', 'field:for', 'nothing']);
  expect([a, b, c].map((row) => row.inherited)).toEqual([['dueDate'], [], []]);
  expect(a).toMatchObject({ type: 'task', parentId: 'site', done: false, labelIds: ['quick', 'easy'] });
  expect(a.cells).toEqual({ dueDate: parseDay('2026-03-20'), estimate: 1 });
  expect(c.cells).toEqual({ 'field:paid': true, 'field:for': ['Site'] });
});

test('a result keeps its answers when the settings change', async () => {
  const changing = engine();
  const before = await changing.run(queryOf('id:a'));
  changing.setSettings({ ...DEFAULT_SETTINGS, inheritDueDates: false });
  const after = await changing.run(queryOf('id:a'));
  expect([before, after].map((result) => result.rows(0, 1, ['dueDate'])[0].inherited)).toEqual([
    ['dueDate'],
    [],
  ]);
});

test('an order that depends on the day follows the clock', async () => {
  const late = engineOf([{ id: 'a' }, { id: 'b', scheduleDate: '2026-03-18' }]);
  const sort = sortBy('-procrastinationCount');
  expect(await idsOf(late, queryOf('', { sort }))).toEqual(['a', 'b']);
  expect(await idsOf(late, queryOf('', { sort }, '2026-03-19T00:00'))).toEqual(['b', 'a']);
});

test.each(fieldsOf(catalog))(
  'grouping by $name puts each item once, under its own value',
  async ({ name }) => {
    const result = await engine().run(queryOf('', { groupBy: name, sort: sortBy(name) }));
    const rows = result.rows(0, 99, [name]);
    const asSet = (cell) => [cell].flat().sort();
    const items = rows.filter((row) => row.kind === 'item');
    expect(items.map(({ id }) => id).sort()).toEqual(['a', 'b', 'c', 'd', 'e', 'site']);
    for (const item of items) {
      const header = rows.slice(0, rows.indexOf(item)).findLast((row) => row.kind === 'group');
      expect(asSet(item.cells[name])).toEqual(asSet(header.value));
    }
  },
);

test('a standing counts within the group only when the limit does', async () => {
  const options = { groupBy: 'priority', sort: sortBy('title'), limit: 2 };
  const overall = await engine().run(queryOf('type:task', options));
  const perGroup = await engine().run(queryOf('type:task', { ...options, limitPerGroup: true }));
  expect(overall.matchIds()).toEqual(['d', 'e', 'b', 'a', 'c']);
  expect(['e', 'a', 'site', 'gone'].map(overall.standingOf)).toEqual([
    { place: 2, cut: false },
    { place: 4, cut: true },
    undefined,
    undefined,
  ]);
  expect(['a', 'c'].map(perGroup.standingOf)).toEqual([
    { place: 2, cut: false },
    { place: 3, cut: true },
  ]);
});

test('a collapsed group stays so when groups come before it, and when its project is renamed', async () => {
  const before = await engine().run(queryOf('#Site', { groupBy: 'path' }));
  const options = { groupBy: 'path', collapsed: [before.rows(0, 1, [])[0].id] };
  expect(await outline(options)).toBe('[Inbox: 1] e [Home: 1] c [Work,Site: 2] [none: 1] d');
  const renamed = engineOf(ITEMS.map((item) => (item.id === 'site' ? { ...item, title: 'Web' } : item)));
  const result = await renamed.run(queryOf('type:task', options));
  expect(result.summary).toMatchObject({ totalCount: 5, shownCount: 5, rowCount: 7 });
  expect(result.idsBetween(0, 6)).toEqual(['e', 'c']);
  expect([result.positionOf('d'), result.positionOf('a')]).toEqual([6, undefined]);
});

test('an item is unlisted once it is neither a match nor context, whatever the limit', async () => {
  const engine = engineOf([
    { id: 'project', type: 'project' },
    { id: 'first', parentId: 'project' },
    { id: 'cut' },
    { id: 'done', done: true },
  ]);
  const unlisted = async (options) =>
    (await engine.run(queryOf('type:task', options))).unlistedAmong([
      'project',
      'first',
      'cut',
      'done',
      'gone',
    ]);
  expect(await unlisted({ limit: 1 })).toEqual(['project', 'done', 'gone']);
  expect(await unlisted({ tree: {} })).toEqual(['done', 'gone']);
});
