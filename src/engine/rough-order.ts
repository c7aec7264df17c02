// A collator is slow, but needs only about one comparison for each text of a list that is nearly in order.
// So texts are first ordered by numbers that imitate it. Where they get it wrong, only time is lost.

const collator = new Intl.Collator(undefined, { sensitivity: 'base' });

/** Of a longer text, only the start is looked at. */
const MOST_UNITS = 96;
/** Room for the two symbols that lead each of a few numbers. */
const SPARE_SYMBOLS = 8;
const ZERO = '0'.charCodeAt(0);

const isDigit = (unit: number): boolean => unit >= ZERO && unit < ZERO + 10;

/** By UTF-16 unit, its place from 1 among those that the texts use, regardless of case and accents. */
function weightsFor(texts: readonly string[]): { weights: Uint16Array; heaviest: number } {
  const weights = new Uint16Array(2 ** 16);
  const used = ['0'];
  weights[ZERO] = 1;
  texts.forEach((text) => {
    for (let at = Math.min(text.length, MOST_UNITS) - 1; at >= 0; at--) {
      const unit = text.charCodeAt(at);
      if (weights[unit] !== 0) continue;
      used.push(text.charAt(at));
      weights[unit] = 1;
    }
  });
  let heaviest = 0;
  used.sort(collator.compare).forEach((unit, place) => {
    if (place === 0 || collator.compare(used[place - 1] as string, unit) !== 0) heaviest += 1;
    weights[unit.charCodeAt(0)] = heaviest;
  });
  return { weights, heaviest };
}

interface Spelling {
  /** Text n is the symbols from `starts[n]` up to `starts[n + 1]`. */
  readonly symbols: Uint16Array;
  readonly starts: Int32Array;
  /** Every symbol is less. */
  readonly base: number;
}

/** A number is spelt as a zero, its length and its digits, so that 9 comes before 10. */
function spell(texts: readonly string[]): Spelling {
  const { weights, heaviest } = weightsFor(texts);
  const room = texts.reduce((sum, { length }) => sum + Math.min(length, MOST_UNITS) + SPARE_SYMBOLS, 0);
  const symbols = new Uint16Array(room);
  const starts = new Int32Array(texts.length + 1);
  texts.forEach((text, number) => {
    let end = starts[number] as number;
    const length = Math.min(text.length, MOST_UNITS);
    for (let at = 0, spare = SPARE_SYMBOLS; at < length; ) {
      const unit = text.charCodeAt(at);
      if (!isDigit(unit) || spare === 0) {
        symbols[end++] = weights[unit] as number;
        at += 1;
        continue;
      }
      spare -= 2;
      while (at < length && text.charCodeAt(at) === ZERO) at += 1;
      const first = at;
      symbols[end] = weights[ZERO] as number;
      for (; at < length && isDigit(text.charCodeAt(at)); at++)
        symbols[end + 2 + at - first] = weights[text.charCodeAt(at)] as number;
      symbols[end + 1] = Math.min(at - first + 1, heaviest);
      end += 2 + at - first;
    }
    starts[number + 1] = end;
  });
  return { symbols, starts, base: heaviest + 1 };
}

/** Some symbols of a text as the digits of one number. Past its end they are 0. */
function keyOf({ symbols, starts, base }: Spelling, number: number, depth: number, width: number): number {
  const start = (starts[number] as number) + depth;
  const end = starts[number + 1] as number;
  let key = 0;
  for (let at = start; at < start + width; at++) key = key * base + (at < end ? (symbols[at] as number) : 0);
  return key;
}

/** The numbers of the texts, in nearly their natural order. */
export function roughOrder(texts: readonly string[]): Int32Array {
  const spelling = spell(texts);
  const count = texts.length;
  const order = new Int32Array(count).map((_, number) => number);
  // Each packs a key and its text's number, so that the runtime sorts plain numbers.
  const packed = new Float64Array(count);
  const width = Math.floor((52 - Math.log2(count + 1)) / Math.log2(spelling.base));

  function sortRange(from: number, to: number, depth: number): void {
    let isSorted = true;
    for (let place = from; place < to; place++) {
      const number = order[place] as number;
      packed[place] = keyOf(spelling, number, depth, width) * count + number;
      isSorted &&= place === from || (packed[place - 1] as number) < (packed[place] as number);
    }
    if (!isSorted) packed.subarray(from, to).sort();
    for (let place = from; place < to; ) {
      const first = place;
      const floor = Math.floor((packed[place] as number) / count) * count;
      for (; place < to && (packed[place] as number) < floor + count; place++)
        order[place] = (packed[place] as number) - floor;
      if (place - first > 1 && lengthOf(order[first] as number) >= depth + width)
        sortRange(first, place, depth + width);
    }
  }
  const lengthOf = (number: number): number =>
    (spelling.starts[number + 1] as number) - (spelling.starts[number] as number);
  sortRange(0, count, 0);
  return order;
}
