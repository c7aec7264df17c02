import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Engine } from '../engine/engine';
import { explain } from '../engine/explaining/explain';
import { filterOf, pagedEngine, runRegexHere } from '../engine/testing/engines';
import { comparisons, filters } from '../engine/testing/random-filters';
import { cases } from '../engine/testing/random-workspaces';
import { fieldsOf } from '../language/fields';
import { Refusal } from '../model/edit-request';
import { contentsOf, perform } from './testing/editing';

const TITLES = ['Work', 'Call bank', 'a', 'Café 9:30', 'zebra'];
const ALWAYS = [
  '',
  'title/a/i note:a ||',
  '#Work isDependent || type:category ||',
  'link:Owner(@quick) isNextStep ||',
];

function requestFrom({ store, catalog }, numbers, newId) {
  let drawn = 0;
  const below = (limit) => numbers[drawn++ % numbers.length] % limit;
  const oneOf = (choices) => choices[below(choices.length)];
  const anId = () => oneOf([...store.items])?.id ?? 'none';
  const targets = Array.from({ length: oneOf([1, 1, 1, 2, 9]) }, anId);
  // Values of any field are borrowed from another item.
  const { id: _, fields = {}, ...values } = oneOf([...store.items]) ?? { title: 'a' };
  const field = oneOf(Object.keys(values));
  const list = oneOf(['labelIds', 'goalIds', 'dependsOn']);
  const listed = { [list]: [list === 'dependsOn' ? anId() : oneOf(['l0', 'l6', 'g0'])] };
  const collection = oneOf(['labels', 'labelGroups', 'goals', 'sections', 'people', 'fields', 'timeBlocks']);
  const entry = oneOf(catalog[collection]) ?? { id: 'none', title: 'None' };
  const change = (change) => ({ kind: 'change', targets, change });
  const move = {
    kind: 'move',
    targets,
    destination: { place: oneOf(['before', 'after', 'into']), targetId: anId() },
  };
  return oneOf([
    {
      kind: 'add',
      id: newId,
      values: { title: oneOf(TITLES), parentId: oneOf([anId(), undefined]), fields },
    },
    change({ set: { [field]: values[field] } }),
    change({ set: { [field]: null } }),
    change({ set: { title: oneOf(TITLES) } }),
    change({ set: { [oneOf(['done', 'archived'])]: below(3) > 0 } }),
    change({ set: { packageId: store.items.find(({ kind }) => kind === 'package')?.id } }),
    change({ fields: { points: null, ...fields } }),
    change({ [oneOf(['add', 'remove'])]: listed }),
    { kind: 'delete', targets: targets.slice(0, 2) },
    move,
    move,
    { kind: 'move', targets, destination: { place: oneOf(['inbox', 'top']) } },
    oneOf([
      { kind: 'removeEntry', collection, id: entry.id },
      {
        kind: 'putEntry',
        collection: 'labels',
        entry: { id: oneOf(['l0', 'l7', newId]), title: oneOf(TITLES) },
      },
    ]),
  ]);
}

const rowsOf = (result, fields) => ({ summary: result.summary, rows: result.rows(0, Infinity, fields) });

const steps = fc.array(
  fc.record({
    action: fc.constantFrom('edit', 'edit', 'edit', 'edit', 'undo', 'redo'),
    numbers: fc.noBias(fc.noShrink(fc.int32Array({ min: 0, minLength: 41, maxLength: 41 }))),
    // Steps that ask nothing leave several edits to be patched at once.
    asks: fc.boolean(),
  }),
  { minLength: 12, maxLength: 24 },
);

test('after any edits and undos, the patched engine answers as a fresh one does', {
  timeout: 120_000,
}, async () => {
  const seen = { edit: 0, undo: 0, redo: 0, refused: 0 };
  const someFilters = fc.array(fc.oneof(filters, comparisons), { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      cases,
      someFilters,
      steps,
      fc.nat(),
      async ({ data, options, clock }, texts, steps, pick) => {
        const engine = pagedEngine(data);
        const names = fieldsOf(data.catalog).map(({ name }) => name);
        const orders = [
          { sort: [] },
          { sort: [{ field: 'title' }], groupBy: 'path' },
          { sort: [{ field: 'dueDate', descending: true }, { field: 'field:owner' }], groupBy: 'labels' },
        ];
        const queries = [...ALWAYS, ...texts].map((text, place) => {
          const field = (step) => names[(pick + place * 7 + step) % names.length];
          const order = orders[place] ?? { sort: [{ field: field(0) }], groupBy: field(11) };
          return { filter: filterOf(text), options: { ...options, ...order }, clock };
        });
        const fields = ['path', 'dueDate', 'labels', 'field:owner'];
        const first = await engine.run(queries[1]);
        const firstRows = rowsOf(first, fields);

        async function compare() {
          // In another order, which no answer may depend on.
          const items = [...engine.store.items].reverse();
          const fresh = new Engine({ ...data, items, catalog: engine.catalog }, runRegexHere);
          expect(engine.directory()).toEqual(fresh.directory());
          for (const query of queries) {
            expect(rowsOf(await engine.run(query), fields)).toEqual(rowsOf(await fresh.run(query), fields));
            expect(await engine.countNodes(query)).toEqual(await fresh.countNodes(query));
          }
        }

        const [done, undone] = [[], []];
        await compare();
        for (const [place, { action, numbers, asks }] of steps.entries()) {
          const before = contentsOf(engine);
          const [from, to] = action === 'undo' ? [done, undone] : [undone, done];
          if (action === 'edit') {
            try {
              const plan = perform(engine, requestFrom(engine, numbers, `new${place}`), clock.now + place);
              const after = contentsOf(engine);
              if (asks) engine.apply(plan.edit);
              expect(contentsOf(engine), 'applied twice').toEqual(after);
              done.push({ undo: [plan.inverse, before], redo: [plan.edit, after] });
              undone.length = 0;
              seen.edit += 1;
            } catch (error) {
              if (!(error instanceof Refusal)) throw error;
              expect(contentsOf(engine)).toEqual(before);
              seen.refused += 1;
            }
          } else if (from.length > 0) {
            to.push(from.pop());
            const [edit, expected] = to.at(-1)[action];
            engine.apply(edit);
            expect(contentsOf(engine), action).toEqual(expected);
            seen[action] += 1;
          }
          if (asks) await compare();
        }
        await compare();

        expect(rowsOf(first, fields), 'a result from before').toEqual(firstRows);
        for (const query of queries) {
          const matches = new Set((await engine.run(query)).matchIds());
          for (const { id } of engine.store.items) {
            expect((await explain(engine, query, id)).matches).toBe(matches.has(id));
          }
        }
      },
    ),
    { seed: 20260318, numRuns: 50 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});
