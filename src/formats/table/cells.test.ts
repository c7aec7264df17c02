import { afterEach, expect, test, vi } from 'vitest';
import { splitList } from './cells';
import { orderShownBy, parseDate } from './dates';
import { parseDuration, parseNumber } from './numbers';

afterEach(() => vi.unstubAllEnvs());

test.each(
  `2026-03-04|2026/3/4|2026.03.04|20260304|２０２６／３／４|4/3/2026|04.03.26|4. 3. 2026|04-03-2026|4 March 2026|March 4th, 2026|Wed, 4 Mar 2026
  4-Mar-26|04/Mar/26 9:17 AM|4. März 2026|Mittwoch, 4. März 2026|mercredi 4 mars 2026|4 de marzo de 2026|4 marca 2026|4 maart 2026
  4 марта 2026 г.|2026年3月4日|46085|46085,75|1772582400|1772582400000|2026-03-04T00:00:00.000Z|2026-03-04T23:30:00+13:00
  2026-03-04 23:30|March 4, 2026 at 5pm|04.03.2026, 14:30 Uhr|Wed Mar 04 2026 00:00:00 GMT+0000 (GMT)|Wed Mar 4 10:00:00 CET 2026
  4/3/2026, 4:00:00 AM GMT+5:30`.split(/\||\n/),
)('%s is 4 March in every zone', (text) => {
  for (const zone of ['Pacific/Auckland', 'America/Los_Angeles']) {
    vi.stubEnv('TZ', zone);
    expect(parseDate(text, 'day-first')?.day).toBe('2026-03-04');
  }
});

test.each([
  ['2026-03-04T10:30:15.123Z', '2026-03-04T10:30:15.123Z'],
  ['20260304T103000Z', '2026-03-04T10:30:00.000Z'],
  ['3/4/2026 12:05 AM PST', '2026-03-04T08:05:00.000Z'],
  ['3/4/2026, 4:00:00 PM GMT+5:30', '2026-03-04T10:30:00.000Z'],
])('%s is the moment %s', (text, iso) =>
  expect(parseDate(text, 'month-first')?.moment).toBe(Date.parse(iso)),
);

test.each([
  '2026-02-30',
  '31/04/2026',
  '2026',
  'March 2026',
  'Nov 26',
  '2026-03-04 25:00',
  '2026-03-04 10:00 XYZ',
  '3 apples 2026',
])('%s is no date', (text) => expect(parseDate(text, 'day-first')).toBeUndefined());

test.each([
  ['24/03/2026', 'day-first'],
  ['3/24/26 9:00 AM', 'month-first'],
  ['03.04.2026', 'either'],
  ['3/3/2026', undefined],
  ['2026-03-04', undefined],
])('%s shows the order %s', (text, order) => expect(orderShownBy(text)).toBe(order));

test.each([
  ['1,234.5', '.', 1234.5],
  ['1.234,5', ',', 1234.5],
  ['1\u202f234,5 €', ',', 1234.5],
  ["1'234.50", '.', 1234.5],
  ['０．２５', '.', 0.25],
  ['($12)', '.', -12],
  ['1,5', '.', undefined],
  ['1e999', '.', undefined],
])('%s with the mark %s is %s', (text, mark, number) => expect(parseNumber(text, mark)).toBe(number));

test.each(['1h 30m', '1h30', '1,5 Std', '1:30', '01:30:00', 'PT1H30M', '90 min.', '1 hour, 30 minutes'])(
  '%s is 90 minutes',
  (text) => expect(parseDuration(text)).toBe(5_400_000),
);

test.each(['a, b', 'a;b', '[a,b]', '["a","b"]', "['a', 'b']", 'a\nb', '[{"name":"a"},{"name":"b"}]'])(
  '%j lists a and b',
  (text) => expect(splitList(text)).toEqual(['a', 'b']),
);

test.each([
  '2026-03-18T10:30:15Z',
  '2026-03-18T00:00:00.000Z',
  '0050-01-01T23:59:59.123Z',
  '2026-02-30T10:30:15Z',
  '2026-03-18T24:00:00Z',
])('%s is read as it is with a space for the T', (cell) => {
  expect(parseDate(cell, 'day-first')).toEqual(parseDate(cell.replace('T', ' '), 'day-first'));
});
