import { code } from '../language/diagnostic';
import { linkFieldsNamed } from '../language/vocabulary/custom-fields';
import { findNamed } from '../model/catalog';
import { isObject } from '../model/shapes';
import { type Dialect, DialectError } from './dialect';
import { customFieldCalled, identifierOfCustom } from './field-names';
import { asFields, asNumber, asText, entryOf, type Fields, oneOrMore } from './reading/data';
import { argumentsOfQuery, readGraphql } from './reading/graphql';
import { anyNamePassing, type OwnField, ownField, sortByOwnField } from './reading/own-fields';
import type { Reader } from './reading/reader';
import { all, any, not, type Rpn, related, type TextTest, TRUE } from './reading/rpn';
import type { Literal, Order } from './writing/claims';
import { type Logic, leaf, mapLeaves } from './writing/logic';
import { fieldNameOf, fieldTestOf, holdsSeveral, sortNameOf } from './writing/own-fields';
import { printJson } from './writing/print-json';
import type { Clauses, Writer } from './writing/writer';

const ORDERS: Readonly<Record<string, Order>> = { gt: '>', gte: '>=', lt: '<', lte: '<=' };
export const RELATIONS = ['parent', 'project'];

/** A predicate that is null counts as true. */
function readObject(value: unknown, place: string, readEntry: (key: string, value: unknown) => Rpn): Rpn {
  const inner = (part: unknown): Rpn => readObject(part, place, readEntry);
  const entries = value === null ? [] : Object.entries(asFields(value, place));
  return all(
    entries.map(([key, part]) => {
      if (part === null) return TRUE;
      if (key === 'not') return not(inner(part));
      if (key === 'anyOf' || key === 'allOf')
        return (key === 'anyOf' ? any : all)(oneOrMore(part).map(inner));
      return readEntry(key, part);
    }),
  );
}

function readSearch(field: OwnField, test: TextTest, value: unknown): Rpn {
  const { ignoreCase, ...lists } = asFields(value, code(test));
  const joiners = test === 'contains' ? { anySubstringOf: any, allSubstringsOf: all } : { anyPrefixOf: any };
  return all(
    Object.entries(lists).map(([key, texts]) => {
      const joiner = entryOf<typeof any | undefined>(joiners, key, `operator of ${code(test)}`) ?? any;
      if (texts === null) return TRUE;
      return joiner(
        oneOrMore(texts).map((text) => field.search(test, asText(text, code(key)), ignoreCase === true)),
      );
    }),
  );
}

/** One value must pass the whole predicate, so `not` and AND cannot be taken over the list as a whole. */
function readAnySatisfy(name: string, value: unknown, reader: Reader): Rpn {
  const predicate = asFields(value, '`anySatisfy`');
  const keys = Object.keys(predicate).filter((key) => predicate[key] !== null);
  const [key] = keys;
  if (key === undefined) return ownField(name, reader).present;
  if (keys.length === 1 && key === 'anyOf')
    return any(oneOrMore(predicate[key]).map((part) => readAnySatisfy(name, part, reader)));
  if (keys.length === 1 && key !== 'not' && key !== 'allOf') return readField(name, predicate, reader);
  return anyNamePassing(name, reader, (candidate) => readPredicate(name, predicate, reader, () => candidate));
}

function readPredicate(name: string, predicate: unknown, reader: Reader, fieldOf: () => OwnField): Rpn {
  const operators: Readonly<Record<string, (value: unknown) => Rpn>> = {
    equalToAnyOf: (values) =>
      any(
        oneOrMore(values).map((value) =>
          value === null ? not(fieldOf().present) : fieldOf().compare('==', value),
        ),
      ),
    ...Object.fromEntries(
      Object.entries(ORDERS).map(([key, order]) => [
        key,
        (value: unknown) => fieldOf().compare(order, value),
      ]),
    ),
    contains: (value) => readSearch(fieldOf(), 'contains', value),
    startsWith: (value) => readSearch(fieldOf(), 'startsWith', value),
    anySatisfy: (value) => readAnySatisfy(name, value, reader),
    count: (value) => readCount(name, value, reader),
  };
  return readObject(predicate, code(name), (key, value) => entryOf(operators, key, 'operator')(value));
}

const readField = (name: string, predicate: unknown, reader: Reader): Rpn =>
  readPredicate(name, predicate, reader, () => ownField(name, reader));

/** Only labels are counted; of other lists we can tell whether they are empty. */
function readCount(name: string, predicate: unknown, reader: Reader): Rpn {
  if (name === 'labels') return readField('numLabels', predicate, reader);
  const [[key, value] = [], second] = Object.entries(asFields(predicate, '`count`'));
  const asked = `${key} ${value}`;
  const { present } = ownField(name, reader);
  if (!second && /^(gt 0|gte 1)$/.test(asked)) return present;
  if (!second && /^(equalToAnyOf 0|lt 1|lte 0)$/.test(asked)) return not(present);
  throw new DialectError(`The \`count\` of ${code(name)} can only be compared with 0.`);
}

const OPERATOR = /^(equalToAnyOf|[gl]te?|contains|startsWith|anySatisfy|count|not|anyOf|allOf)$/;

/** An object type has fields where a scalar has operators, and each field holds an object again. */
function holdsFields(predicate: unknown): boolean {
  return (
    isObject(predicate) &&
    Object.entries(predicate).some(([key, part]) =>
      /^(not|anyOf|allOf|anySatisfy)$/.test(key)
        ? oneOrMore(part).some(holdsFields)
        : !OPERATOR.test(key) && !key.startsWith('matches') && isObject(part),
    )
  );
}

function readLink(name: string, filter: unknown, reader: Reader): Rpn {
  const custom = customFieldCalled(reader.directory.catalog, name);
  const linked = (body: unknown): Rpn =>
    custom
      ? related('link:', readFilter(body, reader), custom.title)
      : reader.foreignLink(name, readFilter(body, reader));
  if (
    !isObject(filter) ||
    !JSON.stringify(filter).includes('"anySatisfy"') ||
    Object.keys(filter).some((key) => !OPERATOR.test(key))
  )
    return linked(filter);
  return readObject(filter, code(name), (key, body) =>
    entryOf({ anySatisfy: linked }, key, 'operator')(body),
  );
}

function readFilter(filter: unknown, reader: Reader): Rpn {
  return readObject(filter, 'A filter', (name, predicate) =>
    RELATIONS.includes(name)
      ? related(name, readFilter(predicate, reader))
      : (holdsFields(predicate) ? readLink : readField)(name, predicate, reader),
  );
}

function read(text: string, reader: Reader): Rpn {
  const {
    filter = null,
    orderBy,
    first,
    ...rest
  } = argumentsOfQuery(readGraphql(text), 'filter', ['orderBy', 'first']);
  for (const order of oneOrMore(orderBy ?? [])) {
    const [, field = '', direction] = /^(.*?)(?:_(ASC|DESC))?$/s.exec(asText(order, '`orderBy`')) ?? [];
    sortByOwnField(field, direction === 'DESC', reader);
  }
  if (first != null) reader.limitTo(asNumber(first, '`first`'));
  reader.passOver(rest);
  return readFilter(filter, reader);
}

/** Conditions side by side in one object are joined by AND, where their keys allow it. */
function filterOf(logic: Logic<Fields>): Fields {
  if (logic.kind === 'leaf') return logic.leaf;
  const parts = logic.parts.map(filterOf);
  if (logic.kind === 'any') return { anyOf: parts };
  const entries = parts.flatMap((part) => Object.entries(part));
  return new Map(entries).size === entries.length ? Object.fromEntries(entries) : { allOf: parts };
}

function clauseOf({ claim, negated }: Literal, writer: Writer): Fields | undefined {
  const signed = (flipped: boolean, clause: Fields): Fields =>
    negated !== flipped ? { not: clause } : clause;
  const on = (field: string, several: boolean | undefined, predicate: Fields): Fields => ({
    [field]: several ? { anySatisfy: predicate } : predicate,
  });
  if (claim.about === 'related') {
    const { catalog } = writer.directory;
    const title = claim.name ?? '';
    const [link] = linkFieldsNamed(catalog, title);
    // A name that is not known, as when there is no workspace, is taken at its word.
    const isLink = claim.word === 'link:' && (link || findNamed(catalog.fields, title).length === 0);
    const body =
      isLink || RELATIONS.includes(claim.word) ? writer.attempt(clausesOf(writer), claim.body) : undefined;
    if (!body || !isLink) return body && signed(false, { [claim.word]: filterOf(body) });
    const name = identifierOfCustom(catalog, link?.title ?? title, link);
    return holdsFields(filterOf(body)) ? signed(false, on(name, true, filterOf(body))) : undefined;
  }
  if (claim.about === 'text' && (claim.test === 'contains' || claim.test === 'startsWith')) {
    const { field, test, text, ignoreCase } = claim;
    const search = {
      [test === 'contains' ? 'anySubstringOf' : 'anyPrefixOf']: [text],
      ...(ignoreCase && { ignoreCase }),
    };
    return signed(
      false,
      on(fieldNameOf(field, writer.directory.catalog), holdsSeveral(field), { [test]: search }),
    );
  }
  const test = fieldTestOf(claim, writer);
  if (!test) return undefined;
  const { field, several, order, values, negated: flipped = false } = test;
  if (several && values[0] === null) return signed(!flipped, { [field]: { count: { gt: 0 } } });
  const operator = Object.keys(ORDERS).find((key) => ORDERS[key] === order);
  return signed(flipped, on(field, several, operator ? { [operator]: values[0] } : { equalToAnyOf: values }));
}

/** Joins two predicates on one field: lists of values under OR, different comparisons under AND. */
function merge(joiner: 'all' | 'any', one: Fields, another: Fields): Fields | undefined {
  const [[key, left] = [], ...more] = Object.entries(one);
  if (key === undefined) return undefined;
  const right = another[key];
  if (joiner === 'all' && Object.keys({ ...one, ...another }).every((each) => each in ORDERS))
    return Object.keys(another).some((each) => each in one) ? undefined : { ...one, ...another };
  if (more.length > 0 || Object.keys(another).length > 1) return undefined;
  if (key === 'equalToAnyOf' && joiner === 'any' && Array.isArray(left) && Array.isArray(right))
    return { [key]: [...new Set([...left, ...right])] };
  const isOpaque =
    key === 'not' ||
    RELATIONS.includes(key) ||
    (key === 'anySatisfy' && (joiner === 'all' || holdsFields(left) || holdsFields(right)));
  const merged = !isOpaque && isObject(left) && isObject(right) ? merge(joiner, left, right) : undefined;
  return merged && { [key]: merged };
}

const clausesOf = (writer: Writer): Clauses<Fields> => ({
  of(literal) {
    const clause = clauseOf(literal, writer);
    return clause && leaf(clause);
  },
  merge,
});

function write(writer: Writer): string {
  const filter = filterOf(mapLeaves(writer.express(clausesOf(writer)), ({ clause }) => leaf(clause)));
  const { sort = [], limit } = writer.options;
  const orderBy = sort.map(
    ({ field, descending }) =>
      `${sortNameOf(field, writer.directory.catalog)}_${descending ? 'DESC' : 'ASC'}`,
  );
  const options = { ...(orderBy.length > 0 && { orderBy }), ...(limit !== undefined && { first: limit }) };
  return printJson(Object.keys(options).length > 0 ? { filter, ...options } : filter);
}

export const elasticgraph: Dialect = {
  name: 'elasticgraph',
  title: 'ElasticGraph',
  takes: 'A filter over our field names, as JSON, a GraphQL object or a whole query.',
  example: '{ anyOf: [{ priority: { gte: 2 } }, { not: { dueDate: { equalToAnyOf: [null] } } }] }',
  carries: ['sort', 'limit'],
  recognises(text) {
    if (
      /\b(equalToAnyOf|anyOf|allOf|anySatisfy|anySubstringOf|allSubstringsOf|anyPrefixOf)["']?\s*:|\bnot["']?\s*:\s*\{|\b(items\s*\(|totalEdgeCount)/.test(
        text,
      )
    )
      return 2;
    return /\b[gl]te?["']?\s*:/.test(text) ? 1 : 0;
  },
  read,
  write,
};
