import { code } from '../../language/diagnostic';
import { isObject } from '../../model/shapes';
import { DialectError } from '../dialect';
import { asFields, asNumber, asText, entryOf, oneOrMore, refuse } from '../reading/data';
import { all, any, notIf, passesText, type Rpn, type TextTest } from '../reading/rpn';
import type { Order } from '../writing/claims';
import { join, type Logic, leaf } from '../writing/logic';
import { holds } from '../writing/row-claims';

export interface Comparator {
  readonly asks: Exclude<Order, '=='> | TextTest | 'present';
  readonly negated?: boolean;
  readonly ignoreCase?: boolean;
}

export const COMPARATORS: Readonly<Record<string, Comparator>> = {
  eq: { asks: 'equals' },
  neq: { asks: 'equals', negated: true },
  in: { asks: 'equals' },
  nin: { asks: 'equals', negated: true },
  lt: { asks: '<' },
  lte: { asks: '<=' },
  gt: { asks: '>' },
  gte: { asks: '>=' },
  eqIgnoreCase: { asks: 'equals', ignoreCase: true },
  neqIgnoreCase: { asks: 'equals', ignoreCase: true, negated: true },
  startsWith: { asks: 'startsWith' },
  startsWithIgnoreCase: { asks: 'startsWith', ignoreCase: true },
  notStartsWith: { asks: 'startsWith', negated: true },
  endsWith: { asks: 'endsWith' },
  notEndsWith: { asks: 'endsWith', negated: true },
  contains: { asks: 'contains' },
  notContains: { asks: 'contains', negated: true },
  containsIgnoreCase: { asks: 'contains', ignoreCase: true },
  notContainsIgnoreCase: { asks: 'contains', ignoreCase: true, negated: true },
  containsIgnoreCaseAndAccent: { asks: 'contains', ignoreCase: true },
  null: { asks: 'present' },
};

/** One comparator with one value. A missing value fails it, and so passes a negated one. */
export interface Test extends Comparator {
  /** From the issue, as in `project.lead.name`. */
  readonly path: string;
  readonly comparator: string;
  readonly value: unknown;
}

export const placeOf = ({ path, comparator }: Test): string => code(`${path}.${comparator}`);

export const asBoolean = (value: unknown, place: string): boolean =>
  typeof value === 'boolean' ? value : refuse(place, 'true or false', value);

/** Joins the keys of a filter object, with its `and` and `or`. A key that is null is not set, as in GraphQL. */
export function joinKeys<Leaf>(
  filter: unknown,
  place: string,
  readKey: (key: string, value: unknown) => Logic<Leaf>,
): Logic<Leaf> {
  const parts = Object.entries(asFields(filter, place)).flatMap(([key, value]) => {
    if (value === null) return [];
    if (key === 'not')
      throw new DialectError('Linear has no `not`. Use a comparator such as `neq`, `nin` or `notContains`.');
    if (key !== 'and' && key !== 'or') return readKey(key, value);
    const branches = oneOrMore(value).map((branch) => joinKeys(branch, place, readKey));
    return branches.length === 0 ? [] : join(key === 'and' ? 'all' : 'any', branches);
  });
  return join('all', parts);
}

/** What one key below `path` asks: it is a comparator, or a field with more keys inside. */
export function testsOfKey(path: string, key: string, value: unknown): Logic<Test> {
  if (isObject(value) && !Object.hasOwn(COMPARATORS, key)) return testsOf(`${path}.${key}`, value);
  const test = { ...entryOf(COMPARATORS, key, 'comparator'), path, comparator: key, value };
  if (key === 'null') return leaf({ ...test, negated: asBoolean(value, placeOf(test)) });
  const values = key === 'in' || key === 'nin' ? oneOrMore(value) : [value];
  return join(
    test.negated ? 'all' : 'any',
    values.map((each) => leaf({ ...test, value: each })),
  );
}

export const testsOf = (path: string, filter: unknown): Logic<Test> =>
  joinKeys(filter, code(path), (key, value) => testsOfKey(path, key, value));

export function rpnOf<Leaf>(logic: Logic<Leaf>, read: (leaf: Leaf) => Rpn): Rpn {
  if (logic.kind === 'leaf') return read(logic.leaf);
  return (logic.kind === 'all' ? all : any)(logic.parts.map((part) => rpnOf(part, read)));
}

/** `read` gives each test as if it were not negated. */
export const eachTest = (tests: Logic<Test>, read: (test: Test) => Rpn): Rpn =>
  rpnOf(tests, (test) => notIf(test.negated === true, read(test)));

export function negation<Leaf extends { readonly negated?: boolean }>(logic: Logic<Leaf>): Logic<Leaf> {
  if (logic.kind === 'leaf') return leaf({ ...logic.leaf, negated: !logic.leaf.negated });
  return join(logic.kind === 'all' ? 'any' : 'all', logic.parts.map(negation));
}

function misapplied({ comparator, path }: Test): never {
  throw new DialectError(`${code(comparator)} does not apply to ${code(path)}.`);
}

/** For a number or a date. */
export function orderOf(test: Test): Order {
  const { asks, ignoreCase } = test;
  if (asks === 'equals' && !ignoreCase) return '==';
  return asks === '<' || asks === '<=' || asks === '>' || asks === '>=' ? asks : misapplied(test);
}

/** For text. */
export function searchOf(test: Test): [test: TextTest, text: string, ignoreCase: boolean] {
  const { asks, value, ignoreCase = false } = test;
  return asks === 'equals' || asks === 'contains' || asks === 'startsWith' || asks === 'endsWith'
    ? [asks, asText(value, placeOf(test)), ignoreCase]
    : misapplied(test);
}

/** For an id. */
export const idOf = (test: Test): string =>
  test.asks === 'equals' ? asText(test.value, placeOf(test)) : misapplied(test);

/** For a yes or no: whether the test asks for yes. */
export const flagOf = (test: Test): boolean =>
  test.asks === 'equals' ? asBoolean(test.value, placeOf(test)) : misapplied(test);

type Known = string | number | undefined;

/** Tries a test, as if it were not negated, on a value that is known now. */
export function accepts(test: Test, value: Known): boolean {
  if (value === undefined || test.asks === 'present') return value !== undefined;
  if (typeof value === 'string') return passesText(value, ...searchOf(test));
  return holds(value, orderOf(test), asNumber(test.value, placeOf(test)));
}

export function passes(tests: Logic<Test>, valueFor: (test: Test) => Known): boolean {
  if (tests.kind === 'leaf')
    return accepts(tests.leaf, valueFor(tests.leaf)) !== (tests.leaf.negated === true);
  const verdicts = tests.parts.map((part) => passes(part, valueFor));
  return tests.kind === 'all' ? !verdicts.includes(false) : verdicts.includes(true);
}
