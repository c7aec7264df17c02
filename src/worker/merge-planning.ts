import type { Merge } from '../formats/merge/merge';
import type { ItemEdit } from '../model/edit';
import type { HeldData } from '../model/workspace';
import type { MergingJob, MergingNews } from './merging.worker';
import { slicesOf } from './slices';

async function hand(
  planner: Worker,
  sides: Record<'here' | 'file', HeldData>,
  signal: AbortSignal,
): Promise<void> {
  const send = (job: MergingJob): void => planner.postMessage(job);
  for (const side of ['here', 'file'] as const) {
    for (const items of slicesOf(sides[side].items)) {
      send({ side, items });
      // Lets the page's calls in, a cancellation among them.
      await new Promise((resume) => setTimeout(resume));
      signal.throwIfAborted();
    }
  }
  const { items: _here, ...here } = sides.here;
  const { items: _file, ...file } = sides.file;
  send({ here, file });
}

/** Plans in a worker of its own, so that this one goes on answering, and the signal can end it at once. */
export function planMerge(here: HeldData, file: HeldData, signal: AbortSignal): Promise<Merge> {
  const planner = new Worker(new URL('./merging.worker.ts', import.meta.url), { type: 'module' });
  const edits: Record<'edit' | 'inverse', ItemEdit[]> = { edit: [], inverse: [] };
  return new Promise<Merge>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(new Error('The comparison was stopped.')));
    planner.onmessage = ({ data: news }: MessageEvent<MergingNews>) => {
      if ('way' in news) return void edits[news.way].push(...news.items);
      if ('problem' in news) return reject(new Error(news.problem));
      const { edit, inverse } = news.rest;
      resolve({
        ...news.rest,
        edit: { ...edit, items: edits.edit },
        inverse: { ...inverse, items: edits.inverse },
      });
    };
    planner.onmessageerror = () => reject(new Error('There is not enough memory for so many items.'));
    planner.onerror = (event) => {
      // Otherwise it would count as a crash of this worker.
      event.preventDefault();
      reject(new Error(event.message || 'The part of Listsmith that merges did not load. Reload the page.'));
    };
    hand(planner, { here, file }, signal).catch(reject);
  }).finally(() => {
    planner.onmessage = planner.onmessageerror = null;
    planner.terminate();
  });
}
