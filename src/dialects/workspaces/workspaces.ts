import { code } from '../../language/diagnostic';
import { isoDay } from '../../model/days';
import { isObject } from '../../model/shapes';
import { type Dialect, DialectError } from '../dialect';
import {
  asFields,
  asList,
  asNumber,
  asText,
  entryOf,
  oneOrMore,
  readJson,
  refuseOtherKeys,
} from '../reading/data';
import { sortByOwnField } from '../reading/own-fields';
import type { Reader } from '../reading/reader';
import { all, any, type Rpn, TRUE } from '../reading/rpn';
import type { ClaimAbout, Literal } from '../writing/claims';
import type { Day } from '../writing/days';
import { allOf, anyOf, join, type Logic, NEVER } from '../writing/logic';
import { fieldNameOf, fieldTestOf, type Scalar, sortNameOf } from '../writing/own-fields';
import { printJson } from '../writing/print-json';
import type { Clauses, Writer } from '../writing/writer';
import { ourName, theirName } from './attributes';
import { readCriterion } from './criterion';

function readBlock(value: unknown, reader: Reader): Rpn {
  const block = asFields(value, 'Each of `filters`');
  refuseOtherKeys(block, ['criteria', 'operator', 'params'], 'A filter');
  const joiner = entryOf(
    { AND: all, OR: any },
    asText(block.operator ?? 'AND', '`operator`').toUpperCase(),
    'operator',
  );
  const params = asList(block.params ?? [], '`params`');
  const criteria = oneOrMore(block.criteria ?? []).map((each) =>
    readCriterion(asText(each, 'A criterion'), params, reader),
  );
  return criteria.length > 0 ? joiner(criteria) : TRUE;
}

function readSort(sort: string, reader: Reader): void {
  const [, attribute, direction = 'asc'] = /^\s*(\S+)(?:\s+(\S+))?\s*$/.exec(sort) ?? [];
  if (attribute === undefined)
    throw new DialectError(`The sort ${code(sort)} must be an attribute, then \`asc\` or \`desc\`.`);
  sortByOwnField(
    ourName(attribute),
    entryOf({ asc: false, desc: true }, direction.toLowerCase(), 'sort direction'),
    reader,
  );
}

function read(text: string, reader: Reader): Rpn {
  const value = readJson(text);
  const isQuery = isObject(value) && !('criteria' in value);
  const query = isQuery ? value : { filters: value };
  refuseOtherKeys(query, ['filters', 'sorts', 'fetchLimit', 'fetchOffset'], 'A query');
  const { filters, sorts, fetchLimit, fetchOffset } = query;
  for (const sort of oneOrMore(sorts ?? [])) readSort(asText(sort, 'A sort'), reader);
  if (fetchLimit != null) reader.limitTo(asNumber(fetchLimit, '`fetchLimit`'));
  reader.skip(asNumber(fetchOffset ?? 0, '`fetchOffset`'));
  return all(oneOrMore(filters ?? []).map((block) => readBlock(block, reader)));
}

/** With no value, it is `is null` or `is not null`. */
type Criterion = readonly [field: string, operator: string, value?: Scalar];

const NEVER_MISSING =
  /^(title|type|priority|statusType|id|labels|path|section|goal|status|assignee|creator)$/;

/** True where the value is missing, which SQL's `!=` is not. */
function orMissing(field: string, criteria: readonly Criterion[]): Logic<Criterion> {
  return join('any', [
    allOf(...criteria),
    NEVER_MISSING.test(field) ? NEVER : allOf<Criterion>([field, 'is null']),
  ]);
}

/** `timeUserLastModified` holds a time, and a bare date there is its midnight: `<=` would lose the last day. */
function midnights({ first, last }: ClaimAbout<'days'>, writer: Writer): Logic<Criterion> {
  const bound = (order: string, day: Day | undefined, later: number): Criterion[] =>
    day ? [['updateDate', order, isoDay(writer.fixed(day) + later)]] : [];
  return allOf(...bound('>=', first, 0), ...bound('<', last, 1));
}

function criteriaOf({ claim, negated }: Literal, writer: Writer): Logic<Criterion> | undefined {
  if (
    claim.about === 'text' &&
    claim.ignoreCase &&
    claim.field.word !== 'labels' &&
    !/[%_]/.test(claim.text)
  ) {
    const field = fieldNameOf(claim.field, writer.directory.catalog);
    const { text, test } = claim;
    const pattern = { equals: text, contains: `%${text}%`, startsWith: `${text}%`, endsWith: `%${text}` }[
      test
    ];
    return negated
      ? orMissing(field, [[field, 'not like', pattern]])
      : allOf<Criterion>([field, 'like', pattern]);
  }
  if (claim.about === 'days' && claim.field.word === 'updateDate')
    return negated ? undefined : midnights(claim, writer);
  const test = fieldTestOf(claim, writer);
  if (!test) return undefined;
  const { field, order, values } = test;
  const isNegated = negated !== (test.negated ?? false);
  const [first] = values;
  if (first === null || first === undefined)
    return allOf<Criterion>([field, isNegated ? 'is not null' : 'is null']);
  if (typeof first === 'boolean') return allOf<Criterion>([field, '=', first !== isNegated]);
  const each = (operator: string): Criterion[] =>
    values.map((value) => [field, operator, value ?? undefined]);
  if (!isNegated) return anyOf(...each(order === '==' ? '=' : order));
  if (order !== '==') return undefined;
  return orMissing(field, each('!='));
}

/** Every value goes in `params`, where it cannot be taken for syntax. */
function blockOf(criteria: readonly Criterion[], operator: 'AND' | 'OR'): object {
  const params = [...new Set(criteria.flatMap(([, , value]) => value ?? []))];
  return {
    criteria: criteria.map(([field, test, value]) =>
      [theirName(field), test, ...(value === undefined ? [] : [`{${params.indexOf(value)}}`])].join(' '),
    ),
    ...(params.length > 0 && { params }),
    operator,
  };
}

function write(writer: Writer): string {
  const clauses: Clauses<Criterion> = { of: (literal) => criteriaOf(literal, writer) };
  const groups = writer.conjunction(clauses, writer.express(clauses), true);
  const singles = groups.filter((group) => group.length === 1).flat();
  const filters = [
    ...(singles.length > 0 ? [blockOf(singles, 'AND')] : []),
    ...groups.filter((group) => group.length > 1).map((group) => blockOf(group, 'OR')),
  ];
  const { sort = [], limit, offset } = writer.options;
  const sorts = sort.map(
    ({ field, descending }) =>
      `${theirName(sortNameOf(field, writer.directory.catalog))} ${descending ? 'desc' : 'asc'}`,
  );
  return printJson({ fetchLimit: limit, fetchOffset: offset, filters, ...(sorts.length > 0 && { sorts }) });
}

export const workspaces: Dialect = {
  name: 'workspaces',
  title: 'Workspaces',
  takes: 'A query, or its `filters`, as JSON, over our field names.',
  example:
    '{ "filters": [{ "criteria": ["priority >= {0}", "dueDate is not null"], "params": [2], "operator": "OR" }], "sorts": ["dueDate asc"] }',
  carries: ['sort', 'limit', 'offset'],
  recognises: (text) => (/\b(criteria|fetchLimit|fetchOffset|sorts)["']?\s*:/.test(text) ? 2 : 0),
  read,
  write,
};
