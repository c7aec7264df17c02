import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeLines } from '../language/names';
import { isContainer } from '../model/item';
import { packDirectory, unpackDirectory } from '../model/packed-containers';
import { ItemNames } from './item-names';
import { ItemStore } from './item-store';
import { holdersOf, pathOf } from './paths';

const id = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'ab', 'bc');
const item = fc.record({
  id,
  parentId: fc.option(id, { nil: undefined }),
  type: fc.constantFrom('task', 'task', 'project', 'category'),
  title: fc.constantFrom('', 'x', 'xx', 'two\nlines', '🐸'),
  rank: fc.integer({ min: 0, max: 2 }),
  inInbox: fc.boolean(),
});

const plain = (containers) => containers.map(({ id, title, type, path }) => ({ id, title, type, path }));

function fromWholeTree(items) {
  const store = new ItemStore(items);
  return plain(
    [...store.tree.order]
      .map((index) => ({ ...items[index], path: pathOf(store, holdersOf(store), index) }))
      .filter(isContainer),
  );
}

test('after any edits the page gets the containers of the whole tree, and they are new only when changed', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(item, fc.nat(4)), { minLength: 15, maxLength: 30 }), (edits) => {
      const names = new ItemNames();
      let store = new ItemStore([]);
      let before = names.of(store).containers;
      for (const [next, isKept] of edits) {
        store = store.with(new Map([[next.id, isKept ? next : undefined]]));
        const now = names.of(store);
        const expected = fromWholeTree([...store.items]);
        expect(plain(unpackDirectory(structuredClone(packDirectory(now))).containers)).toEqual(expected);
        expect(packDirectory(now).containers.lines).toEqual(placeLines(expected.map(({ title }) => title)));
        if (now.containers !== before) expect(plain(before)).not.toEqual(expected);
        before = now.containers;
      }
    }),
    { seed: 20260318, numRuns: 200 },
  );
});
