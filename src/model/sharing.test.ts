import { expect, test } from 'vitest';
import { Sharing } from './sharing';

test('equal lists become one, across pages, and no value changes', () => {
  const lists = [['a', 'b'], ['a'], ['b', 'a'], [], ['a,b'], '["a"]', null];
  const sharing = new Sharing();
  const [first, second] = [1, 2].map(() => sharing.of('labelIds', structuredClone(lists)));
  expect(second).toEqual(lists);
  for (const [index, list] of second.entries()) expect(list).toBe(first[index]);
});

test('more lists than are kept stay as they are', () => {
  const lists = Array.from({ length: 20_000 }, (_, index) => ['a', `${index}`]);
  expect(new Sharing().of('labelIds', structuredClone(lists))).toEqual(lists);
});
