import type { Entry } from '../assist/word-help';
import { nearest } from '../checks/nearest';

/** How well a query matches, best first. The gaps leave room for what the stack has to say. */
const SCORES = {
  exact: 200,
  wholeLabel: 100,
  start: 80,
  wholeKeyword: 70,
  startOfPart: 62,
  startOfLabelWord: 55,
  startOfKeyword: 50,
  inside: 40,
  lettersInOrder: 30,
  slip: 25,
  startOfHelpWord: 20,
} as const;

/** Neither case nor accents matter to a search. */
export function fold(text: string): string {
  if (!/[^\n -~]/.test(text)) return text.toLowerCase();
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replace(/[∑ς]/g, 'σ');
}

/** `endOfWeek` and "End of week" have the same parts. */
function partsOf(text = ''): string[] {
  return fold(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).split(/[^\p{L}\p{N}]+/u);
}

function hasLettersInOrder(query: string, text: string): boolean {
  let at = 0;
  for (const letter of query) {
    at = text.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** Scores a folded query against a spelling or a name; 0 when it does not match. */
export function matchSpelling(query: string, spelling: string): number {
  const folded = fold(spelling);
  if (folded.startsWith(query)) return folded === query ? SCORES.exact : SCORES.start;
  if (!hasLettersInOrder(query, folded)) return 0;
  const parts = partsOf(spelling);
  if (parts.some((part) => part.startsWith(query))) return SCORES.startOfPart;
  if (folded.includes(query)) return query.length > 1 || !/\w/.test(query) ? SCORES.inside : 0;
  return parts.some((part) => part[0] === query[0]) ? SCORES.lettersInOrder : 0;
}

/** The same against what the vocabulary says of a word, so that "deadline" finds `dueDate`. */
export function matchMeaning(query: string, { label, keywords, help }: Entry): number {
  if (query.length < 2) return 0;
  const starts = (text?: string): boolean => partsOf(text).some((part) => part.startsWith(query));
  if (fold(label) === query) return SCORES.wholeLabel;
  if (partsOf(keywords).includes(query)) return SCORES.wholeKeyword;
  if (starts(label)) return SCORES.startOfLabelWord;
  if (starts(keywords)) return SCORES.startOfKeyword;
  return query.length > 3 && starts(help) ? SCORES.startOfHelpWord : 0;
}

/** The same for a slip of the fingers: "qiuck". It is slow, so keep it for when nothing else matches. */
export function matchSlip(query: string, spelling: string): number {
  return query.length > 3 && nearest(query, [fold(spelling)]) ? SCORES.slip : 0;
}
