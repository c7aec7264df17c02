import type { Catalog } from '../../model/catalog';
import type { Group } from '../../model/filter';
import type { Item } from '../../model/item';
import type { Calendar, Column, Context, Mask, TextReader } from '../context';
import type { Evidence, Witness } from './evidence';

export type NumericType = 'number' | 'day' | 'month' | 'time' | 'moment';
export type ValueType = 'condition' | 'text' | NumericType;

/** In the order in which pickers and the reference show them. */
export const TOPICS = [
  'Labels and places',
  'Text',
  'Priority and marks',
  'Dates',
  'Planning',
  'Time and effort',
  'Projects and steps',
  'Related items',
  'Status, people and fields',
  'Values',
  'Shorthands',
] as const;
export type Topic = (typeof TOPICS)[number];

export type NameKind =
  'label' | 'container' | 'section' | 'goal' | 'status' | 'person' | 'field' | 'link' | 'list';

/** What follows a word's prefix. */
export type ArgumentKind =
  NameKind | 'text' | 'quoted' | 'regex' | 'duration' | 'integer' | 'number' | 'day' | 'time' | 'moment';

/** The shape of a word that takes an argument: `&2w` is `&`, an integer, `w`. */
export interface Form {
  readonly prefix: string;
  readonly argument: ArgumentKind;
  readonly suffix?: string;
}

export interface Argument {
  readonly text: string;
  readonly flags: string;
}

export interface WordBase {
  /** Marvin's spelling; for a word with a `form`, a name for it. Saved filters hold this. */
  readonly word: string;
  readonly form?: Form;
  readonly topic: Topic;
  readonly label: string;
  readonly help: string;
  /** What Marvin's page leaves open and we have settled, unchecked against Marvin. */
  readonly ourChoice?: string;
  /** Other words by which people look for it. */
  readonly keywords?: string;
  /** A whole filter that shows it in use. */
  readonly example: string;
  readonly beyondMarvin?: boolean;
  /** The filter that it is exactly equal to. */
  readonly standsFor?: string;
}

/** A phrase and its opposite. `{}` stands for the argument. */
export type Phrases = readonly [affirmed: string, negated: string];

/** How a condition reads as a row: subject, verb, then a choice or its argument. */
export interface RowText {
  /** Words with one subject can be swapped for each other inside the row. */
  readonly subject: string;
  readonly verbs: Phrases;
  readonly choice?: string;
}

export interface ConditionWord extends WordBase {
  readonly kind: 'condition';
  readonly type: 'condition';
  readonly row: RowText;
  /** Follows "items". It could follow "is" too ("labelled {}"), or starts "with", "without" or "that are". */
  readonly says: Phrases;
  /** The text that a regex word runs on. */
  readonly regexTarget?: TextReader;
  /** Undefined leaves the word out, like a muted row. Absent on a word that only `standsFor` a filter. */
  readonly match?: (context: Context, argument: Argument) => Mask | undefined;
  /** Absent on a plain mark, whose tick is its value, and on a word that `standsFor` a filter. */
  readonly evidence?: Evidence;
  /** The other filters that decide it. */
  readonly inside?: (context: Context, argument: Argument) => readonly InnerFilter[];
}

export interface InnerFilter {
  readonly name: string;
  readonly filter: Group;
  readonly insideTimeBlock: boolean;
}

/** For a field that has more to tell of an item than its value, which `usual` shows. */
type FieldEvidence = (witness: Witness, usual: string) => string;

/** A value that differs from item to item. */
export interface NumericField extends WordBase {
  readonly kind: 'numeric';
  readonly type: NumericType;
  /** Lets a comparison of days read "due before …". */
  readonly event?: string;
  /** Lets a comparison of numbers read "with at least 2 labels". */
  readonly counts?: string;
  /** For showing a number as more than a figure. */
  readonly unit?: 'minutes' | 'priority';
  readonly column: (context: Context) => Column;
  readonly evidence?: FieldEvidence;
}

export interface TextField extends WordBase {
  readonly kind: 'text';
  readonly type: 'text';
  /** It holds a list of values, and a comparison holds when any one passes. */
  readonly several?: boolean;
  readonly read: (item: Item, catalog: Catalog) => string | readonly string[] | undefined;
  /** The same as `read`, for a field that always holds one text: comparisons then share its search index. */
  readonly soleText?: TextReader;
  readonly evidence?: FieldEvidence;
}

/** A value that is the same for all items. */
export interface Constant extends WordBase {
  readonly kind: 'constant';
  readonly type: NumericType | 'text';
  /** Follows a comparison: "the end of this week". */
  readonly says: (argument: string) => string;
  readonly value: (calendar: Calendar, argument: string) => number | string;
}

/** `field:Name`, whose type only a workspace knows: see `resolveWord`. */
export interface CustomFieldWord extends WordBase {
  readonly kind: 'custom';
  readonly type: 'unknown';
}

export type Word = ConditionWord | NumericField | TextField | Constant | CustomFieldWord;

export interface FunctionWord extends WordBase {
  readonly kind: 'function';
  readonly type: 'condition';
  /** Follows "items", with `{}` for what the inside says ("is starred") and `{name}` for the argument. */
  readonly says: Phrases;
  /** The items for which it holds, given those that pass its inside. */
  readonly match: (context: Context, passing: Mask, argument: string) => Mask;
  /** It holds when none of the related items fails, and so when there are none. */
  readonly ofEvery?: boolean;
  /** The evidence when there is no related item. */
  readonly alone: string;
  /** The related items that it looks at, starting from the given ones. */
  readonly reach: (context: Context, from: Mask, argument: string) => Mask;
}
