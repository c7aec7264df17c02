import { code } from '../../language/diagnostic';
import { DialectError } from '../dialect';
import { entryOf, oneOrMore } from '../reading/data';
import { type OwnField, ownField } from '../reading/own-fields';
import type { Reader } from '../reading/reader';
import { all, any, not, type Rpn, type TextTest } from '../reading/rpn';
import type { Order } from '../writing/claims';
import { ourName } from './attributes';

const CRITERION = /^\s*([\p{L}\p{N}_.]+)\s*([!<>=~]+|(?:is\s+not|not\s+[a-z]+|[a-z]+)\b)?\s*(.*?)\s*$/isu;
const VALUE = /\s*(?:\{(\d+)\}|'((?:[^']|'')*)'|"((?:[^"]|"")*)"|([^\s,'"(){}]+))\s*(,|$)/sy;

function bare(text: string): unknown {
  if (/^(true|false|null)$/i.test(text)) return JSON.parse(text.toLowerCase());
  // A number that would not print the same, such as the code 007, stays text.
  return String(Number(text)) === text ? Number(text) : text;
}

/** A param is a value whatever it holds: it is never read again as part of the criterion. */
function valuesOf(criterion: string, text: string, params: readonly unknown[]): unknown[] {
  const values: unknown[] = [];
  VALUE.lastIndex = 0;
  for (let isLast = false; !isLast; ) {
    const [, index, single, double, plain, comma] = VALUE.exec(text) ?? [];
    if (comma === undefined)
      throw new DialectError(
        `${code(criterion)} must be an attribute, an operator and one value, as in \`title = {0}\`.`,
      );
    if (index !== undefined && Number(index) >= params.length)
      throw new DialectError(
        `${code(`{${index}}`)} in ${code(criterion)} has no value: \`params\` holds ${params.length}, counted from 0.`,
      );
    if (index !== undefined) values.push(params[Number(index)]);
    else values.push(single?.replaceAll("''", "'") ?? double?.replaceAll('""', '"') ?? bare(plain ?? ''));
    isLast = comma === '';
  }
  return values;
}

function like(field: OwnField, pattern: string): Rpn {
  const [, before, text = '', after] = /^(%*)([^%]*)(%*)$/s.exec(pattern) ?? [];
  if (before === undefined)
    throw new DialectError(`In the pattern ${code(pattern)}, \`%\` can only stand at either end.`);
  const test: TextTest = before
    ? after || !text
      ? 'contains'
      : 'endsWith'
    : after
      ? 'startsWith'
      : 'equals';
  return field.search(test, text, true);
}

/** `attribute operator value`. As in SQL, a missing value fails every comparison, `!=` too. */
export function readCriterion(criterion: string, params: readonly unknown[], reader: Reader): Rpn {
  const [, attribute, written = '', rest = ''] = CRITERION.exec(criterion) ?? [];
  if (attribute === undefined) throw new DialectError(`${code(criterion)} does not start with an attribute.`);
  const field = ownField(ourName(attribute), reader);
  const one = (): unknown => {
    const [value, ...more] = valuesOf(criterion, rest, params);
    if (more.length > 0) throw new DialectError(`${code(criterion)} has several values. Use \`in\`.`);
    return value;
  };
  const equals = (value: unknown): Rpn => (value === null ? not(field.present) : field.compare('==', value));
  const among = (): Rpn =>
    any(
      valuesOf(criterion, rest.replace(/^\((.*)\)$/s, '$1'), params)
        .flatMap(oneOrMore)
        .map(equals),
    );
  const ordered = (order: Order) => (): Rpn => field.compare(order, one());
  const unlike = (test: () => Rpn) => (): Rpn =>
    all([...(field.hasNoNull ? [] : [field.present]), not(test())]);
  const operators: Readonly<Record<string, () => Rpn>> = {
    '=': () => equals(one()),
    '==': () => equals(one()),
    '!=': unlike(() => equals(one())),
    '<>': unlike(() => equals(one())),
    '<': ordered('<'),
    '<=': ordered('<='),
    '>': ordered('>'),
    '>=': ordered('>='),
    in: among,
    'not in': unlike(among),
    like: () => like(field, String(one())),
    'not like': unlike(() => like(field, String(one()))),
    is: () => equals(one()),
    'is not': () => not(equals(one())),
  };
  return entryOf(operators, written.toLowerCase().replace(/\s+/, ' ') || undefined, 'operator')();
}
