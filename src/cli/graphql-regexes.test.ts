import { afterEach, expect, test, vi } from 'vitest';
import { regexAllowance } from './graphql-regexes';

afterEach(() => vi.useRealTimers());

test('no regex starts once the allowance is spent, until it is renewed', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const { run, renew } = regexAllowance(async () => {
    vi.advanceTimersByTime(2000);
    return 'stopped';
  });
  const job = { source: 'a', flags: '', texts: [] };
  for (let count = 0; count < 3; count++) expect(await run(job)).toBe('stopped');
  await expect(run(job)).rejects.toThrow('over 5 seconds');
  renew();
  expect(await run(job)).toBe('stopped');
});
