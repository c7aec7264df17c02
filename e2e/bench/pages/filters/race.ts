import { Engine } from '../../../../src/engine/engine';
import { SCANS_BEFORE_PLANES } from '../../../../src/engine/numbers';
import type { Query } from '../../../../src/engine/query';
import { parseKnown } from '../../../../src/language/parse';
import type { Item } from '../../../../src/model/item';
import { ItemList, inPages } from '../../../../src/model/item-list';
import { ItemPage } from '../../../../src/model/item-page';
import { DEFAULT_OPTIONS } from '../../../../src/model/saved-list';
import type { HeldData, WorkspaceData } from '../../../../src/model/workspace';
import { RegexPool } from '../../../../src/worker/regex-pool';
import { median } from '../../statistics';
import { NOW, type Predicate } from './cases';
import type { Peer } from './peers';

/** Milliseconds for one filter. */
export interface Timing {
  readonly rpn: string;
  readonly matchCount: number;
  /** The contenders whose matches are not ours. */
  readonly dissenters: readonly string[];
  readonly firstUse: number;
  readonly ours: number;
  readonly peers: Readonly<Record<string, number>>;
}

export interface Entry {
  readonly rpn: string;
  readonly peers: readonly Peer[];
  /** The filter as it was before an edit: only its results are cached. */
  readonly before?: string;
}

/** A peer that is this many times slower than the first, which is the quickest library, is not timed again. */
const OUT_OF_THE_RACE = 3;

/** With no more rounds than these, a peer can drop out on the time that checking its matches took. */
const FEW_ROUNDS = 3;

let queriesMade = 0;

/** A fresh tree. A regex gets an empty group that no earlier one had, so that it is run anew. */
function queryOf(rpn: string): Query {
  const text = rpn.replace(/\/[a-z]*$/, (end) => `(?:){${++queriesMade}}${end}`);
  return { filter: parseKnown(text), options: DEFAULT_OPTIONS, clock: { now: NOW } };
}

function countWhere(items: readonly Item[], predicate: Predicate): number {
  let count = 0;
  for (const item of items) if (predicate(item)) count++;
  return count;
}

async function timed(count: () => number | Promise<number>, expected: number): Promise<number> {
  const start = performance.now();
  const counted = await count();
  const time = performance.now() - start;
  if (counted !== expected) throw new Error(`A timed run counted ${counted}, not ${expected}.`);
  return time;
}

/** With nothing built, and no worker started for regexes. */
async function timeFirstUse(data: HeldData, rpn: string, expected: number): Promise<number> {
  const pool = new RegexPool();
  const [engine, query] = [new Engine(data, (job) => pool.run(job)), queryOf(rpn)];
  return timed(() => engine.count(query), expected).finally(() => pool.close());
}

export class Race {
  private readonly pool = new RegexPool();
  private readonly engine: Engine;
  /** As the app has them from storage. */
  private readonly stored: HeldData;

  constructor(
    private readonly data: WorkspaceData,
    private readonly rounds: number,
  ) {
    const pages = Array.from(
      inPages(data.items),
      (items) => ItemPage.parse(ItemPage.of(items).text()) as ItemPage,
    );
    this.stored = { ...data, items: ItemList.ofPages(pages) };
    this.engine = new Engine(this.stored, (job) => this.pool.run(job));
  }

  close(): void {
    this.pool.close();
  }

  /** Checking the matches warms everyone up. Then they take turns, and each one's median counts. */
  async run(entry: Entry): Promise<Timing> {
    const { rpn, peers } = entry;
    const ids = new Set((await this.engine.run(queryOf(rpn))).matchIds());
    const checks = peers.map((peer) => this.check(peer, ids));
    const slowest = this.rounds <= FEW_ROUNDS ? OUT_OF_THE_RACE * (checks[0]?.time ?? 0) : Infinity;
    // A column is fully built once it has been compared often enough to get its planes.
    for (let scan = 0; scan < SCANS_BEFORE_PLANES; scan++) await this.timeOurs(entry, ids.size);
    const ours: number[] = [];
    const runners = checks.flatMap(({ peer, agrees, time }) =>
      agrees ? { ...peer, times: time > slowest ? [time] : [] } : [],
    );
    let racing = runners.filter(({ times }) => times.length === 0);
    for (let round = 0; round < this.rounds; round++) {
      ours.push(await this.timeOurs(entry, ids.size));
      for (const { predicate, times, items = this.data.items } of racing) {
        times.push(await timed(() => countWhere(items, predicate()), ids.size));
      }
      const limit = OUT_OF_THE_RACE * median(runners[0]?.times ?? []);
      racing = racing.filter(({ times }) => Math.min(...times) <= limit);
    }
    const firstUses: number[] = [];
    for (let round = 0; round < this.rounds / 5; round++) {
      firstUses.push(await timeFirstUse(this.stored, rpn, ids.size));
    }
    const best: Record<string, number> = {};
    for (const { name, times } of runners) best[name] = Math.min(best[name] ?? Infinity, median(times));
    return {
      rpn,
      matchCount: ids.size,
      dissenters: checks.flatMap(({ peer, agrees }) => (agrees ? [] : peer.name)),
      firstUse: median(firstUses),
      ours: median(ours),
      peers: best,
    };
  }

  private check(peer: Peer, ids: ReadonlySet<string>): { peer: Peer; agrees: boolean; time: number } {
    const start = performance.now();
    const matches = (peer.items ?? this.data.items).filter(peer.predicate());
    const time = performance.now() - start;
    return { peer, time, agrees: matches.length === ids.size && matches.every(({ id }) => ids.has(id)) };
  }

  private async timeOurs({ rpn, before }: Entry, expected: number): Promise<number> {
    // This forgets every result, and keeps the columns.
    this.engine.setSettings({ ...this.data.settings });
    if (before) await this.engine.count(queryOf(before));
    const query = queryOf(rpn);
    return timed(() => this.engine.count(query), expected);
  }
}
