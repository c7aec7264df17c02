import {
  type DayNumber,
  firstDayOf,
  isoDay,
  isoTime,
  lastDayOf,
  localDay,
  localTime,
  MINUTE_MS,
} from '../../model/days';
import type { Fields } from '../reading/data';
import type { ClaimAbout } from '../writing/claims';
import { type Day, daysAhead, isSameDay, periodOf, shifted } from '../writing/days';
import type { Writer } from '../writing/writer';
import { dayCountNote } from './date-values';

export interface DateTest {
  readonly operator: string;
  readonly value: Fields;
}

const printed = (day: DayNumber): string => isoDay(day).split('-').reverse().join('-');

/** Stand in for the open end of a stretch. */
const EARLIEST: Day = { number: firstDayOf((1900 - 1970) * 12) };
const LATEST: Day = { number: lastDayOf((3000 - 1970) * 12 - 1) };

/** Says stretches of days as `dateType`s. Only the page on tasks has `gtAndEqual` and `ltAndEqual`. */
export class DateTests {
  constructor(
    private readonly writer: Writer,
    private readonly hasOrEqual: boolean,
  ) {}

  /** All of them must hold. With neither end, any day will do. */
  ofDays(
    { first, last }: { readonly first?: Day; readonly last?: Day },
    negated: boolean,
  ): DateTest[] | undefined {
    const [from, to] = [first ?? EARLIEST, last ?? LATEST];
    const isWhole = negated || (!first === !last && !from.moves && !to.moves);
    const value = from.number <= to.number && (this.moving(from, to) ?? (isWhole && this.fixed(from, to)));
    if (value && negated) this.writer.note('remark', '`notequal` is taken to match a missing date too.');
    if (value) return [{ operator: negated ? 'notequal' : 'equal', value }];
    if (negated) return undefined;
    return [...(first ? [this.end(first, 'gt')] : []), ...(last ? [this.end(last, 'lt')] : [])];
  }

  ofMoment(claim: ClaimAbout<'moment'>, negated: boolean): DateTest[] | undefined {
    const operator = { '==': undefined, '>': 'gt', '<': 'lt', '>=': 'gtAndEqual', '<=': 'ltAndEqual' }[
      claim.order
    ];
    if (negated || !operator || (!this.hasOrEqual && claim.order.endsWith('='))) return undefined;
    const exact = this.writer.fixedMoment(claim);
    const moment = (claim.order.startsWith('<') ? Math.ceil : Math.floor)(exact / MINUTE_MS) * MINUTE_MS;
    if (moment !== exact) this.writer.differs('Planfix has no seconds, so the whole of that minute counts.');
    const dateFrom = `${printed(localDay(moment))} ${isoTime(localTime(moment))}`;
    return [{ operator, value: { dateType: 'otherDate_withTime', dateFrom } }];
  }

  private counted(dateType: 'last' | 'next', count: number): Fields {
    this.writer.note('remark', dayCountNote(dateType, count));
    return { dateType, dateValue: String(count) };
  }

  private moving(first: Day, last: Day): Fields | undefined {
    const period = periodOf({ first, last });
    if (period) return { dateType: period };
    const [from, to] = [daysAhead(first), daysAhead(last)];
    if (from === undefined || to === undefined) return undefined;
    if (from === to) return from > 0 ? { dateType: 'in', dateValue: String(from) } : undefined;
    if (from === 0) return this.counted('next', to);
    return to === 0 ? this.counted('last', -from) : undefined;
  }

  private fixed(first: Day, last: Day): Fields {
    const [dateFrom, dateTo] = [first, last].map((day) => printed(this.writer.fixed(day)));
    return isSameDay(first, last)
      ? { dateType: 'otherDate', dateFrom }
      : { dateType: 'otherRange', dateFrom, dateTo };
  }

  /** A moving stretch that starts, or ends, on that day. */
  private edged(day: Day, edge: 'first' | 'last'): Fields | undefined {
    const period = periodOf({ [edge]: day });
    if (period) return { dateType: period };
    const ahead = daysAhead(day);
    if (ahead === undefined) return undefined;
    if (ahead > 0) return { dateType: 'in', dateValue: String(ahead) };
    return edge === 'first' ? this.counted('last', -ahead) : undefined;
  }

  /** From that day on (`gt`), or up to it (`lt`), with the day itself. */
  private end(day: Day, beyond: 'gt' | 'lt'): DateTest {
    const outside = shifted(day, beyond === 'gt' ? -1 : 1);
    const strict = this.edged(outside, beyond === 'gt' ? 'last' : 'first');
    if (strict) return { operator: beyond, value: strict };
    const inclusive = this.hasOrEqual && this.edged(day, beyond === 'gt' ? 'first' : 'last');
    return inclusive
      ? { operator: `${beyond}AndEqual`, value: inclusive }
      : { operator: beyond, value: this.fixed(outside, outside) };
  }
}
