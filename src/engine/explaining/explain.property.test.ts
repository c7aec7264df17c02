import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filterOf, pagedEngine } from '../testing/engines';
import { plainMatches } from '../testing/plain-evaluator';
import { comparisons, filters, innerFilters } from '../testing/random-filters';
import { cases } from '../testing/random-workspaces';
import { whyEmpty } from './culprit';
import { explain } from './explain';
import { countNearMisses, missesOf, missGroups } from './near-misses';

const seed = 20260318;

const JOINS = {
  'All of these': (_, failing) => failing === 0,
  'Not all of these': (_, failing) => failing > 0,
  'Any of these': (passing) => passing > 0,
  'None of these': (passing) => passing === 0,
  'Both or neither of these': (passing) => passing !== 1,
  'Just one of these': (passing) => passing === 1,
};

function expectSound({ text, passes, evidence = '', parts = [], rest = { passing: 0, failing: 0 } }) {
  expect(`${text} ${evidence}`).not.toMatch(/undefined|NaN|\[object/);
  const passing = parts.filter((part) => part.passes).length;
  if (Object.hasOwn(JOINS, text))
    expect(passes, text).toBe(JOINS[text](passing + rest.passing, parts.length - passing + rest.failing));
  parts.forEach(expectSound);
}

test('the explanation of every item agrees with the plain evaluator, and each group with its parts', () =>
  fc.assert(
    fc.asyncProperty(
      cases,
      fc.array(fc.oneof(filters, comparisons), { minLength: 6, maxLength: 6 }),
      async ({ data, options, clock }, texts) => {
        const engine = pagedEngine(data);
        for (const text of texts) {
          const query = { filter: filterOf(text), options, clock };
          const matches = new Set(plainMatches(text, data, options, clock));
          for (const { id } of data.items) {
            const explanation = await explain(engine, query, id);
            expect(explanation.matches, `${text} on ${id}`).toBe(matches.has(id));
            if (explanation.filter) expectSound(explanation.filter);
          }
        }
      },
    ),
    { seed, numRuns: 60 },
  ));

const views = fc.record(
  {
    limit: fc.integer({ min: 1, max: 12 }),
    groupBy: fc.constant('path'),
    offset: fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined }),
    limitPerGroup: fc.boolean(),
    search: fc.constantFrom('a', 'e'),
    tree: fc.record(
      { depth: fc.integer({ min: 1, max: 3 }), containersOnly: fc.boolean() },
      { requiredKeys: [] },
    ),
  },
  { requiredKeys: [] },
);

test('a match has something that conceals it exactly when it has no row', () =>
  fc.assert(
    fc.asyncProperty(cases, views, async ({ data, options, clock }, view) => {
      const engine = pagedEngine(data);
      const query = { filter: filterOf(''), options: { ...options, ...view }, clock };
      const result = await engine.run(query);
      for (const { id } of data.items) {
        const { matches, concealedBy } = await explain(engine, query, id);
        expect(matches).toBe(result.matchIds().includes(id));
        expect(concealedBy.length > 0).toBe(matches && result.positionOf(id) === undefined);
      }
    }),
    { seed, numRuns: 60 },
  ));

// `false ||` keeps a condition that is itself an All group in one piece. No type is named, so the scope stays.
const conditions = fc.array(
  innerFilters()
    .filter((text) => text !== '' && !/type:|isCategory/.test(text))
    .map((text) => `${text} false ||`),
  { minLength: 2, maxLength: 4 },
);

test('near misses and the culprits of an empty result agree with a plain count', async () => {
  const seen = { misses: 0, culprits: 0 };
  await fc.assert(
    fc.asyncProperty(cases, conditions, async ({ data, options, clock }, texts) => {
      const joined = (parts) => parts.reduce((all, next) => `${all} ${next} &&`);
      const plain = (parts, changed = {}) =>
        plainMatches(joined(parts), data, { ...options, ...changed }, clock);
      const matches = plain(texts);
      const expected = texts.map((_, left) =>
        plain(texts.toSpliced(left, 1)).filter((id) => !matches.includes(id)),
      );
      const query = { filter: filterOf(joined(texts)), options, clock };
      const evaluator = await pagedEngine(data).evaluatorFor(query);
      const ids = query.filter.children.map(({ id }) => id);

      expect(countNearMisses(evaluator, query)).toBe(expected.flat().length);
      expect(missGroups(evaluator, query).map(({ nodeId, count }) => [nodeId, count])).toEqual(
        expected.flatMap((misses, place) => (misses.length > 0 ? [[ids[place], misses.length]] : [])),
      );
      expect(
        ids.map((id) =>
          missesOf(evaluator, query, id, 1000)
            .map((miss) => miss.id)
            .sort(),
        ),
      ).toEqual(expected.map((misses) => misses.toSorted()));
      seen.misses += expected.flat().length;

      const why = whyEmpty(evaluator, query);
      expect(why === undefined).toBe(matches.length > 0 || data.items.length === 0);
      if (why?.kind === 'together') expect(expected.flat()).toEqual([]);
      for (const { kind, nodeId, count } of why?.culprits ?? []) {
        if (kind === 'condition') expect(count).toBe(expected[ids.indexOf(nodeId)].length);
        else if (kind !== 'type') expect(count).toBe(plain(texts, { [kind]: 'include' }).length);
        seen.culprits += 1;
      }
    }),
    { seed, numRuns: 150 },
  );
  expect(Math.min(seen.misses, seen.culprits)).toBeGreaterThan(30);
});
