import type { Cell } from '../language/fields';
import type { Clock } from '../model/clock';
import type { Group } from '../model/filter';
import type { Item, ItemKind, ItemType } from '../model/item';
import type { ListOptions } from '../model/saved-list';
import type { RegexJob } from './regex-scan';

export interface Query {
  readonly filter: Group;
  readonly options: ListOptions;
  readonly clock: Clock;
}

/**
 * Runs `scanRegex` where it can be stopped, and stops it after `REGEX_TIME_LIMIT_MS`.
 * The engine has at most one job out for each regex. If a job rejects, so do the queries that need it.
 */
export type RegexRunner = (job: RegexJob) => Promise<Uint8Array | 'stopped'>;

/** A filter that is well formed, but cannot be answered in this workspace. */
export class FilterError extends Error {
  override readonly name = 'FilterError';

  constructor(
    readonly kind: 'cycle' | 'depth' | 'regex',
    message: string,
  ) {
    super(message);
  }
}

export interface Summary {
  /** The matches, before the limit. */
  readonly totalCount: number;
  /** The items that the filter was run over. */
  readonly scopeCount: number;
  /** The sum of the matches' own estimates, before the limit. */
  readonly estimateMs: number;
  /** The matches that the limit leaves. */
  readonly shownCount: number;
  /** Those of them that are not folded away, with their groups' headers or their ancestors. */
  readonly rowCount: number;
}

/** Where a row is in the tree view. */
export interface Branch {
  /** From 1, as is its place among the rows of its siblings. */
  readonly level: number;
  readonly place: number;
  readonly siblings: number;
  readonly previousId?: string;
  readonly nextId?: string;
  /** Undefined when no row lies below it. */
  readonly expanded?: boolean;
  /** It is no match, and shows for the sake of what it holds. */
  readonly isContext: boolean;
  readonly matchesBelow: number;
  readonly inInbox: boolean;
  /** A task that is placed in a package has a row under its parent, and this one under the package. */
  readonly isPlaced: boolean;
  readonly packageTitle?: string;
  readonly parentTitle?: string;
}

export interface ItemRow {
  readonly kind: 'item';
  readonly id: string;
  readonly type: ItemType;
  readonly itemKind?: ItemKind;
  readonly parentId?: string;
  readonly title: string;
  readonly done: boolean;
  readonly archived: boolean;
  readonly labelIds: readonly string[];
  /** The fields asked for, by name. */
  readonly cells: Readonly<Record<string, Cell>>;
  /** Those of them whose value comes from an ancestor. */
  readonly inherited: readonly string[];
  readonly branch?: Branch;
}

/** Heads the items that share a value of the `groupBy` field. */
export interface GroupRow {
  readonly kind: 'group';
  /** Follows from the field and the value alone, so it is the same in every result. */
  readonly id: string;
  readonly field: string;
  /** Undefined for the items that have none. */
  readonly value: Cell;
  /** Of the group's matches, before the limit. */
  readonly count: number;
  readonly estimateMs: number;
  readonly expanded: boolean;
}

export type Row = ItemRow | GroupRow;

/** From a UTF-16 offset up to another. */
export type TextRange = readonly [start: number, end: number];

/** Where the search, or a condition on text, was found in one field of an item. */
export interface Highlight {
  readonly field: string;
  /** In NFC. The whole of a title; of any other text, one line around the first match. */
  readonly text: string;
  /** In order, and apart from each other. */
  readonly ranges: readonly TextRange[];
}

/** The highlights of each item given. See `highlighterFor`. */
export type Highlighter = (items: readonly (Item | undefined)[]) => Promise<Highlight[][]>;

/** As in a Relay connection. With neither `first` nor `last`, a page has every row between the cursors. */
export interface Paging {
  readonly first?: number;
  readonly after?: string;
  readonly last?: number;
  readonly before?: string;
  /** Rows to pass over first: at the start, or at the end when only `last` is given. */
  readonly skip?: number;
}

export interface PageRequest extends Paging {
  readonly fields?: readonly string[];
  /** Each match that the limit leaves, once, whatever is folded: no headers and no ancestors. */
  readonly matchesOnly?: boolean;
  readonly highlight?: Highlighter;
}

export interface Edge {
  readonly node: Row;
  /** Holds the row's sort values, so it keeps its meaning in later results of the same order. */
  readonly cursor: string;
  readonly highlights: readonly Highlight[];
}

export interface PageInfo {
  readonly hasPreviousPage: boolean;
  readonly hasNextPage: boolean;
  readonly startCursor?: string;
  readonly endCursor?: string;
}

export interface Page {
  readonly edges: readonly Edge[];
  readonly pageInfo: PageInfo;
  /** The matches, before the limit. */
  readonly totalCount: number;
  /** How many rows come before it. */
  readonly offset: number;
}

/** A bad cursor or count. */
export class PageError extends Error {
  override readonly name = 'PageError';
}

/** Where a match stands in its result. */
export interface Standing {
  /** From 1, in the order of the sort: within its group if the limit is per group, else among all matches. */
  readonly place: number;
  /** The limit leaves it out of the rows. */
  readonly cut: boolean;
}

export interface Result {
  readonly summary: Summary;
  /** The first page may be found without sorting the rest. This does that now, so that no later call waits. */
  prepare(): void;
  /** Every match in the order of the sort, before the limit. */
  matchIds(): string[];
  /** Undefined for an item that is no match. */
  standingOf(id: string): Standing | undefined;
  /** Fewer than `count` at the end. A name that is no field gives an empty cell. */
  rows(offset: number, count: number, fields: readonly string[]): Row[];
  page(request: PageRequest): Promise<Page>;
  /** The matches among the rows from `start` up to `end`. */
  idsBetween(start: number, end: number): string[];
  /** Undefined for an item that has no row. */
  positionOf(id: string): number | undefined;
  /** Those of the items that are neither matches nor shown as context. */
  unlistedAmong(ids: readonly string[]): string[];
}

export interface NodeCount {
  readonly count: number;
  /** The items in scope; inside a function, the related items that it looks at. */
  readonly of: number;
}

/** By node id. A part that is muted, blank or unfinished has no entry. */
export type NodeCounts = Readonly<Record<string, NodeCount>>;
