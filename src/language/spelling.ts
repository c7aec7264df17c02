import { parseDay, parseTime } from '../model/days';
import type { Relation, WordNode } from '../model/filter';
import { parseDuration } from './durations';
import { parseMoment } from './moments';
import { functionOf, wordOf } from './vocabulary';
import type { ArgumentKind, Form } from './vocabulary/word';

export const QUOTES = '"“”';
export const SPACE = /[\s\u0085]/;

/** So large a count of years still falls on the calendar. */
const LARGEST_COUNT = 99_999;

const LITERALS: Partial<Record<ArgumentKind, readonly [isValid: (text: string) => boolean, advice: string]>> =
  {
    integer: [
      (text) => /^-?\d+$/.test(text) && Math.abs(Number(text)) <= LARGEST_COUNT,
      'Write a whole number, up to 99999.',
    ],
    number: [(text) => /^-?(\d+(\.\d+)?|\.\d+)$/.test(text), 'Write a number, such as `3` or `1.5`.'],
    duration: [
      (text) => parseDuration(text) !== undefined,
      'Write a duration, such as `30s`, `20m` or `1h30m`.',
    ],
    day: [(text) => parseDay(text) !== undefined, 'Write a real date, such as `2026-03-18`.'],
    time: [(text) => parseTime(text) !== undefined, 'Write a time from `0:00` to `23:59`.'],
    moment: [
      (text) => parseMoment(text) !== undefined,
      'Write a real date and time, such as `2026-03-18T14:30`, or `2026-03-18T14:30:05Z` in UTC.',
    ],
  };

/** Whether the argument is a name or text, bare or in quotes. */
export function takesName({ argument }: Form): boolean {
  return !LITERALS[argument] && argument !== 'regex' && argument !== 'quoted';
}

function regexProblem(source: string, flags: string): string | undefined {
  try {
    new RegExp('', flags);
  } catch {
    return 'These are not valid regex flags. Use letters such as `i`, `m`, `s` and `u`, once each.';
  }
  try {
    new RegExp(source, flags);
    return undefined;
  } catch (cause) {
    const reason = String(cause).split(': ').at(-1) ?? '';
    return `This regex is not valid: ${reason.toLowerCase()}. Put \`\\\` before a symbol to match it as it is.`;
  }
}

/** What is wrong with an argument, as advice; undefined when it will do. */
export function argumentProblem(kind: ArgumentKind, text = '', flags = ''): string | undefined {
  const literal = LITERALS[kind];
  if (literal) return literal[0](text) ? undefined : literal[1];
  if (kind === 'regex')
    return text === '' ? 'Write a pattern between the slashes.' : regexProblem(text, flags);
  if (text !== '') return undefined;
  return kind === 'text' || kind === 'quoted'
    ? 'Write the text to look for.'
    : `Write the name of a ${NOUNS[kind] ?? kind}.`;
}

export const NOUNS: Partial<Record<ArgumentKind, string>> = {
  container: 'project or category',
  link: 'link field',
};

function hasBalancedBrackets(text: string): boolean {
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth < 0) return false;
  }
  return depth === 0;
}

function canStandBare(name: string, { prefix, argument }: Form): boolean {
  if (name === '' || SPACE.test(name) || QUOTES.includes(name.charAt(0))) return false;
  // Bare, these would read as a goal and as a comparison.
  if ((prefix + name).startsWith('##') !== prefix.startsWith('##') || prefix + name === '!=') return false;
  return argument === 'link' ? !/[()]/.test(name) : hasBalancedBrackets(name);
}

/** Escapes only what it must, since Marvin has no escapes. */
function quote(text: string): string {
  return `"${text.replace(/["“”]|\\(?=["“”\\]|$)/g, '\\$&')}"`;
}

export function spellForm(form: Form, text: string, flags = ''): string {
  if (form.argument === 'regex') {
    // A regex's `source` has its slashes and line breaks escaped.
    const source = argumentProblem('regex', text, flags) ? text : new RegExp(text, flags).source;
    return `${form.prefix}/${source}/${flags}`;
  }
  const needsQuotes = form.argument === 'quoted' || (takesName(form) && !canStandBare(text, form));
  return form.prefix + (needsQuotes ? quote(text) : text) + (form.suffix ?? '');
}

/** The usual spelling of a word, or of a function up to its bracket. */
export function spell(
  node: Pick<WordNode, 'kind' | 'word' | 'argument' | 'flags'> | Pick<Relation, 'kind' | 'word' | 'argument'>,
): string {
  const form = (node.kind === 'word' ? wordOf(node) : functionOf(node))?.form;
  return form ? spellForm(form, node.argument ?? '', 'flags' in node ? node.flags : '') : node.word;
}
