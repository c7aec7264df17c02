import { code } from '../../language/diagnostic';
import { type CustomField, type FieldType, findNamed } from '../../model/catalog';
import { isObject } from '../../model/shapes';
import { asFields, asNumber, asText, entryOf, readJson, refuse, refuseOtherKeys } from '../reading/data';
import type { FieldUse, Reader } from '../reading/reader';
import {
  any,
  compare,
  hasNumber,
  notIf,
  number,
  priorityIn,
  type Rpn,
  related,
  rpn,
  TRUE,
  textTest,
  word,
} from '../reading/rpn';
import type { Order } from '../writing/claims';
import { readDate } from './read-dates';
import { CUSTOM_PREFIX, DATE_FIELDS, PRIORITY_IDS, STATUS_TYPE_IN_TEXT } from './terms';

/** A field that is compared with values. */
export interface FieldReading {
  /** A `list` holds several values at once, and a `number` or a `day` has an order. */
  readonly kind: 'single' | 'list' | 'number' | 'day' | 'unknown';
  readonly present: Rpn;
  test(value: unknown, order: Order): Rpn;
  /** For values that only mean something together. */
  anyOf?(values: readonly unknown[]): Rpn;
}

const NOT_STARTED = rpn`statusType:backlog statusType:todo ||`;

const STATUS_TYPES: Readonly<Record<string, Rpn>> = {
  active: rpn`isDone !`,
  done: rpn`isDone`,
  closed: rpn`isDone`,
  // As the API's tasks name them.
  open: NOT_STARTED,
  unstarted: NOT_STARTED,
  custom: rpn`statusType:started`,
};

function statusTypeOf(value: unknown): string | undefined {
  const isInText = typeof value === 'string' && STATUS_TYPE_IN_TEXT.test(value);
  if (!isInText && !isObject(value)) return undefined;
  const given = isInText ? readJson(value.includes('{') ? value : `{${value}}`) : value;
  const status = asFields(given, 'A status type');
  refuseOtherKeys(status, ['type'], 'A status type');
  return asText(status.type, 'The `type` of a status').toLowerCase();
}

function statusField(reader: Reader): FieldReading {
  const test = (value: unknown): Rpn => {
    const type = statusTypeOf(value);
    if (type === 'active') reader.remark('The status type `active` is read as neither done nor closed.');
    return type === undefined
      ? word('status:', asText(value, 'A status'))
      : entryOf(STATUS_TYPES, type, 'status type');
  };
  return {
    kind: 'single',
    present: TRUE,
    test,
    anyOf(values) {
      const types = values.map(statusTypeOf);
      if (types.includes('done') !== types.includes('closed'))
        reader.differs('Listsmith does not tell the status types `done` and `closed` apart, so both count.');
      return any(values.map(test));
    },
  };
}

function priorityField(): FieldReading {
  const anyOf = (values: readonly unknown[]): Rpn =>
    priorityIn(values.map((value) => entryOf(PRIORITY_IDS, value ?? '-1', 'priority')));
  return { kind: 'single', present: rpn`priority`, test: (value) => anyOf([value]), anyOf };
}

/** A leading `#` is how ClickUp shows a tag, unless a label really has it. */
export function labelNameOf(tag: string, { directory }: Pick<Reader, 'directory'>): string {
  return findNamed(directory.catalog.labels, tag).length > 0 ? tag : tag.replace(/^#(?=.)/s, '');
}

function choiceOf(
  { title, type, choices = [], choiceIds = {} }: CustomField,
  key: string,
  reader: Reader,
): string {
  if (Object.hasOwn(choiceIds, key)) return choiceIds[key] ?? key;
  if (type !== 'text' && ![...choices, ...Object.values(choiceIds)].includes(key))
    reader.differs(
      `${code(title)} has no option with the id or name ${code(key)}. Put its name in its place.`,
    );
  return key;
}

/** For a field that the workspace lacks. */
function typeOfValue(value: unknown, order: Order): FieldType {
  if (isObject(value)) return 'day';
  if (typeof value === 'boolean') return 'checkbox';
  return typeof value === 'number' || order !== '==' ? 'number' : 'text';
}

const KINDS: Readonly<Record<FieldType, FieldReading['kind']>> = {
  text: 'single',
  checkbox: 'single',
  choice: 'single',
  choices: 'list',
  link: 'list',
  number: 'number',
  day: 'day',
};

function customField({ value: subject, name, field }: FieldUse, reader: Reader): FieldReading {
  const place = `A value for ${code(name)}`;
  const test = (value: unknown, order: Order): Rpn => {
    switch (field?.type ?? typeOfValue(value, order)) {
      case 'day':
        return readDate(subject, order, value, reader);
      case 'number':
        return compare(subject, order, number(asNumber(value, place)));
      case 'checkbox':
        if (order !== '==') return refuse(place, 'a number', value);
        if (typeof value === 'object' || !/^(true|false|1|0)$/i.test(String(value)))
          refuse(place, 'true or false', value);
        return notIf(/^[f0]/i.test(String(value)), subject);
      case 'link':
        return related('link:', word('id:', asText(value, place)), name);
      default: {
        const text = asText(value, place);
        return textTest(subject, 'equals', field && text ? choiceOf(field, text, reader) : text, false);
      }
    }
  };
  return {
    kind: field ? KINDS[field.type] : 'unknown',
    present: field?.type === 'number' ? hasNumber(subject) : subject,
    test,
  };
}

/** `cf_ID` by its id; failing that, a field whose name is the id or the whole key. */
export function customFieldUse(name: string, reader: Reader): FieldUse {
  const id = name.startsWith(CUSTOM_PREFIX) ? name.slice(CUSTOM_PREFIX.length) : undefined;
  const use = id === undefined ? undefined : reader.customField(id);
  return use?.field ? use : reader.foreignField(name, id);
}

export function fieldReading(name: string, reader: Reader): FieldReading {
  if (Object.hasOwn(DATE_FIELDS, name)) {
    const field = word(entryOf(DATE_FIELDS, name, 'field'));
    if (name === 'dateClosed')
      reader.differs('Listsmith keeps one date for done and closed, so `dateClosed` is read as `doneDate`.');
    return { kind: 'day', present: field, test: (value, order) => readDate(field, order, value, reader) };
  }
  switch (name) {
    case 'status':
      return statusField(reader);
    case 'priority':
      return priorityField();
    case 'tag':
      return {
        kind: 'list',
        present: rpn`numLabels 0 >`,
        test: (value) => reader.label(labelNameOf(asText(value, 'A tag'), reader)),
      };
    case 'assignee':
      return {
        kind: 'list',
        present: rpn`assignee`,
        test: (value) => reader.person('assignee:', asText(value, 'An assignee')),
      };
    default:
      return customField(customFieldUse(name, reader), reader);
  }
}
