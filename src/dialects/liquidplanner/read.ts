import { code } from '../../language/diagnostic';
import { DialectError } from '../dialect';
import { asNumber, entryOf, refuse } from '../reading/data';
import { compareIsoDate } from '../reading/iso-dates';
import type { Reader } from '../reading/reader';
import {
  all,
  any,
  compare,
  hasNumber,
  not,
  notIf,
  number,
  type Rpn,
  rpn,
  TRUE,
  textTest,
  word,
} from '../reading/rpn';
import type { Order } from '../writing/claims';
import { holds } from '../writing/row-claims';
import { DATES, FLAG_FIELDS, type Home, ID_FIELDS, NEAR_FLAGS, TEXTS } from './attributes';
import { parseFilterString, quoted, unquoted } from './filter-string';
import { dateOperators, type Operators, textOperators, Value } from './operators';
import { idAttributes } from './read-ids';
import { parseRequest } from './request';

type Attributes = Readonly<Record<string, () => Operators>>;

const mapValues = <From, To>(
  table: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value, key)]));

const ORDERS: Readonly<Record<string, Order>> = { '=': '==', '<': '<', '<=': '<=', '>': '>', '>=': '>=' };

const numberOperators = (test: (order: Order, hours: number) => Rpn): Operators => ({
  ...mapValues(ORDERS, (order) => (value: Value) => test(order, value.hours)),
  '!=': ({ hours }) => not(test('==', hours)),
});

const [LOW, HIGH] = ['Low effort remaining', 'High effort remaining'];

/** No work left is no estimate here, so an import's own figure tells it from a task that has none. */
function remaining(order: Order, hours: number, reader: Reader): Rpn {
  if (hours === 0 && (order === '==' || order === '<=')) return rpn`~0`;
  const minutes = Math.round(hours * 60_000) / 1000;
  const duration = Number.isInteger(hours) ? `${number(hours)}h` : `${number(minutes)}m`;
  const estimate =
    minutes > 0
      ? word(`${order === '==' ? '' : order}~`, duration)
      : compare(rpn`estimate`, order, number(minutes));
  const high = reader.customField(HIGH);
  return high.field && holds(0, order, hours) ? any([estimate, rpn`${high.value} 0 ==`]) : estimate;
}

function uncertainty(order: Order, hours: number, reader: Reader): Rpn {
  reader.remark(`\`uncertainty\` is read as the custom field ${code(HIGH)} less ${code(LOW)}.`);
  return compare(
    rpn`${reader.customField(HIGH).value} ${reader.customField(LOW).value} -`,
    order,
    number(hours),
  );
}

const TYPES: Readonly<Record<string, Rpn>> = {
  Package: rpn`type:package`,
  Project: rpn`type:project type:folder ! &&`,
  Folder: rpn`type:folder`,
  Task: rpn`type:task`,
  Event: rpn`type:event`,
  Milestone: rpn`type:milestone`,
};

function itemType({ text }: Value, isExact: boolean): Rpn {
  const name = Object.keys(TYPES).find((type) => type.toLowerCase() === text.trim().toLowerCase());
  const type = entryOf(TYPES, name ?? text, 'item type');
  return isExact && name === 'Task' ? rpn`${type} type:milestone ! && type:event ! &&` : type;
}

/** An import's own field is exact, so it goes before a word of ours that only comes close. */
function flag(attribute: string, reader: Reader): Rpn {
  const [name, near] = [FLAG_FIELDS[attribute], NEAR_FLAGS[attribute]];
  if (near && !(name && reader.customField(name).field)) {
    reader.differs(`${code(attribute)} is read as ${code(near[0])}, but ${near[1]}.`);
    return word(near[0]);
  }
  return reader.foreignField(attribute, name).value;
}

function flagAttributes(reader: Reader): Attributes {
  const ifKept = (name: string): Rpn[] => {
    const { field, value } = reader.customField(name);
    return field ? [value] : [];
  };
  const flags: Readonly<Record<string, () => Rpn>> = {
    ...mapValues({ ...FLAG_FIELDS, ...NEAR_FLAGS }, (_, attribute) => () => flag(attribute, reader)),
    has_alert: () => any([flag('has_alert', reader), ...ifKept('Manual alert')]),
    is_done: () => rpn`isDone`,
    has_comments: () => rpn`comments`,
    all_dependencies_satisfied: () => rpn`isDependent !`,
    is_in_a_project: () => any([rpn`project(true)`, ...ifKept(ID_FIELDS.project_id)]),
  };
  return mapValues(flags, (holding) => () => ({ is: ({ truth }: Value) => notIf(!truth, holding()) }));
}

function attributesOf(reader: Reader): Attributes {
  const fieldAt = (home: Home, attribute: string): Rpn =>
    'word' in home ? word(home.word) : reader.foreignField(attribute, home.field).value;
  return {
    ...idAttributes(reader),
    ...flagAttributes(reader),
    ...mapValues(TEXTS, (home, attribute) => () => textOperators(fieldAt(home, attribute))),
    ...mapValues(DATES, (home, attribute) => () => {
      const operators = dateOperators(fieldAt(home, attribute));
      return Object.fromEntries(home.operators.map((name) => [name, operators[name]]));
    }),
    expected_remaining: () => numberOperators((order, hours) => remaining(order, hours, reader)),
    uncertainty: () => numberOperators((order, hours) => uncertainty(order, hours, reader)),
    item_type: () => ({ '=': (value) => itemType(value, true), is: (value) => itemType(value, false) }),
    tags: () => ({ include: ({ list }) => any(list.map((tag) => reader.label(tag))) }),
  };
}

function customOperators(key: string, reader: Reader): Operators {
  const { value: field, field: custom } = reader.customField(key);
  if (!custom && /^\d+$/.test(key))
    reader.remark(`An export has no ids of custom fields. Put the field’s name in place of ${code(key)}.`);
  const present = custom?.type === 'number' ? hasNumber(field) : field;
  const equals = (value: Value): Rpn => {
    if (custom?.type === 'number') return compare(field, '==', number(asNumber(value.text, value.place)));
    if (custom?.type === 'checkbox') return notIf(!value.truth, field);
    if (custom?.type === 'day') return compareIsoDate(field, '==', value.text, reader);
    return textTest(field, 'equals', value.text, false);
  };
  const { never: _, ...ofDates } = dateOperators(field);
  return {
    is_set: () => present,
    is_not_set: () => not(present),
    ...(!custom?.type.match(/number|checkbox|day/) && textOperators(field)),
    ...((custom?.type ?? 'day') === 'day' && ofDates),
    '=': equals,
    '!=': (value) => not(equals(value)),
  };
}

function readString(text: string, attributes: Attributes, reader: Reader): Rpn {
  const { attribute, customField, operator, value } = parseFilterString(text);
  const name = attribute.toLowerCase();
  if (customField === undefined && !Object.hasOwn(attributes, name))
    throw new DialectError(
      `There is no attribute ${code(attribute)}. Put a space before the operator, and \`custom_field:\` before a custom field.`,
    );
  const operators =
    customField === undefined
      ? entryOf(attributes, name, 'attribute')()
      : customOperators(customField, reader);
  const subject = code(customField ?? name);
  const known = Object.hasOwn(operators, operator.toLowerCase()) ? operator.toLowerCase() : operator;
  const apply = entryOf(operators, known || undefined, `${subject} operator`);
  if (/^is_(not_)?set$/.test(known) && value !== '') refuse(`What follows ${code(known)}`, 'nothing', value);
  return apply(new Value(value, `The value for ${subject}`, reader));
}

/** What the address asks for. A list of tasks shows projects too, as it does in every dialect. */
function scopeOf(path: string, reader: Reader): Rpn {
  const [, kind = '', id] =
    /\b(treeitem|task|package|project|folder|event|milestone)s(?:\/(\d+))?(?:\.json)?\/?$/.exec(path) ?? [];
  if (id !== undefined) return any([word('id:', id), reader.inside(id)]);
  if (kind === 'task')
    reader.remark('The list shows projects as well as `tasks`. Add `type:task` to leave them out.');
  const type = Object.keys(TYPES).find((name) => name !== 'Task' && name.toLowerCase() === kind);
  return TYPES[type ?? ''] ?? TRUE;
}

export function read(text: string, reader: Reader): Rpn {
  const { filters, picks, settings, isOr, path = '' } = parseRequest(text);
  const attributes = attributesOf(reader);
  const readOne = (filter: string): Rpn => readString(filter, attributes, reader);
  const { limit, ...others } = settings;
  if (limit !== undefined) reader.limitTo(asNumber(limit, '`limit`'));
  reader.passOver(others);
  return all([
    scopeOf(path, reader),
    (isOr && filters.length > 0 ? any : all)(filters.map(readOne)),
    ...picks.map(([name, value]) =>
      readOne(`custom_field:${quoted(unquoted(name))} = ${quoted(unquoted(value))}`),
    ),
  ]);
}
