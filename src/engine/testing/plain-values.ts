import type { Item } from '../../model/item';
import {
  dateOf,
  dayFrom,
  dayOf,
  fold,
  isTask,
  localDayOf,
  minutesOf,
  monthOf,
  open,
  type World,
  weekOf,
} from './plain-world';

export type Type = 'condition' | 'number' | 'day' | 'month' | 'time' | 'moment' | 'text' | 'unknown';
/** Text is always a list, with one entry unless the word holds several. */
export type Plain = boolean | number | string[] | undefined;
export interface Value {
  type: Type;
  of: (item: Item) => Plain;
}

type Read = (item: Item, world: World) => number | undefined;

const map = (value: number | undefined, change: (value: number) => number) =>
  value === undefined ? undefined : change(value);

function earliest(days: (string | undefined)[]) {
  return dayOf(days.filter(Boolean).sort()[0]);
}

function tasksBelow(test: (task: Item, world: World) => boolean | undefined): Read {
  return (item, world) =>
    isTask(item)
      ? undefined
      : world.descendants(item).filter((task) => isTask(task) && test(task, world)).length;
}

function countsAsScheduled(task: Item, world: World) {
  const due = DAYS.dueDate(task, world) ?? Infinity;
  return !!task.scheduleDate || (world.data.settings.autoSchedule && due <= world.today);
}

function subtasks(item: Item, world: World) {
  if (!isTask(item)) return [];
  const entries = (item.checklist ?? []).map((entry) => !entry.done);
  return [...entries, ...world.children(item).filter(isTask).map(open)];
}

export function timeOf(item: Item) {
  if (item.time) return minutesOf(item.time);
  const touches = (character = '') => /[\p{L}\p{N}]/u.test(character);
  for (let start = 0; start < item.title.length; start++) {
    if (touches(item.title[start - 1])) continue;
    const rest = item.title.slice(start);
    const twelve = /^(1[0-2]|0?[1-9])(?::([0-5]\d))? ?([ap])\.?m/i.exec(rest);
    if (twelve && !touches(rest[twelve[0].length])) {
      const hour = (Number(twelve[1]) % 12) + (twelve[3].toLowerCase() === 'p' ? 12 : 0);
      return hour * 60 + Number(twelve[2] ?? 0);
    }
    const full = /^(2[0-3]|[01]?\d):[0-5]\d/.exec(rest);
    if (full && !touches(rest[full[0].length])) return minutesOf(full[0]);
  }
  return undefined;
}

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const startOfWeek = (world: World) => weekOf(world.today, WEEKDAYS.indexOf(world.data.settings.weekStart));

export const DAYS: Record<string, Read> = {
  today: (_, world) => world.today,
  tomorrow: (_, world) => world.today + 1,
  yesterday: (_, world) => world.today - 1,
  startOfWeek: (_, world) => startOfWeek(world),
  endOfWeek: (_, world) => startOfWeek(world) + 6,
  startOfISOWeek: (_, world) => weekOf(world.today),
  startOfMonth: (_, world) => world.today - dateOf(world.today).getUTCDate() + 1,
  endOfMonth: (_, { today }) => dayFrom(dateOf(today).getUTCFullYear(), dateOf(today).getUTCMonth() + 1, 0),
  selectedDate: (_, world) => world.selected,
  selectedWeek: (_, world) => weekOf(world.selected),
  scheduleDate: (item) => dayOf(item.scheduleDate),
  scheduleDatePlain: (item) => dayOf(item.scheduleDate),
  scheduleWeek: (item) => map(dayOf(item.scheduleDate), weekOf),
  firstScheduled: (item) => dayOf(item.firstScheduled),
  inheritedScheduleDate: (item, world) => earliest(world.line(item).map((each) => each.scheduleDate)),
  dueDate: (item, world) =>
    earliest((world.data.settings.inheritDueDates ? world.line(item) : [item]).map((each) => each.dueDate)),
  ownDueDate: (item) => dayOf(item.dueDate),
  startDate: (item) => dayOf(item.startDate),
  endDate: (item) => dayOf(item.endDate),
  reviewDate: (item) => dayOf(item.reviewDate),
  creationDate: (item) => localDayOf(item.createdAt),
  updateDate: (item) => localDayOf(item.updatedAt ?? item.createdAt),
  workedOnDate: (item) => localDayOf(item.workedOnAt),
  doneDate: (item) => (item.done ? (localDayOf(item.doneAt) ?? dayOf(item.doneDate)) : undefined),
  plannedWeek: (item) => map(dayOf(item.plannedWeek), weekOf),
};

export const MONTHS: Record<string, Read> = {
  selectedMonth: (_, world) => monthOf(world.selected),
  currentMonth: (_, world) => monthOf(world.today),
  plannedMonth: (item, world) =>
    map(item.plannedMonth ? dayOf(`${item.plannedMonth}-01`) : DAYS.plannedWeek(item, world), monthOf),
};

export const NUMBERS: Record<string, Read> = {
  numLabels: (item) => item.labelIds?.length ?? 0,
  numOpenTasks: tasksBelow(open),
  numDoneTasks: tasksBelow((task) => task.done),
  numScheduledTasks: tasksBelow((task, world) => open(task) && countsAsScheduled(task, world)),
  numUnscheduledTasks: tasksBelow((task, world) => open(task) && !countsAsScheduled(task, world)),
  numSubtasks: (item, world) => subtasks(item, world).length,
  numOpenSubtasks: (item, world) => subtasks(item, world).filter(Boolean).length,
  procrastinationCount: (item, { today }) =>
    item.done ? 0 : Math.max(0, today - (dayOf(item.firstScheduled ?? item.scheduleDate) ?? today)),
  minutesTracked: (item) => (isTask(item) ? (item.trackedMs ?? 0) / 60_000 : undefined),
  rewardPoints: (item) => item.rewardPoints ?? 0,
  estimate: (item) => (item.estimateMs ? item.estimateMs / 60_000 : undefined),
  priority: (item) => item.priority ?? 0,
};

export const MOMENTS: Record<string, Read> = {
  createdAt: (item) => item.createdAt,
  updatedAt: (item) => item.updatedAt ?? item.createdAt,
  // The specification is silent on a source that knows only the day; the product takes its midnight.
  doneAt: (item) =>
    item.done ? (item.doneAt ?? (item.doneDate && new Date(`${item.doneDate}T00:00`).getTime())) : undefined,
};

export const TEXTS: Record<string, (item: Item, world: World) => string[]> = {
  title: (item) => [item.title],
  note: (item) => [item.note ?? ''],
  labels: (item, world) =>
    world.data.catalog.labels
      .filter((label) => item.labelIds?.includes(label.id))
      .map((label) => label.title),
  comments: (item) => (item.comments ?? []).map((comment) => comment.text),
};

function fromToday(count: number, unit: string, today: number) {
  if (unit === 'd') return today + count;
  if (unit === 'w') return today + count * 7;
  const date = dateOf(today);
  const month = date.getUTCMonth() + (unit === 'y' ? count * 12 : count);
  const year = date.getUTCFullYear();
  return Math.min(dayFrom(year, month, date.getUTCDate()), dayFrom(year, month + 1, 0));
}

export function customField(name: string, world: World): Value {
  const field = world.data.catalog.fields.find((each) => fold(each.title) === fold(name));
  if (!field) return { type: 'unknown', of: () => undefined };
  const stored = (item: Item) => item.fields?.[field.id];
  if (field.type === 'checkbox') return { type: 'condition', of: (item) => stored(item) === true };
  if (field.type === 'number') return { type: 'number', of: (item) => stored(item) as number };
  if (field.type === 'day') return { type: 'day', of: (item) => dayOf(stored(item) as string) };
  return { type: 'text', of: (item) => [stored(item) ?? []].flat() as string[] };
}

/** A word with no name or quoted text in it, if it is a value. */
export function plainValue(word: string, world: World): Value | undefined {
  const tables = {
    day: DAYS,
    month: MONTHS,
    number: NUMBERS,
    moment: MOMENTS,
    text: TEXTS,
    time: { time: timeOf },
  };
  for (const [type, table] of Object.entries(tables)) {
    if (word in table) return { type: type as Type, of: (item) => table[word](item, world) };
  }
  const constant = (type: Type, value?: number): Value => ({ type, of: () => value });
  const count = Number.parseFloat(word);
  if (/^-?\d+(\.\d+)?$/.test(word)) return constant('number', count);
  if (/^\d+:\d\d$/.test(word)) return constant('time', minutesOf(word));
  if (/^\d{4}-\d\d-\d\d$/.test(word)) return constant('day', dayOf(word));
  if (/^\d{4}-\d\d-\d\dT/.test(word)) return constant('moment', new Date(word).getTime());
  if (/^-?\d+h$/.test(word)) return constant('moment', world.clock.now + count * 3_600_000);
  if (/^-?\d+[dwmy]$/.test(word)) return constant('day', fromToday(count, word.slice(-1), world.today));
  return undefined;
}
