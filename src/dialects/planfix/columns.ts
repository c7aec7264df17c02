import { isContactLink } from '../../formats/link-contacts';
import { code } from '../../language/diagnostic';
import { peopleNamed } from '../../language/vocabulary/status';
import { type CustomField, foldName } from '../../model/catalog';
import { DialectError } from '../dialect';
import type { FieldUse, Reader } from '../reading/reader';
import { any, compare, FALSE, hasNumber, number, type Rpn, related, textTest, word } from '../reading/rpn';

/** The names that a custom field may have. The first is used when the workspace has none of them. */
export type Names = readonly [string, ...string[]];

/** What Planfix has built in, and we keep in custom fields. */
export const COLUMNS = {
  counterparty: ['Counterparty', 'Counterparty id', 'Client', 'Customer'],
  participants: ['Participants', 'Participant'],
  auditors: ['Auditors', 'Auditor'],
  template: ['Template', 'Template id', 'Contact template'],
  process: ['Process', 'Process id'],
  dataTags: ['Data tags', 'Data tag'],
  birthday: ['Date of birth', 'Birthday', 'Birth date', 'DOB'],
  position: ['Position', 'Job title', 'Title', 'Role'],
  phone: ['Phone', 'Phone number', 'Phones', 'Telephone', 'Tel', 'Mobile', 'Mobile phone', 'Work phone'],
  address: ['Address', 'Postal address', 'Street address'],
  email: ['Email', 'Email address', 'Mail'],
  otherEmail: ['Additional email', 'Additional email addresses', 'Email 2', 'Other email'],
  firstName: ['First name', 'Given name', 'Forename'],
  lastName: ['Last name', 'Family name', 'Surname'],
  group: ['Contact group', 'Group id', 'Group', 'Groups'],
  telegram: ['Telegram', 'Telegram username', 'Username Telegram'],
  telegramId: ['Telegram ID'],
  isCompany: ['Is a company', 'Is company'],
  hasAccess: ['Planfix access', 'With Planfix access'],
  canParticipate: ['Can be participant', 'Can be participant in tasks'],
  canBeCounterparty: ['Can be counterparty', 'Can be counterparty in tasks'],
} as const satisfies Record<string, Names>;

const squeezed = (name: string): string => foldName(name).replace(/ \(link\)$|[^\p{L}\p{N}]/gu, '');

/** `E-mail` is `Email`, and `status.id` is `Status id`. */
export const isCalled = (title: string, names: readonly string[]): boolean =>
  names.some((name) => squeezed(name) === squeezed(title));

/** In the order of the names. */
export function fieldsCalled(names: readonly string[], { directory }: Reader): CustomField[] {
  return names.flatMap((name) => directory.catalog.fields.filter(({ title }) => isCalled(title, [name])));
}

export const column = (names: Names, reader: Reader): FieldUse =>
  reader.foreignField(names[0], fieldsCalled(names, reader)[0]?.title);

/** A column that an import had no role for, though we have a word of our own for what it holds. */
export function spareColumn(names: readonly string[], reader: Reader): FieldUse | undefined {
  const [field] = fieldsCalled(names, reader);
  if (!field) return undefined;
  reader.remark(`${code(names[0] ?? '')} is read from the custom field ${code(field.title)}.`);
  return reader.customField(field.id);
}

/** Prefers a link to a field that only holds names. */
export function linkColumn(names: Names, reader: Reader): FieldUse {
  const fields = fieldsCalled(names, reader);
  const field = fields.find(({ type }) => type === 'link') ?? fields[0];
  const use = reader.customField(field?.id ?? names[0]);
  const kind = field && field.type !== 'link' ? 'custom field' : 'link';
  reader.remark(
    `Listsmith has no ${code(names[0])} of its own, so it is read as the ${kind} ${code(use.name)}.`,
  );
  return use;
}

export const isNumeral = (text: string): boolean => /^\d{1,15}$/.test(text);

export const isFilled = ({ value, field }: FieldUse): Rpn =>
  field?.type === 'number' ? hasNumber(value) : value;

/** Where tasks and contacts came in two files, a number that both use is `7` in one and `7-2` in the other. */
export function hasId(id: string, reader: Reader): Rpn {
  const mayClash = isNumeral(id) && reader.directory.catalog.fields.some(isContactLink);
  if (mayClash)
    reader.remark('A number that a task and a contact share ends in `-2` on one, so both ids count.');
  return any([id, ...(mayClash ? [`${id}-2`] : [])].map((each) => word('id:', each)));
}

/** The field's own spelling of a choice. */
export function choiceOf(field: CustomField | undefined, text: string): string {
  const choices = field?.choices ?? [];
  return choices.includes(text) ? text : (choices.find((each) => foldName(each) === foldName(text)) ?? text);
}

/** An import types a column by its values, so a column of ids may be of any type. */
export function equals(use: FieldUse, text: string, reader: Reader, ignoreCase = false): Rpn {
  const { value, name, field } = use;
  if (field?.type === 'link') return related('link:', hasId(text, reader), name);
  if (field?.type === 'number')
    return /^-?\d{1,15}(\.\d+)?$/.test(text) ? compare(value, '==', number(Number(text))) : FALSE;
  if (field?.type === 'day' || field?.type === 'checkbox')
    throw new DialectError(`${code(name)} is a ${field.type} field, so it cannot hold ${code(text)}.`);
  return textTest(value, 'equals', ignoreCase ? text : choiceOf(field, text), ignoreCase);
}

export function contains(use: FieldUse, text: string, reader: Reader): Rpn {
  if (use.field?.type !== 'number') return textTest(use.value, 'contains', text, true);
  reader.differs(`${code(use.name)} holds numbers, so ${code(text)} must be the whole of one.`);
  return equals(use, text, reader);
}

/** One of several values. From a CSV they arrive as one text, such as `4; 7`. */
export function includes(use: FieldUse, text: string, reader: Reader): Rpn {
  const { field } = use;
  if (field?.type === 'text') {
    reader.differs(`${code(use.name)} is plain text, so ${code(text)} is looked for anywhere in it.`);
    return contains(use, text, reader);
  }
  const lists = (field?.type === 'choice' ? (field.choices ?? []) : []).filter((choice) =>
    choice.split(/[;,]/).some((part) => foldName(part.trim()) === foldName(text)),
  );
  return any((lists.length > 0 ? lists : [text]).map((each) => equals(use, each, reader)));
}

export const withoutPrefix = (key: string): string => key.replace(/^(user|contact|group):(?=.)/s, '');

/** `user:5` is the person known as that, or else as `5`. */
export function personKey(key: string, { directory }: Reader): string {
  const isKnown = (each: string): boolean =>
    peopleNamed(directory.catalog, directory.settings, each).length > 0;
  const bare = withoutPrefix(key);
  return isKnown(key) || (isNumeral(bare) && !isKnown(bare)) ? key : bare;
}

/** A field that names an employee, a contact or a group: by number, with or without its prefix, or by name. */
export function namesPerson(use: FieldUse, key: string, reader: Reader, isSeveral = false): Rpn {
  const bare = withoutPrefix(key);
  const type = use.field?.type ?? (key.startsWith('contact:') ? 'link' : undefined);
  if (type === 'link') return related('link:', hasId(bare, reader), use.name);
  if (type === undefined) return equals(use, key, reader);
  const known = personKey(key, reader);
  const person = reader.directory.catalog.people.find(({ id }) => id === known);
  const spellings = new Set([key, bare, person?.title ?? bare]);
  return any([...spellings].map((each) => (isSeveral ? includes : equals)(use, each, reader)));
}

export function isTicked(use: FieldUse, reader: Reader): Rpn {
  const isText = use.field?.type === 'text' || use.field?.type === 'choice';
  return isText ? any(['1', 'true', 'yes'].map((text) => equals(use, text, reader, true))) : use.value;
}
