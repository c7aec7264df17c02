import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Engine } from '../../engine/engine';
import { engineOf, idsOf, listOf, runRegexHere, sortBy } from '../../engine/testing/engines';
import { cases } from '../../engine/testing/random-workspaces';
import { unfolded } from '../../model/saved-list';
import { asking } from './testing/asking';

const PAGE = `query ($list: String, $rpn: String, $search: String, $orderBy: [ItemSortOrderInput!],
  $first: Int, $after: Cursor, $last: Int, $before: Cursor, $skip: Int) {
  items(list: $list, rpn: $rpn, search: $search, orderBy: $orderBy,
    first: $first, after: $after, last: $last, before: $before, skip: $skip) {
    totalEdgeCount nodes { id } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } }`;

/** `skip` is for the first request alone. */
async function walk(data, forward, size, { skip, ...asked }) {
  const pages = [];
  for (let more = true, cursor = null; more; ) {
    const paging = forward ? { first: size, after: cursor } : { last: size, before: cursor };
    const { items } = await data(PAGE, { ...asked, ...paging, skip: cursor ? 0 : skip });
    const { hasNextPage, hasPreviousPage, startCursor, endCursor } = items.pageInfo;
    pages.push(items.nodes.map(({ id }) => id));
    [more, cursor] = forward ? [hasNextPage, endCursor] : [hasPreviousPage, startCursor];
    expect(pages.length).toBeLessThanOrEqual(items.totalEdgeCount + 1);
  }
  return (forward ? pages : pages.reverse()).flat();
}

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const field = fc.constantFrom('priority', 'dueDate', 'title', 'labels', 'path', 'isDone', 'estimate', 'type');
const listOptions = fc.record({
  sort: fc.array(fc.record({ field, descending: fc.boolean() }), { maxLength: 3 }),
  groupBy: maybe(field),
  limit: maybe(fc.integer({ min: 1, max: 30 })),
  offset: maybe(fc.nat(3)),
  limitPerGroup: fc.boolean(),
  tree: maybe(fc.constant({ depth: 1 })),
});

test('paging either way, at any size, yields each row of a list once and in order', async () => {
  let rows = 0;
  const sizes = fc.noBias(fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 9, max: 80 })));
  const property = fc.asyncProperty(cases, listOptions, sizes, fc.nat(4), async (world, own, size, skip) => {
    const options = { ...own, completed: 'include', archived: 'include' };
    const list = { ...listOf('Paged', 'true'), options };
    const engine = new Engine({ ...world.data, lists: [list] }, runRegexHere);
    const { data } = asking(engine, {}, world.clock);
    const all = await idsOf(engine, { filter: list.filter, options: unfolded(options), clock: world.clock });
    expect(await walk(data, true, size, { list: 'Paged', skip })).toEqual(all.slice(skip));
    expect(await walk(data, false, size, { list: 'Paged', skip })).toEqual(all.slice(0, -skip || undefined));
    rows += all.length;
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 9), numRuns: 25 });
  expect(rows).toBeGreaterThan(200);
});

const IDS = ['a', 'b', 'c', 'd', 'e'];
const grouped = {
  ...listOf('Grouped', ''),
  options: { ...listOf('', '').options, groupBy: 'title', sort: sortBy('') },
};
const engine = engineOf(
  IDS.map((id) => ({ id, title: 'Same', rank: 0 })),
  { lists: [grouped] },
);

test('a page that is too long is cut, says so, and leads to the rest', async () => {
  const { data, answer } = asking(engine, { most: { rows: 2, values: 1000 } });
  const asked = { orderBy: ['title_DESC'] };
  expect(await walk(data, true, 100, asked)).toEqual(IDS);
  expect(await walk(data, false, 100, asked)).toEqual(IDS);
  expect((await answer(PAGE)).extensions.warnings).toEqual([
    { message: expect.stringContaining('at most 2 items') },
  ]);
  expect((await answer(PAGE, { skip: 3 })).extensions).toBeUndefined();
  expect((await data(PAGE, { first: 4, last: 1 })).items.nodes).toEqual([{ id: 'd' }]);
});

test('a cursor that is bad, or from another query, is refused by name', async () => {
  const { data, error } = asking(engine);
  const cursor = (await data(PAGE, { first: 2 })).items.pageInfo.endCursor;
  for (const side of ['after', 'before']) {
    const refusal = (value, asked = {}) => error(PAGE, { ...asked, [side]: value });
    for (const bad of ['', 'nonsense', btoa('arrayconnection:1'), cursor.slice(0, -2), cursor.slice(1), '🔥'])
      expect(await refusal(bad)).toContain(`“${side}” is not one that a page gave out`);
    expect(await refusal(7)).toContain('A Cursor must be text');
    expect(await refusal(cursor, { orderBy: ['title_ASC'] })).toContain('from another sort');
    expect(await refusal(cursor, { list: 'Grouped' })).toContain('from another sort');
    expect(await refusal(cursor, { rpn: 'title' })).toContain('from another filter');
    expect(await refusal(cursor, { search: 'same' })).toContain('from another filter');
  }
});

test('a cursor outlives its item', async () => {
  const orderBy = ['title_ASC'];
  const over = (ids) => asking(engineOf(ids.map((id) => ({ id })))).data;
  const after = (await over(IDS)(PAGE, { orderBy, first: 2 })).items.pageInfo.endCursor;
  expect((await over(['c', 'e'])(PAGE, { orderBy, after })).items.nodes).toEqual([{ id: 'c' }, { id: 'e' }]);
});
