import type { Column } from '../language/context';
import { memoised } from '../language/memo';
import { roughOrder } from './rough-order';

/** For each item, the place of its value among the distinct values; `MISSING` where it has none. */
export type Ranks = Int32Array;
export const MISSING = -1;

type CompareTexts = (left: string, right: string) => number;
type TextAt = (index: number) => string | undefined;

/** Natural order: "Step 2" before "Step 10", and "apple" before "Banana". */
export const compareText: CompareTexts = new Intl.Collator(undefined, { numeric: true }).compare;

/** Fewer texts sort as quickly without a rough order first. */
const ROUGH_ORDER_FROM = 500;

/** Finding repeats pays for a field with few values, and not for titles. */
const MOST_REPEATS_SOUGHT = 4096;

/** Every rank is less. */
export const rankLimit = memoised((ranks: Ranks): number => {
  let highest = MISSING;
  for (let index = 0; index < ranks.length; index++) highest = Math.max(highest, ranks[index] as number);
  return highest + 1;
});

/** How many entries, from the start, are before the one sought. */
function countBefore(length: number, isBefore: (place: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Days, priorities and counts need no sorting. Undefined for a column with fractions or a wide range. */
function rankWholeNumbers(column: Column): Ranks | undefined {
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let index = 0; index < column.length; index++) {
    const value = column[index] as number;
    if (Number.isNaN(value)) continue;
    if (!Number.isInteger(value)) return undefined;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  if (most - least > column.length) return undefined;
  const ranks = new Int32Array(column.length);
  const rankOf = new Int32Array(Math.max(0, most - least + 1));
  for (let index = 0; index < column.length; index++) {
    const value = column[index] as number;
    ranks[index] = Number.isNaN(value) ? MISSING : value - least;
    if (!Number.isNaN(value)) rankOf[value - least] = 1;
  }
  for (let step = 0, rank = 0; step < rankOf.length; step++) if (rankOf[step]) rankOf[step] = rank++;
  return renumber(ranks, rankOf);
}

function renumber(ranks: Ranks, rankOf: Int32Array): Ranks {
  for (let index = 0; index < ranks.length; index++)
    if (ranks[index] !== MISSING) ranks[index] = rankOf[ranks[index] as number] as number;
  return ranks;
}

function rankAnyNumbers(column: Column): Ranks {
  const distinct = column.toSorted();
  let count = 0;
  // NaN sorts last.
  for (let place = 0; place < distinct.length && !Number.isNaN(distinct[place]); place++)
    if (count === 0 || distinct[place] !== distinct[count - 1]) distinct[count++] = distinct[place] as number;
  const ranks = new Int32Array(column.length);
  for (let index = 0; index < column.length; index++) {
    const value = column[index] as number;
    ranks[index] = Number.isNaN(value)
      ? MISSING
      : countBefore(count, (place) => (distinct[place] as number) < value);
  }
  return ranks;
}

export function rankNumbers(column: Column): Ranks {
  return rankWholeNumbers(column) ?? rankAnyNumbers(column);
}

export function rankTexts(size: number, textAt: TextAt, compare: CompareTexts): Ranks {
  const texts: string[] = [];
  const numberOf = new Map<string, number>();
  const ranks = new Int32Array(size).fill(MISSING);
  for (let index = 0; index < size; index++) {
    const text = textAt(index);
    if (text === undefined) continue;
    const seeksRepeats = texts.length < MOST_REPEATS_SOUGHT;
    const known = seeksRepeats ? numberOf.get(text) : undefined;
    ranks[index] = known ?? texts.push(text) - 1;
    if (seeksRepeats && known === undefined) numberOf.set(text, texts.length - 1);
  }
  return renumber(ranks, rankEach(texts, compare));
}

function rankEach(texts: readonly string[], compare: CompareTexts): Int32Array {
  const rough = texts.length < ROUGH_ORDER_FROM ? undefined : roughOrder(texts);
  // An array's sort gains from what is in order already; a typed array's does not.
  const order = texts.map((_, place) => rough?.[place] ?? place);
  order.sort((left, right) => compare(texts[left] as string, texts[right] as string));
  const ranks = new Int32Array(texts.length);
  let rank = 0;
  order.forEach((number, place) => {
    if (place > 0 && texts[number] !== texts[order[place - 1] as number]) rank += 1;
    ranks[number] = rank;
  });
  return ranks;
}

/** What `rankTexts` would give, by finding only the changed texts their places among the others. */
export function patchTextRanks(
  old: Ranks,
  size: number,
  changed: readonly number[],
  textAt: TextAt,
  compare: CompareTexts,
): Ranks {
  const ranks = new Int32Array(size);
  ranks.set(old.subarray(0, size));
  for (const index of changed) ranks[index] = MISSING;
  const holders = new Int32Array(rankLimit(old)).fill(-1);
  for (let index = 0; index < size; index++)
    if (ranks[index] !== MISSING) holders[ranks[index] as number] = index;
  // One item for each text that stays, in order.
  let staying = 0;
  for (let rank = 0; rank < holders.length; rank++)
    if (holders[rank] !== -1) holders[staying++] = holders[rank] as number;
  const stayingAt = (place: number): string => textAt(holders[place] as number) as string;

  const rankOf = new Int32Array(holders.length);
  const rankOfText = new Map<string | undefined, number>();
  let [passed, added] = [0, 0];
  const passTo = (place: number): void => {
    for (; passed < place; passed++) rankOf[old[holders[passed] as number] as number] = passed + added;
  };
  for (const text of [...new Set(changed.flatMap((index) => textAt(index) ?? []))].sort(compare)) {
    const place = countBefore(staying, (other) => compare(stayingAt(other), text) < 0);
    passTo(place);
    rankOfText.set(text, place + added);
    if (place === staying || stayingAt(place) !== text) added += 1;
  }
  passTo(staying);
  renumber(ranks, rankOf);
  for (const index of changed) ranks[index] = rankOfText.get(textAt(index)) ?? MISSING;
  return ranks;
}

/** A stable counting sort of item indexes. Those with no value come last in either direction. */
export function sortByRanks(indexes: Int32Array, ranks: Ranks, descending: boolean): Int32Array {
  const last = rankLimit(ranks);
  const buckets = new Int32Array(indexes.length);
  const next = new Int32Array(last + 2);
  for (let place = 0; place < indexes.length; place++) {
    const rank = ranks[indexes[place] as number] as number;
    const bucket = rank === MISSING ? last : descending ? last - 1 - rank : rank;
    buckets[place] = bucket;
    (next[bucket + 1] as number)++;
  }
  for (let bucket = 1; bucket <= last; bucket++) (next[bucket] as number) += next[bucket - 1] as number;
  const sorted = new Int32Array(indexes.length);
  for (let place = 0; place < indexes.length; place++)
    sorted[(next[buckets[place] as number] as number)++] = indexes[place] as number;
  return sorted;
}
