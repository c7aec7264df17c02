import { code } from '../../language/diagnostic';
import type { Writer } from '../writing/writer';
import { isNumeral } from './columns';
import type { DateTests } from './write-dates';

/** One filter object. */
export interface Clause {
  readonly type: number;
  readonly field?: number | string;
  readonly operator: string;
  readonly value: unknown;
  readonly subfilter?: unknown;
}

/** The list being written. */
export interface Target {
  readonly writer: Writer;
  readonly isContacts: boolean;
  readonly dates: DateTests;
}

export const equalTo = (type: number, value: unknown, negated = false): Clause => ({
  type,
  operator: negated ? 'notequal' : 'equal',
  value,
});

export function askToReplace(standIn: string, what: string, writer: Writer): string {
  writer.note('remark', `Replace ${code(standIn)} with the number of that ${what} in Planfix.`);
  return standIn;
}

/** Planfix knows things by number. Anything else stands in for one. */
export const numbered = (key: string, what: string, writer: Writer): number | string =>
  isNumeral(key) && String(Number(key)) === key ? Number(key) : askToReplace(key, what, writer);
