import { expect, test } from 'vitest';
import type { Item } from '../model/item';
import { Sharing } from './sharing';

const labelled = (lists: string[][]): Item[] =>
  lists.map((labelIds, index) => ({
    id: `${index}`,
    type: 'task',
    title: '',
    status: 'Waiting on legal',
    labelIds,
  }));

test('equal lists become one, across pages, and no value changes', () => {
  const lists = [['a', 'b'], ['a'], ['b', 'a'], [], ['a,b']];
  const [first, second] = [labelled(structuredClone(lists)), labelled(structuredClone(lists))];
  const sharing = new Sharing();
  sharing.among(first);
  sharing.among(second);
  expect(second).toEqual(labelled(lists));
  for (const [index, { labelIds }] of second.entries()) expect(labelIds).toBe(first[index]?.labelIds);
});

test('more lists than are kept stay as they are', () => {
  const lists = Array.from({ length: 20_000 }, (_, index) => ['a', `${index}`]);
  const items = labelled(structuredClone(lists));
  new Sharing().among(items);
  expect(items).toEqual(labelled(lists));
});
