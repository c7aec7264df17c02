import type { Joined } from '../model/packed-containers';
import { slipsAllowed, slipsBetween } from './checks/nearest';
import { fold } from './completion/match';

/** Names longer than this count as equally long. */
const LONGEST_SORTED = 255;

/** Neither case, accents nor spacing tell two lines apart. */
const asLines = (text: string): string =>
  fold(`\n${text}\n`)
    .replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ')
    .replace(/ \n ?|\n /g, '\n');

const oneLine = (name: string): string => name.replaceAll('\n', ' ');

function startsOfLines(text: string, count: number): Uint32Array {
  const starts = new Uint32Array(count + 1);
  for (let place = 0, at = 0; place <= count; place++) starts[place] = at = text.indexOf('\n', at) + 1;
  return starts;
}

export function linesOf(names: readonly string[]): Joined {
  if (names.length === 0) return { text: '', starts: new Uint32Array(1) };
  const text = asLines(names.join('\n'));
  const starts = startsOfLines(text, names.length);
  // Otherwise some name has a line break of its own.
  return starts.at(-1) === text.length ? { text, starts } : linesOf(names.map(oneLine));
}

/** A test of the name at a place. */
export type LineTest = (place: number) => boolean;

/**
 * Names, folded, as the lines of one text. With 80,000 of them, a string and a map entry for each would
 * take several frames to make, and megabytes to keep.
 */
export class NameLines {
  readonly count: number;
  private readonly text: string;
  private readonly starts: Uint32Array;
  private byLength?: Uint32Array;

  constructor({ text, starts }: Joined) {
    this.count = starts.length - 1;
    this.text = text;
    this.starts = starts;
  }

  at(place: number): string {
    return this.text.slice(this.start(place), this.end(place));
  }

  /** The places of the names that fold as this one does, in order. */
  *alike(name: string): Generator<number> {
    const line = asLines(oneLine(name));
    for (let at = this.text.indexOf(line); at >= 0; at = this.text.indexOf(line, at + 1))
      yield this.placeOf(at + 1);
  }

  /** The places of the lines that are there more than once, in order. */
  repeated(): number[] {
    const hashes = new Int32Array(this.count).map((_, place) => this.hashOf(place));
    const sorted = hashes.toSorted();
    const common = new Set(sorted.filter((hash, at) => hash === sorted[at + 1]));
    const suspects = [...hashes.keys()].filter((place) => common.has(hashes[place] as number));
    const counts = new Map<string, number>();
    for (const place of suspects) counts.set(this.at(place), (counts.get(this.at(place)) ?? 0) + 1);
    return suspects.filter((place) => counts.get(this.at(place)) !== 1);
  }

  /** Every place; those of one length in order. */
  shortestFirst(): Uint32Array {
    if (this.byLength) return this.byLength;
    const lengthAt = (place: number): number => Math.min(this.end(place) - this.start(place), LONGEST_SORTED);
    const ends = new Uint32Array(LONGEST_SORTED + 1);
    for (let place = 0; place < this.count; place++) (ends[lengthAt(place)] as number)++;
    for (let length = 1; length < ends.length; length++)
      (ends[length] as number) += ends[length - 1] as number;
    const places = new Uint32Array(this.count);
    for (let place = this.count - 1; place >= 0; place--) places[--(ends[lengthAt(place)] as number)] = place;
    this.byLength = places;
    return places;
  }

  // Each of these takes a folded query.

  startingWith(query: string): LineTest {
    const wanted = query.replace(/\s+/g, ' ');
    return (place) => this.text.startsWith(wanted, this.start(place));
  }

  holding(query: string): LineTest {
    const wanted = query.replace(/\s+/g, ' ');
    const holds = new Uint8Array(this.count);
    for (let place = 0; place < this.count; place++) {
      const at = this.text.indexOf(wanted, this.start(place));
      if (at < 0) break;
      while (this.start(place + 1) <= at) place++;
      holds[place] = 1;
    }
    return (place) => holds[place] === 1;
  }

  withLettersOf(query: string): LineTest {
    const { text } = this;
    return (place) => {
      const end = this.end(place);
      let found = 0;
      for (let at = this.start(place); found < query.length; at++) {
        if (end - at < query.length - found) return false;
        if (text.charCodeAt(at) === query.charCodeAt(found)) found++;
      }
      return true;
    };
  }

  /** Within the few slips that its length allows. */
  closeTo(query: string): LineTest {
    const limit = slipsAllowed(query) + 1;
    return (place) => slipsBetween(query, this.text, limit, this.start(place), this.end(place)) < limit;
  }

  private start(place: number): number {
    return this.starts[place] as number;
  }

  private end(place: number): number {
    return this.start(place + 1) - 1;
  }

  private hashOf(place: number): number {
    let hash = 0;
    for (let at = this.start(place), end = this.end(place); at < end; at++)
      hash = Math.imul(hash ^ this.text.charCodeAt(at), 0x01000193);
    return hash;
  }

  private placeOf(start: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.start(middle) < start) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
