import { code, type Diagnostic, error, inserting, replacing, type Span, unfinished } from './diagnostic';
import { MOST_CHARACTERS } from './limits';
import { isOperator, type Operator } from './operators';
import { argumentProblem, QUOTES, SPACE, takesName } from './spelling';
import { FUNCTIONS, WORDS } from './vocabulary';
import type { ArgumentKind, Form, FunctionWord, Word } from './vocabulary/word';

interface TokenBase extends Span {
  readonly text: string;
  readonly problem?: Diagnostic;
}

export interface WordToken extends TokenBase {
  readonly kind: 'word';
  readonly word: Word;
  readonly argument?: string;
  readonly flags?: string;
}

/** A function's name and its bracket. `word` is absent when there is no such function. */
export interface OpenToken extends TokenBase {
  readonly kind: 'open';
  readonly word?: FunctionWord;
  readonly argument?: string;
}

export interface OperatorToken extends TokenBase {
  readonly kind: 'operator';
  readonly operator: Operator;
}

export type Token =
  WordToken | OpenToken | OperatorToken | (TokenBase & { readonly kind: 'close' | 'unknown' });

type Formed<Entry> = Entry & { readonly form: Form };

function withForms<Entry extends Word | FunctionWord>(words: readonly Entry[]): Formed<Entry>[] {
  return words
    .filter((word): word is Formed<Entry> => word.form !== undefined)
    .sort((left, right) => right.form.prefix.length - left.form.prefix.length);
}

export const withoutStar = (text: string): string => (/^\*[^"“”]/.test(text) ? text.slice(1) : text);

const KEYWORDS = new Map(WORDS.filter(({ form }) => !form).map((word) => [withoutStar(word.word), word]));
const PLAIN_FUNCTIONS = new Map(FUNCTIONS.filter(({ form }) => !form).map((word) => [word.word, word]));
const LINKS = withForms(FUNCTIONS);
const NAMED = withForms(WORDS).filter(({ form }) => takesName(form));
const REGEXES = withForms(WORDS).filter(({ form }) => form.argument === 'regex');
const TEXT = withForms(WORDS).find(({ form }) => form.argument === 'quoted');

/** Looser than what is valid, so that `25:00` is a bad time and not an unknown word. */
const SHAPES: Partial<Record<ArgumentKind, RegExp>> = {
  integer: /^-?\d+(\.\d+)?$/,
  number: /^-?[\d.,]*\d[\d.,]*$/,
  duration: /^/,
  day: /^\d+([-/.])\d+\1\d+$/,
  time: /^\d+:\d*$/,
  moment: /^\d+-\d+-\d+T[\d:.]*(Z|[+-][\d:]+)?$/,
};
const LITERALS = withForms(WORDS).filter(({ form }) => SHAPES[form.argument]);

const isQuote = (character: string | undefined): boolean =>
  character !== undefined && QUOTES.includes(character);
const endsWord = (character: string | undefined): boolean =>
  character === undefined || character === ')' || SPACE.test(character);

interface Piece {
  readonly value: string;
  readonly to: number;
  readonly unclosed?: string;
}

function readBare(source: string, from: number, stopAtBracket = false): Piece {
  let [to, depth] = [from, 0];
  for (; to < source.length; to++) {
    const character = source.charAt(to);
    if (character === '(' && !stopAtBracket) depth++;
    else if (character === '(' || SPACE.test(character) || (character === ')' && depth-- === 0)) break;
  }
  return { value: source.slice(from, to), to };
}

function readQuoted(source: string, from: number): Piece {
  let value = '';
  for (let at = from + 1; at < source.length; at++) {
    if (isQuote(source[at])) return { value, to: at + 1 };
    if (source[at] === '\\' && (source[at + 1] === '\\' || isQuote(source[at + 1]))) at++;
    value += source[at];
  }
  return { value, to: source.length, unclosed: '"' };
}

function readRegex(source: string, from: number): Piece {
  let inClass = false;
  for (let at = from + 1; at < source.length; at++) {
    const character = source[at];
    if (character === '/' && !inClass) return { value: source.slice(from + 1, at), to: at + 1 };
    if (character === '\\') at++;
    else if (character === '[' || character === ']') inClass = character === '[';
  }
  return { value: source.slice(from + 1), to: source.length, unclosed: inClass ? ']/' : '/' };
}

const MENDS: Partial<Record<ArgumentKind, (typed: string) => string>> = {
  duration: (typed) => typed.replace(/(?<=\d)(mins?)?$/, 'm'),
  day: (typed) => typed.replace(/[-/.](\d+)/g, (_, part: string) => `-${part.padStart(2, '0')}`),
};

function problemOf(source: string, span: Span, form: Form, piece: Piece, flags = ''): Diagnostic | undefined {
  const typed = code(source.slice(span.from, span.to));
  if (piece.unclosed) {
    const what = form.argument === 'regex' ? 'regex' : 'quote';
    const message = `This ${what} is never closed. End it with ${code(piece.unclosed)}.`;
    return unfinished(error(span, message, inserting(span.to, piece.unclosed)));
  }
  const advice = argumentProblem(form.argument, piece.value, flags);
  if (!advice) return undefined;
  if (piece.value === '') return error(span, `${typed} is not complete. ${advice}`);
  if (form.argument === 'regex') return error(span, advice);
  const mended = MENDS[form.argument]?.(piece.value);
  const fixes =
    mended && !argumentProblem(form.argument, mended) ? [replacing(span, form.prefix + mended)] : [];
  return error(span, `${typed} cannot be read. ${advice}`, ...fixes);
}

function formToken(
  source: string,
  from: number,
  word: Formed<Word>,
  piece: Piece,
  flags?: string,
): WordToken {
  const span = { from, to: piece.to + (flags?.length ?? 0) };
  const problem = problemOf(source, span, word.form, piece, flags);
  const text = source.slice(from, span.to);
  return { kind: 'word', ...span, text, word, argument: piece.value, ...(flags && { flags }), problem };
}

const FUNCTION_HEAD = /[A-Za-z]+(?=\()/y;
const FLAGS = /[A-Za-z]*/y;

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

function readOpen(source: string, from: number, start: number): Token | undefined {
  const open = (to: number): Omit<OpenToken, 'word'> => ({
    kind: 'open',
    from,
    to,
    text: source.slice(from, to),
  });
  const link = LINKS.find(({ form }) => source.startsWith(form.prefix, start));
  if (!link) {
    const name = matchAt(FUNCTION_HEAD, source, start);
    return name === undefined
      ? undefined
      : { ...open(start + name.length + 1), word: PLAIN_FUNCTIONS.get(name) };
  }
  const at = start + link.form.prefix.length;
  const piece = isQuote(source[at]) ? readQuoted(source, at) : readBare(source, at, true);
  const span = { from, to: piece.to };
  const problem = problemOf(source, span, link.form, piece);
  if (source[piece.to] === '(') return { ...open(piece.to + 1), word: link, argument: piece.value, problem };
  const text = source.slice(from, piece.to);
  const noBracket = error(
    span,
    `${code(text)} needs a filter in brackets, as in ${code(`${text}(@quick)`)}.`,
  );
  return { kind: 'unknown', ...span, text, problem: problem ?? noBracket };
}

function readPrefixed(source: string, from: number, start: number): Token | undefined {
  const regex = REGEXES.find(({ form }) => source.startsWith(`${form.prefix}/`, start));
  if (regex) {
    const piece = readRegex(source, start + regex.form.prefix.length);
    return formToken(source, from, regex, piece, matchAt(FLAGS, source, piece.to));
  }
  const named = NAMED.find(({ form }) => source.startsWith(form.prefix, start));
  if (!named) return undefined;
  const at = start + named.form.prefix.length;
  return formToken(source, from, named, isQuote(source[at]) ? readQuoted(source, at) : readBare(source, at));
}

function readPlain(source: string, from: number): Token {
  const quoted = source[from] === '*' && isQuote(source[from + 1]);
  const { value, to, unclosed } = quoted ? readQuoted(source, from + 1) : readBare(source, from);
  const base = { from, to, text: source.slice(from, to) };
  const name = quoted ? `*"${value}${unclosed ? '' : '"'}` : withoutStar(value).replace('∑', 'Σ');
  const keyword = KEYWORDS.get(name);
  if (keyword) return { kind: 'word', ...base, word: keyword };
  const literals = LITERALS.flatMap((word) => {
    const { prefix, argument, suffix = '' } = word.form;
    const inner = name.slice(prefix.length, name.length - suffix.length);
    const fits = name.startsWith(prefix) && name.endsWith(suffix) && SHAPES[argument]?.test(inner);
    return fits ? [formToken(source, from, word, { value: inner, to })] : [];
  });
  return literals[0] ?? { kind: 'unknown', ...base };
}

const OPERATOR = /&&|\|\||[=!<>]=|[!<>+-]|[A-Za-z]+/y;

/** The token that starts at a place that holds no white space. */
export function readToken(source: string, from: number): Token {
  if (source[from] === ')') return { kind: 'close', from, to: from + 1, text: ')' };
  const operator = matchAt(OPERATOR, source, from) ?? '';
  if (isOperator(operator) && endsWord(source[from + operator.length])) {
    return { kind: 'operator', from, to: from + operator.length, text: operator, operator };
  }
  if (TEXT && isQuote(source[from])) return formToken(source, from, TEXT, readQuoted(source, from));
  const start = source[from] === '*' && /[A-Za-z]/.test(source.charAt(from + 1)) ? from + 1 : from;
  return readOpen(source, from, start) ?? readPrefixed(source, from, start) ?? readPlain(source, from);
}

export function skipSpace(source: string, from: number): number {
  let at = from;
  while (at < source.length && SPACE.test(source.charAt(at))) at++;
  return at;
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = skipSpace(source, 0); at < source.length; ) {
    const token = readToken(source, at);
    tokens.push(token);
    at = skipSpace(source, token.to);
  }
  return tokens;
}

let latest: { readonly text: string; readonly tokens: readonly Token[] } = { text: '', tokens: [] };

/** Keeps its last answer, since a keystroke has many readers of one text. None past the length limit. */
export function tokensOf(text: string): readonly Token[] {
  if (text !== latest.text) latest = { text, tokens: text.length > MOST_CHARACTERS ? [] : tokenize(text) };
  return latest.tokens;
}
