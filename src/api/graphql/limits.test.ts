import { expect, test } from 'vitest';
import { engineOf } from '../../engine/testing/engines';
import { asking } from './testing/asking';

const { error } = asking(engineOf([{ id: 'a' }, { id: 'b' }]), { most: { rows: 10, values: 500 } });

const times = (count, each) => Array.from({ length: count }, (_, at) => each(at)).join(' ');
const nested = (count, opening, core, closing = '}') => opening.repeat(count) + core + closing.repeat(count);
const nots = (count, core = '{}') => nested(count, '{ not: ', core);
const notsAsData = (count) => JSON.parse(nested(count, '{"not":', '{}'));
const types = (count, core) => `{ __type(name: "Item") { ${nested(count, 'ofType { ', core)} } }`;
const filtered = (filter, variable = '') => `query ${variable} { items(filter: ${filter}) { totalCount } }`;
const F = '($f: ItemFilterInput)';

test.each([
  ['fields', (depth) => [types(depth - 2, 'name')]],
  [
    'fields in a fragment',
    (depth) => [`${types(9, '...F')} fragment F on __Type { ${nested(depth - 11, 'ofType { ', 'name')} }`],
  ],
  ['a filter', (depth) => [filtered(nots(depth - 1))]],
  ['a filter with lists', (depth) => [filtered(nested(depth - 1, '{ anyOf: [', '{}', ']}'))]],
  ['a variable', (depth) => [filtered('$f', F), { f: notsAsData(depth - 1) }]],
  ['a variable inside a filter', (depth) => [filtered(nots(10, '$f'), F), { f: notsAsData(depth - 11) }]],
  ['a default', (depth) => [filtered('$f', `($f: ItemFilterInput = ${nots(depth - 1)})`)]],
])('%s may be 20 deep and no more', async (_, request) => {
  expect(await error(...request(20))).toBeUndefined();
  expect(await error(...request(21))).toContain('too deep');
  expect(await error(...request(20_000))).toContain('too deep');
});

const doubling = times(18, (at) => `fragment F${at} on Query { ...F${at + 1} ...F${at + 1} }`);
const chain = times(20_000, (at) => `fragment F${at} on Query { ...F${at + 1} }`);

test.each([
  ['fragments that multiply', `{ ...F0 } ${doubling}`, 'over 2,000 fields'],
  ['the same, unused', `{ __typename } ${doubling}`, 'over 2,000 fields'],
  ['a chain of fragments', `{ __typename } ${chain}`, 'too deep'],
  ['a fragment in itself', '{ ...F } fragment F on Query { ...F }', 'within itself'],
  ['aliases', `{ ${times(101, (at) => `a${at}: __typename`)} }`, 'over 100 aliases'],
  ['values', `{ ${times(90, (at) => `a${at}: items { nodes { id title } }`)} }`, 'over 500 values'],
  ['a mutation', 'mutation { items }', 'read-only'],
  ['a subscription', 'subscription { items }', 'read-only'],
  ['bad syntax', '{ items ? }', 'Syntax Error'],
])('refused: %s', async (_, query, cause) => expect(await error(query)).toContain(cause));
