import type { Moment } from '../model/days';
import type { Item } from '../model/item';
import type { WorkspaceData } from '../model/workspace';

/** A row or value that could not be read, or was mended on the way. */
export interface Problem {
  readonly message: string;
  /** Counted from 1, in the text of the file; a spreadsheet's row. */
  readonly line?: number;
  /** Given when several files, or the files of a zip, are read together. */
  readonly file?: string;
}

export type DateOrder = 'day-first' | 'month-first';

/** What the user can settle that a file does not. Reading again with other choices gives another result. */
export interface Choices {
  readonly dateOrder?: DateOrder;
  /** What a column holds, by its `Column.name`: the key of a role, in place of the guess. */
  readonly roles?: Readonly<Record<string, string>>;
  readonly rowsAre?: 'tasks' | 'contacts';
  /** The statuses that mean done, where the file does not say. */
  readonly doneStatuses?: readonly string[];
  readonly sheet?: string;
  /** A key of `CODE_PAGES`, for text that is not Unicode. */
  readonly encoding?: string;
}

export interface Column {
  /** Its heading, with a number after it if that repeats. */
  readonly name: string;
  readonly role: string;
  readonly samples: readonly string[];
}

/** What a reading rests on that the user may correct. Each part is there only where it applies. */
export interface Guesses {
  /**
   * Dates that could be read either way. Until `Choices.dateOrder` is given they are left unset: the page
   * must ask, and the command line must name its flag.
   */
  readonly ambiguousDates?: { readonly columns: readonly string[]; readonly sample: string };
  readonly columns?: readonly Column[];
  readonly rowsAre?: Choices['rowsAre'];
  readonly statuses?: readonly { readonly name: string; readonly done: boolean }[];
  readonly sheets?: { readonly names: readonly string[]; readonly chosen: string };
  /** The code page in which text that is not Unicode was read. */
  readonly encoding?: string;
}

/** What a merge must know of a row of our own CSV to change only what was edited. */
export interface RowNote {
  /** The digest of the title as it was exported, if the item has no creation time. */
  readonly title?: string;
  /** Its parent has no row, and its place was not edited. */
  readonly keepsPlace?: boolean;
  /** Its own values, where the item also has those of an ancestor that the file lacks. */
  readonly own?: Pick<Item, 'dueDate' | 'goalIds'>;
  /** What the row does not tell, since the column is gone or the cell cannot be read. */
  readonly untold: readonly (keyof Item)[];
  readonly unreadFields: readonly string[];
}

/** A saved webhook payload of Linear's. */
export interface LoggedEvent extends Pick<Problem, 'line' | 'file'> {
  readonly type: string;
  readonly action: string;
  readonly at?: Moment;
  readonly data: Readonly<Record<string, unknown>>;
  readonly updatedFrom?: LoggedEvent['data'];
  readonly actor?: LoggedEvent['data'];
  readonly url?: string;
}

export interface EventLog {
  readonly events: readonly LoggedEvent[];
  readonly choices: Choices;
  /** What the files that were read along with the events hold. */
  readonly base?: FileData;
}

export interface FileData extends WorkspaceData {
  /** What made the items. Events tell only of changes, so a merge replays them on the workspace instead. */
  readonly log?: EventLog;
  /** There for Listsmith's own rows, by the item's id. */
  readonly rowNotes?: ReadonlyMap<string, RowNote>;
}

export interface Reading {
  readonly data: FileData;
  readonly problems: readonly Problem[];
  readonly guesses?: Guesses;
  /** Only for a file of events, whose `data` is empty until they are replayed. */
  readonly events?: readonly LoggedEvent[];
  /** Only for a file that is a whole workspace, to which nothing is to be added. */
  readonly restores?: { readonly name: string; readonly openListId?: string };
}

/** What a format's reader is given besides its file. */
export interface Circumstances {
  /** For dates such as "in 5 days". */
  readonly now: Moment;
  readonly choices: Choices;
  /** Call it now and then with the share that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}
