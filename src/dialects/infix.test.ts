import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filterOf } from '../engine/testing/engines';
import { filters } from '../engine/testing/random-filters';
import { canonical } from '../language/meaning';
import { EMPTY_CATALOG } from '../model/catalog';
import { infix } from './infix';
import { translating } from './testing/translating';

const { read, write } = translating(infix);

test.each([
  ['@a OR @b AND @c', '@a @b @c && ||'],
  ['(@a or @b) and not @c', '@a @b || @c ! &&'],
  ['NOT dueDate < today', 'dueDate today < !'],
  ['dueDate<=today+3', 'dueDate today 3 + <='],
  ['dueDate > today-3', 'dueDate today 3 - >'],
  ['dueDate >= -3d && <~15m', 'dueDate -3d >= <~15m &&'],
  ['numLabels <> 1', 'numLabels 1 !='],
  ['lower(title) contains "a AND b"', 'title lower "a AND b" contains'],
  ['parent(@a OR NOT(@b)) AND !Morning', 'parent(@a @b ! ||) !Morning &&'],
  ['  ', ''],
])('%s reads as %s', (source, text) => expect(read(source).text).toBe(text));

test.each([
  ['@a AND', 'ends where a condition', 6],
  ['@a @b', '`@b` needs AND, OR or a comparison', 3],
  ['(@a OR @b', '`(` is never closed', 0],
  ['@a)', '`)` closes no bracket', 2],
  ['@a AND OR @b', 'missing before `OR`', 7],
  ['@a OR duedate', '`dueDate`', 6],
  ['('.repeat(1000), 'nested more than 200 deep', 601],
])('%s is refused', (source, message, at) => {
  expect(() => read(source)).toThrow(
    expect.objectContaining({ message: expect.stringContaining(message), at }),
  );
});

test.each([
  ['@a @b || @c &&', '(@a OR @b) AND @c'],
  ['@a @b && ! dueDate today 3 + < ! ||', 'NOT (@a AND @b) OR NOT (dueDate < today + 3)'],
  ['dueDate today 1 2 - - ==', 'dueDate == today - (1 - 2)'],
  ['@a @b !=', '@a != @b'],
  ['anyChild(title lower "x" endsWith)', 'anyChild(lower(title) endsWith "x")'],
])('%s is written as %s', (text, source) => expect(write(text)).toEqual({ text: source, notes: [] }));

test('writing and reading again is written the same', () => {
  const same = fc.property(filters, (text) => {
    const once = read(write(text).text).text;
    expect(canonical(filterOf(read(write(once).text).text))).toBe(canonical(filterOf(once)));
  });
  fc.assert(same, { seed: 7, numRuns: 200 });
});

test('`!` before a word is NOT, unless a section has that name', () => {
  expect(read('!hasNote AND !title:blog AND !Morning').text).toBe('hasNote ! title:blog ! && !Morning &&');
  expect(read('!parent(@a OR @b)').text).toBe('parent(@a @b ||) !');
  const catalog = { ...EMPTY_CATALOG, sections: [{ id: 's', title: 'Today' }] };
  expect(translating(infix, [], { catalog }).read('!today').text).toBe('!today');
  expect(write('!today !Morning &&').text).toBe('!"today" AND !Morning');
});
