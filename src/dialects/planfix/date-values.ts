import { code } from '../../language/diagnostic';
import {
  type DayNumber,
  isoDay,
  isoLocalMoment,
  isoTime,
  localMoment,
  parseDay,
  parseTime,
} from '../../model/days';
import { DialectError } from '../dialect';
import { PERIODS, type Period } from '../periods';
import { asFields, asNumber, entryOf, type Fields, refuse, refuseOtherKeys } from '../reading/data';
import { compareStretch, daysFromToday, endsOf, fixedDay } from '../reading/dates';
import { compareIsoDate, momentFieldOf } from '../reading/iso-dates';
import type { Reader } from '../reading/reader';
import { all, type Rpn } from '../reading/rpn';
import type { Order } from '../writing/claims';

type Ends<End> = readonly [first: End, last: End];

/** The stretch of time that a `dateType` stands for. */
export type Stretch =
  | { readonly period: Period }
  | { readonly fromToday: Ends<number> }
  | { readonly days: Ends<DayNumber>; readonly minutes?: Ends<number> };

const MOST_DAYS = 36_500;

export const dayCountNote = (dateType: 'last' | 'next', count: number): string =>
  `${code(dateType)} ${count} is taken as today and the ${count === 1 ? 'day' : `${count} days`} ${dateType === 'last' ? 'before' : 'after'} it.`;

function countOf({ dateValue }: Fields): number {
  const count = asNumber(dateValue, '`dateValue`');
  return Number.isInteger(count) && count >= 0 && count <= MOST_DAYS
    ? count
    : refuse('`dateValue`', `a whole number of days from 0 to ${MOST_DAYS}`, dateValue);
}

function dateIn(fields: Fields, key: string, hasTime: boolean): readonly [day: DayNumber, minutes?: number] {
  const text = fields[key];
  const parts = typeof text === 'string' && /^(\d\d?)-(\d\d?)-(\d{4})(?: +(\S+))?$/.exec(text.trim());
  const [, date = '', month = '', year, time] = parts || [];
  const day = parseDay(`${year}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`);
  const minutes = parseTime(time);
  if (day !== undefined && (time === undefined || (hasTime && minutes !== undefined))) return [day, minutes];
  return refuse(code(key), `a date such as ${code(hasTime ? '18-03-2026 14:30' : '18-03-2026')}`, text);
}

function exact(fields: Fields, isRange: boolean, hasTime: boolean): Stretch {
  // The pages put a single date in `dateFrom`, and their examples put it in `dateValue`.
  const key = !isRange && !fields.dateFrom && fields.dateValue ? 'dateValue' : 'dateFrom';
  const [first, from] = dateIn(fields, key, hasTime);
  const [last, to] = isRange ? dateIn(fields, 'dateTo', hasTime) : [first, from];
  const minutes = [from ?? 0, to ?? 24 * 60 - 1] as const;
  if (last < first || (last === first && minutes[1] < minutes[0]))
    throw new DialectError('`dateTo` lies before `dateFrom`.');
  return { days: [first, last], minutes: from === undefined && to === undefined ? undefined : minutes };
}

export function stretchOf(value: unknown, place: string, reader: Reader): Stretch {
  const fields = asFields(value, place);
  refuseOtherKeys(fields, ['dateType', 'dateValue', 'dateFrom', 'dateTo'], 'A date');
  const counted = (dateType: 'last' | 'next'): Stretch => {
    const count = countOf(fields);
    reader.remark(dayCountNote(dateType, count));
    return { fromToday: dateType === 'last' ? [0 - count, 0] : [0, count] };
  };
  const dateTypes: Readonly<Record<string, () => Stretch>> = {
    ...Object.fromEntries((Object.keys(PERIODS) as Period[]).map((period) => [period, () => ({ period })])),
    last: () => counted('last'),
    next: () => counted('next'),
    in: () => ({ fromToday: [countOf(fields), countOf(fields)] }),
    otherDate: () => exact(fields, false, false),
    otherRange: () => exact(fields, true, false),
    otherDate_withTime: () => exact(fields, false, true),
    otherRange_withTime: () => exact(fields, true, true),
  };
  return entryOf(dateTypes, fields.dateType, '`dateType`')();
}

export function compareDate(field: Rpn, order: Order, stretch: Stretch, reader: Reader): Rpn {
  if ('period' in stretch) return compareStretch(field, order, endsOf(stretch.period));
  if ('fromToday' in stretch) {
    const [first, last] = stretch.fromToday;
    return compareStretch(field, order, [daysFromToday(first), daysFromToday(last)]);
  }
  const { days, minutes } = stretch;
  if (!minutes) return compareStretch(field, order, [fixedDay(days[0]), fixedDay(days[1])]);
  const at = (each: Order, end: 0 | 1): Rpn =>
    compareIsoDate(field, each, `${isoDay(days[end])} ${isoTime(minutes[end])}`, reader);
  if (order !== '==') return at(order, order === '<' || order === '>=' ? 0 : 1);
  // The last minute counts whole.
  const afterwards = isoLocalMoment(localMoment(days[1], minutes[1] + 1));
  return all([
    at('>=', 0),
    momentFieldOf(field) ? compareIsoDate(field, '<', afterwards, reader) : at('<=', 1),
  ]);
}
