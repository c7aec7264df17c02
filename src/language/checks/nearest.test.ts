import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearest } from './nearest';

/** The whole table of distances. */
function plainSlips(left, right) {
  const table = Array.from({ length: left.length + 1 }, () => []);
  for (let row = 0; row <= left.length; row++) {
    for (let column = 0; column <= right.length; column++) {
      const at = (up, back) => table[row - up]?.[column - back] ?? Infinity;
      const swapped = left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const changed = Number(left[row - 1] !== right[column - 1]);
      table[row][column] =
        row + column &&
        Math.min(at(1, 0) + 1, at(0, 1) + 1, at(1, 1) + changed, swapped ? at(2, 2) + 1 : Infinity);
    }
  }
  return table[left.length][right.length];
}

test('the nearest name is the first with the fewest slips, if those are few enough', () => {
  const name = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 12 });
  fc.assert(
    fc.property(name, fc.array(name, { minLength: 8 }), (typed, names) => {
      const others = names.filter((other) => !other.startsWith(typed));
      const slips = others.map((other) => plainSlips(typed, other));
      const fewest = Math.min(...slips);
      const isClose = fewest <= Math.min(3, Math.floor(typed.length / 3));
      expect(nearest(typed, others)).toBe(isClose ? others[slips.indexOf(fewest)] : undefined);
    }),
    { seed: 20260318, numRuns: 2000 },
  );
});
