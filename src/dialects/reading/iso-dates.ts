import { code } from '../../language/diagnostic';
import { firstDayOf, lastDayOf, type Moment, parseDay, parseMonth } from '../../model/days';
import type { Order } from '../writing/claims';
import { refuse } from './data';
import { compareStretch, fixedDay, fixedMoment, isWholeMinute } from './dates';
import type { Reader } from './reader';
import { compare, type Rpn, rpn } from './rpn';

const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)\s*(Z|[+-]\d\d:?\d\d)?$/i;

/** An ISO 8601 date and time. With no zone, it is on the viewer's clock. */
export function isoMomentOf(text: string): Moment | undefined {
  const [, day, time, zone = ''] = DATE_AND_TIME.exec(text.trim()) ?? [];
  if (parseDay(day) === undefined) return undefined;
  const moment = Date.parse(`${day}T${time}${zone.toUpperCase().replace(/(\d\d)(\d\d)$/, '$1:$2')}`);
  return Number.isNaN(moment) ? undefined : moment;
}

const MOMENTS: Readonly<Record<string, Rpn>> = {
  creationDate: rpn`createdAt`,
  updateDate: rpn`updatedAt`,
  doneDate: rpn`doneAt`,
};

/** The same event with its time of day, where we keep one. */
export function momentFieldOf(field: Rpn): Rpn | undefined {
  return Object.values(MOMENTS).includes(field)
    ? field
    : Object.hasOwn(MOMENTS, field)
      ? MOMENTS[field]
      : undefined;
}

/** Marvin's word for the day of a moment. */
export const dayFieldOf = (field: Rpn): Rpn =>
  (Object.keys(MOMENTS).find((day) => MOMENTS[day] === field) as Rpn | undefined) ?? field;

/** The last instant of a minute reads better by way of the next. */
function compareMoment(field: Rpn, order: Order, moment: Moment): Rpn {
  return isWholeMinute(moment + 1) && (order === '<=' || order === '>')
    ? compare(field, order === '<=' ? '<' : '>=', fixedMoment(moment + 1))
    : compare(field, order, fixedMoment(moment));
}

/**
 * Compares a date field with an ISO 8601 month, day or moment. With no time, whole days are compared.
 * A field that holds only a day takes the day as it is written, whatever the zone after it.
 */
export function compareIsoDate(field: Rpn, order: Order, text: string, reader: Reader): Rpn {
  const [day, month] = [parseDay(text.trim()), parseMonth(text.trim())];
  if (day !== undefined) return compare(dayFieldOf(field), order, fixedDay(day));
  if (month !== undefined)
    return compareStretch(dayFieldOf(field), order, [
      fixedDay(firstDayOf(month)),
      fixedDay(lastDayOf(month)),
    ]);
  const moment = isoMomentOf(text);
  const writtenDay = parseDay(text.trim().slice(0, 10));
  if (moment === undefined || writtenDay === undefined)
    return refuse(`The value for ${code(field)}`, 'a date such as `2026-03-18`', text);
  const timed = momentFieldOf(field);
  if (timed) return compareMoment(timed, order, moment);
  if (!/[T ](00:00(:00(\.0+)?)?|23:59(:59(\.9+)?)?)(?![:.\d])/i.test(text))
    reader.differs(`${code(field)} holds no time of day, so ${code(text)} is read as its whole day.`);
  // The end of a day lies after that day's items, and so excludes them from `>=` and includes them in `<`.
  const isDayEnd = /[T ]23:59/i.test(text);
  const turned = isDayEnd ? ({ '<': '<=', '>=': '>' } as Partial<Record<Order, Order>>)[order] : undefined;
  return compare(field, turned ?? order, fixedDay(writtenDay));
}
