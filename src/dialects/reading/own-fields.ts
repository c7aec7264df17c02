import { code } from '../../language/diagnostic';
import { findField } from '../../language/fields';
import { isNameKind, namesOf } from '../../language/names';
import { wordOf } from '../../language/vocabulary';
import type { FieldType, Named } from '../../model/catalog';
import { isoTime, parseDay, parseTime } from '../../model/days';
import { DialectError } from '../dialect';
import { customFieldCalled, FIELD_WORDS } from '../field-names';
import type { Order } from '../writing/claims';
import { holds } from '../writing/row-claims';
import { asNumber, asText, entryOf, refuse } from './data';
import { compareIsoDate, isoMomentOf } from './iso-dates';
import type { Reader } from './reader';
import {
  any,
  compare,
  hasNumber,
  notIf,
  number,
  PRIORITIES,
  passesText,
  priorityIn,
  type Rpn,
  related,
  rpn,
  type TextTest,
  TRUE,
  textTest,
  word,
} from './rpn';

/** One of our fields, as the dialects that use our names see it. */
export interface OwnField {
  readonly present: Rpn;
  /** An empty title, or having no labels or people, is not a missing value. */
  readonly hasNoNull?: boolean;
  compare(order: Order, value: unknown): Rpn;
  search(test: TextTest, text: string, ignoreCase: boolean): Rpn;
}

const STAGES = {
  backlog: rpn`statusType:backlog`,
  todo: rpn`statusType:todo`,
  started: rpn`statusType:started`,
  done: rpn`statusType:done`,
  canceled: rpn`statusType:canceled`,
};
const FROGS = { baby: rpn`*"baby frog"`, normal: rpn`*frog`, monster: rpn`*"monster frog"` };
const TYPES = Object.fromEntries(
  ['task', 'project', 'category', 'contact', 'milestone', 'event', 'package', 'folder'].map((type) => [
    type,
    word(`type:${type}`),
  ]),
);

/** The fields that hold one of a few keywords, with the condition for each. */
export const KEYWORD_FIELDS = { type: TYPES, statusType: STAGES, frog: FROGS };

/** The fields whose values a word takes as its argument. */
export const NAME_WORDS: Readonly<Record<string, string>> = {
  labels: '@',
  path: '#',
  section: '!',
  goal: '##',
  status: 'status:',
  assignee: 'assignee:',
  creator: 'creator:',
  id: 'id:',
};

const PRESENT: Readonly<Record<string, Rpn>> = {
  labels: rpn`numLabels`,
  path: rpn`parent(true)`,
  goal: rpn`*inGoal`,
  assignee: rpn`assignee`,
  id: TRUE,
};

function cannot(name: string, what: string): never {
  throw new DialectError(`${code(name)} cannot be ${what}.`);
}

function onlyEquals(name: string, present: Rpn, equals: (value: unknown) => Rpn): OwnField {
  return {
    present,
    compare: (order, value) => (order === '==' ? equals(value) : cannot(name, 'more or less than a value')),
    search: () => cannot(name, 'searched as text'),
  };
}

function nameField(name: string, key: string, reader: Reader): OwnField {
  const named = (value: string): Rpn => {
    if (key === 'assignee:' || key === 'creator:') return reader.person(key, value);
    return key === '@' ? reader.label(value) : word(key, value);
  };
  const kind = wordOf({ word: key })?.form?.argument;
  const known = (passes: (value: string) => boolean): Rpn => {
    if (!kind || !isNameKind(kind)) return cannot(name, 'searched as text');
    reader.remark(`${code(name)} is matched against the names that the workspace has now.`);
    return any(
      namesOf(kind, reader.directory)
        .first()
        .map((each) => each.name)
        .filter(passes)
        .map(named),
    );
  };
  return {
    compare: onlyEquals(name, TRUE, (value) => named(asText(value, code(name)))).compare,
    hasNoNull: true,
    get present() {
      return PRESENT[name] ?? known(() => true);
    },
    search: (test, text, ignoreCase) =>
      key === '@'
        ? textTest(rpn`labels`, test, text, ignoreCase)
        : known((value) => passesText(value, test, text, ignoreCase)),
  };
}

type ValueType = FieldType | 'condition' | 'month' | 'time' | 'moment';

/** For a field that the workspace lacks. */
function typeOfValue(value: unknown): ValueType {
  if (typeof value !== 'string') return typeof value === 'boolean' ? 'checkbox' : 'number';
  return parseDay(value) !== undefined || isoMomentOf(value) !== undefined ? 'day' : 'text';
}

function valueField(name: string, field: Rpn, known: ValueType | undefined, reader: Reader): OwnField {
  const place = `The value for ${code(name)}`;
  const compared = (order: Order, value: unknown): Rpn => {
    switch (known ?? typeOfValue(value)) {
      case 'condition':
      case 'checkbox':
        if (order !== '==') return cannot(name, 'more or less than a value');
        return /^(true|false)$/i.test(String(value))
          ? notIf(/^f/i.test(String(value)), field)
          : refuse(place, 'true or false', value);
      case 'number': {
        const amount = asNumber(value, place);
        if (name !== 'priority') return compare(field, order, number(amount));
        return priorityIn(PRIORITIES.filter((level) => holds(level, order, amount)));
      }
      case 'time':
        return compare(
          field,
          order,
          word(
            '<time>',
            isoTime(
              parseTime(asText(value, place).slice(0, 5)) ?? refuse(place, 'a time such as `14:30`', value),
            ),
          ),
        );
      case 'day':
      case 'month':
      case 'moment':
        return compareIsoDate(field, order, asText(value, place), reader);
      default: {
        const text = asText(value, place);
        return order === '=='
          ? textTest(field, 'equals', text, false)
          : compare(field, order, word('<text>', text));
      }
    }
  };
  const isText = known === undefined || /^(text|choices?|link)$/.test(known);
  const isMark = known === 'condition' || known === 'checkbox' || name === 'priority';
  return {
    present: isMark ? TRUE : known === 'number' && name !== 'estimate' ? hasNumber(field) : field,
    hasNoNull: name === 'title',
    compare: compared,
    search: (test, text, ignoreCase) =>
      isText ? textTest(field, test, text, ignoreCase) : cannot(name, 'searched as text'),
  };
}

/** By the name that a row has in `listsmith query --format json`, or any word with no argument. */
export function ownField(name: string, reader: Reader): OwnField {
  const choice = (choices: Readonly<Record<string, Rpn>>, present = TRUE): OwnField =>
    onlyEquals(name, present, (value) =>
      entryOf(choices, asText(value, code(name)).toLowerCase(), `value of ${code(name)}`),
    );
  if (name === 'type') return choice(TYPES);
  if (name === 'statusType') return choice(STAGES);
  if (name === 'frog') return choice(FROGS, rpn`*isFrogged`);
  if (name === 'parentId')
    return onlyEquals(name, rpn`parent(true)`, (value) =>
      related('parent', word('id:', asText(value, code(name)))),
    );
  if (Object.hasOwn(NAME_WORDS, name)) return nameField(name, NAME_WORDS[name] ?? '', reader);
  const builtIn = FIELD_WORDS.get(name);
  if (builtIn)
    return valueField(
      name,
      word(builtIn.word),
      builtIn.type === 'unknown' ? undefined : builtIn.type,
      reader,
    );
  const custom = customFieldCalled(reader.directory.catalog, name) ?? reader.customField(name).field;
  if (custom) return valueField(name, word('field:', custom.title), custom.type, reader);
  return valueField(name, reader.foreignField(name).value, undefined, reader);
}

/** For a test that one and the same value of a list must pass: it is tried on each name that the workspace has. */
export function anyNamePassing(name: string, reader: Reader, test: (candidate: OwnField) => Rpn): Rpn {
  const { catalog } = reader.directory;
  const names: Readonly<Record<string, readonly Named[] | undefined>> = {
    labels: catalog.labels,
    assignee: catalog.people,
    section: catalog.sections,
    goal: catalog.goals,
    path: reader.directory.containers,
  };
  const known = Object.hasOwn(names, name)
    ? names[name]?.map(({ title }) => title)
    : customFieldCalled(catalog, name)?.choices;
  if (!known?.length)
    return cannot(
      name,
      'tested value by value with `not` or several operators, unless the workspace has its names',
    );
  reader.remark(`${code(name)} is matched against the names that the workspace has now.`);
  const verdict = (passes: boolean): Rpn => notIf(!passes, TRUE);
  const passing = known.filter((candidate) => {
    const result = test({
      present: TRUE,
      compare: onlyEquals(name, TRUE, (value) =>
        verdict(passesText(candidate, 'equals', String(value), name in names)),
      ).compare,
      search: (kind, text, ignoreCase) => verdict(passesText(candidate, kind, text, ignoreCase)),
    });
    return result === TRUE;
  });
  return any(passing.map((value) => ownField(name, reader).compare('==', value)));
}

/** Adds a key to the list's sort, or says why not. */
export function sortByOwnField(name: string, descending: boolean, reader: Reader): void {
  const { catalog } = reader.directory;
  const custom = customFieldCalled(catalog, name) ?? reader.customField(name).field;
  reader.sortBy(name, findField(catalog, name) ? name : custom && `field:${custom.id}`, descending);
}
