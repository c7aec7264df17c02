import type { Merge, MergeCounts } from '../formats/merge/merge';
import type { Moment } from '../model/days';
import { isSame } from '../model/edit';
import { ItemList } from '../model/item-list';
import { ItemPage } from '../model/item-page';
import type { SavedList } from '../model/saved-list';
import type { HeldData } from '../model/workspace';
import type { Workspace } from '../storage/workspaces';
import { keepEdit, MOST_ITEMS_SENT } from './editing';
import type { Request } from './editing-request';
import { describeProblem, type HeldFile, type ImportPreview, previewOf } from './import-preview';
import { planMerge } from './merge-planning';
import { newWorkspace, withEverything } from './new-workspace';
import { current } from './open-answerer';
import type { ReadingJob, ReadingNews } from './reading.worker';

export type ImportReading = { readonly preview: ImportPreview } | { readonly problem: string };

interface Waiting extends HeldFile {
  /** The items as they came from the reader, and as they go into storage. */
  readonly pageTexts: readonly string[];
}

/** What the files chosen last hold. It waits here, out of the page, while the user reads the preview. */
let waiting: Waiting | undefined;
let stopReading: (() => void) | undefined;

interface Planning extends Pick<HeldData, 'items' | 'catalog' | 'lists'> {
  readonly merge: Promise<Merge>;
  readonly stop: AbortController;
}

/** The merge of the waiting file, and what it was planned against. The preview and the merge itself share it. */
let planning: Planning | undefined;

function dropImport(): void {
  waiting = undefined;
  stopReading?.();
  planning?.stop.abort();
  planning = undefined;
}

/** Only ending a worker stops a long parse, so each reading has a worker of its own. */
function previewImport(job: ReadingJob, onProgress: (percent: number) => void): Promise<ImportReading> {
  dropImport();
  const reader = new Worker(new URL('./reading.worker.ts', import.meta.url), { type: 'module' });
  const [pages, pageTexts]: [ItemPage[], string[]] = [[], []];
  return new Promise((resolve) => {
    const end = (reading: ImportReading): void => {
      reader.onmessage = reader.onmessageerror = null;
      reader.terminate();
      // It would keep the items in memory.
      stopReading = undefined;
      resolve(reading);
    };
    stopReading = () => end({ problem: 'The reading was stopped.' });
    reader.onmessage = ({ data: news }: MessageEvent<ReadingNews>) => {
      if ('percent' in news) return onProgress(news.percent);
      if ('problem' in news) return end(news);
      if ('page' in news) {
        pageTexts.push(news.page);
        return void pages.push(ItemPage.parse(news.page) as ItemPage);
      }
      waiting = { ...news.rest, data: { ...news.rest.data, items: ItemList.ofPages(pages) }, pageTexts };
      end({ preview: previewOf(waiting) });
    };
    reader.onmessageerror = () => end({ problem: 'There is not enough memory for so many items.' });
    reader.onerror = (event) => {
      // Otherwise it would count as a crash of this worker.
      event.preventDefault();
      end({
        problem: event.message || 'The part of Listsmith that reads files did not load. Reload the page.',
      });
    };
    reader.postMessage(job);
  });
}

function waitingFile(): Waiting {
  if (!waiting) throw new Error('The file is no longer in memory. Choose it again.');
  return waiting;
}

export function takeImport(
  name: string,
  now: Moment,
): { workspace: Workspace; pageTexts: readonly string[] } {
  const {
    data: { log: _log, ...data },
    restores,
    pageTexts,
  } = waitingFile();
  dropImport();
  const workspace = newWorkspace(name, restores && data.lists.length > 0 ? data : withEverything(data), now);
  return { workspace: { ...workspace, openListId: restores?.openListId }, pageTexts };
}

function isCurrent({ items, catalog }: Planning): boolean {
  const { engine } = current();
  return items === engine.store.items && catalog === engine.catalog;
}

function startPlanning(lists: readonly SavedList[]): Planning {
  planning?.stop.abort();
  const { engine } = current();
  const { catalog, settings } = engine.directory();
  const { items } = engine.store;
  const stop = new AbortController();
  const merge = planMerge({ items, catalog, settings, lists }, waitingFile().data, stop.signal);
  return { items, catalog, lists, merge, stop };
}

async function mergeWaiting(lists: readonly SavedList[]): Promise<Merge> {
  if (!planning || !isCurrent(planning) || !isSame(planning.lists, lists)) planning = startPlanning(lists);
  const own = planning;
  const merge = await own.merge.catch((error: unknown) => {
    if (planning === own) planning = undefined;
    throw error;
  });
  // Another tab's edit can arrive meanwhile.
  return isCurrent(own) ? merge : mergeWaiting(lists);
}

interface PreparedMerge extends Pick<Merge, 'lists' | 'counts'> {
  /** Absent when there is nothing to change. */
  readonly request?: Request;
}

async function prepareMerge(ownLists: readonly SavedList[]): Promise<PreparedMerge> {
  const { edit, inverse, lists, counts } = await mergeWaiting(ownLists);
  if (edit.items.length + edit.entries.length + lists.length === 0) return { lists, counts };
  // The journal can replay a small merge, but not the lists that the page adds along with one.
  if (edit.items.length <= MOST_ITEMS_SENT && lists.length === 0)
    return { lists, counts, request: { kind: 'apply', edit, inverse } };
  return { lists, counts, request: { kind: 'applyKept', key: keepEdit(edit), undoKey: keepEdit(inverse) } };
}

export const importingDoor = {
  previewImport,
  dropImport,
  importProblems: (start: number, end: number): string[] =>
    waiting?.problems.slice(start, end).map(describeProblem) ?? [],
  previewMerge: async (lists: readonly SavedList[]): Promise<MergeCounts> =>
    (await mergeWaiting(lists)).counts,
  prepareMerge,
};
