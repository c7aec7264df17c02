import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../../model/catalog';
import { DEFAULT_SETTINGS } from '../../model/settings';
import { complete } from './complete';

const titles = [
  ...Array.from({ length: 2000 }, (_, n) => `The garden plan ${n}`),
  'Garden',
  'Old café',
  'Taxes',
];
const containers = titles.map((title) => ({ id: title, title, type: 'project', path: [] }));
const directory = { catalog: EMPTY_CATALOG, settings: DEFAULT_SETTINGS, lists: [], statuses: [], containers };

test.each([
  ['#', '#Inbox'],
  ['#gar', '#Garden'],
  ['#the', '#"The garden plan 0"'],
  ['#1999', '#"The garden plan 1999"'],
  ['#cafe', '#"Old café"'],
  ['#txs', '#Taxes'],
  ['#txaes', '#Taxes'],
  ['taxe', '#Taxes'],
])('among thousands of projects, %s offers %s first', (text, first) => {
  expect(complete(text, text.length, { directory, clock: { now: 0 } })?.options[0]?.text).toBe(first);
});

test.each([
  [100, 100],
  [101, 25],
])('of %i names that fit, %i are offered', (count, offered) => {
  const some = { ...directory, containers: containers.slice(0, count) };
  expect(complete('#the', 4, { directory: some, clock: { now: 0 } })?.options).toHaveLength(offered);
});
