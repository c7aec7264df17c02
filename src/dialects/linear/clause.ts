import type { Fields } from '../reading/data';
import type { ClaimAbout } from '../writing/claims';
import { anyOf, type Joiner, type Logic, leaf } from '../writing/logic';
import { COMPARATORS } from './comparators';

/** Comparators on the field at a path such as `assignee.name`. */
export interface Clause {
  readonly path: string;
  readonly test: Fields;
}

export type Said = Logic<Clause> | undefined;

export const on = (path: string, test: Fields): Logic<Clause> => leaf({ path, test });

/** Linear's pages do not say whether `neq` passes a missing value, so that is spelt out. */
export const orMissing = (nullAt: string | undefined, path: string, test: Fields): Logic<Clause> =>
  nullAt ? anyOf({ path: nullAt, test: { null: true } }, { path, test }) : on(path, test);

export function oneOf(values: readonly unknown[], negated: boolean): Fields {
  const distinct = [...new Set(values)];
  return distinct.length === 1
    ? { [negated ? 'neq' : 'eq']: distinct[0] }
    : { [negated ? 'nin' : 'in']: distinct };
}

/** Our names ignore case: `eq` will do where the workspace tells how they are spelt. */
export const spelt = (name: string, spellings: readonly string[], negated: boolean): Fields =>
  spellings.length > 0 ? oneOf(spellings, negated) : { [negated ? 'neqIgnoreCase' : 'eqIgnoreCase']: name };

export function textComparator(
  { test, text, ignoreCase }: ClaimAbout<'text'>,
  negated: boolean,
): Fields | undefined {
  const [name] =
    Object.entries(COMPARATORS).find(
      ([, each]) => each.asks === test && !each.ignoreCase !== ignoreCase && !each.negated !== negated,
    ) ?? [];
  return name === undefined ? undefined : { [name]: text };
}

function valuesOf(test: Fields, keys: readonly string[]): unknown[] | undefined {
  const [key = '', second] = Object.keys(test);
  return !second && keys.includes(key) ? [test[key]].flat() : undefined;
}

/** Values of one field make a list, and the ends of a range one comparator. */
export function merge(joiner: Joiner, one: Clause, another: Clause): Clause | undefined {
  const { path } = one;
  if (path !== another.path) return undefined;
  const keys = joiner === 'any' ? ['eq', 'in'] : ['neq', 'nin'];
  const [left, right] = [valuesOf(one.test, keys), valuesOf(another.test, keys)];
  const takesLists = !/\.isMe$|^has/.test(path);
  if (left && right && takesLists) return { path, test: oneOf([...left, ...right], joiner === 'all') };
  if (JSON.stringify(one.test) === JSON.stringify(another.test)) return one;
  const names = [one, another].flatMap(({ test }) => Object.keys(test));
  const isRange = names.every((name) => /^[gl]te?$/.test(name)) && new Set(names).size === names.length;
  return joiner === 'all' && isRange ? { path, test: { ...one.test, ...another.test } } : undefined;
}

/** Linear has been seen to take the keys of one branch of an `or` as alternatives, so a branch has one key. */
export function filterOf(logic: Logic<Clause>, isBranch = false): Fields {
  if (logic.kind === 'leaf') {
    const { path, test } = logic.leaf;
    return path.split('.').reduceRight<Fields>((inner, key) => ({ [key]: inner }), test);
  }
  if (logic.kind === 'any') return { or: logic.parts.map((part) => filterOf(part, true)) };
  const parts = logic.parts.map((part) => filterOf(part));
  const entries = parts.flatMap((part) => Object.entries(part));
  return !isBranch && new Map(entries).size === entries.length ? Object.fromEntries(entries) : { and: parts };
}
