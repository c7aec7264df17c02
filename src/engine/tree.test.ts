import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ItemStore } from './item-store';

const id = fc.nat(11).map((number) => `i${number}`);
const place = fc.record({
  parentId: fc.option(id, { nil: undefined }),
  inInbox: fc.boolean(),
  rank: fc.nat(2),
});
const edit = fc.array(fc.tuple(id, fc.option(place, { nil: undefined, freq: 3 })), {
  minLength: 1,
  maxLength: 4,
});

test('a patched tree is the fresh one, through orphans, cycles and places that are used again', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(edit, fc.boolean()), { minLength: 25, maxLength: 30 }), (steps) => {
      let store = new ItemStore([]);
      for (const [changes, asks] of steps) {
        store = store.with(new Map(changes.map(([id, place]) => [id, place && { id, ...place }])));
        if (asks) expect(store.tree).toEqual(new ItemStore(store.items).tree);
      }
    }),
    { seed: 20260318, numRuns: 200 },
  );
});

test('a large family is in manual order, also after one of it has moved', () => {
  const store = new ItemStore(Array.from({ length: 40 }, (_, n) => ({ id: `t${n}`, rank: (n * 7) % 40 })));
  const ranksIn = (one) => Array.from(one.tree.order, (index) => one.at(index).rank);
  const rising = [...Array(40).keys()];
  expect(ranksIn(store)).toEqual(rising);
  const moved = store.with(new Map([['t0', { id: 't0', rank: 20.5 }]]));
  expect(ranksIn(moved)).toEqual(rising.slice(1).toSpliced(20, 0, 20.5));
});
