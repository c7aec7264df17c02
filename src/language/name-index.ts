import { foldName } from '../model/catalog';
import type { Joined } from '../model/packed-containers';
import { nearest } from './checks/nearest';
import { fold } from './completion/match';
import { type LineTest, linesOf, NameLines } from './name-lines';

/** Several times as many as are ever offered. */
const MOST_SCORED = 400;
/** A picker can search so many in full between two keys. */
const MOST_LISTED = 2000;

/**
 * Finds entries by name, and makes only those that are asked for. Of names with one key the first counts,
 * and an empty one not at all.
 */
export class NameIndex<Entry extends { readonly name: string }> {
  private readonly lines: NameLines;
  // Kept, since a name stays in the text for many keystrokes.
  private readonly found = new Map<string, Entry | undefined>();
  private readonly guessed = new Map<string, Entry | undefined>();

  /** `keyOf` may ignore case and spacing, and no more. */
  constructor(
    lines: Joined,
    private readonly entryAt: (place: number) => Entry,
    private readonly keyOf: (name: string) => string = foldName,
  ) {
    this.lines = new NameLines(lines);
  }

  get(name: string): Entry | undefined {
    if (!this.found.has(name)) this.found.set(name, this.find(name));
    return this.found.get(name);
  }

  /** In their own order. */
  first(most = Number.POSITIVE_INFINITY): Entry[] {
    const chosen = new Map<string, Entry>();
    for (let place = 0; place < this.lines.count && chosen.size < most; place++) this.choose(place, chosen);
    return [...chosen.values()];
  }

  /** The places of the names that share their key with another, in order. */
  shared(): number[] {
    const places = this.lines.repeated();
    const keys = places.map((place) => this.keyOf(this.entryAt(place).name));
    const counts = new Map<string, number>();
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    return places.filter((_, at) => counts.get(keys[at] as string) !== 1);
  }

  /** The one that was most likely meant by a name that is not here. */
  nearest(typed: string): Entry | undefined {
    if (!this.guessed.has(typed)) this.guessed.set(typed, this.guess(fold(typed)));
    return this.guessed.get(typed);
  }

  /**
   * The names worth scoring against a folded query: all of them, unless there are very many. Then those that
   * start with it come first, then those that hold it, its letters, or a slip for it; of each, the shortest.
   */
  shortlist(query: string): Entry[] {
    if (this.lines.count <= MOST_SCORED || query === '') return this.first(MOST_SCORED);
    const { lines } = this;
    const chosen = new Map<string, Entry>();
    this.take(() => lines.startingWith(query), chosen);
    this.take(() => lines.holding(query), chosen);
    const isHeld = chosen.size > 0;
    this.take(() => lines.withLettersOf(query), chosen);
    if (!isHeld) this.take(() => lines.closeTo(query), chosen);
    return [...chosen.values()];
  }

  /** What a picker holds from the start: all, unless there are very many. */
  listed(): Entry[] {
    return this.first(MOST_LISTED);
  }

  /**
   * What a picker should rank besides: the shortest names that start with the search, that hold all its
   * words, and that hold each, since the others may be of its path. Undefined when all are listed.
   */
  beyondListed(search: string): Entry[] | undefined {
    const { lines } = this;
    if (lines.count <= MOST_LISTED) return undefined;
    const query = fold(search.trim());
    if (query === '') return [];
    const holding = [...new Set(query.split(/\s+/))].map((word) => lines.holding(word));
    const holdsAll: LineTest = (place) => holding.every((holds) => holds(place));
    const chosen = new Map<string, Entry>();
    this.take(() => lines.startingWith(query), chosen);
    this.take(() => holdsAll, chosen);
    for (const holds of holding) this.take(() => holds, chosen, chosen.size + MOST_SCORED / 4);
    return [...chosen.values()];
  }

  private take(makeTest: () => LineTest, chosen: Map<string, Entry>, most = MOST_SCORED): void {
    if (chosen.size >= most) return;
    const places = this.lines.shortestFirst();
    const passes = makeTest();
    for (let at = 0; at < places.length && chosen.size < most; at++)
      if (passes(places[at] as number)) this.choose(places[at] as number, chosen);
  }

  private choose(place: number, chosen: Map<string, Entry>): void {
    const entry = this.entryAt(place);
    const key = this.keyOf(entry.name);
    if (key !== '' && !chosen.has(key)) chosen.set(key, entry);
  }

  private find(name: string): Entry | undefined {
    const key = this.keyOf(name);
    if (key === '') return undefined;
    for (const place of this.lines.alike(name)) {
      const entry = this.entryAt(place);
      if (this.keyOf(entry.name) === key) return entry;
    }
    return undefined;
  }

  private guess(query: string): Entry | undefined {
    const { lines } = this;
    const [isClose, continues] = [lines.closeTo(query), lines.startingWith(query)];
    const places: number[] = [];
    let isContinued = false;
    for (let place = 0; place < lines.count; place++) {
      // Of those that start with it, only the first can be meant.
      const isFirst: boolean = !isContinued && continues(place);
      isContinued ||= isFirst;
      if (isFirst || isClose(place)) places.push(place);
    }
    const candidates = places.map((place) => lines.at(place));
    const meant = nearest(query, candidates);
    return meant ? this.entryAt(places[candidates.indexOf(meant)] as number) : undefined;
  }
}

export function indexOfNames<Entry extends { readonly name: string }>(
  entries: readonly Entry[],
  keyOf?: (name: string) => string,
): NameIndex<Entry> {
  const names = entries.map(({ name }) => name);
  return new NameIndex(linesOf(names), (place) => entries[place] as Entry, keyOf);
}
