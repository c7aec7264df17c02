import type { Claim, ClaimAbout, Literal, Order } from './claims';
import { shifted } from './days';
import { allOf, anyOf, join, type Logic, leaf, other } from './logic';
import { complementOf } from './merge-claims';

type Said = Pick<Literal, 'claim' | 'negated'>;

const is = (claim: Claim): Said => ({ claim, negated: false });
const isNot = (claim: Claim): Said => ({ claim, negated: true });

function negation(logic: Logic<Said>): Logic<Said> {
  if (logic.kind === 'leaf') return leaf({ ...logic.leaf, negated: !logic.leaf.negated });
  return join(other(logic.kind), logic.parts.map(negation));
}

const OPPOSITES: Readonly<Record<Order, readonly Order[]>> = {
  '==': ['<', '>'],
  '<': ['>='],
  '<=': ['>'],
  '>': ['<='],
  '>=': ['<'],
};

/** These have a value on every item, whatever its type. */
const NEVER_MISSING = [
  'numLabels',
  '*rewardPoints',
  '*numSubtasks',
  '*numOpenSubtasks',
  'procrastinationCount',
];

/** NOT `<` is not `>=`: a missing value passes the first and fails the second. */
function byOpposites(
  claim: ClaimAbout<'number' | 'moment' | 'days'>,
  opposites: readonly Claim[],
): Logic<Said> {
  const hasValue = NEVER_MISSING.includes(claim.field.word)
    ? []
    : [is({ about: 'present', field: claim.field })];
  return allOf(...hasValue, ...opposites.map(isNot));
}

function ofOrder(claim: ClaimAbout<'number' | 'moment'>): Logic<Said>[] {
  const by = (order: Order): Claim => ({ ...claim, order });
  const ways = [byOpposites(claim, OPPOSITES[claim.order].map(by))];
  if (claim.order === '==') ways.push(allOf(is(by('>=')), is(by('<='))));
  if (claim.order === '<=' || claim.order === '>=')
    ways.push(anyOf(is(by(claim.order[0] as Order)), is(by('=='))));
  else if (claim.order !== '==') ways.push(allOf(is(by(`${claim.order}=`)), isNot(by('=='))));
  return ways;
}

function ofDays(claim: ClaimAbout<'days'>): Logic<Said>[] {
  const { about, field, first, last } = claim;
  const outside: Claim[] = [
    ...(first ? [{ about, field, last: shifted(first, -1) }] : []),
    ...(last ? [{ about, field, first: shifted(last, 1) }] : []),
  ];
  const ends = first && last ? [allOf(is({ about, field, first }), is({ about, field, last }))] : [];
  return [...ends, byOpposites(claim, outside)];
}

const DONE: Claim = { about: 'mark', word: 'isDone' };

function ofChoices(claim: ClaimAbout<'priority' | 'stage'>): Logic<Said>[] {
  const singles: Claim[] =
    claim.about === 'priority'
      ? claim.levels.map((level) => ({ ...claim, levels: [level] }))
      : claim.stages.map((stage) => ({ ...claim, stages: [stage] }));
  const isDone = claim.about === 'stage' && claim.stages.join() === 'done,canceled';
  return [
    leaf(isNot(complementOf(claim) ?? claim)),
    ...(singles.length > 1 ? [anyOf(...singles.map(is))] : []),
    ...(isDone ? [leaf(is(DONE))] : []),
  ];
}

function equalsOf(claim: Claim): Logic<Said>[] {
  switch (claim.about) {
    case 'number':
    case 'moment':
      return ofOrder(claim);
    case 'days':
      return ofDays(claim);
    case 'priority':
    case 'stage':
      return ofChoices(claim);
    case 'nonzero': {
      const zero = (order: Order): Claim => ({ about: 'number', field: claim.field, order, value: 0 });
      return [
        allOf(is({ ...claim, about: 'present' }), isNot(zero('=='))),
        anyOf(is(zero('<')), is(zero('>'))),
      ];
    }
    case 'mark':
      return claim.word === 'isDone' ? [leaf(is({ about: 'stage', stages: ['done', 'canceled'] }))] : [];
    case 'text':
      // Text with no letters has no case.
      if (claim.text.toLowerCase() !== claim.text.toUpperCase()) return [];
      return [leaf(is({ ...claim, ignoreCase: !claim.ignoreCase }))];
    default:
      return [];
  }
}

/** Other ways to say exactly the same, for a dialect that lacks this one. */
export function exactRewrites({ claim, negated }: Said): Logic<Said>[] {
  return negated ? equalsOf(claim).map(negation) : equalsOf(claim);
}

/** The nearest claims that are not the same, each with how it differs. `tool` is the dialect's title. */
export function nearRewrites(claim: Claim, tool: string): (readonly [claim: Claim, difference: string])[] {
  if ('field' in claim && claim.field.word === 'dueDate') {
    const difference = `${tool} looks only at an item’s own due date, not at one that it inherits.`;
    return [[{ ...claim, field: { word: 'ownDueDate' } }, difference]];
  }
  if (claim.about === 'text') {
    const difference = claim.ignoreCase
      ? `${tool} minds letter case here.`
      : `${tool} ignores letter case here.`;
    return [[{ ...claim, ignoreCase: !claim.ignoreCase }, difference]];
  }
  if (claim.about === 'mark' && claim.word === 'hasNote')
    return [
      [{ about: 'present', field: { word: 'note' } }, `${tool} counts a note that is only white space.`],
    ];
  return [];
}
