import { code } from '../../language/diagnostic';
import { findField } from '../../language/fields';
import { DialectError } from '../dialect';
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
import type { OwnField } from '../reading/own-fields';
import type { Reader } from '../reading/reader';
import { all, any, not, type Rpn, related, rpn, TRUE } from '../reading/rpn';
import { customFieldOf, fieldOf, ourNameOf, readArchive } from './fields';
import { readLike } from './like';
import { parseRequest, type Request } from './request';
import { ARCHIVE_FIELD, ORDER_NAMES } from './values';

function fieldNameOf({ field }: Fields): string {
  return typeof field === 'string' && /^[a-z]\w*$/i.test(field)
    ? field
    : refuse('`field`', 'a name such as `TASK_DUE_DATE`', field);
}

const VALUE_KEYS = ['value', 'values', 'valueFrom', 'valueTo'];

function readTest(theirs: string, filter: Fields, reader: Reader): Rpn {
  const field = (): OwnField => fieldOf(theirs, reader);
  /** A value under any other key would go unread. */
  const take = (...keys: string[]): unknown[] => {
    const stray = VALUE_KEYS.find((key) => !keys.includes(key) && (filter[key] ?? '') !== '');
    if (stray) throw new DialectError(`${code(String(filter.operator))} takes no ${code(stray)} here.`);
    return keys.map(
      (key) => filter[key] ?? refuse(`The ${code(key)} for ${code(theirs)}`, 'given', undefined),
    );
  };
  const one = (): unknown => take('value')[0];
  const among = (): Rpn => {
    const [values] = take(filter.values == null && filter.value != null ? 'value' : 'values');
    return any(oneOrMore(values).map((value) => field().compare('==', value)));
  };
  const operators: Readonly<Record<string, () => Rpn>> = {
    ...Object.fromEntries(
      Object.entries(ORDER_NAMES).map(([name, order]) => [name, () => field().compare(order, one())]),
    ),
    NOT_EQUAL: () => not(field().compare('==', one())),
    LIKE: () => readLike(ourNameOf(theirs) ?? theirs, field(), asText(one(), 'A `LIKE` pattern'), reader),
    IN: among,
    NOT_IN: () => not(among()),
    BETWEEN() {
      const [from, to] = take('valueFrom', 'valueTo');
      return all([field().compare('>=', from), field().compare('<=', to)]);
    },
    IS_NULL: () => not(field().present),
    IS_NOT_NULL: () => field().present,
  };
  if (theirs !== ARCHIVE_FIELD) return entryOf(operators, filter.operator, 'operator')();
  return entryOf({ EQUAL: readArchive }, filter.operator, `${code(theirs)} operator`)(one(), reader);
}

function readFilters({ collection, query }: Request, reader: Reader): Rpn {
  const lists = asFields(query.filters ?? {}, '`filters`');
  refuseOtherKeys(lists, ['simple', 'list', 'between'], '`filters`');
  const filters = Object.values(lists).flatMap((list) => oneOrMore(list ?? []));
  return all(
    filters.map((value) => {
      const filter = asFields(value, 'A filter');
      refuseOtherKeys(filter, ['field', 'operator', ...VALUE_KEYS], 'A filter');
      const theirs = fieldNameOf(filter);
      const test = readTest(theirs, filter, reader);
      return collection === 'tasks' && theirs.startsWith('PROJECT_') ? related('project', test) : test;
    }),
  );
}

function readOrder(value: unknown, reader: Reader): void {
  const order = asFields(value, 'An order');
  refuseOtherKeys(order, ['field', 'direction'], 'An order');
  const theirs = fieldNameOf(order);
  const custom = customFieldOf(theirs, reader).field;
  const name = ourNameOf(theirs) ?? (custom ? `field:${custom.id}` : '');
  const descending = entryOf({ ASC: false, DESC: true }, order.direction ?? 'ASC', 'direction');
  reader.sortBy(theirs, findField(reader.directory.catalog, name) ? name : undefined, descending);
}

export function read(text: string, reader: Reader): Rpn {
  const request = parseRequest(text);
  const { collection, query } = request;
  const { first, skip, ...cursors } = request.paging;
  const search = asFields(query.search ?? {}, '`search`');
  refuseOtherKeys(search, ['term'], '`search`');
  reader.searchFor(asText(search.term ?? '', '`term`'));
  for (const order of oneOrMore(query.orders ?? [])) readOrder(order, reader);
  if (first != null) reader.limitTo(asNumber(first, '`first`'));
  if (skip != null) reader.skip(asNumber(skip, '`skip`'));
  reader.passOver(cursors);
  if (collection === 'timeRecords')
    reader.differs(
      'Listsmith has no `timeRecords`, so the filter runs over items, such as the rows of an imported timesheet.',
    );
  return all([collection === 'projects' ? rpn`type:project` : TRUE, readFilters(request, reader)]);
}
