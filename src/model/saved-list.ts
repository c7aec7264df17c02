import type { Group } from './filter';
import type { Hook } from './hook';

export const VISIBILITIES = ['hide', 'include', 'only'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

export const MOST_SORT_KEYS = 20;

export interface SortKey {
  /** A field's name in the vocabulary, such as `dueDate`. */
  readonly field: string;
  readonly descending?: boolean;
}

export interface ColumnChoice {
  readonly field: string;
  /** In pixels. Without one, the column takes its share of the room. */
  readonly width?: number;
}

export interface TreeOptions {
  /** How many levels show before any branch is toggled. Without it, all do. */
  readonly depth?: number;
  /** The ids of the items that are open though `depth` would close them, or the reverse. */
  readonly toggled?: readonly string[];
  readonly containersOnly?: boolean;
  /** Containers that hold no match show too, so that items can be moved into them. */
  readonly emptyContainers?: boolean;
}

export interface ListOptions {
  readonly completed: Visibility;
  readonly archived: Visibility;
  /** With no key, rows follow the manual order of the tree. */
  readonly sort: readonly SortKey[];
  readonly groupBy?: string;
  /** The ids of the groups that show only their header. */
  readonly collapsed?: readonly string[];
  /** Cuts the rows, never the count. */
  readonly limit?: number;
  /** How many of the first rows are passed over, ahead of the limit. */
  readonly offset?: number;
  /** While the rows are grouped, the limit and the offset hold for each group. */
  readonly limitPerGroup?: boolean;
  /** As typed in the search box. It is ANDed with the filter. */
  readonly search?: string;
  /** Without them, the table shows its usual ones. */
  readonly columns?: readonly ColumnChoice[];
  /** Present while the rows are shown as a tree, which has no groups. */
  readonly tree?: TreeOptions;
}

export const DEFAULT_OPTIONS: ListOptions = { completed: 'hide', archived: 'hide', sort: [] };

/** The same matches under the same limit, with none folded away and no ancestors among them. */
export function unfolded({ tree, collapsed: _, ...options }: ListOptions): ListOptions {
  return tree ? { ...options, groupBy: undefined } : options;
}

export interface SavedList {
  readonly id: string;
  readonly name: string;
  /** As typed, finished or not. */
  readonly text: string;
  /** The last good filter, with the parts that text cannot hold. */
  readonly filter: Group;
  readonly options: ListOptions;
  /** What an import could not carry over, shown on the list's face. */
  readonly notices?: readonly string[];
  readonly hook?: Hook;
}
