import { foldName } from '../model/catalog';
import type { Directory } from '../model/workspace';
import type { Literal } from './writing/claims';
import { type Logic, leavesOf } from './writing/logic';

type Hidden = 'completed' | 'archived';

const DONE_FIELDS = ['doneDate', 'doneAt'];
const DONE_STAGES = ['done', 'canceled'] as const;

function asksForDone({ claim, sources }: Literal, { doneStatuses = [] }: Directory): boolean {
  if (claim.about === 'mark') return claim.word === 'isDone';
  if (claim.about === 'stage') {
    // "Not started" is a choice of all the other stages, but does not ask for the done.
    // Nor does "not completed" ask for the cancelled, though they pass it.
    const isNamed = (stage: string): boolean =>
      sources.some(({ text }) => text.startsWith(`statusType:${stage}`) && text !== 'statusType:canceled !');
    return DONE_STAGES.some((stage) => claim.stages.includes(stage) && isNamed(stage));
  }
  if (claim.about === 'name')
    return claim.word === 'status:' && doneStatuses.some((name) => foldName(name) === foldName(claim.name));
  return 'field' in claim && DONE_FIELDS.includes(claim.field.word);
}

/** Whether a filter asks for items that a list hides unless told otherwise. */
export function asksFor(option: Hidden, logic: Logic<Literal>, directory: Directory): boolean {
  return leavesOf(logic).some((literal) => {
    const { claim, negated } = literal;
    if (negated) return false;
    return option === 'completed'
      ? asksForDone(literal, directory)
      : claim.about === 'mark' && claim.word === 'isArchived';
  });
}

/** The same once it is translated, when "not started" may have become a list of the other stages. */
export function mayAskFor(option: Hidden, logic: Logic<Literal>, directory: Directory): boolean {
  const listsDone = ({ claim }: Literal): boolean =>
    claim.about === 'stage' && DONE_STAGES.some((stage) => claim.stages.includes(stage));
  return asksFor(option, logic, directory) || (option === 'completed' && leavesOf(logic).some(listsDone));
}
