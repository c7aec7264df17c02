import { type Dialect, DialectError, type Surroundings } from '../../dialects/dialect';
import { DIALECTS } from '../../dialects/dialects';
import { LONGEST_SOURCE, type Read, readFilter } from '../../dialects/read-filter';
import { recognise } from '../../dialects/recognise';
import { rpn } from '../../dialects/rpn';
import { fieldsOf } from '../../language/fields';
import type { Catalog } from '../../model/catalog';
import type { ListOptions } from '../../model/saved-list';
import { counted } from '../counted';

/** With text to read, it has either `read` or `error`. */
export interface Reading {
  readonly source: string;
  readonly recognised?: Dialect;
  readonly dialect?: Dialect;
  readonly read?: Read;
  readonly error?: DialectError;
}

export const dialectNamed = (name: string | undefined): Dialect | undefined =>
  DIALECTS.find((dialect) => dialect.name === name);

export function readSource(source: string, from: string | undefined, surroundings: Surroundings): Reading {
  if (source.trim() === '') return { source, dialect: dialectNamed(from) };
  const recognised = DIALECTS.find(({ example }) => example === source) ?? recognise(source, surroundings);
  // Every dialect refuses an overlong text in the same words.
  const dialect = dialectNamed(from) ?? recognised ?? (source.length > LONGEST_SOURCE ? rpn : undefined);
  if (!dialect) {
    const message = 'This is in no dialect that Listsmith recognises. Choose one to see where it goes wrong.';
    return { source, error: new DialectError(message) };
  }
  try {
    return { source, recognised, dialect, read: readFilter(dialect, source, surroundings) };
  } catch (error) {
    if (error instanceof DialectError) return { source, recognised, dialect, error };
    throw error;
  }
}

/** The dialect of text that is surely not just faulty RPN. For infix, the editor has a fix of its own. */
export function foreignDialectOf(source: string, surroundings: Surroundings): Dialect | undefined {
  const { dialect, read } = readSource(source, undefined, surroundings);
  if (!dialect || dialect.isOurs) return undefined;
  return read || dialect.recognises(source) === 2 ? dialect : undefined;
}

export interface Excerpt {
  readonly line: number;
  readonly column: number;
  readonly before: string;
  /** Empty at the end of a line. */
  readonly fault: string;
  readonly after: string;
}

const AROUND = 24;

export function excerptAt(source: string, at: number): Excerpt {
  const lines = source.slice(0, at).split('\n');
  const lead = [...(lines.at(-1) ?? '')];
  const [, fault = '', rest = ''] = /^([\p{L}\p{N}_]{1,40}|.)?(.*)/u.exec(source.slice(at)) ?? [];
  const tail = [...rest];
  return {
    line: lines.length,
    column: lead.length + 1,
    before: (lead.length > AROUND ? '…' : '') + lead.slice(-AROUND).join('').trimStart(),
    fault,
    after: tail.slice(0, AROUND).join('') + (tail.length > AROUND ? '…' : ''),
  };
}

/** One phrase for each option that picks or orders rows and is not as in a fresh list. */
export function describeOptions(options: Partial<ListOptions>, catalog: Catalog): string[] {
  const { completed = 'hide', archived = 'hide', search, sort = [], limit, offset } = options;
  const keys = sort.map(
    ({ field, descending }) =>
      `${fieldsOf(catalog).find(({ name }) => name === field)?.label ?? field}${descending ? ' (descending)' : ''}`,
  );
  return [
    completed !== 'hide' && (completed === 'only' ? 'Only done items' : 'Done items too'),
    archived !== 'hide' && (archived === 'only' ? 'Only archived items' : 'Archived items too'),
    search && `Search for ${search}`,
    keys.length > 0 && `Sort by ${keys.join(', ')}`,
    offset !== undefined && `Skip ${counted(offset, 'row')}`,
    limit !== undefined && `At most ${counted(limit, 'row')}`,
  ].filter((phrase): phrase is string => Boolean(phrase));
}
