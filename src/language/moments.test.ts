import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { parseMoment, spellMoment } from './moments';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['2026-03-18T14:30', '2026-03-18T13:30:00.000Z'],
  ['2026-03-18T4:30:05', '2026-03-18T03:30:05.000Z'],
  ['2026-03-18T14:30:59.9', '2026-03-18T13:30:59.900Z'],
  ['2026-03-18T4:30Z', '2026-03-18T04:30:00.000Z'],
  ['2026-03-29T02:30:01.001Z', '2026-03-29T02:30:01.001Z'],
])('in Berlin, %s is %s', (text, instant) => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  expect(new Date(parseMoment(text)).toISOString()).toBe(instant);
});

test.each(['2026-03-18', '2026-03-18 14:30', '2026-02-30T14:30Z', '2026-03-18T24:00Z'])(
  '%s is none',
  (text) => expect(parseMoment(text)).toBeUndefined(),
);

test.each([':60', ':5', ':05.', ':05.1234', '.5', 'ZZ'])('a minute cannot end in %s', (end) =>
  expect(parseMoment(`2026-03-18T14:30${end}`)).toBeUndefined(),
);

test('only the second pass of a repeated hour is spelt in UTC', () => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  expect(spellMoment(Date.parse('2026-10-25T00:30:00Z'))).toBe('2026-10-25T02:30');
  expect(spellMoment(Date.parse('2026-10-25T01:30:00Z'))).toBe('2026-10-25T01:30:00.000Z');
  expect(spellMoment(Date.parse('2026-10-25T02:30:07Z'))).toBe('2026-10-25T03:30:07');
});

test.each(['America/New_York', 'Australia/Lord_Howe', 'Africa/Monrovia'])(
  'in %s every instant reads back',
  (zone) => {
    vi.stubEnv('TZ', zone);
    const instants = fc.noBias(fc.integer({ min: Date.UTC(1950, 0), max: Date.UTC(2050, 0) }));
    fc.assert(
      fc.property(instants, (moment) => parseMoment(spellMoment(moment)) === moment),
      { seed: 1, numRuns: 500 },
    );
  },
);
