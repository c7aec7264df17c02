import { afterEach, expect, test, vi } from 'vitest';
import { listOf, queryOf } from '../engine/testing/engines';
import { EMPTY_CATALOG } from '../model/catalog';
import { newWord } from '../model/filter';
import { DEFAULT_SETTINGS } from '../model/settings';
import { Answerer } from './answerer';

const items = [
  { id: 'work', title: 'Work', type: 'category' },
  { id: 'a', title: 'a', type: 'task', parentId: 'work' },
  { id: 'b', title: 'b', type: 'task', parentId: 'work' },
];
const data = {
  items,
  catalog: EMPTY_CATALOG,
  settings: DEFAULT_SETTINGS,
  lists: [listOf('Loop', 'list:Loop')],
};
const words = [newWord('#', 'Work'), newWord('list:', 'Loop'), newWord('type:category')];
const { options, clock } = queryOf('');

afterEach(() => vi.restoreAllMocks());

test('each word is counted as a whole filter, and one that fails spares the others', async () => {
  expect(await new Answerer(data).countWords(words, options, clock)).toEqual([2, undefined, 1]);
});

test('a slow count of words gives way to a newer one', async () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  const answerer = new Answerer(data);
  const asked = [words, words.slice(1)].map((some) => answerer.countWords(some, options, clock));
  expect(await Promise.all(asked)).toEqual([
    [undefined, undefined, undefined],
    [undefined, 1],
  ]);
});
