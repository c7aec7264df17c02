import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitPlanesOf } from './bit-planes';
import { maskWhere } from './masks';
import { compare, SCANS_BEFORE_PLANES } from './numbers';

const PLAIN = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};
const small = fc.integer({ min: -9, max: 9 });
const odd = fc.constantFrom(
  Number.NaN,
  -0,
  0.5,
  -2.5,
  65_535,
  65_536,
  2 ** 31 - 1,
  -(2 ** 31),
  2 ** 40,
  Infinity,
  -Infinity,
);

test('a comparison is the same whether its column is scanned or has been turned into planes', () => {
  const column = (value) => fc.array(value, { maxLength: 70, size: 'max' });
  const columns = fc.oneof(
    column(fc.oneof(small, fc.constant(Number.NaN))),
    column(fc.nat(65_535)),
    fc.array(fc.oneof(small, odd), { maxLength: 4 }),
  );
  fc.assert(
    fc.property(columns, fc.oneof(small, odd), (values, other) => {
      const size = values.length;
      const used = Float64Array.from(values);
      for (let scan = 0; scan < SCANS_BEFORE_PLANES; scan++) compare(size, used, '<', 0);
      for (const value of [other, values[0] ?? 0]) {
        for (const [name, holds] of Object.entries(PLAIN)) {
          for (const numbers of [used, used.slice()]) {
            expect([...compare(size, numbers, name, value)]).toEqual([
              ...maskWhere(size, (at) => holds(values[at], value)),
            ]);
            expect([...compare(size, value, name, numbers)]).toEqual([
              ...maskWhere(size, (at) => holds(value, values[at])),
            ]);
          }
        }
      }
    }),
    { seed: 7, numRuns: 400 },
  );
});

test.each([
  [[20_500, Number.NaN, 20_507], 3],
  [[0, 65_535], 16],
  [[0, 65_536], undefined],
  [[1, 1.5], undefined],
])('%j takes %s planes', (values, count) => {
  expect(bitPlanesOf(Float64Array.from(values))?.planes.length).toBe(count);
});
