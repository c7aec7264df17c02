import { expect, test } from 'vitest';
import { isoDay, parseDay } from './days';

test.each(['0000-02-29', '0099-12-31', '1969-12-31', '2000-02-29', '2026-01-31', '9999-12-31'])(
  '%s is read',
  (text) => {
    expect(isoDay(parseDay(text) as number)).toBe(text);
  },
);

test.each([
  '1900-02-29',
  '2026-04-31',
  '2026-12-32',
  '2026-01-00',
  '2026-00-10',
  '2026-13-01',
  '2026-1-01',
  '',
])('“%s” is no day', (text) => {
  expect(parseDay(text)).toBeUndefined();
});
