import {
  type DayNumber,
  HOUR_MS,
  type IsoDay,
  type IsoTime,
  isoDay,
  isoTime,
  localDay,
  localMoment,
  localTime,
  MINUTE_MS,
  type Moment,
  parseDay,
} from '../../model/days';
import type { DateOrder } from '../reading';
import { halfWidth } from './cells';
import { monthNamed } from './month-names';

export interface DateValue {
  /** As written. Only a moment in UTC, other than midnight, is moved to the viewer's zone. */
  readonly day: IsoDay;
  /** On that day; absent when none is written. */
  readonly time?: IsoTime;
  /** In the viewer's zone, where none is written. */
  readonly moment: Moment;
}

const DAY_MS = 24 * HOUR_MS;
const EXCEL_DAY_OF_1970 = 25_569;
const ZONE_HOURS: Readonly<Record<string, number>> = {
  z: 0,
  utc: 0,
  gmt: 0,
  wet: 0,
  west: 1,
  bst: 1,
  cet: 1,
  mez: 1,
  cest: 2,
  mesz: 2,
  eet: 2,
  eest: 3,
  jst: 9,
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
};

const TIME =
  /(?:^|[\st,])(\d{1,2})(?:[:h](\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m\b))(?: ?([ap])\.?m\b\.?| uhr)?(?: ?([a-z]{1,4})? ?(?:([+-])(\d\d?):?(\d\d)?)?)?(?: ?[([][^()]*[)\]])?(?: (\d{4}))?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:t(\d\d)(\d\d)(\d\d)?(z|[+-]\d{4})?)?$/;
const YEAR_FIRST = /^(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)[.日]?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?$/;
const WEEKDAY_FIRST =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|mo|di|mi|do|fr|sa|so|\p{L}{3,7}(?:tag|dag|woch)|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]ba[dt]o|domingo|domenica|\p{L}+dì|\p{L}+-feira)\.?,? /u;
const ISO_IN_UTC = /^\d{4}-\d\d-\d\dT([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{3})?Z$/;
const FILLERS = /^(st|nd|rd|th|er|º|of|the|at|de|del|den|um|à|a|las|om|r|г)$/;

function dayOf(year: string, month: number | string, day: string): DayNumber | undefined {
  const fullYear = year.length === 2 ? `${Number(year) < 50 ? 20 : 19}${year}` : year;
  return parseDay(`${fullYear}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`);
}

function namedDay(text: string): DayNumber | undefined {
  if (/[^\p{L}\p{M}\d ,./'-]/u.test(text)) return undefined;
  const words = (text.match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => !FILLERS.test(word));
  const [first = '', second = '', extra] = text.match(/\d+/g) ?? [];
  const month = words.length === 1 && second && !extra ? monthNamed(words[0] ?? '') : undefined;
  if (!month) return undefined;
  return first.length === 4 ? dayOf(first, month, second) : dayOf(second, month, first);
}

function readDay(text: string, order: DateOrder): DayNumber | undefined {
  const [, year, month = '', day = ''] = YEAR_FIRST.exec(text) ?? [];
  if (year) return dayOf(year, month, day);
  const [, first = '', , second = '', last] = YEAR_LAST.exec(text) ?? [];
  if (!last) return namedDay(text);
  return order === 'day-first' ? dayOf(last, second, first) : dayOf(last, first, second);
}

function fromUtc(moment: Moment): DateValue {
  if (moment % DAY_MS === 0) return { day: isoDay(moment / DAY_MS), time: '00:00', moment };
  return { day: isoDay(localDay(moment)), time: isoTime(localTime(moment)), moment };
}

function onWallClock(day: DayNumber, ms?: number): DateValue {
  if (ms === undefined) return { day: isoDay(day), moment: localMoment(day) };
  const minutes = Math.floor(ms / MINUTE_MS);
  return { day: isoDay(day), time: isoTime(minutes), moment: localMoment(day, minutes) + (ms % MINUTE_MS) };
}

/** Excel's serials and epoch seconds and milliseconds lie far enough apart to be told by their size. */
function fromNumber(number: number): DateValue | undefined {
  if (number >= 10_000 && number < 100_000) {
    const ms = Math.round((number - EXCEL_DAY_OF_1970) * 86_400) * 1000;
    const day = Math.floor(ms / DAY_MS);
    return onWallClock(day, ms - day * DAY_MS || undefined);
  }
  if (number >= 1e8 && number < 1e10) return fromUtc(Math.round(number * 1000));
  return number >= 1e11 && number < 1e13 ? fromUtc(Math.round(number)) : undefined;
}

function withTime(day: DayNumber, parts: RegExpExecArray): DateValue | undefined {
  const [, hour, minute = 0, second = 0, fraction = 0, half, zone, sign, zoneHour, zoneMinute = 0] = parts;
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return undefined;
  const ms =
    hours * HOUR_MS +
    Number(minute) * MINUTE_MS +
    Math.floor(Number(second) * 1000 + Number(`0.${fraction}`) * 1000 + 1e-6);
  if (!zone && !sign) return onWallClock(day, ms);
  const offset = sign
    ? Number(`${sign}1`) * (Number(zoneHour) + Number(zoneMinute) / 60)
    : ZONE_HOURS[zone ?? ''];
  if (offset === undefined || Math.abs(offset) > 14) return undefined;
  const moment = day * DAY_MS + ms - Math.round(offset * HOUR_MS);
  return offset === 0 ? fromUtc(moment) : { ...onWallClock(day, ms), moment };
}

/** `order` matters only where day and month are both numbers, and the year comes last. */
export function parseDate(cell: string, order: DateOrder): DateValue | undefined {
  if (cell.length > 100 || !/[\d０-９]/.test(cell)) return undefined;
  // The commonest spelling, and one that seldom repeats. `Date.parse` would take 30 February for 2 March.
  if (ISO_IN_UTC.test(cell) && parseDay(cell.slice(0, 10)) !== undefined) return fromUtc(Date.parse(cell));
  const text = halfWidth(cell)
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY_FIRST, '')
    .replace(
      COMPACT,
      (_, year, month, day, hour, minute, second = '00', zone = '') =>
        `${year}-${month}-${day}${hour ? ` ${hour}:${minute}:${second}${zone}` : ''}`,
    );
  if (/^\d+([.,]\d+)?$/.test(text)) return fromNumber(Number(text.replace(',', '.')));
  const time = TIME.exec(text);
  const rest = time ? `${text.slice(0, time.index).replace(/,$| (at|um|à|-)$/, '')} ${time[10] ?? ''}` : text;
  const day = readDay(rest.trim(), order);
  if (day === undefined) return undefined;
  return time ? withTime(day, time) : onWallClock(day);
}

/** The one order in which a date can be read; `either` if the two give different days; else undefined. */
export function orderShownBy(cell: string): DateOrder | 'either' | undefined {
  if (cell.length > 100 || !/(^|\s)\d\d?[-/.] ?\d\d?[-/.] ?\d\d/.test(halfWidth(cell))) return undefined;
  const [dayFirst, monthFirst] = [parseDate(cell, 'day-first'), parseDate(cell, 'month-first')];
  if (dayFirst && monthFirst) return dayFirst.moment === monthFirst.moment ? undefined : 'either';
  return dayFirst ? 'day-first' : monthFirst && 'month-first';
}

/** For columns of unknown meaning, in which 45000 is a number and 1.2.10 a version. */
export function looksLikeDate(cell: string): boolean {
  if (/^(\d+([.,]\d+)?|(\d\.\d\d?|\d\d\.\d)\.\d\d)$/.test(cell)) return false;
  return (parseDate(cell, 'day-first') ?? parseDate(cell, 'month-first')) !== undefined;
}
