import type { Clock } from '../model/clock';
import type { ListOptions } from '../model/saved-list';
import type { Directory } from '../model/workspace';
import type { Reader } from './reading/reader';
import type { Rpn } from './reading/rpn';
import type { Writer } from './writing/writer';

/** What names, ids and relative dates are resolved against. */
export interface Surroundings {
  /** Absent when there is no workspace, and so no name to check. */
  readonly directory?: Directory;
  /** The directory holds settings alone, so no name is missing from it. */
  readonly hasNoItems?: boolean;
  readonly clock: Clock;
}

/** Something that the user should know about a translation. */
export interface Note {
  /**
   * - `left-out`: a condition cannot go, so the result matches more than the list.
   * - `differs`: a condition went as the nearest thing, which may match other items.
   * - `option`: an option of the list is not carried.
   * - `fixed-date`: right today, but it will not move with the calendar.
   * - `remark`: the same items match.
   */
  readonly kind: 'left-out' | 'differs' | 'option' | 'fixed-date' | 'remark';
  /** Filter text stands between backticks. */
  readonly message: string;
  /** A remark that the filter may not mean what was meant, as with a name that the workspace lacks. */
  readonly isDoubt?: boolean;
  /** The rows of the written filter that it is about. */
  readonly nodeIds?: readonly string[];
}

/** Text that is not a filter in its dialect. The message names the cause. */
export class DialectError extends Error {
  constructor(
    message: string,
    /** Where in the text, if that is known. */
    readonly at?: number,
  ) {
    super(message);
  }
}

export type CarriedOption = 'completed' | 'archived' | 'search' | 'sort' | 'limit' | 'offset';

export interface Dialect {
  /** As `--from` and `--to` take it. */
  readonly name: string;
  readonly title: string;
  /** One sentence on the forms that it reads. */
  readonly takes: string;
  /** A short filter that finds something in the sample workspace. */
  readonly example: string;
  /** It has our own words, and our own scope of open items. */
  readonly isOurs?: boolean;
  /** The options that `write` takes from `writer.options`. The rest become conditions or notes. */
  readonly carries: readonly CarriedOption[];
  /** 0: not this dialect. 1: it could be. 2: it has a mark that no other has. Never throws. */
  recognises(text: string): 0 | 1 | 2;
  /** Throws a `DialectError`. Options and notes go to the reader. */
  read(text: string, reader: Reader): Rpn;
  write(writer: Writer): string;
}

export type Options = Partial<ListOptions>;
