import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldsOf } from '../../language/fields';
import { newGroup } from '../../model/filter';
import { PageError } from '../query';
import { engineOf, pagedEngine, queryOf, sortBy } from '../testing/engines';
import { plainMatches } from '../testing/plain-evaluator';
import { cases } from '../testing/random-workspaces';

const seed = 20260318;
const NAMES = fieldsOf(fc.sample(cases, { seed, numRuns: 1 })[0].data.catalog).map(({ name }) => name);
const fields = fc.oneof(fc.constantFrom(...NAMES), fc.constantFrom('path', 'title', 'labels'));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const keysOf = (names) => fc.array(fc.record({ field: names, descending: fc.boolean() }), { maxLength: 3 });
const views = fc.record({
  sort: keysOf(fields),
  groupBy: maybe(fields),
  tree: maybe(fc.record({ depth: maybe(fc.integer({ min: 1, max: 3 })) })),
});

const keyOf = ({ kind, id, branch }) => `${branch?.isPlaced ? 'placed' : kind} ${id}`;
const idsIn = ({ edges }) => edges.map(({ node }) => node.id).join(' ');
const run = ({ data, options, clock }, view, items = data.items) =>
  pagedEngine({ ...data, items }).run({
    filter: newGroup(),
    options: { ...options, ...view },
    clock,
  });

async function walk(result, size, backwards, matchesOnly = false) {
  const nodes = [];
  let cursor: string | undefined;
  for (let more = true; more && nodes.length < 1000; ) {
    const paging = backwards ? { last: size, before: cursor } : { first: size, after: cursor };
    const { edges, pageInfo } = await result.page({ ...paging, matchesOnly });
    nodes.splice(backwards ? 0 : nodes.length, 0, ...edges.map(({ node }) => node));
    cursor = backwards ? pageInfo.startCursor : pageInfo.endCursor;
    more = backwards ? pageInfo.hasPreviousPage : pageInfo.hasNextPage;
  }
  return nodes;
}

test('paging either way, at any size and in any view, yields each match and each row once', () =>
  fc.assert(
    fc.asyncProperty(
      cases,
      views,
      fc.integer({ min: 1, max: 9 }),
      fc.boolean(),
      async (sample, view, size, backwards) => {
        const result = await run(sample, view);
        const matches = await walk(result, size, backwards, true);
        expect(matches.map(({ id }) => id).sort()).toEqual(
          plainMatches('', sample.data, sample.options, sample.clock).sort(),
        );
        const rows = (await walk(result, size, backwards)).map(keyOf);
        expect(rows).toEqual(result.rows(0, Infinity, []).map(keyOf));
        expect(new Set(rows).size).toBe(rows.length);
      },
    ),
    { seed, numRuns: 400 },
  ));

test('a cursor parts the rows at the same place when others come and go, and its own item goes', () => {
  // Fields whose value no other item changes.
  const own = fc.constantFrom('title', 'labels', 'priority', 'estimate', 'path', 'status', 'scheduleDate');
  const steadyViews = fc.record({ sort: keysOf(own), groupBy: maybe(own), tree: maybe(fc.constant({})) });
  return fc.assert(
    fc.asyncProperty(
      cases,
      steadyViews,
      fc.nat(),
      fc.integer({ min: 2, max: 4 }),
      async (sample, view, pick, stride) => {
        const { items } = sample.data;
        const holders = new Set(items.flatMap(({ parentId, packageId }) => [parentId, packageId]));
        const without = (gone) => items.filter((item, number) => holders.has(item.id) || !gone(item, number));
        const { edges } = await (
          await run(
            sample,
            view,
            without((_, number) => number % stride === 0),
          )
        ).page({});
        fc.pre(edges.length > 0);
        const { node, cursor } = edges[pick % edges.length];
        const whole = (await run(sample, view)).rows(0, Infinity, []).map(keyOf);
        const later = await run(
          sample,
          view,
          without(({ id }, number) => id === node.id || number % stride === 1),
        );
        const remaining = new Set(later.rows(0, Infinity, []).map(keyOf));
        const place = whole.indexOf(keyOf(node));
        const keysIn = async (paging) => (await later.page(paging)).edges.map((edge) => keyOf(edge.node));
        expect(await keysIn({ after: cursor })).toEqual(
          whole.slice(place + 1).filter((key) => remaining.has(key)),
        );
        expect(await keysIn({ before: cursor })).toEqual(
          whole.slice(0, place).filter((key) => remaining.has(key)),
        );
      },
    ),
    { seed, numRuns: 300 },
  );
});

const LETTERS = [...'abcdef'].map((id) => ({ id }));

test.each([
  [{}, 'a b c d e f', false, false],
  [{ first: 2 }, 'a b', false, true],
  [{ first: 2, skip: 3 }, 'd e', true, true],
  [{ first: 2, after: 'a', skip: 1 }, 'c d', true, true],
  [{ last: 2 }, 'e f', true, false],
  [{ last: 2, before: 'f', skip: 1 }, 'c d', true, true],
  [{ after: 'b', before: 'e' }, 'c d', true, true],
  [{ after: 'e', before: 'b' }, '', true, true],
  [{ first: 4, last: 1 }, 'd', true, true],
  [{ first: 0 }, '', false, true],
  [{ first: 2, skip: 9 }, '', true, false],
])('%j gives "%s"', async ({ after, before, ...counts }, ids, hasPreviousPage, hasNextPage) => {
  const result = await engineOf(LETTERS).run(queryOf(''));
  const cursors = new Map((await result.page({})).edges.map(({ node, cursor }) => [node.id, cursor]));
  const page = await result.page({ ...counts, after: cursors.get(after), before: cursors.get(before) });
  expect(idsIn(page)).toBe(ids);
  const [startCursor, endCursor] = [ids[0], ids.at(-1)].map((id) => cursors.get(id));
  expect(page).toMatchObject({
    totalCount: 6,
    pageInfo: { hasPreviousPage, hasNextPage, startCursor, endCursor },
  });
});

test('pages end at the limit, and still count every match', async () => {
  const page = await (await engineOf(LETTERS).run(queryOf('', { limit: 3 }))).page({ last: 2 });
  expect([idsIn(page), page.totalCount, page.pageInfo.hasNextPage]).toEqual(['b c', 6, false]);
});

test('a bad cursor or count is refused by name', async () => {
  const engine = engineOf([{ id: 'é😀\ud800' }, ...LETTERS]);
  const result = await engine.run(queryOf('', { sort: sortBy('title') }));
  const { endCursor } = (await result.page({ first: 6 })).pageInfo;
  expect(endCursor).toMatch(/^[\w-]+$/);
  expect(idsIn(await result.page({ after: endCursor }))).toBe('f');
  for (const after of ['', 'nonsense', '%', endCursor.slice(0, -4), `_${endCursor.slice(1)}`]) {
    await expect(result.page({ after })).rejects.toThrow(/“after” is not one that a page gave out/);
  }
  const reversed = await engine.run(queryOf('', { sort: sortBy('-title') }));
  await expect(reversed.page({ before: endCursor })).rejects.toThrow(/“before” is from another sort/);
  await expect(result.page({ first: -1 })).rejects.toThrow(/“first” must be a whole number/);
  await expect(result.page({ skip: 1.5 })).rejects.toThrow(PageError);
});

test.each([undefined, {}])(
  'deep in a branch, cursors stay short and keep their place (tree: %j)',
  async (tree) => {
    const chain = Array.from({ length: 500 }, (_, depth) => ({ id: `n${depth}`, parentId: `n${depth - 1}` }));
    const resultOver = (items) => engineOf([...items, { id: 'last', rank: 999 }]).run(queryOf('', { tree }));
    const whole = await resultOver(chain);
    const cursorAt = async (skip) => (await whole.page({ first: 1, skip })).pageInfo.endCursor;
    const after = await cursorAt(490);
    expect(after.length).toBeLessThan(2 * (await cursorAt(40)).length);
    expect(idsIn(await whole.page({ first: 2, after }))).toBe('n491 n492');
    expect(idsIn(await (await resultOver(chain.slice(0, 480))).page({ after }))).toBe('last');
    await expect((await resultOver(chain.slice(0, 9))).page({ after })).rejects.toThrow(/has been deleted/);
  },
);
