import type { Catalog, Named } from './catalog';
import type { Item } from './item';
import type { Items } from './item-list';
import type { SavedList } from './saved-list';
import type { Settings } from './settings';

/** All that a workspace holds: what an import yields, and what the engine runs on. */
export interface WorkspaceData {
  readonly items: readonly Item[];
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly lists: readonly SavedList[];
}

/** The same where the items may still be in their pages. */
export interface HeldData extends Omit<WorkspaceData, 'items'> {
  readonly items: Items;
}

export interface Container extends Named {
  readonly type: 'project' | 'category';
  /** The titles above it, outermost first. */
  readonly path: readonly string[];
}

/** Every name that a filter can use. Unlike the items, it is small enough to live in the page. */
export interface Directory extends Omit<WorkspaceData, 'items'> {
  readonly containers: readonly Container[];
  readonly statuses: readonly string[];
  /** Those that only done items have. */
  readonly doneStatuses?: readonly string[];
}
