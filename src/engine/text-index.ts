import type { Mask, TextReader, TextSearch } from '../language/context';
import { foldName } from '../model/catalog';
import type { ItemList } from '../model/item-list';
import { add, emptyMask, fullMask } from './masks';
import {
  bitsNeededFor,
  emptySignatures,
  hasOwnBit,
  listCandidates,
  type Signatures,
  sign,
} from './signatures';

/** An edit rebuilds one page. */
const PAGE_SIZE = 1024;

/** Text without these is in NFC already, and its letters change case one for one. */
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** Runtimes limit the size of a regex. */
const LONGEST_PATTERN = 200;

/** The texts of a run of items, but for the empty ones. Latin-1 texts are the items' own strings, not copies. */
interface TextPage {
  /** Each text's item, counted from the page's first. */
  readonly slots: Uint16Array;
  /** In NFC. */
  readonly texts: readonly string[];
  /** The same, with those beyond Latin-1 in lower case. */
  readonly foldable: readonly string[];
  readonly signatures: Signatures;
}

export type TextIndex = readonly TextPage[];

function buildPage(items: ItemList, start: number, read: TextReader): TextPage {
  const length = Math.min(PAGE_SIZE, items.length - start);
  const all = Array.from({ length }, (_, slot) => read(items.peek(start + slot)));
  const slots = new Uint16Array(all.length);
  let count = 0;
  for (let slot = 0; slot < all.length; slot++) if (all[slot] !== '') slots[count++] = slot;
  const texts = count === all.length ? all : all.filter((text) => text !== '').slice();
  let foldable = texts;
  const signatures = emptySignatures(count);
  for (let number = 0; number < count; number++) {
    let text = texts[number] as string;
    if (BEYOND_LATIN_1.test(text)) {
      if (foldable === texts) foldable = texts.slice();
      text = text.normalize('NFC');
      const lower = text.toLowerCase();
      texts[number] = text;
      foldable[number] = lower;
      sign(signatures, number, lower);
    }
    sign(signatures, number, text);
  }
  return { slots: slots.slice(0, count), texts, foldable, signatures };
}

/** Builds only the pages that hold a changed place, or that `old` lacks. */
export function patchTextIndex(
  old: TextIndex,
  items: ItemList,
  changes: readonly { readonly index: number }[],
  read: TextReader,
): TextIndex {
  const changed = new Set(changes.map(({ index }) => Math.floor(index / PAGE_SIZE)));
  return Array.from(
    { length: Math.ceil(items.length / PAGE_SIZE) },
    (_, number) =>
      (changed.has(number) ? undefined : old[number]) ?? buildPage(items, number * PAGE_SIZE, read),
  );
}

export function buildTextIndex(items: ItemList, read: TextReader): TextIndex {
  return patchTextIndex([], items, [], read);
}

/** A class of the unit and its Latin-1 capital, if it has one. */
function eitherCase(unit: string): string {
  const capital = unit.toUpperCase();
  const units =
    capital.length === 1 && !BEYOND_LATIN_1.test(capital) && capital.toLowerCase() === unit
      ? [unit, capital]
      : [unit];
  return `[${units.map((each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`).join('')}]`;
}

function plainTestFor(sought: string, { atStart, atEnd }: TextSearch): (text: string) => boolean {
  if (atStart) return atEnd ? (text) => text === sought : (text) => text.startsWith(sought);
  return atEnd ? (text) => text.endsWith(sought) : (text) => text.includes(sought);
}

function testFor(sought: string, search: TextSearch): (text: string) => boolean {
  const holds = plainTestFor(sought, search);
  if (!search.ignoreCase) return holds;
  if (sought.length > LONGEST_PATTERN) return (text) => holds(text.toLowerCase());
  // Quicker than lowering each text. With no repeats and no alternatives, it cannot run away.
  const units = sought.split('').map(eitherCase).join('');
  const pattern = new RegExp(`${search.atStart ? '^' : ''}${units}${search.atEnd ? '$' : ''}`);
  return (text) => pattern.test(text);
}

/** Keeps the first `count` numbers whose text passes, and says how many those are. */
function keepPassing(
  numbers: Int32Array,
  count: number,
  texts: readonly string[],
  shortest: number,
  test: (text: string) => boolean,
): number {
  // The texts lie all over memory. A loop as short as this first one fetches many at once, and `test` could not.
  let longEnough = 0;
  for (let place = 0; place < count; place++) {
    const number = numbers[place] as number;
    if ((texts[number] as string).length >= shortest) numbers[longEnough++] = number;
  }
  let passing = 0;
  for (let place = 0; place < longEnough; place++) {
    const number = numbers[place] as number;
    if (test(texts[number] as string)) numbers[passing++] = number;
  }
  return passing;
}

export function searchTextIndex(index: TextIndex, size: number, text: string, search: TextSearch): Mask {
  const { ignoreCase, atStart, atEnd } = search;
  if (text === '') return fullMask(size);
  const sought = ignoreCase ? foldName(text) : text.normalize('NFC');
  const needed = bitsNeededFor(sought, search);
  const isSettledByBits = ignoreCase && !atStart && !atEnd && hasOwnBit(sought);
  const test = testFor(sought, search);
  const mask = emptyMask(size);
  const numbers = new Int32Array(PAGE_SIZE);
  index.forEach(({ slots, texts, foldable, signatures }, page) => {
    let count = listCandidates(signatures, needed, numbers);
    if (!isSettledByBits)
      count = keepPassing(numbers, count, ignoreCase ? foldable : texts, sought.length, test);
    for (let place = 0; place < count; place++)
      add(mask, page * PAGE_SIZE + (slots[numbers[place] as number] as number));
  });
  return mask;
}
