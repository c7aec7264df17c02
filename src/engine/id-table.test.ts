import { expect, test } from 'vitest';
import { ItemList } from '../model/item-list';
import { IdTable } from './id-table';

test.each([0, 1, 2, 5, 10, 21, 5000])('each of %d ids is found at its place, and no other is', (length) => {
  const ids = Array.from({ length }, (_, number) => (number === 0 ? '' : `é${number}`));
  const table = new IdTable(ItemList.of(ids.map((id) => ({ id }))));
  expect(ids.map((id) => table.get(id))).toEqual([...ids.keys()]);
  expect(['x', ...ids].filter((id) => table.get(`${id}x`) !== undefined)).toEqual([]);
});
