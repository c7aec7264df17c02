import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ItemPage, PAGE_SIZE } from './item-page';
import { isSoundItem } from './shapes';

const task = (index, fields = {}) => ({ id: `t${index}`, type: 'task', title: `Task ${index}`, ...fields });
const stored = (items) => ItemPage.parse(ItemPage.of(items).text());

test('any items come back from the text of their page, and views read as they do', () => {
  const fields = fc.record(
    {
      note: fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('["a"]', 'null', '1', '')),
      rank: fc.oneof(fc.integer(), fc.double({ min: 0.001, max: 1e15, noNaN: true })),
      done: fc.constantFrom(true, false, null),
      labelIds: fc.subarray(['a', 'b']),
      fields: fc.dictionary(fc.string(), fc.boolean(), { noNullPrototype: true }),
      fromALaterRelease: fc.constantFrom('["a"]', ['a'], 1, '1', null, 'null'),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(fields, { maxLength: 250, size: 'max' }), (all) => {
      const items = all.map((own, index) => task(index, own));
      const page = stored(items);
      expect(page.isSound()).toBe(true);
      expect(page.items()).toStrictEqual(items);
      expect(page.ids()).toEqual(items.map(({ id }) => id));
      const read = ({ id, note, rank, done, labelIds, dueDate }) => [id, note, rank, done, labelIds, dueDate];
      expect(items.map((_, slot) => read(page.peek(slot)))).toEqual(items.map(read));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([1, 90, 91, 92, 93, PAGE_SIZE - 1])('%d different values beside a missing one', (count) => {
  const items = [...Array.from({ length: count }, (_, index) => task(index, { rank: index })), task(count)];
  expect(stored(items).items()).toStrictEqual(items);
});

test('a page of a list of items reads the same', () => {
  const items = [task(0, { labelIds: ['a'] }), task(1, { createdAt: 1773829807000 })];
  expect(ItemPage.parse(JSON.stringify(items)).items()).toStrictEqual(items);
});

test('a field named like the prototype sets none', () => {
  const page = ItemPage.parse('[{"id":"a","type":"task","title":"A","__proto__":{"labelIds":5}}]');
  expect(page.at(0).labelIds).toBeUndefined();
});

test.each([
  ['no title', { id: 'x', type: 'task' }],
  ['an id that is a number', task(1, { id: 7 })],
  ['an unknown type', task(1, { type: 'thing' })],
  ['labels that are no list', task(1, { labelIds: 'a' })],
  ['a due date that is a number', task(1, { dueDate: 2 ** 40 })],
  ['no object', 3],
])('an item with %s makes its page unsound, and leaves the others readable', (_, damaged) => {
  const page = ItemPage.parse(JSON.stringify([task(0), damaged, task(2)]));
  expect(page.isSound()).toBe(false);
  expect(page.items().filter(isSoundItem)).toEqual([task(0), task(2)]);
});

test.each([
  '{"size":2,"fields":{"id":{"values":["a"]',
  '{"size":2,"fields":{"id":{"values":["a"]}}}',
  '{"size":2,"fields":{"id":{"values":["a"],"codes":"$"}}}',
  '{"size":2,"fields":{"id":{"values":["a"],"codes":"$%"}}}',
  '{"size":2,"fields":{"id":{"values":["a"],"codes":"$ "}}}',
  '{"size":2,"fields":{"id":null}}',
  '{"size":1e9,"fields":{}}',
  '{"fields":{}}',
  'null',
])('%s is no page', (text) => expect(ItemPage.parse(text)).toBeUndefined());
