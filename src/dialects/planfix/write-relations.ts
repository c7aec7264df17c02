import { findNamed } from '../../model/catalog';
import type { Claim, ClaimAbout, Literal } from '../writing/claims';
import { daysAhead } from '../writing/days';
import { allOf, join, type Logic, leaf, leavesOf, partsBy } from '../writing/logic';
import { askToReplace, type Clause, equalTo, numbered, type Target } from './clause';
import { COLUMNS, isCalled, isNumeral } from './columns';
import { CONTACT_OFFSET } from './filter-types';
import { fieldId } from './write-fields';

type Related = ClaimAbout<'related'>;

export const isOverdue = (claim: Claim): boolean =>
  claim.about === 'days' && claim.field.word === 'ownDueDate' && !claim.first && daysAhead(claim.last) === -1;

export const isMark = (logic: Logic<Literal>, word: string): boolean =>
  logic.kind === 'leaf' &&
  !logic.leaf.negated &&
  logic.leaf.claim.about === 'mark' &&
  logic.leaf.claim.word === word;

/** The ids, if the body asks for nothing else. `7-2` beside `7` is that number, renumbered by an import. */
function idsIn(body: Logic<Literal>): string[] | undefined {
  const parts = partsBy('any', body);
  const ids = parts.flatMap((part) => {
    const claim = part.kind === 'leaf' && !part.leaf.negated ? part.leaf.claim : undefined;
    return claim?.about === 'name' && claim.word === 'id:' ? claim.name : [];
  });
  const isTwin = (id: string): boolean => /^\d+-2$/.test(id) && ids.includes(id.slice(0, -2));
  return ids.length > 0 && ids.length === parts.length ? ids.filter((id) => !isTwin(id)) : undefined;
}

function toItem(
  { word, name = '' }: Related,
  id: string,
  negated: boolean,
  target: Target,
): Clause | undefined {
  const { writer, isContacts } = target;
  const { catalog, containers } = writer.directory;
  if (word === 'link:') {
    const [custom] = findNamed(catalog.fields, name);
    if (custom && custom.type !== 'link') return undefined;
    const contact = isNumeral(id) ? `contact:${id}` : `contact:${askToReplace(id, 'contact', writer)}`;
    if (!isContacts && isCalled(name, COLUMNS.counterparty)) return equalTo(7, contact, negated);
    if (!isContacts && isCalled(name, COLUMNS.participants)) return equalTo(39, contact, negated);
    writer.note(
      'remark',
      'The link is written as a field of type Contact. A field of type Task takes type 115.',
    );
    const field = fieldId({ word: 'field:', name, custom }, target);
    return { ...equalTo(108 + (isContacts ? CONTACT_OFFSET : 0), contact, negated), field };
  }
  if (isContacts || !/^(parent|anyAncestor|project)$/.test(word)) return undefined;
  if (word !== 'project' && !containers.some((container) => container.id === id)) {
    if (word === 'anyAncestor')
      writer.note('remark', 'This is taken for a task. If it is a project, use type 5.');
    return equalTo(word === 'parent' ? 73 : 307, numbered(id, 'task', writer), negated);
  }
  writer.differs('Planfix takes all that lies in the project: at any depth, or by way of a package.');
  return equalTo(5, numbered(id, 'project', writer), negated);
}

const BACKLINKS = [
  { names: COLUMNS.counterparty, active: [4203, 4201], overdue: 4205, recent: [4213, 4219] },
  { names: COLUMNS.participants, active: [4204, 4202], overdue: 4206, recent: [4214, 4220] },
] as const;

function fromTasks(
  { name = '', body }: Related,
  negated: boolean,
  { writer, dates }: Target,
): Logic<Clause> | undefined {
  const types = BACKLINKS.find(({ names }) => isCalled(name, names));
  const parts = partsBy('all', body);
  const rest = parts.filter((part) => !isMark(part, 'type:task'));
  const [test, ...more] = rest.flatMap(leavesOf);
  if (!types || more.length > 0 || test?.negated || rest.some(({ kind }) => kind !== 'leaf'))
    return undefined;
  if (rest.length === parts.length) writer.differs('Planfix looks at tasks alone, not at projects.');
  const sign = negated ? 1 : 0;
  if (!test) return leaf(equalTo(types.active[sign], 1));
  const { claim } = test;
  if (isOverdue(claim)) return negated ? undefined : leaf(equalTo(types.overdue, 1));
  if (claim.about !== 'days' || claim.field.word !== 'updateDate') return undefined;
  const [when, second] = dates.ofDays(claim, false) ?? [];
  writer.differs('Planfix goes by the last comment of a task, open or not.');
  return when && !second ? allOf({ type: types.recent[sign], ...when }) : undefined;
}

export function relationClauses(claim: Related, negated: boolean, target: Target): Logic<Clause> | undefined {
  if (claim.word === 'backlink:') return target.isContacts ? fromTasks(claim, negated, target) : undefined;
  const clauses = idsIn(claim.body)?.map((id) => toItem(claim, id, negated, target));
  if (!clauses?.every((clause) => clause !== undefined)) return undefined;
  return join(negated ? 'all' : 'any', clauses.map(leaf));
}
