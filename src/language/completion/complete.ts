import { foldName } from '../../model/catalog';
import type { Clock } from '../../model/clock';
import { newWord, type WordNode } from '../../model/filter';
import type { Directory } from '../../model/workspace';
import { stackAt, tokenAt, typeIn } from '../assist/cursor';
import type { Entry } from '../assist/word-help';
import { resolvedDate } from '../describe-value';
import type { TextChange } from '../diagnostic';
import { MOST_CHARACTERS } from '../limits';
import { SPACE } from '../spelling';
import { readToken, tokensOf } from '../tokenize';
import { choicesOf } from '../vocabulary';
import type { FunctionWord } from '../vocabulary/word';
import {
  type Candidate,
  choiceCandidates,
  closing,
  FUNCTION_CANDIDATES,
  nameCandidates,
  vocabularyCandidates,
} from './candidates';
import { FIT, fitOf, isWaiting } from './fit';
import { fold, matchMeaning, matchSlip, matchSpelling } from './match';
import { NAME_WORDS, type Situation, situationAt } from './situation';

export interface Option {
  readonly text: string;
  /** A few words beside it: its label, its date, or where a name belongs. */
  readonly detail: string;
  readonly entry: Entry;
  /** For a name, the word whose matches to count. */
  readonly counted?: WordNode;
  /** It only starts a word or a function, and more must be typed. */
  readonly leadsOn: boolean;
  /** Writes it, with the spaces that it needs. */
  readonly change: TextChange;
  /** Where the cursor goes after the change. */
  readonly cursor: number;
}

export interface Completions {
  readonly from: number;
  /** Best first. */
  readonly options: readonly Option[];
  /** A word is begun and means nothing yet, so the first option can be taken as meant. */
  readonly isPartial: boolean;
  /** Worth showing though nobody asked. */
  readonly isWanted: boolean;
}

interface Surroundings {
  readonly directory: Directory;
  readonly clock: Clock;
}

const MOST_OPTIONS = 100;
/** Names too many to show are narrowed by typing, not by scrolling, and each is drawn anew with every key. */
const MOST_OF_MANY_NAMES = 25;
/** Beside a match so much better, a weak one is only noise. */
const WIDEST_GAP = 55;
const ALWAYS_OFFERED = 40;

/** The function that the cursor is in, while the text is short of a closing bracket. */
function unclosed(text: string, word: FunctionWord | undefined): Candidate[] {
  const count = (kind: string): number => tokensOf(text).filter((token) => token.kind === kind).length;
  return word && count('open') > count('close') ? [closing(word)] : [];
}

function candidatesFor(
  { query, nameOf, beforeBracket, isText }: Situation,
  directory: Directory,
  choices: readonly string[],
): Candidate[] {
  if (isText) return choiceCandidates(choices);
  if (nameOf) return nameCandidates(nameOf, directory, fold(query));
  if (beforeBracket) return FUNCTION_CANDIDATES;
  // A lone `!` is an operator, and also the start of a section.
  const names = NAME_WORDS.filter(({ form }) => query.length > 1 || form.prefix === query);
  return [
    ...choiceCandidates(choices),
    ...vocabularyCandidates(query),
    ...names.flatMap((word) => nameCandidates(word, directory, fold(query))),
  ];
}

function matchOf(query: string, { text, spelling, entry, name }: Candidate, { nameOf }: Situation): number {
  if (query === '') return 1;
  if (query === '*') return Number(text.startsWith('*'));
  if (!name) return Math.max(matchSpelling(query, spelling), matchMeaning(query, entry));
  return matchSpelling(query, spelling) || Number(!nameOf && text.startsWith(query));
}

/** Settles ties: Marvin's own words before ours and before shorthands, and shorter names first. */
function handicapOf({ role, entry, name }: Candidate, query: string): number {
  const isShorthand = role.kind === 'word' && role.word.topic === 'Shorthands';
  const length = name && query !== '' ? Math.min(name.name.length, 100) / 100 : 0;
  return (entry.beyondMarvin ? 2 : 0) + (isShorthand ? 3 : 0) + length;
}

function shownOf(ranked: readonly Candidate[]): Candidate[] {
  const names = ranked.filter(({ name }) => name);
  const dropped = new Set(names.length > MOST_OPTIONS ? names.slice(MOST_OF_MANY_NAMES) : []);
  return ranked.filter((candidate) => !dropped.has(candidate)).slice(0, MOST_OPTIONS);
}

function changeFor(
  text: string,
  situation: Situation,
  candidate: Candidate,
): Pick<Option, 'change' | 'cursor'> {
  const { from, openQuote } = situation;
  const { spelling, role, leadsOn } = candidate;
  // With no quote to end it, only the name itself tells how far it was typed.
  const isSpeltOut =
    openQuote !== undefined &&
    foldName(text.slice(openQuote, openQuote + spelling.length)) === foldName(spelling);
  const to = isSpeltOut ? Math.max(situation.to, openQuote + spelling.length) : situation.to;
  const previous = tokenAt(text, from, -1);
  const before = previous && previous.kind !== 'open' && role.kind !== 'close' ? ' ' : '';
  const next = text.charAt(to);
  const opens = leadsOn && candidate.text.endsWith('(');
  const after = next === '' || next === ')' || SPACE.test(next) || opens ? '' : ' ';
  const written = before + candidate.text;
  return { change: { from, to, insert: written + after }, cursor: from + written.length };
}

function describe(
  { text, entry, name, role, leadsOn }: Candidate,
  { directory: { catalog, settings }, clock }: Surroundings,
): Pick<Option, 'detail' | 'counted'> {
  const token = leadsOn ? undefined : readToken(text, 0);
  const node = token?.kind === 'word' ? newWord(token.word.word, token.argument) : undefined;
  const date = node && resolvedDate(node, { catalog, settings, clock });
  const isCounted = name && role.kind === 'word' && role.type === 'condition';
  return { detail: date ?? name?.detail ?? entry.label, counted: isCounted ? node : undefined };
}

/** What could be written at the cursor; undefined where there is nothing to offer. */
export function complete(text: string, cursor: number, surroundings: Surroundings): Completions | undefined {
  const { directory } = surroundings;
  const situation = text.length > MOST_CHARACTERS ? undefined : situationAt(text, cursor, directory);
  if (!situation) return undefined;
  const { from, to, isWhole } = situation;
  const { values, open } = stackAt(text, from).frame;
  const types = values
    .slice(-3)
    .map((value) => typeIn(value, directory.catalog))
    .reverse();
  const isBegun = from < cursor;
  const query = fold(situation.query);
  const choices = choicesOf(values.at(-1)?.node, directory.catalog);
  const candidates = [
    ...(isBegun ? [] : unclosed(text, open?.word)),
    ...candidatesFor(situation, directory, choices),
  ];

  const ranked = (match: (candidate: Candidate) => number): Candidate[] =>
    candidates
      .flatMap((candidate) => {
        const score = match(candidate);
        const fit = score > 0 ? fitOf(candidate.role, types) : FIT.wrong;
        const isOffered = score > 0 && (isBegun || fit !== FIT.wrong);
        return isOffered ? { candidate, score: score + fit - handicapOf(candidate, query) } : [];
      })
      .sort((left, right) => right.score - left.score)
      .filter(({ score }, _, [best]) => score > Math.min((best?.score ?? 0) - WIDEST_GAP, ALWAYS_OFFERED))
      .map(({ candidate }) => candidate);
  const matched = ranked((candidate) => matchOf(query, candidate, situation));
  const found =
    matched.length > 0 || isWhole ? matched : ranked(({ spelling }) => matchSlip(query, spelling));
  if (found.length === 0) return undefined;

  const options = shownOf(found).map((candidate) => ({
    text: candidate.text,
    entry: candidate.entry,
    leadsOn: Boolean(candidate.leadsOn),
    ...describe(candidate, surroundings),
    ...changeFor(text, situation, candidate),
  }));
  const offersMore = !isWhole || options.some((option) => option.text !== text.slice(from, to));
  const followsSpace = text[cursor - 1] === ' ' && /^\s*$/.test(text.slice(cursor).replace(/\)/g, ''));
  return {
    from,
    options,
    isPartial: isBegun && !isWhole,
    isWanted: isBegun ? offersMore : followsSpace && isWaiting(types),
  };
}
