import { expect, vi } from 'vitest';
import { plainMatches } from '../../engine/testing/plain-evaluator';
import { suites } from '../../formats/fixtures/cases.json';
import backup from '../../formats/fixtures/marvin-backup.json';
import { readMarvinBackup } from '../../formats/marvin/backup';
import { DEFAULT_OPTIONS } from '../../model/saved-list';
import type { Dialect } from '../dialect';
import { cases, refused } from '../fixtures/dialects.json';
import { translating } from './translating';

/** The right answers and refusals that `fixtures/dialects.json` holds for one dialect. */
export async function expectConformance(dialect: Dialect) {
  vi.stubEnv('TZ', suites[0].settings.timeZone);
  try {
    const { data } = readMarvinBackup(backup);
    const { read, rows, clock } = translating(dialect, data);
    for (const { input, means, ids, completed = 'hide' } of cases.filter(
      (each) => each.dialect === dialect.name,
    )) {
      const expected = ids.split(' ').sort();
      expect((await rows(input)).split(' ').sort(), input).toEqual(expected);
      expect(read(input).options.completed ?? 'hide', input).toBe(completed);
      expect(plainMatches(means, data, { ...DEFAULT_OPTIONS, completed }, clock).sort(), means).toEqual(
        expected,
      );
    }
    for (const { input, names } of refused.filter((each) => each.dialect === dialect.name))
      expect(() => read(input), input).toThrow(names);
  } finally {
    vi.unstubAllEnvs();
  }
}
