/** A day that moves with the calendar: its anchor, then so many months on, then so many days. */
export interface Offset {
  readonly anchor: 'today' | 'startOfWeek' | 'startOfMonth';
  readonly months: number;
  readonly days: number;
}

type Ends = readonly [first: Offset, last: Offset];

const at = (anchor: Offset['anchor'], months: number, days: number): Offset => ({ anchor, months, days });
const day = (count: number): Ends => [at('today', 0, count), at('today', 0, count)];
const week = (count: number): Ends => [at('startOfWeek', 0, 7 * count), at('startOfWeek', 0, 7 * count + 6)];
const month = (count: number): Ends => [at('startOfMonth', count, 0), at('startOfMonth', count + 1, -1)];

/** The stretches of days that tools have names for. */
export const PERIODS = {
  yesterday: day(-1),
  today: day(0),
  tomorrow: day(1),
  lastWeek: week(-1),
  thisWeek: week(0),
  nextWeek: week(1),
  lastMonth: month(-1),
  thisMonth: month(0),
  nextMonth: month(1),
} as const;

export type Period = keyof typeof PERIODS;
