import { spellMoment } from '../../language/moments';
import { type DayNumber, isoDay, MINUTE_MS, type Moment } from '../../model/days';
import type { Comparison } from '../../model/filter';
import type { Period } from '../periods';
import { all, compare, type Rpn, rpn, word } from './rpn';

export const fixedDay = (day: DayNumber): Rpn => word('<day>', isoDay(day));

export function daysFromToday(count: number): Rpn {
  if (Math.abs(count) <= 1)
    return [rpn`yesterday`, rpn`today`, rpn`tomorrow`][count + 1] ?? word('<n>d', `${count}`);
  return word('<n>d', String(count));
}

/** Both ends count. */
export function between(field: Rpn, first: Rpn, last: Rpn): Rpn {
  if (first === last) return compare(field, '==', first);
  return all([compare(field, '>=', first), compare(field, '<=', last)]);
}

/** A day compared with a month compares months. */
const ENDS: Readonly<Record<Period, readonly [first: Rpn, last?: Rpn]>> = {
  yesterday: [rpn`yesterday`],
  today: [rpn`today`],
  tomorrow: [rpn`tomorrow`],
  lastWeek: [rpn`startOfWeek 7 -`, rpn`endOfWeek 7 -`],
  thisWeek: [rpn`startOfWeek`, rpn`endOfWeek`],
  nextWeek: [rpn`startOfWeek 7 +`, rpn`endOfWeek 7 +`],
  lastMonth: [rpn`currentMonth 1 -`],
  thisMonth: [rpn`startOfMonth`, rpn`endOfMonth`],
  nextMonth: [rpn`currentMonth 1 +`],
};

export function endsOf(period: Period): readonly [first: Rpn, last: Rpn] {
  const [first, last = first] = ENDS[period];
  return [first, last];
}

/** Compares with a whole stretch: `==` is inside it, `<` before its start, `>` after its end. */
export function compareStretch(
  field: Rpn,
  comparison: Exclude<Comparison, '!='>,
  [first, last]: readonly [first: Rpn, last: Rpn],
): Rpn {
  if (comparison === '==') return between(field, first, last);
  return compare(field, comparison, comparison === '<' || comparison === '>=' ? first : last);
}

export const fixedMoment = (moment: Moment): Rpn => word('<moment>', spellMoment(moment));

export const isWholeMinute = (moment: Moment): boolean => moment % MINUTE_MS === 0;
