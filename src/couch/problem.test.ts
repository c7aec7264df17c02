import { expect, test } from 'vitest';
import { delayAfter } from './problem';

test('the delay doubles up to a minute, and chance takes off up to half', () => {
  const delays = [1, 2, 3, 7, 5000].map((failures) => delayAfter(failures, {}, () => 0));
  expect(delays).toEqual([1000, 2000, 4000, 60_000, 60_000]);
  expect(delayAfter(3, {}, () => 1)).toBe(2000);
});

test('the delay is what the server asks for if that is longer, up to an hour', () => {
  const delays = [0, 90_000, 1e15].map((retryAfterMs) => delayAfter(1, { retryAfterMs }, () => 0));
  expect(delays).toEqual([1000, 90_000, 3_600_000]);
});
