import { code } from '../../language/diagnostic';
import type { Reader } from '../reading/reader';
import { all, any, not, type Rpn, related, rpn, textTest } from '../reading/rpn';
import { compareBirthday } from './birthdays';
import {
  COLUMNS,
  column,
  contains,
  equals,
  fieldsCalled,
  hasId,
  isTicked,
  linkColumn,
  type Names,
  spareColumn,
  withoutPrefix,
} from './columns';
import {
  byDate,
  byIds,
  byRole,
  byText,
  CONTACT_OFFSET,
  customField,
  customTypes,
  dataTagValue,
  type FieldOf,
  type FilterType,
  type FilterTypes,
  flag,
  KINDS,
  opposite,
} from './filter-types';
import { lastActivity, OVERDUE, ownDate } from './task-types';

const from =
  (names: Names): FieldOf =>
  (reader) =>
    column(names, reader);

const ticked = (...names: Names): FilterType => flag((reader) => isTicked(column(names, reader), reader));

/** An open task that passes the test names the contact in that role. */
function inTasks(role: Names, test: readonly Rpn[], reader: Reader): Rpn {
  const { name, field } = linkColumn(role, reader);
  if (field && field.type !== 'link')
    reader.differs(`${code(name)} links to no contacts. Import the tasks and the contacts together.`);
  return related('backlink:', all([rpn`type:task`, ...test]), name);
}

const inActiveTasks = (role: Names, ...test: Rpn[]): FilterType =>
  flag((reader) => inTasks(role, test, reader));

const inRecentTasks =
  (role: Names): FilterType =>
  (filter, reader) => {
    reader.differs('Only open tasks are searched for recent activity.');
    return inTasks(role, [byDate(lastActivity)(filter, reader)], reader);
  };

const isCompany = flag((reader) => {
  const marks = COLUMNS.isCompany;
  const [company] = fieldsCalled(['Company', 'Company name', 'Organization', 'Organisation'], reader);
  if (!company || !/^(text|choice)$/.test(company.type) || fieldsCalled(marks, reader).length > 0)
    return isTicked(column([...marks, 'Company'], reader), reader);
  reader.remark(`A contact is taken for a company when its name is its ${code(company.title)}.`);
  return rpn`title ${reader.customField(company.id).value} ==`;
});

const inName = (text: string): Rpn => textTest(rpn`title`, 'contains', text, true);

/** A company has no parts to its name, and Planfix keeps the whole of it as the first. */
const namePart = (names: Names): FilterType =>
  byText((text, reader) => {
    const part = spareColumn(names, reader);
    if (!part) {
      reader.differs(`No field is called ${code(names[0])}, so the whole name is searched.`);
      return inName(text);
    }
    if (names !== COLUMNS.firstName) return contains(part, text, reader);
    const last = spareColumn(COLUMNS.lastName, reader);
    const isWhole = [part, ...(last ? [last] : [])].map(({ value }) => not(value));
    return any([contains(part, text, reader), all([...isWhole, inName(text)])]);
  });

/** Planfix keeps all of a contact's numbers in one list. */
const hasPhone = byText((text, reader) => {
  const fields = fieldsCalled(COLUMNS.phone, reader).map(({ title }) => title);
  const names = fields.length > 0 ? fields : [COLUMNS.phone[0]];
  return any(names.map((name) => contains(reader.foreignField(name), text, reader)));
});

const hasTelegram = byText((text, reader) => {
  const name = text.trim().replace(/^(@|(https?:\/\/)?t\.me\/)/i, '');
  const use = column(COLUMNS.telegram, reader);
  return any([name, `@${name}`, `https://t.me/${name}`].map((each) => equals(use, each, reader, true)));
});

const canBeCounterparty = ticked(...COLUMNS.canBeCounterparty);
const birthday = (reader: Reader): Rpn => column(COLUMNS.birthday, reader).value;

export const CONTACT_TYPES: FilterTypes = {
  ...customTypes(CONTACT_OFFSET),
  1: byRole('creator:', ['Added by', 'Added', 'Created by', 'Creator']),
  2: byRole('assignee:', ['Supervisor', 'Supervisors']),
  12: byDate(() => rpn`creationDate`),
  38: byDate(ownDate(rpn`updateDate`, 'Last modified date')),
  47: KINDS.people(from(['Available to', 'Is available to'])),
  48: KINDS.people(from(['Can be edited by', 'Editable by'])),
  93: dataTagValue,
  4001: byText(inName),
  4002: KINDS.part(from(COLUMNS.position)),
  4003: hasPhone,
  4004: KINDS.part(from(COLUMNS.address)),
  4005: KINDS.part(from(COLUMNS.email)),
  4006: isCompany,
  4007: opposite(isCompany),
  4008: KINDS.entry(from(COLUMNS.group)),
  4010: ticked(...COLUMNS.hasAccess),
  4011: byDate(birthday, compareBirthday),
  4012: opposite(ticked(...COLUMNS.canParticipate)),
  4013: opposite(canBeCounterparty),
  4014: namePart(COLUMNS.firstName),
  4015: namePart(COLUMNS.lastName),
  4016: KINDS.entry(from(COLUMNS.template)),
  4017: canBeCounterparty,
  4018: opposite(canBeCounterparty),
  4026: KINDS.whole(from(COLUMNS.email)),
  4101: KINDS.part(customField),
  4111: KINDS.set(customField),
  4201: opposite(inActiveTasks(COLUMNS.counterparty)),
  4202: opposite(inActiveTasks(COLUMNS.participants)),
  4203: inActiveTasks(COLUMNS.counterparty),
  4204: inActiveTasks(COLUMNS.participants),
  4205: inActiveTasks(COLUMNS.counterparty, OVERDUE),
  4206: inActiveTasks(COLUMNS.participants, OVERDUE),
  4213: inRecentTasks(COLUMNS.counterparty),
  4214: inRecentTasks(COLUMNS.participants),
  4219: opposite(inRecentTasks(COLUMNS.counterparty)),
  4220: opposite(inRecentTasks(COLUMNS.participants)),
  4221: KINDS.part(from(COLUMNS.otherEmail)),
  4223: byDate(birthday),
  4226: hasTelegram,
  4231: byIds((key, reader) => {
    const [spare, id] = [spareColumn(['Contact number'], reader), withoutPrefix(key)];
    return spare ? equals(spare, id, reader) : hasId(id, reader);
  }),
  4234: KINDS.entry(from(COLUMNS.telegramId)),
};
