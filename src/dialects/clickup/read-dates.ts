import { code } from '../../language/diagnostic';
import { type DayNumber, isoDay, localDay, localMoment, parseDay } from '../../model/days';
import { isObject } from '../../model/shapes';
import { DialectError } from '../dialect';
import { asNumber, entryOf, type Fields, refuse, refuseOtherKeys, shown } from '../reading/data';
import { between, compareStretch, daysFromToday, endsOf, fixedDay } from '../reading/dates';
import type { Reader } from '../reading/reader';
import { compare, not, type Rpn, rpn } from '../reading/rpn';
import type { Order } from '../writing/claims';
import { NAMED_PERIODS, SEVEN_DAYS, SEVEN_DAYS_NOTES } from './terms';

const LAST_MOMENT = Date.UTC(9999, 11, 30);

function dayOf(value: unknown, place: string, reader: Reader): DayNumber {
  const written = typeof value === 'string' ? parseDay(value) : undefined;
  if (written !== undefined) return written;
  const moment = asNumber(value, place);
  if (moment < Date.UTC(1000, 0) || moment > LAST_MOMENT)
    refuse(place, 'a date in milliseconds since 1970', value);
  const day = localDay(moment);
  if (moment !== localMoment(day) && moment !== localMoment(day + 1) - 1)
    reader.remark(`${shown(value)} is read as the whole of ${isoDay(day)}, its day in your time zone.`);
  return day;
}

/** A date alone is that exact date, and a word alone is that dynamic date. */
function dynamicDateOf(value: unknown): Fields {
  if (isObject(value)) return value;
  return typeof value === 'string' && /^[a-z]/i.test(value) ? { op: value } : { op: 'eq', dueDate: value };
}

/** One value of a date filter, such as `{ "op": "thisweek" }`. */
export function readDate(field: Rpn, order: Order, value: unknown, reader: Reader): Rpn {
  const date = dynamicDateOf(value);
  const { op, dueDate, startDate } = date;
  const day = (key: string, given: unknown): Rpn =>
    fixedDay(dayOf(given, `The ${code(key)} of ${shown(op)}`, reader));
  const stretch = (first: Rpn, last = first): Rpn =>
    order === '==' ? between(field, first, last) : compareStretch(field, order, [first, last]);
  const openEnded = (condition: Rpn): Rpn => {
    if (order === '==') return condition;
    throw new DialectError(`The date ${shown(op)} goes only with \`EQ\` or \`NOT\`.`);
  };
  const sevenDays = (name: keyof typeof SEVEN_DAYS): Rpn => {
    const [first, last] = SEVEN_DAYS[name];
    reader.remark(SEVEN_DAYS_NOTES[name]);
    return stretch(daysFromToday(first), daysFromToday(last));
  };
  const dates: Readonly<Record<string, () => Rpn>> = {
    ...Object.fromEntries(
      Object.entries(NAMED_PERIODS).map(([name, period]) => [name, () => stretch(...endsOf(period))]),
    ),
    next7: () => sevenDays('next7'),
    last7: () => sevenDays('last7'),
    overdue: () => openEnded(compare(field, '<', rpn`today`)),
    earlier: () => openEnded(compare(field, '<=', rpn`today`)),
    eq: () => stretch(day('dueDate', dueDate)),
    ls: () => openEnded(compare(field, '<', day('dueDate', dueDate))),
    gt: () => openEnded(compare(field, '>', day('dueDate', dueDate))),
    ra: () => stretch(day('startDate', startDate), day('dueDate', dueDate)),
    notNull: () => openEnded(field),
    null: () => openEnded(not(field)),
  };
  const read = entryOf(dates, op === null ? 'null' : op, 'dynamic date');
  refuseOtherKeys(date, ['op', 'dueDate', 'startDate'], 'A date');
  return read();
}
