import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { MISSING, patchTextRanks, rankNumbers, rankTexts } from './ranks';
import { compareFully } from './rows/sort-values';

const seed = 20260318;
const PIECES = [
  'a',
  'A',
  'á',
  'b',
  'ß',
  'ss',
  ' ',
  '-',
  '0',
  '00',
  '1',
  '9',
  '10',
  'я',
  '日',
  '🔥',
  'x'.repeat(50),
];
const text = fc.option(fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 6 }), {
  nil: undefined,
});

function plainRanks(values, compare) {
  const distinct = [...new Set(values)].filter((value) => value !== undefined).sort(compare);
  const rankOf = new Map(distinct.map((value, rank) => [value, rank]));
  return values.map((value) => rankOf.get(value) ?? MISSING);
}

const ranksOf = (texts, compare = compareFully) => rankTexts(texts.length, (index) => texts[index], compare);

test.each([0, 40, 1500, 9000])('%d texts rank as a plain sort would put them', (numRuns) => {
  const texts = numRuns > 0 ? fc.sample(text, { seed, numRuns }) : [];
  expect([...ranksOf(texts)]).toEqual(plainRanks(texts, compareFully));
});

test('many titles need about one comparison each', () => {
  const titles = Array.from(
    { length: 3000 },
    (_, n) => `${['Step', 'étape', 'Шаг'][n % 3]} ${(n * 7919) % 3001} of 12`,
  );
  const compare = vi.fn(compareFully);
  expect([...ranksOf(titles, compare)]).toEqual(plainRanks(titles, compareFully));
  expect(compare.mock.calls.length).toBeLessThan(titles.length * 1.5);
});

test('patched ranks are those of a fresh sort', () => {
  const texts = fc.array(fc.oneof(text, fc.constantFrom('a', 'b', '1')), { maxLength: 12 });
  fc.assert(
    fc.property(texts, texts, fc.array(fc.boolean(), { minLength: 12 }), (before, others, keeps) => {
      const after = others.map((other, index) =>
        keeps[index] && index < before.length ? before[index] : other,
      );
      const changed = [...after.keys()].filter(
        (index) => index >= before.length || after[index] !== before[index],
      );
      const patched = patchTextRanks(
        ranksOf(before),
        after.length,
        changed,
        (index) => after[index],
        compareFully,
      );
      expect([...patched]).toEqual(plainRanks(after, compareFully));
    }),
    { seed, numRuns: 500 },
  );
});

test.each([
  ['whole', fc.oneof(fc.integer({ min: -2, max: 3 }), fc.constant(-0))],
  ['any', fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 0.5, Infinity, -Infinity))],
])('%s numbers rank as a plain sort would put them', (_, number) => {
  fc.assert(
    fc.property(fc.array(fc.option(number, { nil: undefined }), { maxLength: 30 }), (values) => {
      expect([...rankNumbers(Float64Array.from(values))]).toEqual(
        plainRanks(values, (left, right) => left - right),
      );
    }),
    { seed },
  );
});
