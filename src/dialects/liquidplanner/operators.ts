import { code } from '../../language/diagnostic';
import { asNumber, refuse } from '../reading/data';
import { between, daysFromToday } from '../reading/dates';
import { compareIsoDate } from '../reading/iso-dates';
import type { Reader } from '../reading/reader';
import { any, compare, FALSE, not, type Rpn, textTest } from '../reading/rpn';
import { type DateOperator, NAMED_DAYS } from './attributes';
import { isQuoted, opensQuote, unquoted, valuesOf } from './filter-string';

/** The value of one filter string, read as its operator needs it. */
export class Value {
  constructor(
    private readonly written: string,
    /** Names the value in a message. */
    readonly place: string,
    readonly reader: Reader,
  ) {}

  get text(): string {
    const { written, place } = this;
    if (written === '') refuse(place, 'given after the operator', undefined);
    if (opensQuote(written) && !isQuoted(written))
      this.reader.remark(`No quotes enclose all of ${code(written)}, so its quotation marks are part of it.`);
    return unquoted(written);
  }

  get list(): string[] {
    const values = valuesOf(this.written);
    return values.length > 0 ? values : refuse(this.place, 'one value, or several with commas', undefined);
  }

  get days(): number {
    const [, count] = /^\s*(-?\d+)\s*(d|days?)?$/i.exec(this.text) ?? [];
    return count === undefined ? refuse(this.place, 'a whole number of days', this.text) : Number(count);
  }

  get hours(): number {
    return asNumber(this.text.replace(/(?<=\d) ?(h|hours?)$/i, ''), this.place);
  }

  get truth(): boolean {
    const text = this.text.trim().toLowerCase();
    return text === 'true' || (text !== 'false' && refuse(this.place, '`true` or `false`', this.text));
  }
}

export type Operators = Readonly<Record<string, (value: Value) => Rpn>>;

export const textOperators = (field: Rpn): Operators => ({
  '=': ({ text }) => textTest(field, 'equals', text, false),
  contains: ({ text }) => textTest(field, 'contains', text, true),
  starts_with: ({ text }) => textTest(field, 'startsWith', text, true),
  does_not_start_with: ({ text }) => not(textTest(field, 'startsWith', text, true)),
});

function beyond(field: Rpn, order: '<' | '>', { text, place, reader }: Value): Rpn {
  const name = text.trim().toLowerCase();
  if (name === 'infinity') return order === '<' ? field : FALSE;
  if (NAMED_DAYS.includes(name)) return compare(field, order, daysFromToday(NAMED_DAYS.indexOf(name) - 1));
  if (!/^\d{4}-/.test(name))
    refuse(place, 'a date such as `2026-03-18`, or `yesterday`, `today`, `tomorrow` or `infinity`', text);
  return compareIsoDate(field, order, text, reader);
}

export const dateOperators = (field: Rpn): Readonly<Record<DateOperator, Operators[string]>> => ({
  before: (value) => beyond(field, '<', value),
  after: (value) => beyond(field, '>', value),
  within: ({ days }) => between(field, daysFromToday(-days), daysFromToday(days)),
  not_within({ days, reader }) {
    reader.remark('`not_within` is taken to leave out items that have no such date.');
    return any([compare(field, '<', daysFromToday(-days)), compare(field, '>', daysFromToday(days))]);
  },
  in_next: ({ days }) => compare(field, '<', daysFromToday(days)),
  never: () => not(field),
});
