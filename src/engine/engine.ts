import { regexesUsed } from '../language/uses';
import type { Catalog } from '../model/catalog';
import { applyEdit, type DataEdit, editCatalog } from '../model/edit';
import type { Item } from '../model/item';
import type { SavedList } from '../model/saved-list';
import type { Settings } from '../model/settings';
import type { Directory, HeldData } from '../model/workspace';
import { Evaluator } from './evaluator';
import { ItemNames } from './item-names';
import { ItemStore } from './item-store';
import { countOf } from './masks';
import { Memo, type MemoCache, newMemoCache } from './memo';
import { countNodes } from './node-counts';
import type { NodeCounts, Query, RegexRunner, Result } from './query';
import { RegexResults } from './regex-results';
import { resultOf } from './result';
import { matchesOf, scopeOf } from './scope';

/**
 * Answers filters over one workspace, as it was when the question was asked. A filter that cannot be
 * answered rejects with a `FilterError`.
 */
export class Engine {
  /** Replaced by each edit, as is the catalog. Only the engine sets them. */
  store: ItemStore;
  private readonly regexResults: RegexResults;
  catalog: Catalog;
  private settings: Settings;
  private lists: readonly SavedList[];
  private cache: MemoCache;
  private readonly names = new ItemNames();

  constructor({ items, catalog, settings, lists }: HeldData, runRegex: RegexRunner) {
    this.store = new ItemStore(items);
    this.regexResults = new RegexResults(runRegex);
    this.catalog = catalog;
    this.settings = settings;
    this.lists = lists;
    this.cache = newMemoCache(items.length);
  }

  setLists(lists: readonly SavedList[]): void {
    this.lists = lists;
  }

  setSettings(settings: Settings): void {
    this.settings = settings;
    this.cache = newMemoCache(this.store.size);
  }

  setCatalog(catalog: Catalog): void {
    this.catalog = catalog;
    this.cache = newMemoCache(this.store.size);
  }

  /** Results, evaluators and questions from before go on seeing the items as they were. */
  apply({ items, entries }: DataEdit): void {
    const changed = new Map<string, Item | undefined>();
    for (const edit of items) {
      const before = changed.has(edit.id) ? changed.get(edit.id) : this.store.withId(edit.id);
      changed.set(edit.id, applyEdit(before, edit));
    }
    if (changed.size > 0) {
      this.store = this.store.with(changed);
      this.cache = newMemoCache(this.store.size, this.cache);
    }
    if (entries.length > 0) this.setCatalog(editCatalog(this.catalog, entries));
  }

  /** A part that has not changed is the same object as last time. */
  directory(): Directory {
    return {
      catalog: this.catalog,
      settings: this.settings,
      lists: this.lists,
      ...this.names.of(this.store),
    };
  }

  async count(query: Query): Promise<number> {
    const evaluator = await this.evaluatorFor(query);
    return countOf(matchesOf(evaluator, query, scopeOf(evaluator.context, query)));
  }

  async run(query: Query): Promise<Result> {
    const evaluator = await this.evaluatorFor(query);
    const scope = scopeOf(evaluator.context, query);
    return resultOf(evaluator, matchesOf(evaluator, query, scope), scope, query.options);
  }

  async countNodes(query: Query): Promise<NodeCounts> {
    const evaluator = await this.evaluatorFor(query);
    return countNodes(evaluator, query.filter, scopeOf(evaluator.context, query));
  }

  async evaluatorFor({ filter, clock }: Query): Promise<Evaluator> {
    // Taken before the wait, during which any of them may be replaced.
    const { store, catalog, settings, lists, cache } = this;
    const regexes = await this.regexResults.resolve(store, regexesUsed(filter, { lists, catalog }));
    const memo = new Memo(cache, {
      now: clock.now,
      selectedDate: clock.selectedDate,
      lists,
      insideTimeBlock: false,
    });
    return new Evaluator({ store, catalog, settings, memo, regexes });
  }
}
