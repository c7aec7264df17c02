import { code } from '../../language/diagnostic';
import { isObject } from '../../model/shapes';
import {
  asFields,
  asNumber,
  asText,
  entryOf,
  type Fields,
  oneOrMore,
  refuse,
  refuseOtherKeys,
} from '../reading/data';
import type { FieldUse, Reader } from '../reading/reader';
import { any, compare, not, notIf, number, type Rpn } from '../reading/rpn';
import type { Order } from '../writing/claims';
import {
  contains,
  equals,
  includes,
  isFilled,
  isNumeral,
  isTicked,
  namesPerson,
  personKey,
  spareColumn,
} from './columns';
import { compareDate, stretchOf } from './date-values';

/** Reads one filter object of its type. */
export type FilterType = (filter: Fields, reader: Reader) => Rpn;
export type FilterTypes = Readonly<Record<number, FilterType>>;

type Test<Value> = (value: Value, reader: Reader) => Rpn;
export type FieldOf = (reader: Reader, filter: Fields) => FieldUse;

const EQUALITY = { equal: false, notequal: true };
const NUMBER_ORDERS = { equal: '==', notequal: '==', gt: '>', lt: '<' } as const;
const DATE_ORDERS = { ...NUMBER_ORDERS, gtAndEqual: '>=', ltAndEqual: '<=' } as const;

const operatorIn = <Meaning>(operators: Readonly<Record<string, Meaning>>, filter: Fields): Meaning =>
  entryOf(operators, filter.operator, `type ${filter.type} operator`);

const valuePlace = ({ type }: Fields): string => `The value of type ${type}`;

const isNegated = ({ operator }: Fields): boolean => operator === 'notequal' || operator === 'nothave';

/** A type that needs no value but `1`. */
export const flag =
  (test: (reader: Reader) => Rpn): FilterType =>
  (filter, reader) => {
    operatorIn({ equal: true }, filter);
    const { value = true } = filter;
    return /^(1|true)$/.test(String(value))
      ? test(reader)
      : refuse(valuePlace(filter), '`1` or `true`', value);
  };

export const opposite =
  (type: FilterType): FilterType =>
  (filter, reader) =>
    not(type(filter, reader));

export const byText =
  (test: Test<string>): FilterType =>
  (filter, reader) =>
    notIf(operatorIn(EQUALITY, filter), test(asText(filter.value, valuePlace(filter)), reader));

/** Several come as a list, or as numbers in one text. */
function keysOf(filter: Fields, isSet: boolean): string[] {
  const keys = oneOrMore(filter.value).flatMap((each) => {
    const text = asText(each, valuePlace(filter));
    const parts = text.split(isSet ? ';' : /[;,]/).map((part) => part.trim());
    return isSet || parts.every(isNumeral) ? parts : text;
  });
  const given = keys.filter((key) => key !== '');
  return given.length > 0
    ? given
    : refuse(valuePlace(filter), 'one or more ids', JSON.stringify(filter.value));
}

/** Any one of the ids will do. */
export const byIds =
  (test: Test<string>, isSet = false): FilterType =>
  (filter, reader) =>
    notIf(operatorIn(EQUALITY, filter), any(keysOf(filter, isSet).map((key) => test(key, reader))));

export const onlyEqual =
  (type: FilterType): FilterType =>
  (filter, reader) =>
    operatorIn({ equal: type }, filter)(filter, reader);

export const byDate =
  (fieldOf: (reader: Reader, filter: Fields) => Rpn, comparing = compareDate): FilterType =>
  (filter, reader) => {
    const order = operatorIn<Order>(DATE_ORDERS, filter);
    const stretch = stretchOf(filter.value, valuePlace(filter), reader);
    return notIf(isNegated(filter), comparing(fieldOf(reader, filter), order, stretch, reader));
  };

/** One of our own people, unless an import left that role in a column. */
export const byRole = (role: 'assignee:' | 'creator:', columns: readonly string[]): FilterType =>
  byIds((key, reader) => {
    const spare = spareColumn(columns, reader);
    return spare ? namesPerson(spare, key, reader) : reader.person(role, personKey(key, reader));
  });

type OnField = (fieldOf: FieldOf) => FilterType;

const onField =
  (
    by: (test: Test<string>) => FilterType,
    test: (use: FieldUse, text: string, reader: Reader) => Rpn,
  ): OnField =>
  (fieldOf) =>
  (filter, reader) =>
    by((text) => test(fieldOf(reader, filter), text, reader))(filter, reader);

const sameText = (use: FieldUse, text: string, reader: Reader): Rpn => equals(use, text, reader, true);

/** How each kind of field is filtered, wherever it stands. */
export const KINDS = {
  date: (fieldOf) => byDate((reader, filter) => fieldOf(reader, filter).value),
  person: onField(byIds, namesPerson),
  people: onField(byIds, (use, key, reader) => namesPerson(use, key, reader, true)),
  entry: onField(byIds, equals),
  choice: onField(byText, equals),
  part: onField(byText, contains),
  whole: onField(byText, sameText),
  set: onField((test) => byIds(test, true), includes),
  string: (fieldOf) => (filter, reader) => {
    const test = operatorIn(
      { equal: sameText, notequal: sameText, have: contains, nothave: contains },
      filter,
    );
    return notIf(
      isNegated(filter),
      test(fieldOf(reader, filter), asText(filter.value, valuePlace(filter)), reader),
    );
  },
  number: (fieldOf) => (filter, reader) => {
    const order = operatorIn<Order>(NUMBER_ORDERS, filter);
    const value = number(asNumber(filter.value, valuePlace(filter)));
    return notIf(isNegated(filter), compare(fieldOf(reader, filter).value, order, value));
  },
  checkbox: (fieldOf) => (filter, reader) => {
    const given = String(filter.value);
    if (!/^(0|1|true|false)$/.test(given))
      refuse(valuePlace(filter), '`1`, `0`, `true` or `false`', filter.value);
    const isOff = given === '0' || given === 'false';
    return notIf(operatorIn(EQUALITY, filter) !== isOff, isTicked(fieldOf(reader, filter), reader));
  },
} as const satisfies Record<string, OnField>;

function numberedField(id: unknown, place: string, reader: Reader, prefix = 'Field'): FieldUse {
  const key = asText(id, place);
  const use = reader.customField(key, isNumeral(key) ? `${prefix} ${key}` : key);
  if (use.name !== key) reader.remark(`Field ${code(key)} is read as the custom field ${code(use.name)}.`);
  return use;
}

export const customField: FieldOf = (reader, { type, field }) =>
  numberedField(field, `The \`field\` of type ${type}`, reader);

/** A custom field's type for contacts is its type for tasks plus this. */
export const CONTACT_OFFSET = 4000;

export function customTypes(offset: number): FilterTypes {
  // The value is the field's id, but a filter that has `field` too means that one.
  const filled = onlyEqual((filter, reader) =>
    isFilled(numberedField(filter.field ?? filter.value, valuePlace(filter), reader)),
  );
  const types = {
    102: KINDS.number(customField),
    103: KINDS.date(customField),
    105: KINDS.checkbox(customField),
    106: KINDS.choice(customField),
    107: KINDS.entry(customField),
    108: KINDS.person(customField),
    109: KINDS.person(customField),
    112: KINDS.person(customField),
    113: KINDS.people(customField),
    114: KINDS.set(customField),
    152: filled,
    153: opposite(filled),
  };
  return Object.fromEntries(Object.entries(types).map(([type, read]) => [Number(type) + offset, read]));
}

export const DATA_TAG_TYPES = { date: 3101, string: 3108 } as const;

const DATA_TAG_KINDS: Readonly<Record<string, keyof typeof KINDS>> = {
  [DATA_TAG_TYPES.date]: 'date',
  [DATA_TAG_TYPES.string]: 'string',
  3103: 'people',
  3104: 'person',
  3106: 'person',
  3111: 'person',
  3116: 'person',
};

function kindOfValue({ value, operator }: Fields): keyof typeof KINDS {
  if (isObject(value)) return 'date';
  if (typeof value === 'boolean') return 'checkbox';
  return typeof value === 'number' || operator === 'gt' || operator === 'lt' ? 'number' : 'string';
}

/** A data tag's field is a custom field of the item, which so has one entry of each tag. */
export const dataTagValue: FilterType = (filter, reader) => {
  const subfilter = asFields(filter.subfilter, 'The `subfilter` of type 93');
  refuseOtherKeys(subfilter, ['dataTagId', 'filter'], '`subfilter`');
  const inner = asFields(subfilter.filter, 'The `filter` of a `subfilter`');
  refuseOtherKeys(inner, ['type', 'field', 'operator', 'value'], 'A data tag filter');
  const whole = { ...filter, ...inner };
  const type = asText(inner.type, 'The `type` of a data tag filter');
  const isUnlisted = /^31[0-2]\d$/.test(type) && !Object.hasOwn(DATA_TAG_KINDS, type);
  const kind = isUnlisted ? kindOfValue(whole) : entryOf(DATA_TAG_KINDS, type, 'data tag filter type');
  if (isUnlisted) reader.remark(`By its value, data tag filter type ${type} is taken for a ${kind} field.`);
  const tag = `Data tag ${asText(subfilter.dataTagId, '`dataTagId`')} field`;
  const use = numberedField(inner.field, 'The `field` of a data tag filter', reader, tag);
  return KINDS[kind](() => use)(whole, reader);
};
