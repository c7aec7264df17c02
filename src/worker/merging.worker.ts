import { type Merge, merge } from '../formats/merge/merge';
import type { ItemEdit } from '../model/edit';
import type { Item } from '../model/item';
import type { WorkspaceData } from '../model/workspace';
import { slicesOf } from './slices';

type WithoutItems = Omit<WorkspaceData, 'items'>;

/** The items come first, in slices. */
export type MergingJob =
  | { readonly side: 'here' | 'file'; readonly items: readonly Item[] }
  | { readonly here: WithoutItems; readonly file: WithoutItems };

/** The edits of items come first, in slices, and `rest` lacks them. */
export type MergingNews =
  | { readonly way: 'edit' | 'inverse'; readonly items: readonly ItemEdit[] }
  | { readonly rest: Merge }
  | { readonly problem: string };

const tell = (news: MergingNews): void => postMessage(news);
const held: Record<'here' | 'file', Item[]> = { here: [], file: [] };

function plan(here: WithoutItems, file: WithoutItems): void {
  try {
    const planned = merge({ ...here, items: held.here }, { ...file, items: held.file });
    for (const way of ['edit', 'inverse'] as const)
      for (const items of slicesOf(planned[way].items)) tell({ way, items });
    const { edit, inverse } = planned;
    tell({ rest: { ...planned, edit: { ...edit, items: [] }, inverse: { ...inverse, items: [] } } });
  } catch (error) {
    tell({ problem: error instanceof Error ? error.message : String(error) });
  }
}

addEventListener('message', ({ data: job }: MessageEvent<MergingJob>) => {
  if ('side' in job) held[job.side].push(...job.items);
  else plan(job.here, job.file);
});
