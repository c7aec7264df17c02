import { isoDay, localDay } from '../../model/days';
import type { ClaimAbout, Subject } from '../writing/claims';
import { type Day, daysAhead, shifted } from '../writing/days';
import { ALWAYS, join, NEVER } from '../writing/logic';
import type { Writer } from '../writing/writer';
import { DATE_OPERATORS, DATES, type DateOperator, NAMED_DAYS } from './attributes';
import { attributeOf, customAttributeOf, type Said, say } from './clause';

/** These lie in the past, so "within N days" serves as "in the last N days". */
const PAST = ['created', 'last_updated', 'date_done'];

const operatorsOf = (attribute: string): readonly DateOperator[] =>
  DATES[attribute]?.operators ?? DATE_OPERATORS;

export function sayHasDate(field: Subject, negated: boolean, writer: Writer): Said {
  const attribute = attributeOf(field, DATES);
  if (!attribute) return undefined;
  if (operatorsOf(attribute).includes('never'))
    return negated ? say(attribute, 'never') : say(attribute, 'before', 'infinity');
  writer.differs('every item in LiquidPlanner has this date, while one here may lack it.');
  return negated ? NEVER : ALWAYS;
}

function dayText(day: Day, writer: Writer): string {
  return NAMED_DAYS[(daysAhead(day) ?? Number.NaN) + 1] ?? isoDay(writer.fixed(day));
}

function sayRecent(attribute: string, { first, last }: ClaimAbout<'days'>, writer: Writer): Said {
  const [from = 0, to = 0] = [daysAhead(first), daysAhead(last)];
  const isRecent = from < 0 && (!last || daysAhead(last) === 0);
  const isOld = !first && to < -2;
  if (!PAST.includes(attribute) || !(isRecent || isOld)) return undefined;
  writer.differs(
    'LiquidPlanner counts days both ways from today, which matters only for dates in the future.',
  );
  return isRecent ? say(attribute, 'within', -from) : say(attribute, 'not_within', -to - 1);
}

export function sayDays(claim: ClaimAbout<'days'>, writer: Writer): Said {
  const { field, first, last } = claim;
  const attribute = attributeOf(field, DATES) ?? customAttributeOf(field);
  if (!attribute) return undefined;
  const has = (operator: DateOperator): boolean => operatorsOf(attribute).includes(operator);
  const ahead = daysAhead(last) ?? -1;
  if (has('within') && ahead >= 0 && daysAhead(first) === 0 - ahead) return say(attribute, 'within', ahead);
  const recent = sayRecent(attribute, claim, writer);
  if (recent) return recent;
  const start = first ? say(attribute, 'after', dayText(shifted(first, -1), writer)) : ALWAYS;
  if (has('in_next') && ahead > 0) return join('all', [start, say(attribute, 'in_next', ahead + 1)]);
  return join('all', [start, last ? say(attribute, 'before', dayText(shifted(last, 1), writer)) : ALWAYS]);
}

const DAYS_OF_MOMENTS: Readonly<Record<string, string>> = {
  createdAt: 'creationDate',
  updatedAt: 'updateDate',
  doneAt: 'doneDate',
};

export function sayDayOfMoment(claim: ClaimAbout<'moment'>, writer: Writer): Said {
  const day = { number: localDay(writer.fixedMoment(claim)) };
  writer.differs('LiquidPlanner has no times of day, so the whole of that day counts.');
  const field = { word: DAYS_OF_MOMENTS[claim.field.word] ?? claim.field.word };
  const ends = {
    ...(claim.order[0] !== '<' && { first: day }),
    ...(claim.order[0] !== '>' && { last: day }),
  };
  return sayDays({ about: 'days', field, ...ends }, writer);
}
