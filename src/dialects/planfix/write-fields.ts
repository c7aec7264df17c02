import type { Claim, ClaimAbout, Subject } from '../writing/claims';
import { type Clause, equalTo, numbered, type Target } from './clause';
import { COLUMNS, choiceOf, isCalled, type Names } from './columns';
import { CONTACT_OFFSET, DATA_TAG_TYPES } from './filter-types';

type FieldClaim = Extract<Claim, { field: Subject }>;
type TypesByColumn = readonly (readonly [names: Names, type: number])[];

const CONTACT_DETAILS: TypesByColumn = [
  [COLUMNS.position, 4002],
  [COLUMNS.phone, 4003],
  [COLUMNS.address, 4004],
  [COLUMNS.email, 4005],
  [COLUMNS.firstName, 4014],
  [COLUMNS.lastName, 4015],
  [COLUMNS.otherEmail, 4221],
];
const CONTACT_ENTRIES: TypesByColumn = [
  [COLUMNS.group, 4008],
  [COLUMNS.template, 4016],
  [COLUMNS.telegramId, 4234],
];
const CONTACT_TICKED: TypesByColumn = [
  [COLUMNS.isCompany, 4006],
  [COLUMNS.hasAccess, 4010],
  [COLUMNS.canBeCounterparty, 4017],
];
const CONTACT_UNTICKED: TypesByColumn = [
  [COLUMNS.isCompany, 4007],
  [COLUMNS.canParticipate, 4012],
  [COLUMNS.canBeCounterparty, 4013],
];
const TASK_ENTRIES: TypesByColumn = [
  [COLUMNS.counterparty, 7],
  [COLUMNS.process, 24],
  [COLUMNS.template, 51],
];

const typeIn = (types: TypesByColumn, name: string): number | undefined =>
  types.find(([names]) => isCalled(name, names))?.[1];

export function fieldId({ name = '', custom }: Subject, { writer }: Target): number | string {
  const id = [custom?.id, /^(?:Field )?(\d+)$/i.exec(name)?.[1]].find((each) => each && /^\d+$/.test(each));
  return numbered(id ?? name, 'field', writer);
}

/** The fields that Planfix has built in. */
function builtIn(claim: FieldClaim, negated: boolean, { isContacts, writer }: Target): Clause | undefined {
  const { name = '' } = claim.field;
  if (claim.about === 'text' && claim.ignoreCase && isContacts) {
    const type = claim.test === 'contains' ? typeIn(CONTACT_DETAILS, name) : undefined;
    if (type) return equalTo(type, claim.text, negated);
    if (claim.test === 'equals' && isCalled(name, COLUMNS.email)) return equalTo(4026, claim.text, negated);
  }
  if (claim.about === 'present' && isContacts && (claim.field.custom?.type ?? 'checkbox') === 'checkbox') {
    const type = typeIn(negated ? CONTACT_UNTICKED : CONTACT_TICKED, name);
    if (type) return equalTo(type, 1);
  }
  if (claim.about === 'present' && negated && !isContacts && isCalled(name, COLUMNS.participants))
    return equalTo(41, 1);
  const isEqual =
    claim.about === 'text' ? claim.test === 'equals' : claim.about === 'number' && claim.order === '==';
  const key = claim.about === 'text' ? claim.text : claim.about === 'number' ? String(claim.value) : '';
  if (!isEqual) return undefined;
  if (!isContacts && /^(user|contact|group):\d+$/.test(key)) {
    const type = typeIn(
      [
        [COLUMNS.counterparty, 7],
        [COLUMNS.participants, 39],
        [COLUMNS.auditors, 60],
      ],
      name,
    );
    if (type) return equalTo(type, key, negated);
  }
  if (!/^\d+$/.test(key)) return undefined;
  if (!isContacts && isCalled(name, COLUMNS.dataTags)) return equalTo(negated ? 18 : 11, Number(key));
  const type = typeIn(isContacts ? CONTACT_ENTRIES : TASK_ENTRIES, name);
  return type ? equalTo(type, numbered(key, 'entry', writer), negated) : undefined;
}

function ofText(claim: ClaimAbout<'text'>, negated: boolean, target: Target): Clause | undefined {
  const { field, test, text, ignoreCase } = claim;
  const { isContacts, writer } = target;
  const type = field.custom?.type ?? 'text';
  if (type === 'text') {
    if (!ignoreCase) return undefined;
    if (isContacts) return test === 'contains' ? equalTo(101, text, negated) : undefined;
    if (test === 'contains') return { type: 101, operator: negated ? 'nothave' : 'have', value: text };
    return test === 'equals' ? equalTo(101, text, negated) : undefined;
  }
  if (test !== 'equals' || ignoreCase || choiceOf(field.custom, text) !== text) return undefined;
  if (type === 'choice') return equalTo(106, text, negated);
  if (type !== 'choices' || text.includes(';') || text.trim() !== text) return undefined;
  return isContacts ? equalTo(111, text, negated) : equalTo(114, numbered(text, 'entry', writer), negated);
}

function ofNumber(
  { order, value }: ClaimAbout<'number'>,
  negated: boolean,
  { writer }: Target,
): Clause | undefined {
  if (order === '==') return equalTo(102, value, negated);
  if (negated) return undefined;
  const operator = order.startsWith('>') ? 'gt' : 'lt';
  if (!order.endsWith('=')) return { type: 102, operator, value };
  const bound = operator === 'gt' ? Math.ceil(value) - 1 : Math.floor(value) + 1;
  writer.differs(
    `Planfix has no “or equal” for numbers, so this is ${operator} ${bound}: the same for whole numbers.`,
  );
  return { type: 102, operator, value: bound };
}

/** With the type numbers of tasks, and no `field` yet. */
function testsOf(claim: FieldClaim, negated: boolean, target: Target): Clause[] | undefined {
  if (claim.about === 'days')
    return target.dates.ofDays(claim, negated)?.map((test) => ({ type: 103, ...test }));
  if (claim.about === 'present' && claim.field.custom?.type === 'checkbox')
    return [equalTo(105, negated ? 0 : 1)];
  const clause =
    claim.about === 'text'
      ? ofText(claim, negated, target)
      : claim.about === 'number' && ofNumber(claim, negated, target);
  return clause ? [clause] : undefined;
}

/** A claim about a custom field, as filters that must all hold. */
export function fieldClauses(claim: FieldClaim, negated: boolean, target: Target): Clause[] | undefined {
  const known = builtIn(claim, negated, target);
  if (known) return [known];
  const { name = '', custom } = claim.field;
  const offset = target.isContacts ? CONTACT_OFFSET : 0;
  if (claim.about === 'present' && custom?.type !== 'checkbox')
    return [equalTo(offset + (negated ? 153 : 152), fieldId(claim.field, target))];
  const [, dataTagId, tagField] = (/^Data tag (\d+) field (\d+)$/i.exec(name) ?? []).map(Number);
  const tests = testsOf(claim, negated, dataTagId === undefined ? target : { ...target, isContacts: false });
  if (dataTagId !== undefined) {
    if (!tests?.every(({ type }) => type === 101 || type === 103)) return undefined;
    const filter = { type: DATA_TAG_TYPES[claim.about === 'days' ? 'date' : 'string'], field: tagField };
    return tests.map((test) => ({ ...test, type: 93, subfilter: { dataTagId, filter } }));
  }
  if (target.isContacts && claim.about === 'days' && isCalled(name, COLUMNS.birthday))
    return tests?.map((test) => ({ ...test, type: 4223 }));
  return tests?.map(({ type, ...test }) => ({
    type: offset + type,
    field: fieldId(claim.field, target),
    ...test,
  }));
}
