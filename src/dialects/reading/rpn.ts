import { code } from '../../language/diagnostic';
import { argumentProblem, spell } from '../../language/spelling';
import { wordOf } from '../../language/vocabulary';
import { foldName } from '../../model/catalog';
import type { Comparison } from '../../model/filter';
import type { Priority } from '../../model/item';
import { DialectError } from '../dialect';

declare const spelt: unique symbol;

/** RPN that leaves one value. Only the functions here make it, so a user's text is never read as syntax. */
export type Rpn = string & { readonly [spelt]: true };

/** For words that the program itself holds: rpn`${field} today <`. */
export function rpn(words: TemplateStringsArray, ...values: readonly Rpn[]): Rpn {
  return String.raw({ raw: words }, ...values) as Rpn;
}

export const TRUE = rpn`true`;
export const FALSE = rpn`false`;

/** A word of the vocabulary, with the user's name or text if it takes one: `word('@', 'Quick win')`. */
export function word(key: string, argument?: string): Rpn {
  const entry = wordOf({ word: key });
  if (!entry) throw new Error(`The vocabulary has no word ${key}.`);
  const problem = entry.form && argumentProblem(entry.form.argument, argument);
  if (problem)
    throw new DialectError(`${argument ? code(argument) : 'An empty value'} will not do. ${problem}`);
  return spell({ kind: 'word', word: key, argument }) as Rpn;
}

const PLAIN_DIGITS = new Intl.NumberFormat('en', { useGrouping: false, maximumFractionDigits: 20 });

export const number = (value: number): Rpn => word('<number>', PLAIN_DIGITS.format(value + 0));

function joined(parts: readonly Rpn[], joiner: string, ofNone: Rpn): Rpn {
  const [first = ofNone, ...rest] = new Set(parts.filter((part) => part !== ofNone));
  return (first + rest.map((part) => ` ${part} ${joiner}`).join('')) as Rpn;
}

export const all = (parts: readonly Rpn[]): Rpn => joined(parts, '&&', TRUE);
export const any = (parts: readonly Rpn[]): Rpn => joined(parts, '||', FALSE);

export function not(condition: Rpn): Rpn {
  if (condition === TRUE || condition === FALSE) return condition === TRUE ? FALSE : TRUE;
  return (condition.endsWith(' !') ? condition.slice(0, -2) : `${condition} !`) as Rpn;
}

export const notIf = (negated: boolean, condition: Rpn): Rpn => (negated ? not(condition) : condition);

/** Mind that ours is false where a side is missing, except for `!=`, which is true there. */
export const compare = (left: Rpn, comparison: Comparison, right: Rpn): Rpn =>
  `${left} ${right} ${comparison}` as Rpn;

/** A function: `related('project', body)`, `related('link:', body, 'Client')`. */
export const related = (key: string, body: Rpn, argument?: string): Rpn =>
  `${spell({ kind: 'relation', word: key, argument })}(${body})` as Rpn;

export function regex(field: 'title' | 'note', source: string, flags: string): Rpn {
  return spell({ kind: 'word', word: `${field}/`, argument: source, flags }) as Rpn;
}

/** A number alone, as a condition, is false when it is 0. */
export const hasNumber = (field: Rpn): Rpn => rpn`${field} ${field} 0 == ||`;

export type TextTest = 'equals' | 'contains' | 'startsWith' | 'endsWith';

/** In Marvin's words (`title:x`) where it has them. `field` is any text value. */
export function textTest(field: Rpn, test: TextTest, text: string, ignoreCase: boolean): Rpn {
  const isNeverMissing = field === 'title' || field === 'note';
  if (text === '') {
    if (test === 'equals') return not(field);
    return isNeverMissing ? TRUE : field;
  }
  if (isNeverMissing && (test === 'contains' || test === 'startsWith')) {
    const stem = ignoreCase ? field : wordOf({ word: field })?.label;
    return word(`${stem}${test === 'startsWith' ? '0' : ''}:`, text);
  }
  const sought = word('<text>', ignoreCase ? text.normalize('NFC').toLowerCase() : text);
  return `${field}${ignoreCase ? ' lower' : ''} ${sought} ${test === 'equals' ? '==' : test}` as Rpn;
}

export const PRIORITIES: readonly Priority[] = [3, 2, 1, 0, -1];

const STARS: Readonly<Partial<Record<Priority, Rpn>>> = {
  3: rpn`*"red star"`,
  2: rpn`*"orange star"`,
  1: rpn`*"yellow star"`,
};

/** As stars, as far as they go: they cannot tell low priority from none. */
export function priorityIn(wanted: readonly Priority[]): Rpn {
  const levels = PRIORITIES.filter((level) => wanted.includes(level));
  if (levels.includes(0) && levels.includes(-1))
    return not(priorityIn(PRIORITIES.filter((level) => !levels.includes(level))));
  const stars = levels.flatMap((level) => STARS[level] ?? []);
  const unstarred = levels.flatMap((level) => (level > 0 ? [] : rpn`priority ${number(level)} ==`));
  return any([...(stars.length === 3 ? [rpn`*isStarred`] : stars), ...unstarred]);
}

/** The same test on a name that is known now. */
export function passesText(value: string, test: TextTest, text: string, ignoreCase: boolean): boolean {
  const fold = (each: string): string => (ignoreCase ? foldName(each) : each.normalize('NFC'));
  return test === 'equals'
    ? fold(value) === fold(text)
    : fold(value)[test === 'contains' ? 'includes' : test](fold(text));
}
