import type { Priority } from '../../model/item';
import type { Period } from '../periods';
import type { Order } from '../writing/claims';

export const CUSTOM_PREFIX = 'cf_';

/** ClickUp's date fields and our words for them. Where two share a word, the first is written. */
export const DATE_FIELDS: Readonly<Record<string, string>> = {
  dueDate: 'ownDueDate',
  startDate: 'startDate',
  dateCreated: 'creationDate',
  dateUpdated: 'updateDate',
  dateDone: 'doneDate',
  dateClosed: 'doneDate',
};

/** Fields that hold or do not, and take no values. */
export const MARKS: Readonly<Record<string, string>> = { archived: 'isArchived', recurring: 'isRecurring' };

export const PRIORITY_IDS: Readonly<Record<string, Priority>> = { 1: 3, 2: 2, 3: 1, 4: -1, '-1': 0 };

export const ORDERS: Readonly<Record<string, Order>> = { GT: '>', GTE: '>=', LT: '<', LTE: '<=' };

export const NAMED_PERIODS: Readonly<Record<string, Period>> = {
  today: 'today',
  yesterday: 'yesterday',
  tomorrow: 'tomorrow',
  thisweek: 'thisWeek',
  thismonth: 'thisMonth',
  lastmonth: 'lastMonth',
};

/** The first and last day, counted from today. */
export const SEVEN_DAYS = { next7: [0, 7], last7: [-7, 0] } as const;

export const SEVEN_DAYS_NOTES = {
  next7: '`next7` is taken as today and the seven days after it.',
  last7: '`last7` is taken as today and the seven days before it.',
} as const;

/** A status type may come as an object printed inside a string: `"{ 'type': 'done' }"`. */
export const STATUS_TYPE_IN_TEXT = /^\s*(?:\{\s*)?["']type["']\s*:|^\s*\{\s*type\s*:/;

export const theirNameOf = <Ours>(table: Readonly<Record<string, Ours>>, ours: Ours): string | undefined =>
  Object.keys(table).find((name) => table[name] === ours);
