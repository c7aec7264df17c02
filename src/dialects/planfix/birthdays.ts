import { todayOf } from '../../model/clock';
import {
  addMonths,
  type DayNumber,
  firstDayOf,
  isoDay,
  lastDayOf,
  monthOf,
  startOfWeek,
  utcDateOf,
} from '../../model/days';
import { type Offset, PERIODS } from '../periods';
import { between, fixedDay } from '../reading/dates';
import type { Reader } from '../reading/reader';
import { any, compare, number, type Rpn, rpn, word } from '../reading/rpn';
import type { Order } from '../writing/claims';
import type { Stretch } from './date-values';

const OLDEST_AGE = 120;
const AGES = Array.from({ length: OLDEST_AGE + 1 }, (_, age) => age);

function daysOf(stretch: Stretch, { clock, directory }: Reader): readonly [DayNumber, DayNumber] {
  if ('days' in stretch) return stretch.days;
  const today = todayOf(clock);
  if ('fromToday' in stretch) return [today + stretch.fromToday[0], today + stretch.fromToday[1]];
  const anchors = {
    today,
    startOfWeek: startOfWeek(today, directory.settings.weekStart),
    startOfMonth: firstDayOf(monthOf(today)),
  };
  const dayOf = ({ anchor, months, days }: Offset): DayNumber => addMonths(anchors[anchor], months) + days;
  const [first, last] = PERIODS[stretch.period];
  return [dayOf(first), dayOf(last)];
}

const yearOf = (day: DayNumber): number => utcDateOf(day).getUTCFullYear();
const januaryOf = (day: DayNumber): number => Math.floor(monthOf(day) / 12) * 12;

/** The same date so many years on. A 29 February that is not there lies between two days. */
function inYear(day: DayNumber, years: number, end: 'first' | 'last'): DayNumber {
  const moved = addMonths(day, 12 * years);
  return end === 'first' && utcDateOf(moved).getUTCDate() !== utcDateOf(day).getUTCDate() ? moved + 1 : moved;
}

/** `gt` and `lt` mean later and earlier in the calendar year. */
function inEveryYear(
  field: Rpn,
  order: Order,
  [from, to]: readonly [DayNumber, DayNumber],
  thisYear: number,
  isMonth: boolean,
): Rpn {
  const ranges = [...AGES, OLDEST_AGE + 1].map((age) => {
    const years = thisYear - age - yearOf(from);
    const first = inYear(from, years, 'first');
    const last = isMonth ? lastDayOf(monthOf(first)) : inYear(to, years, 'last');
    const [newYear, yearEnd] = [firstDayOf(januaryOf(first)), lastDayOf(januaryOf(last) + 11)];
    const ends: Record<Order, readonly [DayNumber, DayNumber]> = {
      '==': [first, last],
      '<': [newYear, first - 1],
      '<=': [firstDayOf(januaryOf(last)), last],
      '>': [last + 1, yearEnd],
      '>=': [first, lastDayOf(januaryOf(first) + 11)],
    };
    return ends[order];
  });
  return any(
    ranges.flatMap(([first, last]) => (first > last ? [] : between(field, fixedDay(first), fixedDay(last)))),
  );
}

/** The language has no day without a year, so each year of birth gets a condition of its own. */
export function compareBirthday(field: Rpn, order: Order, stretch: Stretch, reader: Reader): Rpn {
  reader.remark(`A birthday without its year is looked for in each of the last ${OLDEST_AGE} years.`);
  const period = 'period' in stretch ? stretch.period : undefined;
  const isMonth = period?.endsWith('Month') === true;
  if (period && isMonth && order === '==') {
    const monthAt = (age: number): Rpn => rpn`currentMonth ${number(PERIODS[period][0].months - 12 * age)} +`;
    return any(AGES.map((age) => compare(field, '==', monthAt(age))));
  }
  if (period === 'today' && order === '==') {
    reader.differs('On 29 February, most birthdays of 28 February match too.');
    return any(AGES.map((age) => compare(field, '==', age === 0 ? rpn`today` : word('<n>y', `-${age}`))));
  }
  const today = todayOf(reader.clock);
  if (!('days' in stretch))
    reader.notes.push({
      kind: 'fixed-date',
      message: `These birthdays cannot move with the calendar, so they are fixed as of ${isoDay(today)}.`,
    });
  return inEveryYear(field, order, daysOf(stretch, reader), yearOf(today), isMonth);
}
