import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ItemList } from '../model/item-list';
import { has } from './masks';
import { buildTextIndex, searchTextIndex } from './text-index';

// Among them: letters whose case changes their length, depends on their neighbours, or crosses the edge of Latin-1.
const UNITS = [...'aAbkKsSiI1 .\\]^\0\néÉßÿŸµμΜ×÷İıſ\u212a\u212båΣσςЖж\u0301\u0307🐸𐐀𐐨'];
const read = (item) => item.title;

function expectPlainAnswers(titles, sought) {
  const index = buildTextIndex(ItemList.of(titles.map((title) => ({ title }))), read);
  for (const ignoreCase of [true, false]) {
    const prepare = (text) => (ignoreCase ? text.normalize('NFC').toLowerCase() : text.normalize('NFC'));
    for (const [atStart, atEnd, holds] of [
      [false, false, (text, part) => text.includes(part)],
      [true, false, (text, part) => text.startsWith(part)],
      [false, true, (text, part) => text.endsWith(part)],
      [true, true, (text, part) => text === part || part === ''],
    ]) {
      const mask = searchTextIndex(index, titles.length, sought, { ignoreCase, atStart, atEnd });
      expect(titles.map((_, place) => has(mask, place))).toEqual(
        titles.map((title) => holds(prepare(title), prepare(sought))),
      );
    }
  }
}

test('each character is found in just the texts that hold it', () => {
  for (const unit of UNITS) expectPlainAnswers([...UNITS, ...UNITS.map((each) => `a${each}`)], unit);
});

test('a search finds what a look at each text finds', () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...UNITS), maxLength: 8 }), {
    minLength: 1,
    maxLength: 70,
    size: 'max',
  });
  const change = fc.constantFrom('toString', 'toUpperCase', 'toLowerCase');
  fc.assert(
    fc.property(texts, fc.nat(3), fc.nat(6), change, (titles, start, length, method) =>
      expectPlainAnswers(titles, titles[0].slice(start, start + length)[method]()),
    ),
    { seed: 7, numRuns: 1500 },
  );
});

test('a text too long for a regex is found', () => {
  const long = 'Ab'.repeat(40_000);
  expectPlainAnswers([long, `x${long}`, long.toUpperCase(), long.slice(1)], long);
});
