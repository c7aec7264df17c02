import type { Mask, TextReader } from '../language/context';
import { code } from '../language/diagnostic';
import type { RegexUse } from '../language/uses';
import type { Item } from '../model/item';
import { BoundedCache } from './bounded-cache';
import type { ItemStore } from './item-store';
import { emptyMask, has, maskOfBytes } from './masks';
import { patchMask } from './patches';
import { FilterError, type RegexRunner } from './query';
import { REGEX_TIME_LIMIT_MS } from './regex-scan';
import { alters, Shelf } from './store-history';

type Regex = Omit<RegexUse, 'text'>;

/** Gives the matches of a regex that has been run, or throws what went wrong with it. */
export type RegexLookup = (regex: Regex) => Mask;

const CACHE_BYTES = 16 * 2 ** 20;

interface Scanned {
  /** Of the store that was scanned. */
  readonly version: number;
  readonly outcome: Mask | FilterError;
}

/** Runs users' regexes elsewhere, ahead of an evaluation, which can then be synchronous. */
export class RegexResults {
  private readonly masks = new BoundedCache<Scanned>(CACHE_BYTES);
  /** Kept until a text changes: each took the whole time limit. */
  private readonly stopped = new Map<string, Scanned>();
  private readonly readers: TextReader[] = [];
  private readonly texts = new Shelf<readonly string[]>();
  private readonly underWay = new Map<
    string,
    { readonly store: ItemStore; outcome: Promise<Mask | Error> }
  >();

  constructor(private readonly run: RegexRunner) {}

  /** Never rejects: a failure is thrown only by the evaluation that needs that regex. */
  async resolve(store: ItemStore, uses: readonly RegexUse[]): Promise<RegexLookup> {
    const outcomes = new Map<string, Mask | Error>();
    for (const use of uses) {
      const key = this.keyOf(use);
      if (outcomes.has(key)) continue;
      const known = this.known(key);
      outcomes.set(
        key,
        known?.version === store.version ? known.outcome : await this.scanOnce(store, key, use),
      );
    }
    return (regex) => {
      const outcome = outcomes.get(this.keyOf(regex));
      if (outcome instanceof Uint32Array) return outcome;
      throw outcome ?? new Error(`The regex ${code(regex.source)} was needed before it had been run.`);
    };
  }

  private keyOf({ read, source, flags }: Regex): string {
    if (!this.readers.includes(read)) this.readers.push(read);
    return `${this.readers.indexOf(read)}/${flags}/${source}`;
  }

  private known(key: string): Scanned | undefined {
    return this.stopped.get(key) ?? this.masks.get(key);
  }

  /** Queries that need one regex share its scan, or wait to patch it; one that runs away delays no other regex. */
  private async scanOnce(store: ItemStore, key: string, use: RegexUse): Promise<Mask | Error> {
    for (let other = this.underWay.get(key); other; other = this.underWay.get(key)) {
      if (other.store === store) return other.outcome;
      await other.outcome;
    }
    const outcome = this.update(store, key, use)
      .catch((error: Error) => explained(error, use))
      .finally(() => this.underWay.delete(key));
    this.underWay.set(key, { store, outcome });
    return outcome;
  }

  private async update(store: ItemStore, key: string, use: RegexUse): Promise<Mask | FilterError> {
    const known = this.known(key);
    const outcome = await (this.patched(store, known, use) ??
      this.scan(use, this.textsOf(store, use.read), this.readers.indexOf(use.read)));
    if (known && known.version > store.version) return outcome;
    const scanned = { version: store.version, outcome };
    this.stopped.delete(key);
    if (outcome instanceof FilterError) this.stopped.set(key, scanned);
    else this.masks.set(key, scanned, outcome.byteLength);
    return outcome;
  }

  /** Scans only the texts that changed. Undefined when there is nothing to start from. */
  private patched(
    store: ItemStore,
    known: Scanned | undefined,
    use: RegexUse,
  ): Promise<Mask | FilterError> | undefined {
    const changes = known && store.changesSince(known.version)?.filter(alters(use.read));
    if (!known || !changes) return undefined;
    const old = known.outcome;
    if (changes.length === 0) return Promise.resolve(old);
    if (old instanceof FilterError) return undefined;
    const items = changes.flatMap(({ after }) => after ?? []);
    return this.scan(
      use,
      items.map((item) => textOf(use.read, item)),
    ).then((matches) => {
      if (matches instanceof FilterError) return matches;
      const matching = new Set(items.filter((_, place) => has(matches, place)));
      return patchMask(old, store.size, changes, (item) => matching.has(item));
    });
  }

  /** The very same array until a text changes, which tells a runner that its copy is still good. */
  private textsOf(store: ItemStore, read: TextReader): readonly string[] {
    return this.texts.take(
      store,
      read,
      () => store.items.map((item) => textOf(read, item)),
      (old, changes) => {
        const texts = old.slice(0, store.size);
        for (const { index, after } of changes) if (after) texts[index] = textOf(read, after);
        return texts;
      },
    );
  }

  private async scan(use: RegexUse, texts: readonly string[], series?: number): Promise<Mask | FilterError> {
    if (texts.length === 0) return emptyMask(0);
    const matches = await this.run({ source: use.source, flags: use.flags, texts, series });
    if (matches !== 'stopped') return maskOfBytes(matches);
    return new FilterError(
      'regex',
      `The regex ${code(use.text)} was stopped after ${REGEX_TIME_LIMIT_MS / 1000} seconds. Simplify it: look for a repeat inside a repeat, or alternatives that overlap.`,
    );
  }
}

/** No character below the combining accents changes in NFC, and looking for one is quicker than normalising. */
function textOf(read: TextReader, item: Item): string {
  const text = read(item);
  return /[\u0300-\uffff]/.test(text) ? text.normalize('NFC') : text;
}

/** These two are how a regex that is too big for the runtime fails. Any other error is the runner's own. */
function explained(error: Error, { text }: RegexUse): Error {
  return error.name === 'SyntaxError' || error.name === 'RangeError'
    ? new FilterError('regex', `The regex ${code(text)} is too complex to run. Simplify it.`)
    : error;
}
