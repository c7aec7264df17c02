import { parse } from '../../language/parse';
import { EMPTY_CATALOG } from '../../model/catalog';
import { parseLocalMoment } from '../../model/days';
import type { Item } from '../../model/item';
import { ItemList, inPages } from '../../model/item-list';
import { ItemPage } from '../../model/item-page';
import { DEFAULT_OPTIONS, type ListOptions, type SavedList } from '../../model/saved-list';
import { DEFAULT_SETTINGS } from '../../model/settings';
import type { WorkspaceData } from '../../model/workspace';
import { Engine } from '../engine';
import type { Query, RegexRunner } from '../query';
import { scanRegex } from '../regex-scan';

/** For tests whose regexes are known to end. */
export const runRegexHere: RegexRunner = async (job) => scanRegex(job);

export function filterOf(text: string) {
  const { filter, diagnostics } = parse(text);
  if (!filter) throw new Error(`${text}: ${diagnostics.map(({ message }) => message).join(' ')}`);
  return filter;
}

export function listOf(name: string, text: string): SavedList {
  return { id: name, name, text, filter: filterOf(text), options: DEFAULT_OPTIONS };
}

export function queryOf(text: string, options: Partial<ListOptions> = {}, now = '2026-03-18T10:30'): Query {
  return {
    filter: filterOf(text),
    options: { ...DEFAULT_OPTIONS, ...options },
    clock: { now: parseLocalMoment(now) },
  };
}

/** As storage yields them: in pages, of which deletions have left the first one short. */
export function paged(items: readonly Item[]) {
  const pages = [items.slice(0, 3), ...inPages(items.slice(3))];
  return ItemList.ofPages(pages.map((page) => ItemPage.of(page)));
}

export const pagedEngine = (data: WorkspaceData) =>
  new Engine({ ...data, items: paged(data.items) }, runRegexHere);

/** Items are tasks titled by their id, in the order given, unless they say otherwise. */
export function engineOf(items: Partial<Item>[], rest: Partial<WorkspaceData> = {}, runRegex = runRegexHere) {
  const whole = items.map((item, rank) => ({ type: 'task', title: item.id, rank, ...item }) as Item);
  return new Engine(
    { items: paged(whole), catalog: EMPTY_CATALOG, settings: DEFAULT_SETTINGS, lists: [], ...rest },
    runRegex,
  );
}

export async function idsOf(engine: Engine, query: Query) {
  const result = await engine.run(query);
  return result.rows(0, Infinity, []).flatMap((row) => (row.kind === 'item' ? [row.id] : []));
}

/** From "dueDate -title". */
export const sortBy = (keys: string) =>
  keys
    .split(' ')
    .filter(Boolean)
    .map((key) => ({ field: key.replace('-', ''), descending: key.startsWith('-') }));
