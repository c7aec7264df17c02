import { FormatError } from './format-error';
import { MAX_DEPTH, TOO_DEEP } from './limits';
import type { Problem } from './reading';

const [QUOTE, BACKSLASH, LINE_END, ZERO, NINE] = [34, 92, 10, 48, 57];
const JSON_START = /^\s*(\{\s*("|\}|$)|\[\s*([[{"]|\]\s*$|$))/;
const ODD_NUMBER = /\bNaN\b|-?\bInfinity\b|(?<![\d.e+-])-?\d{16,}(?![\d.e])/iy;

/** By character code: 1 is a token by itself, and 2 can start an odd number. */
const KINDS = Uint8Array.from(
  { length: 128 },
  (_, code) => ['[]{}\n', 'NnIi-0123456789'].findIndex((set) => set.includes(String.fromCharCode(code))) + 1,
);

/** A string that is not closed ends with its line. */
function endOfString(text: string, opening: number): number {
  let at = opening + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE || code === LINE_END) break;
    if (code === BACKSLASH) at++;
  }
  return at;
}

function endOfDigits(text: string, start: number): number {
  let at = start;
  while (text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= NINE) at++;
  return at;
}

/** Calls `visit` with each bracket, line end, long integer, NaN and Infinity that is not in a string. */
export function scanJson(text: string, visit: (token: string, at: number) => void): void {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (KINDS[code] === 1) visit(text.charAt(at), at);
    else if (KINDS[code] === 2) {
      const digits = endOfDigits(text, at) - at;
      ODD_NUMBER.lastIndex = at;
      const token = digits > 0 && digits < 16 ? undefined : ODD_NUMBER.exec(text)?.[0];
      if (token) visit(token, at);
      at += (token?.length ?? Math.max(1, digits)) - 1;
    }
  }
}

/** Refuses deep nesting before anything recurses into it, and keeps ids too long for a number as text, like Python's NaN. */
function parseGuarded(text: string): unknown {
  const parts: string[] = [];
  let [depth, copied] = [0, 0];
  scanJson(text, (token, at) => {
    if (token === '[' || token === '{') depth += 1;
    else if (token === ']' || token === '}') depth -= 1;
    else if (token !== '\n' && !Number.isSafeInteger(Number(token))) {
      parts.push(text.slice(copied, at), `"${token}"`);
      copied = at + token.length;
    }
    // A level of tasks takes an object and a list, and a few more wrap them all.
    if (depth > 2 * MAX_DEPTH + 10) throw new FormatError(TOO_DEEP);
  });
  return JSON.parse(parts.join('') + text.slice(copied));
}

/** Undefined for anything but JSON within the limit of nesting. */
export function jsonOrNothing(text: string): unknown {
  try {
    return parseGuarded(text);
  } catch {
    return undefined;
  }
}

function attempt(text: string): { json?: unknown; error?: SyntaxError } {
  try {
    return { json: parseGuarded(text) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { error };
  }
}

export interface ParsedJson {
  readonly json: unknown;
  /** For JSON Lines, the line of each entry of the list. */
  readonly lines?: readonly number[];
  readonly problems: readonly Problem[];
}

function parseLines(text: string): ParsedJson | undefined {
  const [json, lines, problems]: [unknown[], number[], Problem[]] = [[], [], []];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const entry = line.trim().replace(/,$/, '');
    if (entry === '') continue;
    const parsed = entry.startsWith('{') ? attempt(entry).json : undefined;
    if (parsed) {
      json.push(parsed);
      lines.push(index + 1);
    } else
      problems.push({ line: index + 1, message: 'The line is not a whole JSON object, and was left out.' });
    if (problems.length > json.length + 10) return undefined;
  }
  return json.length >= Math.max(1, problems.length) ? { json, lines, problems } : undefined;
}

/** Runtimes word their messages differently; where one gives a position, add its line. */
function explainSyntax({ message }: Error, text: string): string {
  const position = /position (\d+)$/.exec(message)?.[1];
  const line = position ? ` (line ${text.slice(0, Number(position)).split('\n').length})` : '';
  return message.replace(/\s+/g, ' ') + line;
}

/** Whole objects one after another, however they are laid out, as `cat` and `jq` write them. */
function parseStream(text: string): ParsedJson | undefined {
  const [pieces, lines]: [string[], number[]] = [[], []];
  let [depth, line, end] = [0, 1, 0];
  scanJson(text, (token, at) => {
    if (token === '\n') line += 1;
    else if (token === '{' && depth++ === 0) lines.push(line);
    else if (token === '}' && --depth === 0) {
      pieces.push(text.slice(end, at + 1));
      end = at + 1;
    }
  });
  const json: unknown[] = [];
  for (const piece of pieces) {
    const parsed = attempt(piece);
    if (parsed.error) break;
    json.push(parsed.json);
  }
  if (json.length < 2) return undefined;
  const isWhole = json.length === pieces.length && text.slice(end).trim() === '';
  const message = 'From here on the JSON is cut short or damaged, and was left out.';
  const problems = isWhole ? [] : [{ line: lines[json.length] ?? line, message }];
  return { json, lines: lines.slice(0, json.length), problems };
}

/** A log can begin in the middle of a line, or with one that was cut short. A list's members look alike, but for their commas. */
function isLogFromLineTwo(text: string): boolean {
  const [first = '', ...next] = text
    .trimStart()
    .slice(0, 200_000)
    .split(/[\r\n]+/, 3)
    .map((line) => line.trim());
  const isWhole = (line = ''): boolean => line.startsWith('{"') && line.endsWith('}');
  return isWhole(next[0]) && (!first.includes('[') || isWhole(next[1]));
}

/** JSON as it is copied from a page: in a code fence, or under a comment. Its lines keep their numbers. */
export function withoutWrapping(text: string): string {
  const [above] = /^(?:\s*(?:```|\/\/|# ).*[\r\n]){1,20}/.exec(text) ?? [];
  if (!above || !JSON_START.test(text.slice(above.length))) return text;
  return above.replace(/.+/g, '') + text.slice(above.length).trimEnd().replace(/```$/, '');
}

/** Reads JSON, and JSON Lines as a list. Undefined for text that does not start like either. */
export function parseJson(text: string): ParsedJson | undefined {
  if (!JSON_START.test(text)) return isLogFromLineTwo(text) ? parseLines(text) : undefined;
  const { json, error } = attempt(text);
  if (!error) return { json, problems: [] };
  const startsWithLine = /^\s*\{[ \t]*"/.test(text) && !/^.*[[{]\s*[\r\n]/.test(text.trimStart());
  const lines = startsWithLine || isLogFromLineTwo(text) ? parseLines(text) : undefined;
  const stream = lines?.problems.length === 0 ? undefined : parseStream(text);
  const list = stream?.problems.length === 0 ? stream : (lines ?? stream);
  if (list) return list;
  const isClosed = text.trimEnd().endsWith(text.trimStart().startsWith('[') ? ']' : '}');
  throw new FormatError(
    `Its JSON is ${isClosed ? 'damaged' : 'cut short or damaged'}: ${explainSyntax(error, text)}.`,
  );
}
