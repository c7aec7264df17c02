import JSON5 from 'json5';
import { code } from '../../language/diagnostic';
import { MOST_DEPTH } from '../../language/limits';
import { isObject } from '../../model/shapes';
import { DialectError } from '../dialect';

export type Fields = Readonly<Record<string, unknown>>;

/** Before a parser recurses into it. Brackets inside text are passed over. */
export function refuseDeepNesting(text: string): void {
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:[^"\\\n]|\\.)*"?|[[\]{}]/g)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    if (depth > 2 * MOST_DEPTH + 10)
      throw new DialectError(`This filter is nested more than ${MOST_DEPTH} deep.`);
  }
}

const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/[^\n\r]*|\/\*.*?\*\/|[^\s,:[\]{}/"']+|[:{}]/gs;

/** A parser would keep the last of them, and so drop a condition. The text is sound JSON. */
function refuseRepeatedKeys(text: string): void {
  const open: Set<string>[] = [];
  let [previous, previousAt] = ['', 0];
  for (const { 0: token, index } of text.matchAll(JSON_TOKEN)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (token === ':') {
      const key = previous.replace(/^["']|["']$/g, '');
      if (open.at(-1)?.has(key)) throw givenTwice(key, previousAt);
      open.at(-1)?.add(key);
    } else if (!token.startsWith('/')) [previous, previousAt] = [token, index];
  }
}

export const givenTwice = (key: string, at: number | undefined): DialectError =>
  new DialectError(`${code(key)} is given twice in one object.`, at);

/** JSON, also as vendors print it: with bare keys, single quotes, comments and trailing commas. */
export function readJson(text: string): unknown {
  refuseDeepNesting(text);
  const value = parsed(text);
  refuseRepeatedKeys(text);
  return value;
}

function parsed(text: string): unknown {
  try {
    return JSON5.parse(text);
  } catch (error) {
    const {
      message,
      lineNumber = 1,
      columnNumber = 1,
    } = error as Error & Partial<Record<'lineNumber' | 'columnNumber', number>>;
    const at = text
      .split('\n', lineNumber - 1)
      .reduce((sum, line) => sum + line.length + 1, columnNumber - 1);
    const cause = message.replace(/^JSON5: | at \d+:\d+$/g, '');
    throw new DialectError(`This is not JSON: ${cause} on line ${lineNumber}.`, Math.min(at, text.length));
  }
}

/** A value of the source, for a message. */
export const shown = (value: unknown): string =>
  code(typeof value === 'string' ? value : (JSON.stringify(value) ?? 'nothing'));

/** `place` names where the value stands: "`filters`", "The value of type 8". */
export function refuse(place: string, wanted: string, value: unknown): never {
  throw new DialectError(
    value === undefined
      ? `${place} is missing. It must be ${wanted}.`
      : `${place} must be ${wanted}, not ${shown(value)}.`,
  );
}

export const asFields = (value: unknown, place: string): Fields =>
  isObject(value) ? value : refuse(place, 'an object', value);

export const asList = (value: unknown, place: string): readonly unknown[] =>
  Array.isArray(value) ? value : refuse(place, 'a list', value);

/** One value counts as a list of one, as in GraphQL. */
export const oneOrMore = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : [value]);

/** Ids come as numbers too. */
export const asText = (value: unknown, place: string): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : refuse(place, 'text', value);

export function asNumber(value: unknown, place: string): number {
  const number =
    typeof value === 'string' && /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*$/.test(value) ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : refuse(place, 'a number', value);
}

/** The entry of a table under a key from the source. `what` is "operator", "date type" and so on. */
export function entryOf<Entry>(table: Readonly<Record<string, Entry>>, key: unknown, what: string): Entry {
  const name = typeof key === 'string' || typeof key === 'number' ? String(key) : undefined;
  if (name !== undefined && Object.hasOwn(table, name)) return table[name] as Entry;
  const known = Object.keys(table);
  const advice = known.length <= 24 ? ` Use ${known.map(code).join(', ')}.` : '';
  throw new DialectError(
    (key === undefined ? `The ${what} is missing.` : `There is no ${what} ${shown(key)}.`) + advice,
  );
}

/** A key that is not understood might have narrowed the filter, so it is never passed over. */
export function refuseOtherKeys(fields: Fields, known: readonly string[], place: string): void {
  const stray = Object.keys(fields).find((key) => !known.includes(key));
  if (stray !== undefined)
    throw new DialectError(`${place} has no ${code(stray)}. Use ${known.map(code).join(', ')}.`);
}
