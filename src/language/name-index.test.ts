import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldName } from '../model/catalog';
import { nearest } from './checks/nearest';
import { indexOfNames } from './name-index';

const indexOf = (names) => indexOfNames(names.map((name, place) => ({ name, place })));
const namesIn = (entries) => entries.map(({ name }) => name);
const text = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });
const check = (property) => fc.assert(property, { seed: 20260318, numRuns: 1000 });

test('a name is found as a search of each would find it, whatever its case, accents and spacing', () => {
  const name = text([...'aAeéΣσςİi \t\n🐸', '\u0301'], 3);
  check(
    fc.property(fc.array(name, { maxLength: 30, size: 'max' }), name, (names, other) => {
      const index = indexOf(names);
      const keys = names.map(foldName);
      for (const typed of [other, ...names, ...keys, ...names.map((each) => each.toUpperCase())])
        expect(index.get(typed)?.place ?? -1).toBe(typed === '' ? -1 : keys.indexOf(foldName(typed)));
      const places = [...keys.keys()];
      expect(index.first().map(({ place }) => place)).toEqual(
        places.filter((place) => keys[place] && keys.indexOf(keys[place]) === place),
      );
      expect(index.shared()).toEqual(
        places.filter((place) => keys.indexOf(keys[place]) !== keys.lastIndexOf(keys[place])),
      );
    }),
  );
});

test('the nearest name is the nearest of all', () => {
  const name = text('abc', 11).filter((each) => each !== '');
  check(
    fc.property(fc.array(name, { minLength: 10 }), name, (names, typed) => {
      expect(indexOf(names).nearest(typed)?.name).toBe(nearest(typed, names));
    }),
  );
});

const plans = Array.from({ length: 3000 }, (_, n) => `Plan ${n}`);
const many = indexOf([...plans, 'A tax return', 'Taxes due', 'Tax', 'TAX', 'The axe', 'Old café']);

test('a shortlist has the names that start with the query, then hold it, then its letters', () => {
  expect(namesIn(many.shortlist('tax'))).toEqual(['Tax', 'Taxes due', 'A tax return', 'The axe']);
  expect(namesIn(many.shortlist('plan'))).toEqual(plans.slice(0, 400));
  expect(namesIn(many.shortlist('txaes due'))).toEqual(['Taxes due']);
});

test('a picker reaches the names that it does not list', () => {
  expect(namesIn(many.listed())).toEqual(plans.slice(0, 2000));
  expect(namesIn(many.beyondListed('2999 PLAN'))[0]).toBe('Plan 2999');
  expect(namesIn(many.beyondListed('home cafe'))).toEqual(['Old café']);
  expect(indexOf(plans.slice(0, 2000)).beyondListed('plan')).toBeUndefined();
});
