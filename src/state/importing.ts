import { proxy } from 'comlink';
import type { MergeCounts } from '../formats/merge/merge';
import type { Choices } from '../formats/reading';
import type { SavedList } from '../model/saved-list';
import { worker } from '../worker/client';
import type { ImportReading } from '../worker/importing';
import { useClock } from './clock-store';
import { request, requestsAnswered } from './requests';
import { commit } from './saving';
import { useWorkspace } from './workspace-store';

const ownLists = (): readonly SavedList[] => useWorkspace.getState().directory.lists;

/** Reads the files and changes nothing. It stops the reading before it. */
export function previewImport(
  files: readonly File[],
  choices: Choices,
  onProgress: (percent: number) => void,
): Promise<ImportReading> {
  return worker
    .previewImport({ files, choices, now: useClock.getState().now }, proxy(onProgress))
    .catch((error: Error) => ({ problem: error.message }));
}

export function cancelImport(): void {
  worker.dropImport().catch(() => undefined);
}

// These are about the files previewed last.

export function importProblems(start: number, end: number): Promise<string[]> {
  return worker.importProblems(start, end);
}

export function previewMerge(): Promise<MergeCounts> {
  return worker.previewMerge(ownLists());
}

export interface MergeControl {
  /** Until `onStoring`, it makes the merge reject with nothing changed. */
  readonly signal: AbortSignal;
  onStoring(): void;
}

/** One transaction and one undo step. Resolves to undefined if there was nothing to change. */
export async function mergeImport(
  name: string,
  { signal, onStoring }: MergeControl,
): Promise<MergeCounts | undefined> {
  await requestsAnswered();
  const { request: merging, lists, counts } = await worker.prepareMerge(ownLists());
  if (signal.aborted && merging?.kind === 'applyKept' && 'undoKey' in merging)
    await Promise.all([merging.key, merging.undoKey].map((key) => worker.forgetKept(key)));
  signal.throwIfAborted();
  if (!merging) return undefined;
  onStoring();
  let added = lists;
  const alongside = {
    redo(): void {
      for (const list of added) commit({ kind: 'putList', list, fields: [], index: ownLists().length });
    },
    undo(): void {
      // A workspace must keep one list.
      added = ownLists()
        .filter((list) => lists.some(({ id }) => id === list.id))
        .slice(0, ownLists().length - 1);
      for (const { id } of added) commit({ kind: 'removeList', listId: id });
    },
  };
  const refused = await request(merging, `merging ${name}`, { alongside });
  if (refused !== undefined) throw new Error(refused);
  return counts;
}
