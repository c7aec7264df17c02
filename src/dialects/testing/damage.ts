import fc from 'fast-check';
import { expect } from 'vitest';
import { DialectError } from '../dialect';

const SCRAPS = [
  ...'"\'\\%_&={}[](),:$#- \n',
  ...'null true 0 -1 0.5 1e99 -1e999 "" [] {} [[0]] "\\n" "a)" %E0 __proto__ constructor "constructor"'.split(
    ' ',
  ),
  '',
  '9'.repeat(400),
];

/** Swaps words, values and signs of sound filters for scraps, among them the dialect's `own`. */
export function expectReadOrRefused(
  read: (source: string) => unknown,
  sources: string[],
  own: string[] = [],
) {
  const scrap = fc.constantFrom(...SCRAPS, ...own);
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), scrap), { minLength: 1, maxLength: 2 });
  const property = fc.property(
    fc.constantFrom(...sources),
    changes,
    fc.boolean(),
    (source, swaps, sparesSigns) => {
      // Words and values are at the odd places.
      const pieces = source.split(sparesSigns ? /("[^"]*"|\w+)/ : /(\w+|\S)/);
      for (const [place, put] of swaps) pieces[1 + 2 * (place % (pieces.length >> 1))] = put;
      try {
        read(pieces.join(''));
      } catch (error) {
        expect(error, pieces.join('')).toBeInstanceOf(DialectError);
      }
    },
  );
  fc.assert(property, { seed: 6, numRuns: 2000 });
}
