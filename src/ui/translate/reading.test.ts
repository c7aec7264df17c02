import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../../model/catalog';
import { describeOptions, excerptAt, foreignDialectOf, readSource } from './reading';

const surroundings = { clock: { now: Date.UTC(2026, 2, 18) } };

test.each([
  ['{ anyOf: [{ priority: { gte: 2 } }] }', 'elasticgraph'],
  ['{ anyOf: [{ priority: ', 'elasticgraph'],
  ['@quick AND NOT @easy', undefined],
  ['@quick @easy ||', undefined],
  ['@quick @easy || &&', undefined],
  ['dueDtae today <=', undefined],
])('pasting %s offers %s', (text, name) => expect(foreignDialectOf(text, surroundings)?.name).toBe(name));

test('the chosen dialect overrules the recognised one', () => {
  const { dialect, recognised, error } = readSource('@quick @easy ||', 'elasticgraph', surroundings);
  expect([dialect?.name, recognised?.name]).toEqual(['elasticgraph', 'rpn']);
  expect(error).toBeDefined();
});

test('an overlong text is refused for its length', () =>
  expect(readSource('a'.repeat(1_000_001), undefined, surroundings).error?.message).toMatch(
    /characters long/,
  ));

test.each([
  ['a\n  🔥 bad: 1\nb', 7, { line: 2, column: 5, before: '🔥 ', fault: 'bad', after: ': 1' }],
  ['{ a', 3, { line: 1, column: 4, before: '{ a', fault: '', after: '' }],
])('the place in %j at %i', (text, at, excerpt) => expect(excerptAt(text, at)).toEqual(excerpt));

test('options are told only where they differ from a fresh list’s', () =>
  expect(
    describeOptions(
      { completed: 'only', archived: 'hide', search: 'tax', sort: [], limit: 5 },
      EMPTY_CATALOG,
    ),
  ).toEqual(['Only done items', 'Search for tax', 'At most 5 rows']));
