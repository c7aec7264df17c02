// What `listsmith` promises to programs. These files ship as they are, and the code is checked against them.
import type { ColumnRole, Dialect, Encoding, Item, SortField, Visibility, Weekday } from './vocabulary.js';

export type { Dialect, Item };

declare const opaque: unique symbol;

/** A part of a filter's text. */
export interface Place {
  /** As `text.slice(start, end)` takes them. */
  readonly start: number;
  readonly end: number;
  /** Where it starts, counted from 1. */
  readonly line: number;
  readonly column: number;
}

/** A row or value of a file that could not be read, or was mended. */
export interface FileWarning {
  readonly message: string;
  /** Given when several files, or the files of a zip, are read together. */
  readonly file?: string | undefined;
  /** Counted from 1; a spreadsheet's row. */
  readonly line?: number | undefined;
}

export interface FilterWarning {
  /**
   * - `doubtful`: it may not mean what was meant, as with a label that the workspace lacks.
   * - `differs`: a condition was translated as the nearest thing, which may match other items.
   * - `option`: a sort, a limit or another option is not carried.
   * - `fixed-date`: right today, but it will not move with the calendar.
   * - `remark`: the same items match.
   */
  readonly kind: 'doubtful' | 'differs' | 'option' | 'fixed-date' | 'remark';
  readonly message: string;
  readonly place?: Place | undefined;
}

/** The items, names and saved lists of what was read. Only `read` makes one, and it never changes. */
export interface Workspace {
  readonly [opaque]: 'Workspace';
  /** The names of its saved lists. */
  readonly lists: readonly string[];
  readonly warnings: readonly FileWarning[];
}

/** A filter that is well formed. Only `parse` makes one. */
export interface Filter {
  readonly [opaque]: 'Filter';
  readonly warnings: readonly FilterWarning[];
}

/** A file. A string is its path and never its text; a path or a `file:` URL needs Node. */
export type Source =
  | string
  | { readonly href: string }
  | Uint8Array
  | ArrayBuffer
  | { readonly name?: string | undefined; readonly size: number; arrayBuffer(): Promise<ArrayBuffer> }
  | { readonly name?: string | undefined; readonly text: string }
  | { readonly name?: string | undefined; readonly bytes: Uint8Array | ArrayBuffer };

/** Each settles what a file does not say. */
export interface ReadOptions {
  /** How to read 03/04/2026. It is needed when no date in the file shows the order. */
  readonly dateOrder?: 'day-first' | 'month-first' | undefined;
  /** The role of a column, by its heading. */
  readonly columns?: Readonly<Record<string, ColumnRole>> | undefined;
  /** What a table's rows are. */
  readonly rows?: 'tasks' | 'contacts' | undefined;
  /** The statuses that mean done, in place of the usual ones. */
  readonly doneStatuses?: readonly string[] | undefined;
  /** The sheet of an xlsx file. */
  readonly sheet?: string | undefined;
  /** The code page of text that is not Unicode. */
  readonly encoding?: Encoding | undefined;
  /** For dates such as "in 5 days": a `Date`, or a local time such as `2026-03-18T10:30`. */
  readonly now?: Date | string | undefined;
}

export interface ParseOptions {
  /** With one, the filter's labels, projects, fields and lists are checked. */
  readonly workspace?: Workspace | undefined;
}

export interface PrintOptions {
  /** By default `written`: the very text that was parsed. `indented` gives each condition a line. */
  readonly layout?: 'written' | 'indented' | undefined;
}

interface FilterOptions {
  readonly filter?: string | Filter | undefined;
  /** The language of the filter's text; by default `rpn`. */
  readonly from?: Dialect | undefined;
  /** In place of a filter, the name of a saved list. */
  readonly list?: string | undefined;
  /** Done items. */
  readonly completed?: Visibility | undefined;
  readonly archived?: Visibility | undefined;
  /** A `Date`, or a local time such as `2026-03-18T10:30`; by default this moment. */
  readonly now?: Date | string | undefined;
  /** The day behind `selectedDate`, such as `2026-04-06`; by default today. */
  readonly selectedDate?: string | undefined;
  /** By default the workspace's. */
  readonly weekStart?: Weekday | undefined;
}

export interface QueryOptions extends FilterOptions {
  /** Words to find in titles, notes and text fields. A list's own search still holds. */
  readonly search?: string | undefined;
  /** In place of the list's sort, and of its grouping unless it has a limit for each group. */
  readonly sort?:
    | readonly (SortField | { readonly field: SortField; readonly descending?: boolean | undefined })[]
    | undefined;
  /** How many nodes to pass over. */
  readonly offset?: number | undefined;
  /** The most nodes to give. A list's own limit still holds. */
  readonly limit?: number | undefined;
}

export interface QueryResult {
  /** The matches, before any limit or offset. */
  readonly totalCount: number;
  readonly nodes: Item[];
  readonly warnings: readonly FilterWarning[];
}

export interface TranslateOptions extends FilterOptions {
  readonly to: Dialect;
  /** With one, ids and names resolve against it. `list` needs one. */
  readonly workspace?: Workspace | undefined;
}

export interface Translation {
  readonly text: string;
  readonly warnings: readonly FilterWarning[];
}

/** What is thrown for bad input. The message names the cause and the place. */
export declare class ListsmithError extends Error {
  /**
   * - `file`: a file cannot be read, or needs an option.
   * - `filter`: a filter cannot be read or answered.
   * - `regex`: a regex was stopped, or cannot be run here.
   * - `translation`: the other dialect cannot carry a condition.
   * - `option`: an argument or option is wrong, such as the name of a list.
   */
  readonly code: 'file' | 'filter' | 'regex' | 'translation' | 'option';
  /** Where in the filter's text, if that is known. */
  readonly place: Place | undefined;
  constructor(code: ListsmithError['code'], message: string, place?: Place);
}

/** Reads one file, or several as one workspace. Formats are recognised by their content. */
export declare function read(source: Source | readonly Source[], options?: ReadOptions): Promise<Workspace>;

/** Checks a filter in RPN, and throws at its first error. */
export declare function parse(text: string, options?: ParseOptions): Filter;

/** Gives a filter as RPN. */
export declare function print(filter: Filter, options?: PrintOptions): string;

/** Gives a filter or a saved list in another dialect. Rejects if a condition would be left out. */
export declare function translate(options: TranslateOptions): Promise<Translation>;

/** Gives the items that pass a filter or a saved list; with neither, every open task and project. */
export declare function query(workspace: Workspace, options?: QueryOptions): Promise<QueryResult>;
