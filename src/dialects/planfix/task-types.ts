import { code } from '../../language/diagnostic';
import { entryOf } from '../reading/data';
import type { Reader } from '../reading/reader';
import { any, not, priorityIn, type Rpn, related, rpn, textTest, word } from '../reading/rpn';
import {
  COLUMNS,
  column,
  equals,
  fieldsCalled,
  hasId,
  includes,
  isFilled,
  isNumeral,
  linkColumn,
  namesPerson,
  spareColumn,
} from './columns';
import {
  byDate,
  byIds,
  byRole,
  byText,
  customField,
  customTypes,
  dataTagValue,
  type FilterType,
  type FilterTypes,
  flag,
  KINDS,
  onlyEqual,
  opposite,
} from './filter-types';

export const OVERDUE = rpn`ownDueDate today <`;
export const IS_CONTACT = rpn`type:contact`;

type ValueOf = (reader: Reader) => Rpn;

export const ownDate =
  (field: Rpn, ...columns: string[]): ValueOf =>
  (reader) =>
    spareColumn(columns, reader)?.value ?? field;

const start = ownDate(rpn`startDate`, 'Planned start date');
const due = ownDate(rpn`ownDueDate`, 'Planned due date');

export const lastActivity: ValueOf = (reader) => {
  const spare = spareColumn(['Last activity', 'Date of last activity'], reader);
  if (!spare)
    reader.differs('The day of the last comment is read as `updateDate`, the day of the last change.');
  return spare?.value ?? rpn`updateDate`;
};

const changedOrCommented: ValueOf = (reader) => {
  reader.differs('The latest change or comment is read as `updateDate`, which a comment may not have moved.');
  return rpn`updateDate`;
};

const actualDue: ValueOf = (reader) => {
  const spare = spareColumn(['Actual due date'], reader);
  if (!spare) reader.remark('The actual due date is read as `doneDate`, the day that the work ended.');
  return spare?.value ?? rpn`doneDate`;
};

const isContactId = ({ id }: { readonly id: string }): boolean => id.startsWith('contact:');

/** People are employees, unless they are known by a contact's number. */
function heldByContact(role: 'assignee:' | 'creator:', link: string, reader: Reader): Rpn {
  const contacts = reader.directory.catalog.people.filter(isContactId);
  return contacts.length > 0
    ? any(contacts.map(({ id }) => reader.person(role, id)))
    : reader.foreignLink(link, IS_CONTACT);
}

function assignedToEmployee(reader: Reader): Rpn {
  const { people } = reader.directory.catalog;
  reader.remark('Every assignee counts as an employee, unless known by a number such as `contact:7`.');
  if (!people.some(isContactId)) return rpn`assignee`;
  return any(people.flatMap((person) => (isContactId(person) ? [] : reader.person('assignee:', person.id))));
}

function participating(isContact: boolean, reader: Reader): Rpn {
  const use = linkColumn(COLUMNS.participants, reader);
  if (isContact && (use.field?.type ?? 'link') === 'link') return related('link:', IS_CONTACT, use.name);
  reader.differs(`${code(use.name)} does not tell employees from contacts, so any participant counts.`);
  return isFilled(use);
}

const audits = (key: string, reader: Reader): Rpn =>
  namesPerson(column(COLUMNS.auditors, reader), key, reader, true);

/** An import keeps the name of a status or project, and leaves its number in a column. */
const byNumberColumn = (name: string, otherwise: (key: string, reader: Reader) => Rpn): FilterType =>
  byIds((key, reader) => {
    const spare = isNumeral(key) ? spareColumn([name], reader) : undefined;
    return spare ? equals(spare, key, reader) : otherwise(key, reader);
  });

function inProject(key: string, reader: Reader): Rpn {
  const isId = isNumeral(key) || reader.directory.containers.some(({ id }) => id === key);
  return isId ? reader.inside(key) : word('#', key);
}

function hasCounterparty(key: string, reader: Reader): Rpn {
  const contact = key.includes(':') ? key : `contact:${key}`;
  const use = linkColumn(COLUMNS.counterparty, reader);
  // The column still names a contact that was not imported, and so has no link.
  const columns = fieldsCalled([use.name], reader).map(({ id }) => reader.customField(id));
  return any([use, ...columns].map((each) => namesPerson(each, contact, reader)));
}

const hasStatus: FilterType = (filter, reader) => {
  const condition = byNumberColumn('Status id', (key) => word('status:', key))(filter, reader);
  // A number does not show whether its status is one of done tasks.
  if (filter.operator === 'equal' && condition.startsWith('field:')) reader.options.completed = 'include';
  return condition;
};

const URGENCIES = { Urgent: priorityIn([3]), NotUrgent: not(priorityIn([3])) };

const hasStart = flag(start);
const hasDue = flag(due);
const recurring = flag(() => rpn`isRecurring`);
const overdue = flag((reader) => rpn`${due(reader)} today <`);
const assignedByContact = flag((reader) => heldByContact('creator:', 'Assigner', reader));
const hasDataTag = onlyEqual(byIds((key, reader) => includes(column(COLUMNS.dataTags, reader), key, reader)));

export const TASK_TYPES: FilterTypes = {
  ...customTypes(0),
  1: byRole('creator:', ['Assigner id', 'Assigner']),
  2: byRole('assignee:', ['Assignee id']),
  3: byIds((key, reader) => any([audits(key, reader), related('project', audits(key, reader))])),
  5: byNumberColumn('Project id', inProject),
  7: byIds(hasCounterparty),
  8: byText((text) => textTest(rpn`title`, 'contains', text, true)),
  9: byText((text) => entryOf(URGENCIES, text, 'priority')),
  10: hasStatus,
  11: hasDataTag,
  12: byDate(() => rpn`creationDate`),
  13: byDate(start),
  14: byDate(due),
  16: recurring,
  17: overdue,
  18: opposite(hasDataTag),
  19: byDate(actualDue),
  20: byDate(() => rpn`doneDate`),
  21: byDate(lastActivity),
  22: opposite(hasStart),
  23: opposite(hasDue),
  24: KINDS.entry((reader) => column(COLUMNS.process, reader)),
  25: hasStart,
  26: hasDue,
  28: opposite(recurring),
  29: opposite(overdue),
  33: flag(() => rpn`assignee !`),
  34: opposite(assignedByContact),
  35: assignedByContact,
  38: byDate(ownDate(rpn`updateDate`, 'Latest change date')),
  39: KINDS.people((reader) => linkColumn(COLUMNS.participants, reader)),
  41: flag((reader) => not(isFilled(column(COLUMNS.participants, reader)))),
  51: KINDS.entry((reader) => column(COLUMNS.template, reader)),
  57: byNumberColumn('Task number', hasId),
  59: byIds((key, reader) => related('project', audits(key, reader))),
  60: byIds(audits),
  69: flag((reader) => heldByContact('assignee:', 'Assignee', reader)),
  70: flag((reader) => participating(true, reader)),
  71: flag(assignedToEmployee),
  72: flag((reader) => participating(false, reader)),
  73: byIds((key, reader) => related('parent', hasId(key, reader))),
  79: byDate(changedOrCommented),
  93: dataTagValue,
  101: KINDS.string(customField),
  115: KINDS.entry(customField),
  117: KINDS.entry(customField),
  307: byIds((key, reader) => related('anyAncestor', hasId(key, reader))),
};
