import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { REGEX_TIME_LIMIT_MS } from '../engine/regex-scan';
import { RegexPool } from './regex-pool';

const JOB = { source: 'a', flags: '', texts: ['a'], series: 0 };
const MATCHES = Uint8Array.of(1);
let workers = [];

class HeldWorker {
  postMessage = vi.fn();
  terminate = vi.fn();
  constructor() {
    workers.push(this);
  }
  say(data) {
    this.onmessage({ data });
  }
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', HeldWorker);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('each batch has the whole time limit, and a worker that overruns one is ended', async () => {
  const outcome = new RegexPool().run(JOB);
  for (let batch = 0; batch < 3; batch++) {
    workers[0].say('started');
    vi.advanceTimersByTime(REGEX_TIME_LIMIT_MS - 1);
  }
  expect(workers[0].terminate).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(await outcome).toBe('stopped');
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('a worker keeps its texts until it has been idle a while, and the next gets them anew', async () => {
  const pool = new RegexPool();
  const textsSent = async () => {
    const outcome = pool.run(JOB);
    workers.at(-1).say(MATCHES);
    expect(await outcome).toBe(MATCHES);
    return workers.at(-1).postMessage.mock.lastCall[0].texts;
  };
  expect([await textsSent(), await textsSent()]).toEqual([['a'], undefined]);
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(await textsSent()).toEqual(['a']);
});
