import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import type { Engine } from '../engine/engine';
import { idsOf, pagedEngine, queryOf } from '../engine/testing/engines';
import { plainMatches } from '../engine/testing/plain-evaluator';
import { parse } from '../language/parse';
import type { WorkspaceData } from '../model/workspace';
import { errors, suites } from './fixtures/cases.json';
import backup from './fixtures/marvin-backup.json';
import { readMarvinBackup } from './marvin/backup';

describe.each(suites)('$settings', ({ settings, cases }) => {
  const { timeZone, now, selectedDate, weekStart = 'monday', completed = 'hide' } = settings;
  let data: WorkspaceData;
  let engine: Engine;

  beforeAll(() => {
    vi.stubEnv('TZ', timeZone);
    const read = readMarvinBackup(backup).data;
    data = { ...read, settings: { ...read.settings, weekStart } };
    engine = pagedEngine(data);
  });
  afterAll(() => vi.unstubAllEnvs());

  test.each(cases)('$filter', async ({ filter, ids }) => {
    const expected = ids.split(' ').filter(Boolean).sort();
    const query = queryOf(filter, { completed }, now);
    const clock = { ...query.clock, selectedDate };
    expect((await idsOf(engine, { ...query, clock })).sort()).toEqual(expected);
    // The property tests rest on the plain evaluator, so it has to pass too.
    expect(plainMatches(filter, data, query.options, clock).sort()).toEqual(expected);
  });
});

test.each(errors)('%s is refused with a range and a message', (text) => {
  const { filter, diagnostics } = parse(text);
  const { from, to, message } = diagnostics.find(({ severity }) => severity === 'error');
  expect(filter).toBeUndefined();
  expect(from).toBeGreaterThanOrEqual(0);
  expect(to).toBeGreaterThan(from);
  expect(to).toBeLessThanOrEqual(text.length);
  expect(message).toMatch(/\w+ \w+/);
});
