import { expect, test, vi } from 'vitest';
import { BoundedCache } from './bounded-cache';
import { add, complement, emptyMask } from './masks';
import { Memo, newMemoCache } from './memo';

test('the cache forgets what was used least recently', () => {
  const cache = new BoundedCache(45_000);
  for (const key of 'abcd') cache.set(key, key, 10_000);
  cache.get('a');
  cache.set('e', 'e', 10_000);
  expect([...'abcde'].filter((key) => cache.get(key))).toEqual(['a', 'd', 'e']);
});

test('a result is computed again only when something that it, or a part of it, read has changed', () => {
  const cache = newMemoCache(0);
  const [plain, part, whole] = [vi.fn(), vi.fn((memo) => void memo.read('now')), vi.fn()];
  for (const now of [1, 1, 2]) {
    const memo = new Memo(cache, { now, selectedDate: undefined, lists: [], insideTimeBlock: false });
    const usePart = () => memo.remember('part', () => part(memo));
    memo.remember('plain', plain);
    usePart();
    memo.remember('whole', () => whole(usePart()));
  }
  expect([plain, part, whole].map((compute) => compute.mock.calls.length)).toEqual([1, 2, 2]);
});

test('5,000 masks of 100,000 items are all kept, when each is nearly empty or nearly full', () => {
  const memo = new Memo(newMemoCache(100_000), {});
  const maskOf = (number) => {
    const mask = emptyMask(100_000);
    add(mask, number * 20);
    return number % 2 === 0 ? mask : complement(100_000, mask);
  };
  const numbers = Array.from({ length: 5000 }, (_, number) => number);
  for (const number of numbers) memo.remember(`mask ${number}`, () => maskOf(number));
  const wrong = numbers.filter((number) => {
    const kept = memo.remember(`mask ${number}`, () => undefined);
    return !kept || !Buffer.from(kept.buffer).equals(Buffer.from(maskOf(number).buffer));
  });
  expect(wrong).toEqual([]);
});
