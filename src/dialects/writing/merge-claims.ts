import { STATUS_TYPES } from '../../model/item';
import { PRIORITIES } from '../reading/rpn';
import { type Claim, isSameSubject, type Literal } from './claims';
import { ALWAYS, type Joiner, type Logic, leaf, NEVER } from './logic';

/** The claim that holds exactly when this one does not, for the claims that have one. */
export function complementOf(claim: Claim): Claim | undefined {
  if (claim.about === 'priority')
    return { ...claim, levels: PRIORITIES.filter((level) => !claim.levels.includes(level)) };
  if (claim.about === 'stage')
    return { ...claim, stages: STATUS_TYPES.filter((stage) => !claim.stages.includes(stage)) };
  return undefined;
}

/** A choice of none or of all is a constant, and a negated choice is a choice of the others. */
export function settled(literal: Literal): Logic<Literal> {
  const complement = complementOf(literal.claim);
  if (!complement) return leaf(literal);
  const [claim, rest] = literal.negated ? [complement, literal.claim] : [literal.claim, complement];
  const isEmpty = (choice: Claim): boolean =>
    (choice.about === 'priority' && choice.levels.length === 0) ||
    (choice.about === 'stage' && choice.stages.length === 0);
  if (isEmpty(claim)) return NEVER;
  return isEmpty(rest) ? ALWAYS : leaf({ ...literal, claim, negated: false });
}

function together(joiner: Joiner, one: Claim, another: Claim): Claim | undefined {
  const kept = <Choice>(
    every: readonly Choice[],
    left: readonly Choice[],
    right: readonly Choice[],
  ): Choice[] =>
    every.filter((choice) =>
      [left, right][joiner === 'all' ? 'every' : 'some']((side) => side.includes(choice)),
    );
  if (one.about === 'priority' && another.about === 'priority')
    return { ...one, levels: kept(PRIORITIES, one.levels, another.levels) };
  if (one.about === 'stage' && another.about === 'stage')
    return { ...one, stages: kept(STATUS_TYPES, one.stages, another.stages) };
  if (!('field' in one && 'field' in another && isSameSubject(one.field, another.field))) return undefined;
  if (joiner === 'all' && one.about === 'days' && another.about === 'days' && !one.last && !another.first)
    return { ...one, last: another.last };
  const isZero = another.about === 'number' && another.order === '==' && another.value === 0;
  return joiner === 'any' && one.about === 'nonzero' && isZero
    ? { about: 'present', field: one.field }
    : undefined;
}

/** One literal for two that tools say as one: the ends of a range, or several priorities. */
export function mergeLiterals(joiner: Joiner, one: Literal, another: Literal): Literal | undefined {
  if (one.negated !== another.negated) return undefined;
  // Not this or not that is not both.
  const inner = (joiner === 'all') === one.negated ? 'any' : 'all';
  const claim = together(inner, one.claim, another.claim) ?? together(inner, another.claim, one.claim);
  return claim && { claim, negated: one.negated, sources: [...one.sources, ...another.sources] };
}
