import { code } from '../../language/diagnostic';
import { DialectError } from '../dialect';
import { asFields, asText, entryOf, oneOrMore, refuseOtherKeys } from '../reading/data';
import type { Reader } from '../reading/reader';
import { all, any, not, notIf, type Rpn, word } from '../reading/rpn';
import type { Order } from '../writing/claims';
import { type FieldReading, fieldReading } from './read-fields';
import { MARKS, NAMED_PERIODS, ORDERS } from './terms';

interface Operator {
  readonly test: 'any' | 'all' | 'set' | Order;
  readonly negated?: boolean;
}

const OPERATORS: Readonly<Record<string, Operator>> = {
  EQ: { test: 'any' },
  NOT: { test: 'any', negated: true },
  ANY: { test: 'any' },
  'NOT ANY': { test: 'any', negated: true },
  ALL: { test: 'all' },
  'NOT ALL': { test: 'all', negated: true },
  'IS SET': { test: 'set' },
  'IS NOT SET': { test: 'set', negated: true },
  SET: { test: 'set' },
  'NOT SET': { test: 'set', negated: true },
  ...Object.fromEntries(Object.entries(ORDERS).map(([name, test]) => [name, { test }])),
};

/** Dynamic dates that need no value, and so can stand as the operator. */
const DATE_OPERATORS = [
  ...Object.keys(NAMED_PERIODS),
  'next7',
  'last7',
  'overdue',
  'earlier',
  'notNull',
  'null',
];

/** Operators are read in either case, but refused as they were written. */
export function operatorOf<Entry>(table: Readonly<Record<string, Entry>>, op: unknown, what: string): Entry {
  const upper = typeof op === 'string' ? op.toUpperCase() : '';
  return entryOf(table, Object.hasOwn(table, upper) ? upper : op, what);
}

function fits({ kind }: FieldReading, { test }: Operator): boolean {
  if (test === 'any' || test === 'set' || kind === 'unknown') return true;
  return test === 'all' ? kind === 'list' : kind === 'number' || kind === 'day';
}

function tested(field: FieldReading, test: Operator['test'], values: readonly unknown[]): Rpn {
  if (test === 'set') return field.present;
  if (test !== 'any' && test !== 'all') return any(values.map((value) => field.test(value, test)));
  if (field.anyOf) return field.anyOf(values);
  const parts = values.map((value) => (value === null ? not(field.present) : field.test(value, '==')));
  return (test === 'all' ? all : any)(parts);
}

/** One entry of `fields`. Undefined for one that has been given no values yet. */
export function readCondition(entry: unknown, reader: Reader): Rpn | undefined {
  const filter = asFields(entry, 'A filter');
  // ClickUp adds the last two to the filters that it returns.
  refuseOtherKeys(filter, ['field', 'op', 'values', 'idx', 'determinor'], 'A filter');
  const { field: key, op, values: given } = filter;
  const name = asText(key, 'The `field` of a filter');
  if (Object.hasOwn(MARKS, name))
    return notIf(
      operatorOf({ EQ: false, NOT: true }, op, `${code(name)} operator`),
      word(entryOf(MARKS, name, 'field')),
    );

  const field = fieldReading(name, reader);
  const values = given === undefined ? [] : oneOrMore(given);
  const canBeDate = field.kind === 'day' || field.kind === 'unknown';
  if (canBeDate && values.length === 0 && DATE_OPERATORS.some((date) => date === op))
    return field.test({ op }, '==');
  const operator = operatorOf(OPERATORS, op, 'operator');
  if (!fits(field, operator))
    throw new DialectError(`The operator ${code(String(op))} does not go with ${code(name)}.`);
  if (operator.test !== 'set' && values.length === 0) {
    if (given === undefined) throw new DialectError(`The filter on ${code(name)} has no \`values\`.`);
    reader.differs(`The filter on ${code(name)} has no values, so it is left out.`);
    return undefined;
  }
  return notIf(operator.negated === true, tested(field, operator.test, values));
}
