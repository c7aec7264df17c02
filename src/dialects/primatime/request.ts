import { code } from '../../language/diagnostic';
import { isObject } from '../../model/shapes';
import { DialectError } from '../dialect';
import { asFields, entryOf, type Fields, refuseOtherKeys } from '../reading/data';
import { readGraphql, type Selection } from '../reading/graphql';

const COLLECTIONS = { tasks: 'tasks', projects: 'projects', timeRecords: 'timeRecords' } as const;
const PAGING = ['first', 'skip', 'after', 'last', 'before'];

export interface Request {
  /** Absent where only arguments were given. */
  readonly collection?: keyof typeof COLLECTIONS;
  readonly paging: Fields;
  readonly query: Fields;
}

/** Puts a piece of a query where it belongs in one. */
function asQuery(value: unknown): Fields {
  const parts = Array.isArray(value) ? value : isObject(value) && 'field' in value ? [value] : undefined;
  if (parts) {
    const isOrder = (part: unknown): boolean => isObject(part) && 'direction' in part;
    return { filters: { simple: parts.filter((part) => !isOrder(part)) }, orders: parts.filter(isOrder) };
  }
  const fields = asFields(value ?? {}, 'A query');
  const { simple, list, between, term, ...rest } = fields;
  if ((simple ?? list ?? between) !== undefined && !('filters' in rest))
    return asQuery({ ...rest, ...(term !== undefined && { term }), filters: { simple, list, between } });
  if (term !== undefined && !('search' in rest)) {
    const { term: _, ...others } = fields;
    return asQuery({ ...others, search: { term } });
  }
  refuseOtherKeys(fields, ['search', 'filters', 'orders'], 'A query');
  return fields;
}

function ofArguments(value: unknown, collection?: Request['collection']): Request {
  if (!isObject(value)) return { paging: {}, query: asQuery(value) };
  const entries = Object.entries(value);
  const paging = Object.fromEntries(entries.filter(([key]) => PAGING.includes(key)));
  const rest = Object.fromEntries(entries.filter(([key]) => !PAGING.includes(key)));
  if (!collection && !('query' in rest)) return { paging, query: asQuery(rest) };
  refuseOtherKeys(value, ['query', ...PAGING], collection ? code(collection) : 'A request');
  return { collection, paging, query: asQuery(rest.query) };
}

function ofSelections([first, second]: readonly Selection[]): Request {
  const collection = entryOf(COLLECTIONS, first?.name, 'collection');
  if (second)
    throw new DialectError(
      `The query asks for ${code(collection)} and ${code(second.name)}. Give one at a time.`,
    );
  return ofArguments(first?.arguments, collection);
}

/** A line that only names the language, as above each example in the vendor's pages. */
const CAPTION = /^[ \t]*(```\w*|graphql|json)[ \t]*$/gm;

export function parseRequest(source: string): Request {
  const text = source.replace(CAPTION, (caption) => ' '.repeat(caption.length));
  if (text.trim() === '') return { paging: {}, query: {} };
  const isSelection = /^\s*(?!query\b)\w+\s*\(/.test(text);
  const areFilters = /^\s*\{\s*["']?field\b[^{}]*\}\s*(,|\{)/.test(text);
  const input = readGraphql(isSelection ? `{${text}\n}` : areFilters ? `[${text}\n]` : text);
  return 'value' in input ? ofArguments(input.value) : ofSelections(input.selections);
}
