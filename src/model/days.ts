/** A calendar day with no zone, as stored: `2026-03-18`. */
export type IsoDay = string;
/** A month, as stored: `2026-03`. */
export type IsoMonth = string;
/** A time of day, as stored: `14:30`. */
export type IsoTime = string;
/** Milliseconds since 1970 began in UTC. */
export type Moment = number;
/** Days since 1 January 1970. Arithmetic on these never meets a zone or daylight saving. */
export type DayNumber = number;
/** Months since January 1970. */
export type MonthNumber = number;

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;

/** In the order of `Date.getDay`. */
export const WEEKDAYS = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
] as const;
export type Weekday = (typeof WEEKDAYS)[number];

/** The day as midnight in UTC: read it with the `getUTC…` methods only. */
export function utcDateOf(day: DayNumber): Date {
  return new Date(day * DAY_MS);
}

/** The calendar repeats after 400 years. */
const DAYS_IN_400_YEARS = 146_097;

function dayFromParts(year: number, monthIndex: number, dayOfMonth: number): DayNumber {
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  return new Date(0).setUTCFullYear(year, monthIndex, dayOfMonth) / DAY_MS;
}

const twoDigitsAt = (text: string, place: number): number =>
  (text.charCodeAt(place) - 48) * 10 + text.charCodeAt(place + 1) - 48;

/** Undefined for anything but a real day written `YYYY-MM-DD`. It runs for every item, so it makes no objects. */
export function parseDay(text: string | undefined): DayNumber | undefined {
  if (!text || !/^\d{4}-\d{2}-\d{2}$/.test(text)) return undefined;
  const laterYear = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2) + 400;
  const month = twoDigitsAt(text, 5);
  const dayOfMonth = twoDigitsAt(text, 8);
  if (month < 1 || month > 12 || dayOfMonth < 1) return undefined;
  const midnight = Date.UTC(laterYear, month - 1, dayOfMonth);
  if (dayOfMonth > 28 && midnight >= Date.UTC(laterYear, month)) return undefined;
  return midnight / DAY_MS - DAYS_IN_400_YEARS;
}

export function isoDay(day: DayNumber): IsoDay {
  return utcDateOf(day).toISOString().slice(0, -'T00:00:00.000Z'.length);
}

export function parseMonth(text: string | undefined): MonthNumber | undefined {
  const firstDay = text ? parseDay(`${text}-01`) : undefined;
  return firstDay === undefined ? undefined : monthOf(firstDay);
}

export function isoMonth(month: MonthNumber): IsoMonth {
  return isoDay(firstDayOf(month)).slice(0, -'-01'.length);
}

/** Minutes since midnight, from `8:00` or `14:30`. */
export function parseTime(text: string | undefined): number | undefined {
  const parts = text && /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text);
  return parts ? Number(parts[1]) * 60 + Number(parts[2]) : undefined;
}

export function isoTime(minutes: number): IsoTime {
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return `${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`;
}

export function monthOf(day: DayNumber): MonthNumber {
  const date = utcDateOf(day);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

export function firstDayOf(month: MonthNumber): DayNumber {
  return dayFromParts(1970, month, 1);
}

export function lastDayOf(month: MonthNumber): DayNumber {
  return firstDayOf(month + 1) - 1;
}

/** Stops at the month's last day: a month before 31 March is 28 February. */
export function addMonths(day: DayNumber, months: number): DayNumber {
  const month = monthOf(day);
  return Math.min(firstDayOf(month + months) + day - firstDayOf(month), lastDayOf(month + months));
}

export function startOfWeek(day: DayNumber, weekStart: Weekday): DayNumber {
  const weekdayOfDayZero = 4;
  const daysIntoWeek = (day + weekdayOfDayZero - WEEKDAYS.indexOf(weekStart)) % 7;
  return day - ((daysIntoWeek + 7) % 7);
}

export function mondayOf(day: DayNumber): DayNumber {
  return startOfWeek(day, 'monday');
}

/** The day on which a moment falls in the viewer's zone. */
export function localDay(moment: Moment): DayNumber {
  return Math.floor((moment - new Date(moment).getTimezoneOffset() * MINUTE_MS) / DAY_MS);
}

/** Minutes since midnight on the viewer's wall clock, fractions kept. */
export function localTime(moment: Moment): number {
  const date = new Date(moment);
  return date.getHours() * 60 + date.getMinutes() + date.getSeconds() / 60;
}

/** The moment at which the viewer's wall clock shows that day and time. */
export function localMoment(day: DayNumber, minutes = 0): Moment {
  return new Date(1970, 0, 1 + day, 0, minutes).getTime();
}

/** Reads `2026-03-18T14:30`, or the same with a space, in the viewer's zone. */
export function parseLocalMoment(text: string): Moment | undefined {
  const [dayText, timeText, ...rest] = text.split(/[T ]/);
  const day = parseDay(dayText);
  const minutes = parseTime(timeText);
  return day === undefined || minutes === undefined || rest.length > 0
    ? undefined
    : localMoment(day, minutes);
}

export function isoLocalMoment(moment: Moment): string {
  return `${isoDay(localDay(moment))}T${isoTime(localTime(moment))}`;
}
