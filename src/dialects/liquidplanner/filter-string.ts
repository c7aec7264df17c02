import { code } from '../../language/diagnostic';
import { DialectError } from '../dialect';

export interface FilterString {
  readonly attribute: string;
  /** The name or id after `custom_field:`. */
  readonly customField?: string;
  readonly operator: string;
  /** As written, with any quotes. */
  readonly value: string;
}

const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "'": "'", '“': '”', '‘': '’' };

/** The length of the quoted text at the start, quotes included; 0 if there is none. */
export function quotedLength(text: string): number {
  const closer = CLOSERS[text.charAt(0)];
  for (let at = 1; closer && at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === closer) return at + 1;
  }
  return 0;
}

export const opensQuote = (text: string): boolean => text.charAt(0) in CLOSERS;

/** Forgives a bare quote inside, as in `'Don't'`. */
export const isQuoted = (text: string): boolean => text.length > 1 && CLOSERS[text.charAt(0)] === text.at(-1);

export const unquoted = (text: string): string =>
  isQuoted(text) ? text.slice(1, -1).replace(/\\(["'“”‘’\\])/g, '$1') : text;

export function quoted(text: string): string {
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"';
  return quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}

/** Values with commas between. Quotes may stand around the whole list, or around each. */
export function valuesOf(list: string): string[] {
  const values: string[] = [];
  let rest = quotedLength(list) === list.length ? unquoted(list) : list;
  // A quote that is never closed is not searched for again at each value.
  const unclosed = new Set<string>();
  while (rest !== '') {
    rest = rest.trimStart();
    const length = unclosed.has(rest.charAt(0)) ? 0 : quotedLength(rest);
    if (length === 0) unclosed.add(rest.charAt(0));
    const comma = rest.indexOf(',', length);
    values.push(unquoted((comma < 0 ? rest : rest.slice(0, comma)).trim()));
    rest = comma < 0 ? '' : rest.slice(comma + 1);
  }
  return values.filter((value) => value !== '');
}

/** A bare name may hold spaces, so it runs up to the first operator. */
const CUSTOM_OPERATOR =
  /!?=|[<>]|\s(is_set|is_not_set|contains|starts_with|does_not_start_with|within|not_within|in_next|before|after)(?!\w)/i;

function nameLength(text: string): number {
  const ends = [quotedLength(text), text.search(CUSTOM_OPERATOR), text.search(/\s/)];
  return ends.find((end) => end > 0) ?? text.length;
}

export function parseFilterString(text: string): FilterString {
  const [head, attribute] = /^\s*(\w+)\s*/.exec(text) ?? [];
  if (!head || !attribute)
    throw new DialectError(`${code(text)} is not a filter string, such as \`is_done is false\`.`);
  let rest = text.slice(head.length);
  let customField: string | undefined;
  if (attribute.toLowerCase() === 'custom_field' && rest.startsWith(':')) {
    rest = rest.slice(1).trimStart();
    const length = nameLength(rest);
    customField = unquoted(rest.slice(0, length).trim());
    rest = rest.slice(length).trimStart();
  }
  const [operator = ''] = /^(\w+|[!<>=]=?|[^\w\s"']+)/.exec(rest) ?? [];
  return { attribute, customField, operator, value: rest.slice(operator.length).trim() };
}
