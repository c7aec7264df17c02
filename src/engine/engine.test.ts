import { describe, expect, test, vi } from 'vitest';
import { EMPTY_CATALOG } from '../model/catalog';
import { newBlank, newGroup, newOperation, newRelation, newWord } from '../model/filter';
import { FilterError } from './query';
import { scanRegex } from './regex-scan';
import { engineOf, filterOf, idsOf, listOf, queryOf, runRegexHere } from './testing/engines';

const ITEMS = [
  { id: 'work', type: 'category' },
  { id: 'site', type: 'project', parentId: 'work', priority: 3 },
  { id: 'copy', parentId: 'site', pinned: true, status: 'In review' },
  { id: 'logo', parentId: 'site', status: 'in review' },
  { id: 'plan', parentId: 'site', done: true, pinned: true, status: 'Done' },
  { id: 'trip', type: 'project' },
  { id: 'pack', parentId: 'trip', pinned: true },
];
const withFilter = (filter) => ({ ...queryOf(''), filter });

describe('parts that are not live', () => {
  test.each([
    ['a blank row', newBlank()],
    ['a muted row', { ...newWord('false'), muted: true }],
    ['a label still to be chosen', newWord('@')],
    ['half a comparison', newOperation('<', newWord('dueDate'), newBlank())],
    ['an empty None group', newGroup('none')],
    ['an empty negated function', { ...newRelation('parent', newGroup()), negations: 1 }],
  ])('%s is neither true nor false', async (_, part) => {
    const engine = engineOf(ITEMS);
    for (const operator of ['all', 'any']) {
      const query = withFilter(newGroup(operator, [part, newWord('isPinned')]));
      expect(await idsOf(engine, query)).toEqual(['copy', 'pack']);
      expect(await engine.countNodes(query)).not.toHaveProperty([part.id]);
    }
    expect(await engine.count(withFilter(newGroup('none', [part])))).toBe(5);
  });

  test('a muted type does not widen the scope', async () => {
    const filter = newGroup('any', [{ ...newWord('type:category'), muted: true }, newWord('true')]);
    expect(await idsOf(engineOf(ITEMS), withFilter(filter))).not.toContain('work');
  });
});

test('a row is counted within the scope, and inside a function among the related items', async () => {
  const query = queryOf('isPinned parent(*isStarred anyChild(isPinned !) &&) &&');
  const [pinned, parent] = query.filter.children;
  const [starred, anyChild] = parent.body.children;
  const counts = await engineOf(ITEMS).countNodes(query);
  const nodes = [query.filter, pinned, parent, starred, anyChild, anyChild.body.children[0]];
  expect(nodes.map(({ id }) => `${counts[id].count}/${counts[id].of}`)).toEqual([
    '1/5',
    '2/5',
    '2/5',
    '1/3',
    '2/3',
    '2/4',
  ]);
});

test('the directory holds each container with its path, and each status once', () => {
  const { containers, statuses } = engineOf(ITEMS).directory();
  expect(containers.map(({ path, title }) => [...path, title].join('/'))).toEqual([
    'work',
    'work/site',
    'trip',
  ]);
  expect(statuses.map((status) => status.toLowerCase())).toEqual(['done', 'in review']);
});

test('a field whose type no longer fits its comparison is missing', async () => {
  const catalog = { ...EMPTY_CATALOG, fields: [{ id: 'f', title: 'Size', type: 'text' }] };
  const engine = engineOf([{ id: 'a', fields: { f: '3' } }], { catalog });
  expect(await engine.count(queryOf('field:Size 3 =='))).toBe(0);
  expect(await engine.count(queryOf('field:Size 3 !='))).toBe(1);
});

test.each([
  ['title "Call" contains', 'a'],
  ['title lower "call" startsWith', 'a b'],
  ['title lower "Call" contains', ''],
  ['title lower "Call" lower contains', 'a b c'],
  ['"call" title ==', 'b'],
  ['title "call" endsWith', 'b c'],
  ['comments "two" startsWith', 'a'],
  ['comments "one" ==', 'a'],
  ['comments "e\nt" contains', 'b'],
])('the comparison %j finds %j', async (text, ids) => {
  const engine = engineOf([
    { id: 'a', title: 'Call Bo', comments: [{ text: 'one' }, { text: 'two' }] },
    { id: 'b', title: 'call', comments: [{ text: 'one\ntwo' }] },
    { id: 'c', title: 'Recall' },
  ]);
  expect((await idsOf(engine, queryOf(text))).join(' ')).toBe(ids);
});

describe('lists that use lists', () => {
  const lists = [listOf('A', 'list:B'), listOf('B', 'isPinned list:A ||'), listOf('C', 'isPinned')];

  test('a cycle is named, and breaks only what uses it', async () => {
    const engine = engineOf(ITEMS, { lists });
    const query = queryOf('list:C list:A &&');
    const failure = await engine.count(query).catch((error) => error);
    expect(failure).toBeInstanceOf(FilterError);
    expect(failure).toMatchObject({ kind: 'cycle', message: expect.stringContaining('`A` → `B` → `A`') });
    expect(await engine.count(queryOf('list:C'))).toBe(2);
    expect(await engine.countNodes(query)).toEqual({ [query.filter.children[0].id]: { count: 2, of: 5 } });
  });

  test('a chain too long for the call stack is refused', async () => {
    const chain = Array.from({ length: 1000 }, (_, n) => listOf(`L${n}`, `isPinned list:L${n + 1} ||`));
    await expect(engineOf(ITEMS, { lists: chain }).count(queryOf('list:L0'))).rejects.toMatchObject({
      kind: 'depth',
    });
  });

  test('a list used twice at each of 60 levels is evaluated once', async () => {
    const levels = Array.from({ length: 60 }, (_, n) =>
      listOf(`L${n}`, `list:L${n + 1} list:L${n + 1} ! ! &&`),
    );
    const engine = engineOf(ITEMS, { lists: [...levels, listOf('L60', 'isPinned')] });
    expect(await engine.count(queryOf('list:L0'))).toBe(2);
  });

  test('a query sees the lists as they were when it was asked', async () => {
    const engine = engineOf(ITEMS, { lists: [listOf('A', 'title/^c/')] });
    const before = idsOf(engine, queryOf('list:A'));
    engine.setLists([listOf('A', 'title/^l/')]);
    expect(await idsOf(engine, queryOf('list:A'))).toEqual(['logo']);
    expect(await before).toEqual(['copy']);
  });
});

describe('regexes', () => {
  const runner = () => vi.fn(async (job) => (job.source === '(a|a)*$' ? 'stopped' : runRegexHere(job)));

  test('one that is stopped is named, costs only once, and spares other filters', async () => {
    const run = runner();
    const engine = engineOf(ITEMS, { lists: [listOf('Slow', 'title/(a|a)*$/')] }, run);
    const ask = (text) => engine.count(queryOf(text)).catch((error) => error);
    const failures = [
      ...(await Promise.all([ask('title/(a|a)*$/'), ask('list:Slow')])),
      await ask('list:Slow !'),
    ];
    for (const failure of failures) {
      expect(failure).toMatchObject({ kind: 'regex', message: expect.stringContaining('title/(a|a)*$/') });
    }
    expect(run).toHaveBeenCalledTimes(1);
    expect(await ask('title/^p/')).toBe(1);
  });

  test('one in a time block matters only while that block runs', async () => {
    const filter = { kind: 'own', filter: filterOf('title/(a|a)*$/') };
    const timeBlocks = [{ id: 'b', title: 'Late', date: '2026-03-18', time: '20:00', minutes: 60, filter }];
    const engine = engineOf(ITEMS, { catalog: { ...EMPTY_CATALOG, timeBlocks } }, runner());
    expect(await engine.count(queryOf('inCurrentTimeBlock'))).toBe(0);
    await expect(engine.count(queryOf('inCurrentTimeBlock', {}, '2026-03-18T20:00'))).rejects.toThrow(
      FilterError,
    );
  });

  test('each 10,000 items have a time limit of their own', async () => {
    const limit = vi.fn((scanBatch) => scanBatch());
    const engine = engineOf(
      Array.from({ length: 20_001 }, (_, n) => ({ id: `t${n}` })),
      {},
      async (job) => scanRegex(job, limit),
    );
    expect(await idsOf(engine, queryOf('title/^t(9999|10000|20000)$/'))).toEqual([
      't9999',
      't10000',
      't20000',
    ]);
    expect(limit).toHaveBeenCalledTimes(3);
  });

  test('a new one sees the texts as edits have left them', async () => {
    const run = runner();
    const engine = engineOf([{ id: 'a' }, { id: 'b' }, { id: 'c' }], {}, run);
    await engine.count(queryOf('title/a/'));
    await engine.count(queryOf('title/b/'));
    expect(run.mock.calls[1][0].texts).toBe(run.mock.calls[0][0].texts);
    engine.apply({
      items: [
        { id: 'a', remove: true },
        { id: 'b', set: { title: 'e\u0301' } },
      ],
      entries: [],
    });
    expect(await idsOf(engine, queryOf('title/^[acé]$/'))).toEqual(['b', 'c']);
  });

  test('a filter with no regex does not wait for one', async () => {
    const engine = engineOf(ITEMS, {}, () => new Promise(() => {}));
    void engine.count(queryOf('title/a/'));
    expect(await engine.count(queryOf('isPinned'))).toBe(2);
  });

  test('a failure of the runner is passed on, and is not held against the regex', async () => {
    const lost = new Error('The worker was closed.');
    const engine = engineOf(
      ITEMS,
      {},
      runner().mockRejectedValueOnce(lost).mockRejectedValueOnce(new RangeError()),
    );
    await expect(engine.count(queryOf('title/^p/'))).rejects.toBe(lost);
    await expect(engine.count(queryOf('title/^p/'))).rejects.toMatchObject({ kind: 'regex' });
    expect(await engine.count(queryOf('title/^p/'))).toBe(1);
  });
});

describe('extreme shapes', () => {
  const many = (count, make) => Array.from({ length: count }, (_, n) => ({ id: `t${n}`, ...make(n) }));

  test('100,000 levels', async () => {
    const engine = engineOf(
      many(100_000, (n) => (n === 0 ? { dueDate: '2026-03-18' } : { parentId: `t${n - 1}` })).reverse(),
    );
    expect(await engine.count(queryOf('dueToday'))).toBe(100_000);
    expect(await engine.count(queryOf('anyAncestor(id:t9) anyDescendant(id:t99990) &&'))).toBe(99_980);
  });

  test('100,000 siblings', async () => {
    const engine = engineOf(many(100_001, (n) => (n === 0 ? { type: 'project' } : { parentId: 't0' })));
    expect(await engine.count(queryOf('anySibling(id:t7)'))).toBe(99_999);
    expect(await idsOf(engine, queryOf('isFirstStep numOpenTasks 100000 == ||'))).toEqual(['t0', 't1']);
  });

  test('cycles are cut, and an item whose parent is missing is at the top level', async () => {
    const parents = { self: 'self', a: 'b', b: 'a', under: 'b', lost: 'gone' };
    const engine = engineOf(Object.entries(parents).map(([id, parentId]) => ({ id, parentId })));
    expect(await idsOf(engine, queryOf(''))).toEqual(['self', 'a', 'b', 'under', 'lost']);
    expect(await idsOf(engine, queryOf('anyAncestor(true)'))).toEqual(['b', 'under']);
  });

  test('a chain of 5,000 conditions', async () => {
    const query = queryOf(
      `false ${many(5000, () => ({}))
        .map(({ id }) => `id:${id} ||`)
        .join(' ')}`,
    );
    const engine = engineOf(many(6000, () => ({})));
    expect(await engine.count(query)).toBe(5000);
    expect(Object.keys(await engine.countNodes(query))).toHaveLength(5002);
  });

  test('text never matches across two items, nor is it lost at the edge of a page', async () => {
    const engine = engineOf(
      many(2050, (n) => ({ title: [1023, 1024, 2049].includes(n) ? 'bab' : ['b', '', 'a'][n % 3] })),
    );
    expect(await idsOf(engine, queryOf('title:ab'))).toEqual(['t1023', 't1024', 't2049']);
    expect(await idsOf(engine, queryOf('title0:ba'))).toEqual(['t1023', 't1024', 't2049']);
  });
});
