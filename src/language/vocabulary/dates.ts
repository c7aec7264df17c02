import { currentZone, todayOf } from '../../model/clock';
import { type DayNumber, localDay, localMoment, type Moment, mondayOf, parseDay } from '../../model/days';
import type { Item } from '../../model/item';
import type { Column, Context, NumberReader } from '../context';
import { capitalise } from '../display';
import { choiceRow, condition, dayField, type Entry, inTopic, numericField } from './declare';
import { shownAs, titleOf, valueOfField, type Witness } from './evidence';
import type { ConditionWord } from './word';

const dayOf = (moment: Moment | undefined): DayNumber | undefined =>
  moment === undefined ? undefined : localDay(moment);

/** For a reader that depends on the time zone. The engine keeps a column by its reader, so each zone gets one. */
function inViewersZone(read: NumberReader): (context: Context) => Column {
  let latest: { readonly zone: string; readonly read: NumberReader } | undefined;
  return (context) => {
    const zone = currentZone();
    if (latest?.zone !== zone) latest = { zone, read: (item) => read(item) };
    return context.column(latest.read);
  };
}

/** Names the nearest ancestor that has the earliest day, unless the item has that day itself. */
function withSource({ item, lineage }: Witness, field: 'dueDate' | 'scheduleDate', shown: string): string {
  const dayAt = (holder: Item): number => parseDay(holder[field]) ?? Number.POSITIVE_INFINITY;
  const source = lineage().reduce((earliest, next) => (dayAt(next) < dayAt(earliest) ? next : earliest));
  return source.id === item.id ? shown : `${shown}, from ${titleOf(source)}`;
}

const ownDueDate = dayField({
  word: 'ownDueDate',
  label: 'Own due date',
  help: 'The due date set on the item itself, with none inherited.',
  keywords: 'deadline',
  event: 'due by its own date',
  beyondMarvin: true,
  read: (item) => item.dueDate,
});

export const dueDate = dayField({
  word: 'dueDate',
  label: 'Due date',
  help: 'The earliest due date of the item and all above it. With Inherit Due Dates off, its own.',
  ourChoice: 'Due dates are inherited, as a third party reports of Marvin.',
  keywords: 'deadline overdue late',
  event: 'due',
  evidence: (witness, usual) =>
    witness.context.settings.inheritDueDates ? withSource(witness, 'dueDate', usual) : usual,
  column: (context) => {
    const own = ownDueDate.column(context);
    return context.settings.inheritDueDates ? context.leastInherited(own) : own;
  },
});

export const scheduleDate = dayField({
  word: 'scheduleDate',
  label: 'Schedule date',
  help: 'The day on which it is to be done.',
  ourChoice: 'A day in the past does not roll over to today.',
  keywords: 'do date when',
  event: 'scheduled',
  read: (item) => item.scheduleDate,
});

export const startDate = dayField({
  word: 'startDate',
  label: 'Start date',
  help: 'The first day on which it can be worked on.',
  keywords: 'defer begin available',
  event: 'starting',
  read: (item) => item.startDate,
});

export const reviewDate = dayField({
  word: 'reviewDate',
  label: 'Review date',
  help: 'The day it is next up for review.',
  event: 'up for review',
  read: (item) => item.reviewDate,
});

export const creationDate = numericField({
  word: 'creationDate',
  type: 'day',
  label: 'Creation date',
  help: 'The day it was made.',
  keywords: 'added created age old',
  example: 'creationDate -1w >=',
  event: 'created',
  column: inViewersZone((item) => dayOf(item.createdAt)),
});

const updatedAt: NumberReader = (item) => item.updatedAt ?? item.createdAt;

export const updateDate = numericField({
  word: 'updateDate',
  type: 'day',
  label: 'Update date',
  help: 'The day it was last changed, else the day it was made.',
  keywords: 'modified edited changed',
  example: 'updateDate -1m <',
  event: 'last updated',
  column: inViewersZone((item) => dayOf(updatedAt(item))),
});

export const doneDate = numericField({
  word: 'doneDate',
  type: 'day',
  label: 'Done date',
  help: 'The day it was completed. Missing unless the item is done.',
  keywords: 'finished completed closed',
  example: 'doneDate -1w >=',
  event: 'done',
  column: inViewersZone((item) => (item.done ? (dayOf(item.doneAt) ?? parseDay(item.doneDate)) : undefined)),
});

const firstScheduledOrNow: NumberReader = (item) =>
  item.done ? undefined : (parseDay(item.firstScheduled) ?? parseDay(item.scheduleDate));

function scheduledOn(day: string, daysFromToday: number): Entry<ConditionWord> {
  return condition({
    word: `+${day}`,
    label: `Scheduled ${day}`,
    help: `Its own schedule date is ${day}.`,
    ourChoice: 'An inherited or rolled-over date does not count.',
    row: choiceRow('Scheduled', capitalise(day)),
    says: `scheduled ${day}`,
    evidence: valueOfField(scheduleDate),
    match: (context) =>
      context.compare(scheduleDate.column(context), '==', todayOf(context.clock) + daysFromToday),
  });
}

export const dates = inTopic('Dates', [
  dueDate,
  scheduleDate,
  startDate,
  dayField({
    word: 'endDate',
    label: 'End date',
    help: 'A soft deadline: the day by which you would like it done.',
    keywords: 'target',
    example: 'endDate 1m <=',
    event: 'ending',
    read: (item) => item.endDate,
  }),
  reviewDate,
  condition({
    word: 'isScheduled',
    label: 'Is scheduled',
    help: 'Has a schedule date of its own.',
    row: choiceRow('Scheduled', 'On any day'),
    says: 'scheduled',
    evidence: valueOfField(scheduleDate),
    match: (context) => context.present(scheduleDate.column(context)),
  }),
  condition({
    word: 'isUnscheduled',
    label: 'Is unscheduled',
    help: 'Has no schedule date of its own.',
    keywords: 'someday undated',
    row: choiceRow('Scheduled', 'On no day'),
    says: ['unscheduled', 'scheduled'],
    evidence: valueOfField(scheduleDate),
    match: (context) => context.not(context.present(scheduleDate.column(context))),
  }),
  scheduledOn('today', 0),
  scheduledOn('tomorrow', 1),
  scheduledOn('yesterday', -1),
  dayField({
    word: 'scheduleWeek',
    label: 'Schedule week',
    help: 'The Monday of the week in which it is scheduled.',
    example: 'scheduleWeek selectedWeek ==',
    column: (context) => context.calculate(scheduleDate.column(context), 0, mondayOf),
  }),
  dayField({
    word: 'inheritedScheduleDate',
    label: 'Inherited schedule date',
    help: 'The earliest schedule date of the item and all above it.',
    evidence: (witness, usual) => withSource(witness, 'scheduleDate', usual),
    column: (context) => context.leastInherited(scheduleDate.column(context)),
  }),
  numericField({
    word: 'procrastinationCount',
    type: 'number',
    label: 'Days procrastinated',
    help: 'Days since it was first scheduled. 0 if that lies ahead, if it never was, or if it is done.',
    keywords: 'postponed delayed put off',
    example: 'procrastinationCount 3 >=',
    counts: 'days of procrastination',
    evidence: (witness, usual) => {
      const since = firstScheduledOrNow(witness.item);
      return since === undefined
        ? usual
        : `${usual}; it was first scheduled for ${shownAs(witness, since, 'day')}`;
    },
    column: (context) => {
      const since = context.column(firstScheduledOrNow);
      const days = context.calculate(since, todayOf(context.clock), (day, today) => Math.max(0, today - day));
      return context.choose(context.present(since), days, 0);
    },
  }),
  creationDate,
  updateDate,
  numericField({
    word: 'workedOnDate',
    type: 'day',
    label: 'Worked-on date',
    help: 'The last day on which time was tracked on it, or a subtask completed.',
    keywords: 'activity touched',
    example: 'workedOnDate -1w >=',
    event: 'last worked on',
    column: inViewersZone((item) => dayOf(item.workedOnAt)),
  }),
  doneDate,
  ownDueDate,
  numericField({
    word: 'createdAt',
    type: 'moment',
    label: 'Creation time',
    help: 'The moment it was made.',
    example: 'createdAt -48h >=',
    event: 'created',
    beyondMarvin: true,
    read: (item) => item.createdAt,
  }),
  numericField({
    word: 'updatedAt',
    type: 'moment',
    label: 'Update time',
    help: 'The moment it was last changed, else the moment it was made.',
    example: 'updatedAt -48h >=',
    event: 'last updated',
    beyondMarvin: true,
    read: updatedAt,
  }),
  numericField({
    word: 'doneAt',
    type: 'moment',
    label: 'Done time',
    help: 'The moment it was completed; the start of the day where only that is known.',
    example: 'doneAt -48h >=',
    event: 'done',
    beyondMarvin: true,
    column: inViewersZone((item) => {
      if (!item.done) return undefined;
      const day = parseDay(item.doneDate);
      return item.doneAt ?? (day === undefined ? undefined : localMoment(day));
    }),
  }),
]);
