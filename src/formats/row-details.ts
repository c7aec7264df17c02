import type { Catalog, CustomField, FieldType } from '../model/catalog';
import type { IsoDay, Moment } from '../model/days';
import type { Item } from '../model/item';
import type { Settings } from '../model/settings';

/** The last column of our CSV. It holds, as JSON, what an import needs and the row's other cells cannot tell. */
export const DETAILS_COLUMN = 'importDetails';

/** The lists of ids whose columns show names. */
export const NAMED_LISTS = [
  { key: 'labelIds', heading: 'labels', collection: 'labels' },
  { key: 'sectionIds', heading: 'section', collection: 'sections' },
  { key: 'goalIds', heading: 'goal', collection: 'goals' },
  { key: 'assigneeIds', heading: 'assignee', collection: 'people' },
] as const;

/** Values whose cells can be rounded, or worked out from something else. */
export const WORKED_OUT = [
  'time',
  'plannedWeek',
  'plannedMonth',
  'updatedAt',
  'doneAt',
  'doneDate',
  'trackedMs',
] as const;

/** Values that have no column. */
export const UNSHOWN = [
  'kind',
  'packageId',
  'pickedFor',
  'reminderAt',
  'snoozedUntil',
  'snoozedDailyUntil',
  'sequential',
  'crowned',
  'recurring',
  'pinned',
  'fromPinned',
  'viaEmail',
  'reward',
  'backburner',
  'calendar',
] as const;

/** The rest of a comment or a checklist entry, which is known by the digest of its text. */
export interface EntryDetails {
  readonly of: string;
  readonly authorId?: string;
  readonly createdAt?: Moment;
  readonly estimateMs?: number;
}

/** A container above a row, which has no row itself. */
export interface LeftOut
  extends Pick<Item, 'id' | 'type' | 'title' | 'parentId' | 'dueDate' | 'scheduleDate' | 'goalIds'> {
  readonly path: readonly string[];
}

/** A cell always outranks these: they count only while the cell that they explain is as it was written. */
export interface RowDetails {
  /** The digest of `path`. */
  readonly path: string;
  /** The digest of the title, by which an item with no creation time is known again. */
  readonly title?: string;
  /** A parent that has no row, and the nearest row or container in its place. */
  readonly parent?: { readonly id: string; readonly nearest?: string };
  /** What the cells showed, where that is not the item's own value or two columns show it. */
  readonly shown?: Partial<Item>;
  readonly workedOnDate?: IsoDay;
  readonly own?: Partial<Item>;
  readonly inheritedGoals?: readonly string[];
  readonly comments?: readonly EntryDetails[];
  readonly checklist?: readonly EntryDetails[];
  /** By heading: the type of each field that the row fills, and the id and the title's digest of what it links to. */
  readonly types?: Readonly<Record<string, FieldType>>;
  readonly links?: Readonly<Record<string, readonly (readonly [id: string, title: string])[]>>;

  // Each of these is told once, by the first row that needs it. Without that row, names stand for them.
  readonly fields?: readonly (CustomField & { readonly heading: string })[];
  readonly catalog?: Partial<Pick<Catalog, 'labels' | 'labelGroups' | 'sections' | 'goals' | 'people'>>;
  readonly settings?: Partial<Settings>;
  readonly above?: readonly LeftOut[];
  /** What it links to that has no row. */
  readonly linked?: readonly Pick<Item, 'id' | 'type' | 'title'>[];
}
