import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scanJson } from './json-text';

const STRING_OR_TOKEN =
  /"(?:\\[\s\S]?|[^"\\\n])*["\n]?|[[\]{}\n]|\bNaN\b|-?\bInfinity\b|(?<![\d.e+-])-?\d{16,}(?![\d.e])/gi;

test('the scan finds what a plain regex finds outside strings', () => {
  const piece = fc.constantFrom(
    ...'"\\\n[]{}-+.e ,é1',
    'NaN',
    'null',
    'Infinity',
    '12345678',
    '123456789012345',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 12 }), (text) => {
      const found = [];
      scanJson(text, (token, at) => found.push([token, at]));
      const plain = [...text.matchAll(STRING_OR_TOKEN)].filter(([token]) => !token.startsWith('"'));
      expect(found).toEqual(plain.map((match) => [match[0], match.index]));
    }),
    { seed: 1, numRuns: 5000 },
  );
});
