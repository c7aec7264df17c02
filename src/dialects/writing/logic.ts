/** Leaves joined by AND and OR alone: every NOT has been moved into a leaf, by De Morgan's laws. */
export type Logic<Leaf> =
  | { readonly kind: 'leaf'; readonly leaf: Leaf }
  | { readonly kind: Joiner; readonly parts: readonly Logic<Leaf>[] };

export type Joiner = 'all' | 'any';

export const ALWAYS: Logic<never> = { kind: 'all', parts: [] };
export const NEVER: Logic<never> = { kind: 'any', parts: [] };

export const other = (joiner: Joiner): Joiner => (joiner === 'all' ? 'any' : 'all');

export const leaf = <Leaf>(value: Leaf): Logic<Leaf> => ({ kind: 'leaf', leaf: value });

const isEmpty = <Leaf>(logic: Logic<Leaf>, joiner: Joiner): boolean =>
  logic.kind === joiner && logic.parts.length === 0;
export const isAlways = <Leaf>(logic: Logic<Leaf>): boolean => isEmpty(logic, 'all');
export const isNever = <Leaf>(logic: Logic<Leaf>): boolean => isEmpty(logic, 'any');

/** What is joined that way at the top; else the logic alone. */
export const partsBy = <Leaf>(joiner: Joiner, logic: Logic<Leaf>): readonly Logic<Leaf>[] =>
  logic.kind === joiner ? logic.parts : [logic];

/** Trying every pair would take minutes on a filter of thousands of conditions. */
const MERGE_REACH = 32;

/** Flat, and with no constant inside. `merge` may make one leaf of two that are joined this way. */
export function join<Leaf>(
  joiner: Joiner,
  given: readonly Logic<Leaf>[],
  merge?: (one: Leaf, another: Leaf) => Leaf | undefined,
): Logic<Leaf> {
  const parts: Logic<Leaf>[] = [];
  const mergeIn = (next: Leaf): boolean => {
    const from = Math.max(0, parts.length - MERGE_REACH);
    return parts.slice(from).some((part, index) => {
      const merged = part.kind === 'leaf' ? merge?.(part.leaf, next) : undefined;
      if (merged !== undefined) parts[from + index] = leaf(merged);
      return merged !== undefined;
    });
  };
  for (const part of given.flatMap((each) => partsBy(joiner, each))) {
    if (isEmpty(part, other(joiner))) return part;
    if (!merge || part.kind !== 'leaf' || !mergeIn(part.leaf)) parts.push(part);
  }
  return parts.length === 1 && parts[0] ? parts[0] : { kind: joiner, parts };
}

export const allOf = <Leaf>(...leaves: Leaf[]): Logic<Leaf> => join('all', leaves.map(leaf));
export const anyOf = <Leaf>(...leaves: Leaf[]): Logic<Leaf> => join('any', leaves.map(leaf));

export function leavesOf<Leaf>(logic: Logic<Leaf>): Leaf[] {
  return logic.kind === 'leaf' ? [logic.leaf] : logic.parts.flatMap(leavesOf);
}

export function mapLeaves<Leaf, Next>(logic: Logic<Leaf>, change: (leaf: Leaf) => Logic<Next>): Logic<Next> {
  if (logic.kind === 'leaf') return change(logic.leaf);
  return join(
    logic.kind,
    logic.parts.map((part) => mapLeaves(part, change)),
  );
}

/** Multiplying out can double a filter with each condition; beyond this many it helps nobody. */
export const MOST_IN_NORMAL_FORM = 256;

/** Two levels: groups joined by `outer`, of leaves joined the other way. Undefined when it would pass the cap. */
export function normalForm<Leaf>(logic: Logic<Leaf>, outer: Joiner): Leaf[][] | undefined {
  if (logic.kind === 'leaf') return [[logic.leaf]];
  const forms: Leaf[][][] = [];
  for (const part of logic.parts) {
    const form = normalForm(part, outer);
    if (!form) return undefined;
    forms.push(form);
  }
  if (logic.kind === outer) return forms.flat();
  const count = forms.reduce((product, form) => product * form.length, 1);
  const size = forms.reduce((sum, form) => sum + (form.flat().length * count) / form.length, 0);
  if (count > 1 && size > MOST_IN_NORMAL_FORM) return undefined;
  if (count === 1) return [forms.flat(2)];
  return forms.reduce(
    (groups, form) => groups.flatMap((group) => form.map((more) => [...group, ...more])),
    [[]],
  );
}
