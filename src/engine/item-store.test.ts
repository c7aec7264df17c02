import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Item } from '../model/item';
import { ItemStore } from './item-store';
import { maskWhere } from './masks';

const task = (id: number, fields: Partial<Item>): Item => ({
  id: `${id}`,
  type: 'task',
  title: '',
  ...fields,
});
const estimate = (item: Item) => item.estimateMs;
const labels = (item: Item) => item.labelIds;

test('a column is narrow until a value needs more, and every value stays exact', () => {
  const store = new ItemStore([task(0, { estimateMs: 900_000 }), task(1, {}), task(2, {})]);
  expect(store.column(estimate)).toEqual(Float32Array.of(900_000, Number.NaN, Number.NaN));
  for (const estimateMs of [2 ** 24 + 1, 0.1, 1e300]) {
    const before = new ItemStore(store.items);
    before.column(estimate);
    const after = before.with(new Map([['1', task(1, { estimateMs })]]));
    const exact = Float64Array.of(900_000, estimateMs, Number.NaN);
    expect(after.column(estimate)).toEqual(exact);
    expect(new ItemStore(after.items).column(estimate)).toEqual(exact);
  }
});

test('common, rare and single keys are found while edits grow and shrink the store', () => {
  const keys = ['common', 'early', 'rare', 'single', 'new'];
  const labelsOf = (id: number) => keys.filter((_, key) => [id % 2, id < 20, id % 60 === 0, id === 7][key]);
  const edit = fc.tuple(fc.nat(140), fc.option(fc.subarray(keys), { freq: 2 }));
  fc.assert(
    fc.property(fc.array(fc.array(edit, { maxLength: 4 })), (steps) => {
      let store = new ItemStore(Array.from({ length: 128 }, (_, id) => task(id, { labelIds: labelsOf(id) })));
      for (const step of [[], ...steps]) {
        store = store.with(
          new Map(step.map(([id, labelIds]) => [`${id}`, labelIds ? task(id, { labelIds }) : undefined])),
        );
        for (const sought of [...keys.map((key) => [key]), keys.slice(1)]) {
          const holds = (index: number) => store.at(index).labelIds?.some((key) => sought.includes(key));
          expect(store.withKey(labels, sought)).toEqual(maskWhere(store.size, holds));
        }
      }
    }),
  );
});
