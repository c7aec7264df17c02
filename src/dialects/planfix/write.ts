import { peopleNamed } from '../../language/vocabulary/status';
import { findNamed, foldName } from '../../model/catalog';
import { oneOrMore } from '../reading/data';
import type { Claim, ClaimAbout, Literal, Subject } from '../writing/claims';
import { ALWAYS, allOf, type Joiner, type Logic, leaf, NEVER, partsBy } from '../writing/logic';
import { printJson } from '../writing/print-json';
import type { Clauses, Writer } from '../writing/writer';
import { askToReplace, type Clause, equalTo, numbered, type Target } from './clause';
import { isNumeral } from './columns';
import { DateTests } from './write-dates';
import { fieldClauses } from './write-fields';
import { isMark, isOverdue, relationClauses } from './write-relations';

const LARGEST_PAGE = 100;

const SHARED_DATES: Readonly<Record<string, number>> = {
  creationDate: 12,
  createdAt: 12,
  updateDate: 38,
  updatedAt: 38,
};
const TASK_DATES: typeof SHARED_DATES = {
  ...SHARED_DATES,
  startDate: 13,
  ownDueDate: 14,
  doneDate: 20,
  doneAt: 20,
};

/** The types for having it, and for not having it. */
const TASK_FLAGS: Readonly<Record<string, readonly [number | undefined, number]>> = {
  startDate: [25, 22],
  ownDueDate: [26, 23],
  isRecurring: [16, 28],
  assignee: [undefined, 33],
};

function flagOf(word: string, negated: boolean, { isContacts }: Target): Clause | undefined {
  const type = isContacts ? undefined : TASK_FLAGS[word]?.[negated ? 1 : 0];
  return type === undefined ? undefined : equalTo(type, 1);
}

function personOf(name: string, writer: Writer): string {
  const { catalog, settings } = writer.directory;
  const ids = peopleNamed(catalog, settings, name);
  const key = (ids.length === 1 && ids[0]) || name;
  if (/^(user|contact|group):\d+$/.test(key)) return key;
  return `user:${isNumeral(key) ? key : askToReplace(name, 'employee', writer)}`;
}

function ofName({ word, name }: ClaimAbout<'name'>, negated: boolean, target: Target): Clause | undefined {
  const { writer, isContacts } = target;
  if (word === 'creator:' || word === 'assignee:')
    return equalTo(word === 'creator:' ? 1 : 2, personOf(name, writer), negated);
  if (word === 'id:')
    return equalTo(isContacts ? 4231 : 57, numbered(name, isContacts ? 'contact' : 'task', writer), negated);
  if (isContacts) return undefined;
  if (word === 'status:') return equalTo(10, numbered(name, 'status', writer), negated);
  if (word !== '#' || foldName(name) === 'inbox') return undefined;
  const [only, namesake] = findNamed(writer.directory.containers, name);
  return equalTo(
    5,
    numbered(only && !namesake && isNumeral(only.id) ? only.id : name, 'project', writer),
    negated,
  );
}

function ofField(
  claim: Extract<Claim, { field: Subject }>,
  negated: boolean,
  target: Target,
): Clause[] | Clause | undefined {
  const { isContacts, dates } = target;
  const { word } = claim.field;
  if (word === 'field:') return fieldClauses(claim, negated, target);
  const flag = claim.about === 'present' && flagOf(word, negated, target);
  if (flag) return flag;
  if (claim.about === 'text') {
    const isSearch = word === 'title' && claim.test === 'contains' && claim.ignoreCase;
    return isSearch ? equalTo(isContacts ? 4001 : 8, claim.text, negated) : undefined;
  }
  const type = (isContacts ? SHARED_DATES : TASK_DATES)[word];
  if (type !== undefined && claim.about === 'present')
    return dates.ofDays({}, negated)?.map((test) => ({ type, ...test }));
  if (type === undefined || (claim.about !== 'days' && claim.about !== 'moment')) return undefined;
  // Planfix counts no done task as overdue.
  if (isOverdue(claim) && (negated || target.writer.options.completed === 'hide'))
    return equalTo(negated ? 29 : 17, 1);
  const tests = claim.about === 'days' ? dates.ofDays(claim, negated) : dates.ofMoment(claim, negated);
  return tests?.map((test) => ({ type, ...test }));
}

function plainClauses({ claim, negated }: Literal, target: Target): Clause[] | Clause | undefined {
  if ('field' in claim) return ofField(claim, negated, target);
  if (claim.about === 'name') return ofName(claim, negated, target);
  if (claim.about === 'mark') return flagOf(claim.word, negated, target);
  if (claim.about !== 'priority' || target.isContacts) return undefined;
  const isUrgent = claim.levels.includes(3);
  if (claim.levels.length !== (isUrgent ? 1 : 4)) return undefined;
  return equalTo(9, isUrgent === negated ? 'NotUrgent' : 'Urgent');
}

function exactly(literal: Literal, target: Target): Logic<Clause> | undefined {
  const { claim, negated } = literal;
  if (claim.about === 'related') return relationClauses(claim, negated, target);
  if (claim.about === 'mark' && claim.word === 'type:contact' && (target.isContacts || negated))
    return target.isContacts && negated ? NEVER : ALWAYS;
  const clauses = plainClauses(literal, target);
  return clauses && allOf(...[clauses].flat());
}

function nearly({ claim, negated }: Literal, target: Target): Logic<Clause> | undefined {
  const { writer, isContacts } = target;
  if (claim.about === 'text' && claim.ignoreCase && claim.test !== 'contains' && !negated) {
    const clauses = ofField({ ...claim, test: 'contains' }, false, target);
    writer.differs('Planfix looks for the text anywhere in the field.');
    return clauses && allOf(...[clauses].flat());
  }
  if (claim.about !== 'mark' || negated || isContacts) return undefined;
  const nearest: Readonly<Record<string, readonly [Logic<Clause>, string]>> = {
    'type:task': [ALWAYS, 'Planfix lists tasks apart from projects, so it has no filter for this.'],
    assignee: [leaf(equalTo(71, 1)), 'Planfix counts only the assignees who are employees.'],
    isDone: [
      leaf({ type: 20, operator: 'lt', value: { dateType: 'tomorrow' } }),
      'Planfix finds only the done tasks that have a completion date.',
    ],
  };
  const [clauses, difference] = nearest[claim.word] ?? [];
  if (difference) writer.differs(difference);
  return clauses;
}

/** The few types that take several values are Planfix's only OR. */
function merge(joiner: Joiner, one: Clause, another: Clause): Clause | undefined {
  const isAlike = one.type === another.type && one.field === another.field;
  if (joiner !== 'any' || !isAlike || one.operator !== 'equal' || another.operator !== 'equal')
    return undefined;
  const values = [...new Set([one, another].flatMap(({ value }) => oneOrMore(value)))];
  if ([10, 51, 57].includes(one.type)) return { ...one, value: values };
  return [114, 4111].includes(one.type) ? { ...one, value: values.join(';') } : undefined;
}

export function write(writer: Writer): string {
  const isContacts = partsBy('all', writer.logic).some((part) => isMark(part, 'type:contact'));
  const target = { writer, isContacts, dates: new DateTests(writer, !isContacts) };
  const clauses: Clauses<Clause> = {
    of: (literal) => exactly(literal, target),
    near: (literal) => nearly(literal, target),
    merge,
  };
  const filters = writer.conjunction(clauses, writer.express(clauses), false).flat();
  const { limit, offset } = writer.options;
  const isTooLong = limit !== undefined && limit > LARGEST_PAGE;
  if (isTooLong)
    writer.note('option', `Planfix cannot carry the limit of ${limit} rows: a page holds ${LARGEST_PAGE}.`);
  if (isContacts) writer.note('remark', 'This is a filter of contacts: send it to `/contact/list`.');
  return printJson({
    offset,
    pageSize: isTooLong ? undefined : limit,
    fields: isContacts ? 'id,name,lastname' : undefined,
    filters: [...new Map(filters.map((filter) => [JSON.stringify(filter), filter])).values()],
  });
}
