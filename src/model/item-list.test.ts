import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ItemList } from './item-list';
import { ItemPage, PAGE_SIZE } from './item-page';

const task = (id) => ({ id: `${id}`, type: 'task', title: '' });

test('over pages of any sizes and after any edits it is like an array, and earlier lists stay as they were', () => {
  const sizes = fc.array(fc.constantFrom(0, 1, 700, PAGE_SIZE, PAGE_SIZE, PAGE_SIZE + 1), { maxLength: 5 });
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(5000)), fc.integer({ min: -1100, max: 1100 })), {
    maxLength: 3,
  });
  fc.assert(
    fc.property(sizes, edits, (pageSizes, steps) => {
      let made = 0;
      const pages = pageSizes.map((length) => Array.from({ length }, () => task(made++)));
      const versions = [[ItemList.ofPages(pages.map((items) => ItemPage.of(items))), pages.flat()]];
      for (const [place, growth] of steps) {
        const [list, before] = versions.at(-1);
        const length = Math.max(0, before.length + growth);
        const placed = new Map(place < length ? [[place, task(made++)]] : []);
        for (let index = before.length; index < length; index++) placed.set(index, task(made++));
        const after = Array.from({ length }, (_, index) => placed.get(index) ?? before[index]);
        versions.push([list.with(placed, length), after]);
      }
      const isRound = ({ id }) => id.endsWith('00');
      for (const [list, items] of versions) {
        expect(JSON.stringify([...list])).toBe(JSON.stringify(items));
        expect(list.map(({ id }) => id).join()).toBe(items.map(({ id }) => id).join());
        expect(list.filter(isRound)).toStrictEqual(items.filter(isRound));
        expect(list.find(isRound)).toStrictEqual(items.find(isRound));
        expect(list.slice(1020, 1030)).toStrictEqual(items.slice(1020, 1030));
        expect([list.at(-1), list.at(items.length)]).toEqual([undefined, undefined]);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
