import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeptTexts } from './regex-texts';

const jobOf = (texts, series) => ({ source: 'a', flags: 'i', texts, series });

test('the worker scans the texts that each job was given', () => {
  const jobs = fc.array(fc.tuple(fc.array(fc.constantFrom('', 'a', 'b')), fc.constantFrom(undefined, 0, 1)));
  fc.assert(
    fc.property(jobs, (all) => {
      const [pool, worker] = [new KeptTexts(), new KeptTexts()];
      for (const [texts, series] of all) {
        const job = jobOf(texts, series);
        expect(worker.unpack(structuredClone(pool.pack(job)))).toMatchObject(job);
      }
    }),
    { seed: 7 },
  );
});

test('only the texts that changed are sent again, unless they are many', () => {
  const pool = new KeptTexts();
  const texts = Array.from({ length: 6000 }, (_, number) => `t${number}`);
  expect(pool.pack(jobOf(texts, 0)).texts).toBe(texts);
  expect(pool.pack(jobOf(texts, 0)).changes).toEqual(new Map());
  expect(pool.pack(jobOf(texts.with(7, 'new'), 0)).changes).toEqual(new Map([[7, 'new']]));
  expect(pool.pack(jobOf(texts.toReversed(), 0)).texts).toHaveLength(6000);
});
