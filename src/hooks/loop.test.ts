import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Loop } from './loop';

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

function start(work: () => Promise<number | undefined>) {
  const times: number[] = [];
  const loop: Loop = new Loop({
    work: () => {
      times.push(Date.now());
      return work();
    },
    report: async () => loop.wake(),
    now: () => Date.now(),
  });
  return { loop, times };
}

test('it works when due, when woken and every 15 seconds', async () => {
  const { loop, times } = start(async () => (Date.now() < 2000 ? 2000 : undefined));
  await vi.advanceTimersByTimeAsync(3000);
  loop.wake();
  await vi.advanceTimersByTimeAsync(16_000);
  expect(times).toEqual([0, 2000, 3000, 18_000]);
  expect(vi.getTimerCount()).toBe(1);
});

test('wakes during the work make one more round', async () => {
  const { loop, times } = start(async () => undefined);
  loop.wake();
  loop.wake();
  await vi.advanceTimersByTimeAsync(1);
  expect(times).toEqual([0, 0]);
});

test('after an error it rests, even if woken', async () => {
  const { times } = start(() => Promise.reject(new Error('Full')));
  await vi.advanceTimersByTimeAsync(31_000);
  expect(times).toEqual([0, 15_000, 30_000]);
});
