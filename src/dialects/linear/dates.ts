import { code } from '../../language/diagnostic';
import { isoDay, localDay, localMoment, parseDay } from '../../model/days';
import { asText, refuse } from '../reading/data';
import { compareStretch, daysFromToday, fixedDay } from '../reading/dates';
import { compareIsoDate, isoMomentOf, momentFieldOf } from '../reading/iso-dates';
import type { Reader } from '../reading/reader';
import { compare, number, type Rpn, rpn, word } from '../reading/rpn';
import type { ClaimAbout, Order } from '../writing/claims';
import { boundOf, type Day, isSameDay, shifted } from '../writing/days';
import type { Writer } from '../writing/writer';
import { orderOf, placeOf, type Test } from './comparators';

const whole = (unit: string): string => `(?:(-?\\d{1,5})${unit})?`;
const part = (unit: string): string => `(?:(-?\\d{1,9}(?:\\.\\d+)?)${unit})?`;
const DURATION = new RegExp(
  `^([-+]?)P(?=.)${whole('Y')}${whole('M')}${part('W')}${part('D')}(?:T(?=.)${part('H')}${part('M')}${part('S')})?$`,
  'i',
);

interface Duration {
  readonly months: number;
  readonly days: number;
  readonly hours: number;
}

function durationOf(text: string): Duration | undefined {
  const [matched, sign, ...counts] = DURATION.exec(text) ?? [];
  if (!matched) return undefined;
  const [years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = counts.map(
    (count) => Number(count ?? 0) * (sign === '-' ? -1 : 1),
  );
  const allDays = 7 * weeks + days;
  return {
    months: 12 * years + months,
    days: Math.trunc(allDays),
    hours: 24 * (allDays % 1) + hours + minutes / 60 + seconds / 3600,
  };
}

function relativeDay(months: number, days: number): Rpn {
  if (months === 0) return days !== 0 && days % 7 === 0 ? word('<n>w', `${days / 7}`) : daysFromToday(days);
  const start = months % 12 === 0 ? word('<n>y', `${months / 12}`) : word('<n>m', `${months}`);
  return days === 0 ? start : rpn`${start} ${number(days)} +`;
}

function compareDuration(field: Rpn, test: Test, { months, days, hours }: Duration, reader: Reader): Rpn {
  const [timed, shown] = [momentFieldOf(field), code(String(test.value))];
  if (timed && months === 0 && (hours !== 0 || /T/i.test(String(test.value)))) {
    if (!Number.isInteger(hours)) reader.differs(`${shown} is rounded to whole hours.`);
    return compare(timed, orderOf(test), word('<n>h', `${Math.round(24 * days + hours)}`));
  }
  if (hours % 24 !== 0) reader.differs(`${shown} is rounded to whole days.`);
  else if (timed) reader.remark(`${shown} is counted in whole days from today, not from this time of day.`);
  return compare(field, orderOf(test), relativeDay(months, days + Math.round(hours / 24)));
}

export const looksLikeDate = (value: unknown): boolean =>
  typeof value === 'string' && (/^\d{4}(-\d\d|$)/.test(value) || DURATION.test(value));

/** `field` is a day. The value is a year, a month, a day, a moment or a duration from now. */
export function readDate(field: Rpn, test: Test, reader: Reader): Rpn {
  if (test.asks === 'present') return field;
  const order = orderOf(test);
  const text = asText(test.value, placeOf(test)).trim();
  const duration = durationOf(text);
  if (duration) return compareDuration(field, test, duration, reader);
  if (!looksLikeDate(text))
    refuse(placeOf(test), 'a date such as `2026-03-18` or a duration such as `-P2W`', text);
  if (/^\d{4}(-\d\d)?$/.test(text))
    reader.remark(`${code(text)} is read as all of its days. Linear may take it for the first of them.`);
  const [first, last] = [parseDay(`${text}-01-01`), parseDay(`${text}-12-31`)];
  if (first !== undefined && last !== undefined)
    return compareStretch(field, order, [fixedDay(first), fixedDay(last)]);
  const moment = isoMomentOf(text);
  const startsDay = moment !== undefined && moment === localMoment(localDay(moment));
  if (startsDay && momentFieldOf(field) && (order === '>=' || order === '<'))
    return compare(field, order, fixedDay(localDay(moment)));
  return compareIsoDate(field, order, text, reader);
}

export const ORDER_NAMES: Readonly<Record<Order, string>> = {
  '==': 'eq',
  '<': 'lt',
  '<=': 'lte',
  '>': 'gt',
  '>=': 'gte',
};

/** A duration has one sign for all its parts. */
function durationTo({ moves }: Day): string | undefined {
  if (typeof moves !== 'object' || moves.anchor !== 'today' || moves.months * moves.days < 0)
    return undefined;
  const [months, days] = [Math.abs(moves.months), Math.abs(moves.days)];
  const long = months === 0 ? '' : months % 12 === 0 ? `${months / 12}Y` : `${months}M`;
  const short = days === 0 ? '' : long === '' && days % 7 === 0 ? `${days / 7}W` : `${days}D`;
  return `${moves.months < 0 || moves.days < 0 ? '-' : ''}P${long + short || '0D'}`;
}

type Bound = readonly [comparator: string, value: string];

/** The shorter of "from this day" and "after the day before": `lt: "P2W"` rather than `lte: "P13D"`. */
function relativeBound(day: Day, side: 'gt' | 'lt'): Bound | undefined {
  const [closed, open] = [durationTo(day), durationTo(shifted(day, side === 'gt' ? -1 : 1))];
  const isOpenRounder = open !== undefined && /(P0D|[WMY])$/.test(open) && closed !== 'P0D';
  if (open !== undefined && (closed === undefined || isOpenRounder)) return [side, open];
  return closed === undefined ? undefined : [`${side}e`, closed];
}

/** For `dueDate` and `targetDate`, which have no time of day. */
export function writeDays({ first, last }: ClaimAbout<'days'>, writer: Writer): Record<string, string> {
  if (first && isSameDay(first, last)) return { eq: durationTo(first) ?? isoDay(writer.fixed(first)) };
  const bound = (end: Day | undefined, side: 'gt' | 'lt'): Bound[] => {
    if (!end) return [];
    const [order, day] = boundOf(end, side === 'gt' ? '>' : '<');
    return [relativeBound(end, side) ?? [ORDER_NAMES[order], isoDay(writer.fixed(day))]];
  };
  return Object.fromEntries([...bound(first, 'gt'), ...bound(last, 'lt')]);
}

/** Linear counts a duration from this instant, so "since today" and "on that day" need fixed midnights. */
export function writeDaysOfMoments(
  { first, last }: ClaimAbout<'days'>,
  writer: Writer,
): Record<string, string> {
  const end = first && last ? undefined : (first ?? last);
  const relative = end && relativeBound(end, first ? 'gt' : 'lt');
  if (relative && !/P[01]D/.test(relative[1])) {
    writer.differs('Linear counts from the present time of day, so it may differ on the boundary day.');
    return Object.fromEntries([relative]);
  }
  const midnight = (day: Day, later: number): string =>
    new Date(localMoment(writer.fixed(day) + later)).toISOString();
  return { ...(first && { gte: midnight(first, 0) }), ...(last && { lt: midnight(last, 1) }) };
}

export function writeMoment({ order, moment, hoursFromNow }: ClaimAbout<'moment'>): Record<string, string> {
  if (hoursFromNow === undefined) return { [ORDER_NAMES[order]]: new Date(moment).toISOString() };
  return { [ORDER_NAMES[order]]: `${hoursFromNow < 0 ? '-' : ''}PT${Math.abs(hoursFromNow)}H` };
}
