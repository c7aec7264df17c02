import { memoised } from '../../language/memo';

/** One entry of a picker. */
export interface Option<Value> {
  readonly key: string;
  readonly label: string;
  readonly value: Value;
  readonly section?: string;
  /** A second, quiet line. */
  readonly detail?: string;
  /** Shown only while the option has the focus. */
  readonly help?: string;
  /** Too many to list, so offered only in answer to a search. */
  readonly onlyInSearch?: boolean;
  /** At the right: a date, a count. */
  readonly hint?: string;
  /** At the right too: how it is typed, so that clicking teaches the language. */
  readonly code?: string;
  readonly keywords?: string;
  /** Follows the options that match as well: it has a plainer twin. */
  readonly isSecondary?: boolean;
  /** Draws the label as a chip of that colour; grey when null. */
  readonly chip?: string | null;
}

const fold = (text: string): string =>
  (/^[ -~]*$/.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '')).toLowerCase();

/** Where a search looks, best first. Kept, since a picker can have an option for each of thousands of projects. */
const haystacksOf = memoised(
  (option: Option<unknown>): readonly [label: string, code: string, ...string[]] => [
    fold(option.label),
    fold(option.code ?? ''),
    fold(option.keywords ?? ''),
    fold(`${option.detail ?? option.help ?? ''} ${option.section ?? ''}`),
  ],
);

type Test = (text: string) => boolean;

function startingAWord(word: string): Test {
  if (!/^[\p{L}\p{N}]+$/u.test(word)) return (text) => text.startsWith(word);
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])${word}`, 'u');
  return (text) => pattern.test(text);
}

/** The last haystack that is needed for every test to pass in one; -1 when some test passes in none. */
function reach(haystacks: readonly string[], tests: readonly Test[]): number {
  let last = 0;
  for (const test of tests) {
    const first = haystacks.findIndex(test);
    if (first < 0) return -1;
    last = Math.max(last, first);
  }
  return last;
}

/** Lower is better; undefined when some word of the search is nowhere in the option. */
function ranker(search: string): (option: Option<unknown>) => number | undefined {
  const words = search.split(/\s+/);
  const holding = words.map(
    (word): Test =>
      (text) =>
        text.includes(word),
  );
  const starting = words.map(startingAWord);
  return (option) => {
    const haystacks = haystacksOf(option);
    const [label, code] = haystacks;
    if (label === search || code === search) return option.isSecondary ? 1.5 : 0;
    if (label.startsWith(search)) return option.isSecondary ? 1.5 : 1;
    const anywhere = reach(haystacks, holding);
    if (anywhere < 0) return undefined;
    // "tag" means the keyword of Label sooner than the middle of "Stage".
    const atStarts = reach(haystacks, starting);
    return atStarts >= 0 && atStarts < haystacks.length - 1 ? atStarts + 2 : anywhere + 5;
  };
}

/** The listed options, and those of the others that are not among them. */
export function withOthers<Value>(
  listed: readonly Option<Value>[],
  others: readonly Option<Value>[] = [],
): readonly Option<Value>[] {
  if (others.length === 0) return listed;
  const keys = new Set(listed.map(({ key }) => key));
  return [...listed, ...others.filter(({ key }) => !keys.has(key))];
}

/** Best first. With a search, sections would scatter the best answers, so they are dropped. */
export function searchOptions<Value>(
  options: readonly Option<Value>[],
  typed: string,
): readonly Option<Value>[] {
  const search = fold(typed.trim());
  if (search === '') return options.filter(({ onlyInSearch }) => !onlyInSearch);
  const rankOf = ranker(search);
  return options
    .flatMap((option) => {
      const rank = rankOf(option);
      return rank === undefined ? [] : [{ option, rank }];
    })
    .sort((left, right) => left.rank - right.rank)
    .map(({ option }) => (option.section === undefined ? option : { ...option, section: undefined }));
}
