import type { DayNumber } from '../../model/days';
import type { Item } from '../../model/item';
import type { Directory } from '../../model/workspace';
import { fold, matchSpelling } from '../completion/match';
import { type Choice, type Meaning, type Sign, signsOf } from './quick-add-signs';

/** A piece of the text that was understood, and so leaves the title. */
export interface Piece extends Meaning {
  readonly from: number;
  readonly to: number;
  /** It names a label or goal that has to be made first; `shown` is its title. */
  readonly creates?: 'labels' | 'goals';
}

export interface QuickAdd {
  readonly title: string;
  readonly values: Partial<Item>;
  readonly pieces: readonly Piece[];
  /** Why something that looks like a sign stays in the title. */
  readonly remarks: readonly string[];
}

const MOST_WORDS = 12;
const MOST_SUGGESTIONS = 8;
const LISTS = ['labelIds', 'goalIds', 'sectionIds'] as const;
const QUOTED = /^["“”]((?:\\.|[^"“”\\])*)["“”]/;
const CLOSING_PUNCTUATION = /[.,;:!?)]+$/;

const signAt = (signs: readonly Sign[], text: string, at: number): Sign | undefined =>
  signs.find(({ sign }) => text.slice(at, at + sign.length).toLowerCase() === sign);

/** What the text after a sign could name, longest first, with how many characters each takes. */
function namesAt(rest: string): (readonly [name: string, length: number])[] {
  const quoted = QUOTED.exec(rest);
  if (quoted) return [[(quoted[1] ?? '').replace(/\\(.)/g, '$1').trim(), quoted[0].length]];
  if (!/^[^\s"“”]/.test(rest)) return [];
  return rest
    .split(/(?<=\S)(?=\s)/, MOST_WORDS)
    .map((_, index, words) => words.slice(0, index + 1).join(''))
    .reverse()
    .flatMap((words) => {
      const bare = words.replace(CLOSING_PUNCTUATION, '');
      // A full stop or comma after a name belongs to the sentence.
      return words.endsWith(',') ? [bare] : [words, bare];
    })
    .map((name) => [name, name.length] as const);
}

/** Gives a piece, a remark, or nothing for plain text. */
function readAt(text: string, from: number, sign: Sign): Piece | string | undefined {
  const start = from + sign.sign.length;
  const names = namesAt(text.slice(start));
  for (const [name, length] of names) {
    const meaning = sign.choices.get(name) ?? sign.read?.(name);
    if (meaning) return { ...meaning, from, to: start + length };
  }
  const [name = '', length = 0] = names.at(-1) ?? [];
  if (!/[\p{L}\p{N}\p{Extended_Pictographic}]/u.test(name)) return undefined;
  const to = start + length;
  if (!sign.creates) return sign.wants && `“${text.slice(from, to)}” is not ${sign.wants}`;
  return {
    caption: sign.creates.caption,
    shown: name,
    values: {},
    creates: sign.creates.collection,
    from,
    to,
  };
}

const addsToList = (piece: Piece): boolean =>
  Boolean(piece.creates) || LISTS.some((key) => piece.values[key]);

/** Joins values; the lists of ids add up. */
export function mergeValues(all: readonly Partial<Item>[]): Partial<Item> {
  const lists = LISTS.map((key) => [key, [...new Set(all.flatMap((values) => values[key] ?? []))]] as const);
  return Object.assign({}, ...all, Object.fromEntries(lists.filter(([, ids]) => ids.length > 0)));
}

/** Reads `Call bank #Home @phone ~10m +tomorrow`. A sign counts at the start of a word, unless `\` precedes it. */
export function parseQuickAdd(text: string, directory: Directory, today: DayNumber): QuickAdd {
  const signs = signsOf(directory, today);
  const pieces: Piece[] = [];
  const remarks: string[] = [];
  let title = '';
  let copied = 0;
  for (const { index } of text.matchAll(/\S+/g)) {
    if (index < copied) continue;
    if (text[index] === '\\' && signAt(signs, text, index + 1)) {
      title += text.slice(copied, index);
      copied = index + 1;
      continue;
    }
    const sign = signAt(signs, text, index);
    const found = sign && readAt(text, index, sign);
    if (!found) continue;
    if (typeof found === 'string') remarks.push(`${found}, so it stays in the title.`);
    else if (!addsToList(found) && pieces.some(({ caption }) => caption === found.caption)) {
      remarks.push(`“${text.slice(index, found.to)}” stays in the title: only the first of its kind counts.`);
    } else {
      pieces.push(found);
      title += text.slice(copied, index).trimEnd();
      copied = found.to;
    }
  }
  title = (title + text.slice(copied)).trim();
  return { title, values: mergeValues(pieces.map(({ values }) => values)), pieces, remarks };
}

export interface Suggestion {
  readonly choice: Choice;
  /** Its name starts with what was typed, so taking it loses nothing. */
  readonly continues: boolean;
  /** The whole text once it is taken, and where the caret goes. */
  readonly text: string;
  readonly caret: number;
}

/** The names that could finish the sign before the caret, best first. */
export function suggestQuickAdd(
  text: string,
  caret: number,
  directory: Directory,
  today: DayNumber,
): Suggestion[] {
  const signs = signsOf(directory, today);
  const from = [...text.slice(0, caret).matchAll(/\S+/g)].findLast(({ index }) =>
    signAt(signs, text, index),
  )?.index;
  const sign = from === undefined ? undefined : signAt(signs, text, from);
  if (from === undefined || !sign || caret < from + sign.sign.length) return [];
  const typed = fold(text.slice(from + sign.sign.length, caret).replace(/^["“”]/, ''));
  if (sign.read?.(typed) || (typed.endsWith(' ') && sign.choices.get(typed))) return [];
  const score = ({ name }: Choice): number =>
    /\s/.test(typed) ? Number(fold(name).startsWith(typed)) : matchSpelling(typed, name);
  const after = text.slice(caret).replace(/^\S*\s?/, '');
  return sign.choices
    .shortlist(typed)
    .map((choice) => ({ choice, score: score(choice) }))
    .filter((scored) => scored.score > 0)
    .sort((left, right) => right.score - left.score)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ choice }) => {
      const isPlain = /^[\p{L}\p{N}]+$/u.test(choice.name);
      const name = isPlain ? choice.name : `"${choice.name.replace(/["“”\\]/g, '\\$&')}"`;
      const before = `${text.slice(0, from)}${sign.sign}${name} `;
      const continues = fold(choice.name).startsWith(typed);
      return { choice, continues, text: before + after, caret: before.length };
    });
}
