import { selectedDayOf, todayOf } from '../../model/clock';
import {
  addMonths,
  type DayNumber,
  firstDayOf,
  HOUR_MS,
  lastDayOf,
  mondayOf,
  monthOf,
  parseDay,
  parseTime,
  startOfWeek,
} from '../../model/days';
import type { Calendar } from '../context';
import { capitalise } from '../display';
import { parseMoment } from '../moments';
import { condition, constant, type Entry, inTopic } from './declare';
import type { Constant } from './word';

const today = ({ clock }: Calendar): DayNumber => todayOf(clock);
const weekStart = (calendar: Calendar): DayNumber =>
  startOfWeek(today(calendar), calendar.settings.weekStart);

export function namedDay(
  word: string,
  says: string,
  help: string,
  value: (calendar: Calendar) => DayNumber,
): Entry<Constant> {
  const name = says.replace(/^the /, '');
  const label = capitalise(name);
  return constant({ word, type: 'day', label, help, example: `dueDate ${word} <=`, says, value });
}

export function sayDistance(unit: string): Constant['says'] {
  return (argument) => {
    const size = Math.abs(Number(argument));
    return `${size} ${unit}${size === 1 ? '' : 's'} ${Number(argument) < 0 ? 'ago' : 'from now'}`;
  };
}

function fromToday(unit: string, add: (day: DayNumber, count: number) => DayNumber): Entry<Constant> {
  const suffix = unit.charAt(0);
  return constant({
    word: `<n>${suffix}`,
    form: { prefix: '', argument: 'integer', suffix },
    type: 'day',
    label: `${suffix.toUpperCase()}${unit.slice(1)}s from today`,
    help: `That many ${unit}s from today, or ago if negative.`,
    ...((unit === 'month' || unit === 'year') && { ourChoice: 'It stops at the last day of the month.' }),
    example: `dueDate 2${suffix} <=`,
    says: sayDistance(unit),
    value: (calendar, argument) => add(today(calendar), Number(argument)),
  });
}

export const values = inTopic('Values', [
  namedDay('today', 'today', 'The current day.', today),
  namedDay('tomorrow', 'tomorrow', 'The day after today.', (calendar) => today(calendar) + 1),
  namedDay('yesterday', 'yesterday', 'The day before today.', (calendar) => today(calendar) - 1),
  namedDay(
    'endOfWeek',
    'the end of this week',
    'The last day of this week, by the Week Start setting.',
    (calendar) => weekStart(calendar) + 6,
  ),
  namedDay(
    'startOfWeek',
    'the start of this week',
    'The first day of this week, by the Week Start setting.',
    weekStart,
  ),
  namedDay('endOfMonth', 'the end of this month', 'The last day of this month.', (calendar) =>
    lastDayOf(monthOf(today(calendar))),
  ),
  {
    ...namedDay('startOfMonth', 'the start of this month', 'The first day of this month.', (calendar) =>
      firstDayOf(monthOf(today(calendar))),
    ),
    example: 'creationDate startOfMonth >=',
  },
  fromToday('day', (day, count) => day + count),
  fromToday('week', (day, count) => day + 7 * count),
  fromToday('month', addMonths),
  fromToday('year', (day, count) => addMonths(day, 12 * count)),
  constant({
    word: '<day>',
    form: { prefix: '', argument: 'day' },
    type: 'day',
    label: 'A fixed date',
    help: 'A day written as year, month and day.',
    example: 'dueDate 2030-01-01 <',
    says: (argument) => argument,
    value: (_, argument) => parseDay(argument) ?? Number.NaN,
  }),
  namedDay(
    'selectedDate',
    'the selected day',
    'The date picked in the page; today unless you pick one.',
    ({ clock }) => selectedDayOf(clock),
  ),
  namedDay('selectedWeek', 'the selected week', 'The Monday of the selected day’s week.', ({ clock }) =>
    mondayOf(selectedDayOf(clock)),
  ),
  constant({
    word: 'selectedMonth',
    type: 'month',
    label: 'Selected month',
    help: 'The month of the selected day.',
    example: 'plannedMonth selectedMonth ==',
    says: 'the selected month',
    value: ({ clock }) => monthOf(selectedDayOf(clock)),
  }),
  constant({
    word: 'currentMonth',
    type: 'month',
    label: 'Current month',
    help: 'The month of today, whichever day is selected. Take 1 from it for last month.',
    example: 'creationDate currentMonth 1 - ==',
    beyondMarvin: true,
    says: 'this month',
    value: (calendar) => monthOf(today(calendar)),
  }),
  constant({
    word: '<number>',
    form: { prefix: '', argument: 'number' },
    type: 'number',
    label: 'A number',
    help: 'Such as `10`, `1.5` or `-3`.',
    ourChoice: 'Compared with a day, it is whole days from today.',
    example: 'numLabels 1 ==',
    says: (argument) => argument,
    value: (_, argument) => Number(argument),
  }),
  constant({
    word: '<time>',
    form: { prefix: '', argument: 'time' },
    type: 'time',
    label: 'A time of day',
    help: 'On the 24-hour clock, such as `8:00` or `14:30`.',
    example: 'time 17:00 >=',
    says: (argument) => argument,
    value: (_, argument) => parseTime(argument) ?? Number.NaN,
  }),
  condition({
    word: 'true',
    label: 'Always true',
    help: 'Holds for every item.',
    keywords: 'everything',
    row: { subject: 'Always', verbs: ['true', 'false'] },
    says: ['of any kind', 'of no kind'],
    match: (context) => context.all(),
  }),
  condition({
    word: 'false',
    label: 'Never true',
    help: 'Holds for no item.',
    keywords: 'nothing',
    example: 'hasChildren false ==',
    row: { subject: 'Never', verbs: ['true', 'false'] },
    says: ['of no kind', 'of any kind'],
    match: (context) => context.any(),
  }),
  constant({
    word: '<n>h',
    form: { prefix: '', argument: 'integer', suffix: 'h' },
    type: 'moment',
    label: 'Hours from now',
    help: 'The moment that many hours from now, or ago if negative.',
    example: 'updatedAt -24h >=',
    beyondMarvin: true,
    says: sayDistance('hour'),
    value: ({ clock }, argument) => clock.now + Number(argument) * HOUR_MS,
  }),
  constant({
    word: '<moment>',
    form: { prefix: '', argument: 'moment' },
    type: 'moment',
    label: 'A fixed date and time',
    help: 'A moment on your own clock, or in UTC if it ends in Z. It can have seconds and milliseconds.',
    example: 'createdAt 2025-03-18T14:30 >=',
    beyondMarvin: true,
    says: (argument) => argument.replace('T', ' '),
    value: (_, argument) => parseMoment(argument) ?? Number.NaN,
  }),
  constant({
    word: '<text>',
    form: { prefix: '', argument: 'quoted' },
    type: 'text',
    label: 'Some text',
    help: 'Text in double quotes, to compare with a text field.',
    example: 'title "Call" startsWith',
    beyondMarvin: true,
    says: (argument) => `“${argument}”`,
    value: (_, argument) => argument.normalize('NFC'),
  }),
]);
