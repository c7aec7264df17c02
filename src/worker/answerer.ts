import { Engine } from '../engine/engine';
import type { Highlighter, NodeCounts, Page, PageRequest, Query, Result, Summary } from '../engine/query';
import { highlighterFor } from '../engine/rows/highlights';
import type { Clock } from '../model/clock';
import { type Group, newGroup, type WordNode } from '../model/filter';
import type { ListOptions, SavedList } from '../model/saved-list';
import type { Settings } from '../model/settings';
import type { Directory, HeldData } from '../model/workspace';
import { RegexPool } from './regex-pool';

export type RowRequest = Omit<PageRequest, 'highlight'>;

export type Answer =
  | { readonly kind: 'rows'; readonly summary: Summary; readonly page: Page }
  | { readonly kind: 'error'; readonly message: string }
  | { readonly kind: 'superseded' };

interface Shown {
  readonly ticket: number;
  readonly result: Result;
  readonly highlight: Highlighter;
}

const COUNTING_SLICE_MS = 8;
/** The first rows are painted and the lists counted, and scrolling has hardly begun. */
const PREPARE_AFTER_MS = 100;

function failure(error: unknown): Answer {
  return { kind: 'error', message: error instanceof Error ? error.message : String(error) };
}

/** Answers the page's questions about the open workspace. */
export class Answerer {
  readonly #regexes = new RegexPool();
  readonly engine: Engine;
  #settings: Settings;
  #lists = new Map<string, SavedList>();
  readonly #previews = new Map<string, Group>();
  #shown: Shown | undefined;
  #counting: readonly WordNode[] = [];

  constructor(data: HeldData) {
    this.engine = new Engine(data, (job) => this.#regexes.run(job));
    this.#settings = data.settings;
    this.#follow(data.lists);
  }

  directory(): Directory {
    return this.engine.directory();
  }

  close(): void {
    this.#regexes.close();
  }

  #follow(lists: readonly SavedList[]): void {
    this.#lists = new Map(lists.map((list) => [list.id, list]));
    this.#followRegexes();
  }

  #followRegexes(): void {
    const listFilters = [...this.#lists.values()].map((list) => list.filter);
    const blockFilters = this.engine.catalog.timeBlocks.flatMap(({ filter }) =>
      filter?.kind === 'own' ? [filter.filter] : [],
    );
    this.#regexes.follow([...listFilters, ...blockFilters, ...this.#previews.values()]);
  }

  /** A list that has not changed comes as its id. */
  update(entries: readonly (SavedList | string)[], settings: Settings): void {
    const lists = entries.flatMap((entry) =>
      typeof entry === 'string' ? (this.#lists.get(entry) ?? []) : entry,
    );
    this.#follow(lists);
    this.engine.setLists(lists);
    if (JSON.stringify(settings) === JSON.stringify(this.#settings)) return;
    this.#settings = settings;
    this.engine.setSettings(settings);
  }

  queryOf(listId: string, clock: Clock): Query {
    const list = this.#lists.get(listId);
    if (!list) throw new Error('That list is not in this workspace.');
    return { filter: list.filter, options: list.options, clock };
  }

  /** Tickets rise. The newest result is kept, so that the page can ask for more of its rows. */
  async run(ticket: number, listId: string, clock: Clock, request: RowRequest): Promise<Answer> {
    const asked = this.#lists;
    try {
      const query = this.queryOf(listId, clock);
      const result = await this.engine.run(query);
      if (this.#shown && this.#shown.ticket > ticket) return { kind: 'superseded' };
      const names = { catalog: this.engine.catalog, lists: [...asked.values()] };
      const highlight = highlighterFor(query, names, (job) => this.#regexes.run(job));
      this.#shown = { ticket, result, highlight };
      setTimeout(() => this.#shownFor(ticket)?.result.prepare(), PREPARE_AFTER_MS);
      // The rows may have become fewer than the table has scrolled past.
      const skip = Math.min(request.skip ?? 0, Math.max(0, result.summary.rowCount - (request.first ?? 0)));
      return {
        kind: 'rows',
        summary: result.summary,
        page: await result.page({ ...request, skip, highlight }),
      };
    } catch (error) {
      // An update may have abandoned its regex, and is always followed by a newer question.
      if (this.#lists !== asked) return { kind: 'superseded' };
      return failure(error);
    }
  }

  /** Rows of a filter that belongs to no list. Its regexes run only until `endPreview`. */
  preview(id: string, query: Query, request: RowRequest): Promise<Answer> {
    this.#previews.set(id, query.filter);
    this.#followRegexes();
    return this.engine
      .run(query)
      .then(
        async (result): Promise<Answer> => ({
          kind: 'rows',
          summary: result.summary,
          page: await result.page(request),
        }),
      )
      .catch(failure);
  }

  endPreview(id: string): void {
    this.#previews.delete(id);
    this.#followRegexes();
  }

  // These read the result that `run` kept, and know nothing once a newer one has replaced it.

  #shownFor(ticket: number): Shown | undefined {
    return this.#shown?.ticket === ticket ? this.#shown : undefined;
  }

  async page(ticket: number, request: RowRequest): Promise<Page | undefined> {
    const shown = this.#shownFor(ticket);
    return shown?.result.page({ ...request, highlight: shown.highlight });
  }

  idsBetween(ticket: number, start: number, end: number): string[] | undefined {
    return this.#shownFor(ticket)?.result.idsBetween(start, end);
  }

  matchIds(ticket: number): string[] | undefined {
    return this.#shownFor(ticket)?.result.matchIds();
  }

  positionOf(ticket: number, id: string): number | undefined {
    return this.#shownFor(ticket)?.result.positionOf(id);
  }

  unlistedAmong(ticket: number, ids: readonly string[]): string[] | undefined {
    return this.#shownFor(ticket)?.result.unlistedAmong(ids);
  }

  // A filter that cannot be answered has no counts. `run` says why, when its list is open.

  async countNodes(listId: string, clock: Clock): Promise<NodeCounts> {
    try {
      return await this.engine.countNodes(this.queryOf(listId, clock));
    } catch {
      return {};
    }
  }

  async countList(listId: string, clock: Clock): Promise<number | 'error' | 'superseded'> {
    const asked = this.#lists;
    try {
      return await this.engine.count(this.queryOf(listId, clock));
    } catch {
      return this.#lists === asked ? 'error' : 'superseded';
    }
  }

  countFilters(
    filters: readonly Group[],
    options: ListOptions,
    clock: Clock,
  ): Promise<(number | undefined)[]> {
    this.#regexes.allow(filters);
    return Promise.all(
      filters.map((filter) => this.engine.count({ filter, options, clock }).catch(() => undefined)),
    );
  }

  countParts(filter: Group, options: ListOptions, clock: Clock): Promise<NodeCounts> {
    this.#regexes.allow([filter]);
    return this.engine.countNodes({ filter, options, clock }).catch(() => ({}));
  }

  /** Many names take long to count, so other questions may go between, and a newer set of words ends it. */
  async countWords(
    words: readonly WordNode[],
    options: ListOptions,
    clock: Clock,
  ): Promise<(number | undefined)[]> {
    this.#regexes.allow(words);
    this.#counting = words;
    const counts: (number | undefined)[] = words.map(() => undefined);
    let pauseAt = performance.now() + COUNTING_SLICE_MS;
    for (const [place, word] of words.entries()) {
      if (performance.now() > pauseAt) {
        await new Promise((resume) => setTimeout(resume));
        if (this.#counting !== words) break;
        pauseAt = performance.now() + COUNTING_SLICE_MS;
      }
      const filter = newGroup('all', [word]);
      counts[place] = await this.engine.count({ filter, options, clock }).catch(() => undefined);
    }
    return counts;
  }
}
