import { isObject } from '../../model/shapes';
import { DialectError, type Note } from '../dialect';
import {
  asFields,
  asList,
  asNumber,
  asText,
  entryOf,
  type Fields,
  oneOrMore,
  readJson,
  refuse,
  refuseOtherKeys,
} from '../reading/data';
import type { Reader } from '../reading/reader';
import { all, any, type Rpn, rpn, TRUE, textTest, word } from '../reading/rpn';
import { readCondition } from './read-condition';
import { readGroups } from './read-groups';
import { CUSTOM_PREFIX, DATE_FIELDS } from './terms';

const FILTER_KEYS = [
  'op',
  'fields',
  'filter_groups',
  'groups',
  'filter_group_ops',
  'search',
  'search_name',
  'search_description',
  'search_custom_fields',
  'show_closed',
];

const CLOSED_SHOWN: Note = {
  kind: 'differs',
  message: 'The filter asks for done items, so closed ones show too, in spite of `show_closed: false`.',
};

const SORTS: Readonly<Record<string, string>> = {
  ...DATE_FIELDS,
  dateCreated: 'createdAt',
  dateUpdated: 'updatedAt',
  name: 'title',
  status: 'status',
  priority: 'priority',
  assignee: 'assignee',
  timeEstimate: 'estimate',
};

/** What a view is called and who may see it have no bearing on its rows. */
const ABOUT_THE_VIEW =
  /^(id|name|type|creator|user_id|orderindex|visibility|date_.*|protected.*|public.*|frozen.*)$/;

function flagOf(value: unknown, key: string): boolean | undefined {
  if (value == null) return undefined;
  if (typeof value === 'boolean') return value;
  return value === 'true' || value === 'false'
    ? value === 'true'
    : refuse(`\`${key}\``, 'true or false', value);
}

/** The search box looks everywhere and cannot hold a quotation mark; any other search becomes conditions. */
function readSearch(phrase: string, places: Fields, reader: Reader): Rpn {
  const { fields } = reader.directory.catalog;
  const texts = {
    search_name: [rpn`title`],
    search_description: [rpn`note`],
    search_custom_fields: fields
      .filter(({ type }) => type === 'text')
      .map(({ title }) => word('field:', title)),
  };
  const searched = Object.entries(texts).filter(([key]) => flagOf(places[key], key) !== false);
  if (phrase.trim() === '') return TRUE;
  if (searched.length < Object.keys(texts).length || /["“”]/.test(phrase))
    return any(searched.flatMap(([, each]) => each).map((text) => textTest(text, 'contains', phrase, true)));
  reader.searchFor(phrase);
  return TRUE;
}

function readFilters(filters: Fields, reader: Reader): Rpn {
  refuseOtherKeys(filters, FILTER_KEYS, '`filters`');
  const { op, fields, filter_groups, groups, filter_group_ops: groupOps, search, show_closed } = filters;
  const [grouped, second] = [filter_groups, groups].filter((each) => oneOrMore(each ?? []).length > 0);
  if (second !== undefined && JSON.stringify(second) !== JSON.stringify(grouped))
    throw new DialectError('`filter_groups` and `groups` disagree. Give only one of them.');
  if (flagOf(show_closed, 'show_closed')) reader.options.completed = 'include';
  const conditions = asList(fields ?? [], '`fields`').map((entry) => readCondition(entry, reader));
  const filter = all([
    readGroups(conditions, { op, groups: grouped, groupOps }, reader),
    readSearch(asText(search ?? '', '`search`'), filters, reader),
  ]);
  if (show_closed != null && !reader.options.completed) reader.notesIfDoneShown.push(CLOSED_SHOWN);
  return filter;
}

function readSorting(sorting: unknown, reader: Reader): void {
  for (const key of asList(asFields(sorting, '`sorting`').fields ?? [], 'The `fields` of `sorting`')) {
    const { field, dir } = isObject(key) ? key : { field: key, dir: 1 };
    const name = asText(field, 'The `field` of a sort');
    const custom = name.startsWith(CUSTOM_PREFIX)
      ? reader.customField(name.slice(CUSTOM_PREFIX.length)).field
      : undefined;
    const ours = Object.hasOwn(SORTS, name) ? entryOf(SORTS, name, 'sort') : custom && `field:${custom.id}`;
    // ClickUp numbers its priorities from the most urgent.
    reader.sortBy(name, ours, asNumber(dir ?? 1, '`dir`') < 0 !== (name === 'priority'));
  }
}

function readView({ filters, sorting, ...rest }: Fields, reader: Reader): Rpn {
  if (sorting != null) readSorting(sorting, reader);
  reader.passOver(Object.fromEntries(Object.entries(rest).filter(([key]) => !ABOUT_THE_VIEW.test(key))));
  return readFilters(
    Array.isArray(filters) ? { fields: filters } : asFields(filters ?? {}, '`filters`'),
    reader,
  );
}

/** Keys copied out of a larger object come without their braces. */
function parse(text: string): unknown {
  if (!/^\s*["']?\w+["']?\s*:/.test(text)) return readJson(text);
  try {
    return readJson(`{${text}\n}`);
  } catch (error) {
    if (!(error instanceof DialectError) || error.at === undefined) throw error;
    throw new DialectError(error.message, Math.min(error.at - 1, text.length));
  }
}

export function read(text: string, reader: Reader): Rpn {
  const source = parse(text);
  if (Array.isArray(source)) return readFilters({ fields: source }, reader);
  const given = asFields(source, 'A ClickUp filter');
  if ('field' in given) return readFilters({ fields: [given] }, reader);
  if ('filters' in given) return readView(given, reader);
  const { view, ...rest } = given;
  if (!isObject(view)) return readFilters(given, reader);
  reader.passOver(rest);
  return readView(view, reader);
}
