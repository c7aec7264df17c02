import { type Joiner, join, type Logic, leaf, other } from '../writing/logic';

/** One entry of `fields`. */
export interface Clause {
  readonly field: string;
  /** `EQ`, `ANY`, `ALL`, `IS SET`, or an order, which is never negated. */
  readonly op: string;
  readonly negated?: boolean;
  readonly values: readonly unknown[];
  /** Its field takes one value at a time. */
  readonly standsAlone?: boolean;
}

const NEGATIONS: Readonly<Record<string, string>> = {
  EQ: 'NOT',
  ANY: 'NOT ANY',
  ALL: 'NOT ALL',
  'IS SET': 'IS NOT SET',
};

export const printed = ({ field, op, negated, values }: Clause): object => ({
  field,
  op: negated ? NEGATIONS[op] : op,
  values,
});

export function negatedIf(negated: boolean, logic: Logic<Clause>): Logic<Clause> {
  if (!negated) return logic;
  if (logic.kind === 'leaf') return leaf({ ...logic.leaf, negated: !logic.leaf.negated });
  return join(
    other(logic.kind),
    logic.parts.map((part) => negatedIf(true, part)),
  );
}

/** Two lists of values as one. Only tags and assignees can ask for all of a list. */
export function merge(joiner: Joiner, one: Clause, another: Clause): Clause | undefined {
  if (one.field !== another.field || !one.negated !== !another.negated) return undefined;
  // Not this and not that is not either.
  const needsAll = (one.negated ? other(joiner) : joiner) === 'all';
  const op = needsAll ? 'ALL' : one.op === 'EQ' ? 'EQ' : 'ANY';
  const fits = ({ op: own, values, standsAlone }: Clause): boolean =>
    !standsAlone && (own === op || (op !== 'EQ' && /^(ANY|ALL)$/.test(own) && values.length === 1));
  if (!fits(one) || !fits(another)) return undefined;
  const values = new Map([...one.values, ...another.values].map((value) => [JSON.stringify(value), value]));
  return { ...one, op, values: [...values.values()] };
}
