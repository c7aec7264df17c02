import { isoDay, localDay, MINUTE_MS } from '../../../../src/model/days';
import type { Item } from '../../../../src/model/item';
import { all, any, type Condition, compares, holds, includes, is, label, matches, not } from './conditions';

export const NOW = new Date(2026, 2, 18, 10, 30).getTime();
const inDays = (days: number): string => isoDay(localDay(NOW) + days);
export const TODAY = inDays(0);
const [NEXT_WEEK, NEXT_MONTH] = [inDays(7), inDays(30)];
const TWO_DAYS_AGO = NOW - 48 * 60 * MINUTE_MS;

export type Predicate = (item: Item) => unknown;
export type Case = readonly [condition: Condition, byHand: Predicate];

// `dueDate` is inherited, which no library can say.
const dueBy = (days: number): Condition => compares(`ownDueDate ${days}d <=`, 'dueDate', '<=', inDays(days));
const within = (minutes: number): Condition =>
  compares(`estimate ${minutes} <=`, 'estimateMs', '<=', minutes * MINUTE_MS);
const points = (least: number): Condition =>
  compares(`field:Points ${least} >=`, 'fields.points', '>=', least);
const starred = compares('*isStarred', 'priority', '>', 0);
const mine = holds('assignee:me', 'assigneeIds', 'Ada');
const forToday = is('+today', 'scheduleDate', TODAY);
const has = (item: Item, name: string): boolean | undefined => item.labelIds?.includes(name);
const isDueBy = ({ dueDate }: Item, day: string): boolean => dueDate !== undefined && dueDate <= day;
const isWithin = ({ estimateMs }: Item, minutes: number): boolean =>
  estimateMs !== undefined && estimateMs <= minutes * MINUTE_MS;

export const FIELD_CASES: readonly Case[] = [
  [label('quick'), (item) => has(item, 'quick')],
  [
    all(any(label('bug'), label('urgent')), not(label('waiting'))),
    (item) => (has(item, 'bug') || has(item, 'urgent')) && !has(item, 'waiting'),
  ],
  [dueBy(7), (item) => isDueBy(item, NEXT_WEEK)],
  [any(forToday, dueBy(0)), (item) => item.scheduleDate === TODAY || isDueBy(item, TODAY)],
  [
    all(any(label('quick'), label('easy')), within(15)),
    (item) => (has(item, 'quick') || has(item, 'easy')) && isWithin(item, 15),
  ],
  [all(points(5), label('bug')), (item) => Number(item.fields?.points) >= 5 && has(item, 'bug')],
  [
    all(mine, is('statusType:started', 'statusType', 'started')),
    (item) => item.assigneeIds?.includes('Ada') && item.statusType === 'started',
  ],
  [
    compares('updatedAt -48h >=', 'updatedAt', '>=', TWO_DAYS_AGO),
    (item) => (item.updatedAt ?? 0) >= TWO_DAYS_AGO,
  ],
  [
    all(starred, dueBy(30), within(60), not(label('someday')), not(forToday)),
    (item) =>
      (item.priority ?? 0) > 0 &&
      isDueBy(item, NEXT_MONTH) &&
      isWithin(item, 60) &&
      !has(item, 'someday') &&
      item.scheduleDate !== TODAY,
  ],
];

function searching(rpn: string, field: 'title' | 'note', regex: RegExp): Case {
  const byHand: Predicate =
    field === 'title' ? ({ title }) => regex.test(title) : ({ note }) => note && regex.test(note);
  return [matches(rpn, field, regex), byHand];
}

export const TEXT_CASES: readonly Case[] = [
  searching('title:invoice', 'title', /invoice/i),
  searching('title:re', 'title', /re/i),
  searching('title:"for the café"', 'title', /for the café/i),
  searching('title0:call', 'title', /^call/i),
  searching('note:budget', 'note', /budget/i),
  searching('title "99" endsWith', 'title', /99$/),
  [includes('title "Friday" contains', 'title', 'Friday'), ({ title }) => title.includes('Friday')],
];

const regex = (field: 'title' | 'note', pattern: RegExp): Case =>
  searching(`${field}${pattern}`, field, pattern);

export const REGEX_CASES: readonly Case[] = [
  regex('title', /^(call|ask)\b/i),
  regex('title', /\d{1,2}:\d\d/),
  regex('title', /invoice.*(client|team)/i),
  regex('title', /\b(\w+) \1\b/),
  regex('note', /pay the \w+ report/i),
];

function tenConditions(days: number, minutes: number, name: string): Case {
  const day = inDays(days);
  return [
    all(
      any(label('quick'), label('easy'), label(name), mine),
      any(dueBy(days), forToday, starred),
      any(within(minutes), points(8)),
      not(label('someday')),
    ),
    (item) =>
      (has(item, 'quick') || has(item, 'easy') || has(item, name) || item.assigneeIds?.includes('Ada')) &&
      (isDueBy(item, day) || item.scheduleDate === TODAY || (item.priority ?? 0) > 0) &&
      (isWithin(item, minutes) || Number(item.fields?.points) >= 8) &&
      !has(item, 'someday'),
  ];
}

export const [BEFORE_EDIT] = tenConditions(7, 30, 'errand');
/** Each differs from that in one condition: a date, a number, a label. */
export const EDIT_CASES: readonly Case[] = [
  tenConditions(14, 30, 'errand'),
  tenConditions(7, 60, 'errand'),
  tenConditions(7, 30, 'phone'),
];
