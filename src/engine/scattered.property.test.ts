import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filterOf, pagedEngine } from './testing/engines';
import { plainMatches } from './testing/plain-evaluator';
import { comparisons, filters, SINGLE_WORDS } from './testing/random-filters';
import { cases } from './testing/random-workspaces';

// The plain evaluator is too slow for thousands of items, and the engine's pages and sparse lists need so many.
// So a small workspace is scattered among fillers that bear on none of its items, and its answers must hold.

const FILLER_COUNT = 3000;
const SHELF = { id: 'shelf', type: 'contact', title: 'Shelf', archived: true };
const FILLERS = Array.from({ length: FILLER_COUNT }, (_, index) => ({
  id: `filler${index}`,
  type: 'contact',
  title: index % 3 === 0 ? '' : `Filler ${index}`,
  parentId: SHELF.id,
  archived: true,
}));

/** Half of them at the ends of the pages. */
const place = fc.oneof(
  fc.noBias(fc.nat(FILLER_COUNT)),
  fc.constantFrom(0, 1023, 1024, 2047, 2048, FILLER_COUNT),
);

function scatter(items, places) {
  const all = [...FILLERS, SHELF];
  for (const [index, item] of items.entries()) all.splice(places[index % places.length], 0, item);
  return all;
}

test('the engine agrees with the plain evaluator on items scattered among thousands, as edits move them', () =>
  fc.assert(
    fc.asyncProperty(
      cases,
      fc.array(place, { minLength: 30, maxLength: 30 }),
      fc.array(fc.oneof(filters, comparisons), { minLength: 20, maxLength: 20 }),
      async ({ data, options, clock }, places, texts) => {
        const own = new Set(data.items.map(({ id }) => id));
        const ownOf = (ids) => [...ids].filter((id) => own.has(id)).sort();
        const small = { ...data, items: [...data.items, SHELF, ...FILLERS.slice(0, 2)] };
        const answers = [...SINGLE_WORDS, ...texts].map((text) => ({
          text,
          query: { filter: filterOf(text), options, clock },
          expected: ownOf(plainMatches(text, small, options, clock)),
        }));
        const engine = pagedEngine({ ...data, items: scatter(data.items, places) });
        // The last items take the places of those that go.
        const [few, many] = [FILLERS.slice(2, 12), FILLERS.slice(12, 1100)];
        const edits = [
          [],
          few.map(({ id }) => ({ id, remove: true })),
          many.map(({ id }) => ({ id, remove: true })),
          [...few, ...many].map((item) => ({ id: item.id, add: item })),
        ];
        for (const items of edits) {
          engine.apply({ items, entries: [] });
          for (const { text, query, expected } of answers)
            expect(ownOf((await engine.run(query)).matchIds()), text).toEqual(expected);
        }
      },
    ),
    { seed: 20260318, numRuns: 4, endOnFailure: true },
  ));
