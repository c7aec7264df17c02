import type { CustomField } from '../../model/catalog';
import type { Moment } from '../../model/days';
import type { Comparison } from '../../model/filter';
import type { Priority, StatusType } from '../../model/item';
import type { TextTest } from '../reading/rpn';
import type { Day } from './days';
import type { Logic } from './logic';

/** A value of the item. */
export interface Subject {
  /** Its word in the vocabulary, such as `ownDueDate` or `comments`; `field:` for a custom field. */
  readonly word: string;
  /** A custom field's name, and the field itself if the workspace has it. */
  readonly name?: string;
  readonly custom?: CustomField;
}

export type Order = Exclude<Comparison, '!='>;

/**
 * What a row says, in one shape however it was spelt: `dueToday`, `today dueDate ==` and `dueDate 0 ==`
 * are one claim. A claim about a field is false where the value is missing, so its negation is true there.
 */
export type Claim =
  /** A condition with no argument, such as `isRecurring`, `assignee` or `type:task`. */
  | { readonly about: 'mark'; readonly word: string }
  /** `@`, `#`, `!`, `##`, `status:`, `assignee:`, `creator:` or `id:`. `@` is never a label group. */
  | { readonly about: 'name'; readonly word: string; readonly name: string }
  /** Neither list is empty or complete. */
  | { readonly about: 'priority'; readonly levels: readonly Priority[] }
  | { readonly about: 'stage'; readonly stages: readonly StatusType[] }
  /** It has a value: 0 is one; empty text and an unticked checkbox are not. */
  | { readonly about: 'present'; readonly field: Subject }
  | { readonly about: 'nonzero'; readonly field: Subject }
  /** Of several values, any one may pass. The text is never empty. */
  | {
      readonly about: 'text';
      readonly field: Subject;
      readonly test: TextTest;
      readonly text: string;
      readonly ignoreCase: boolean;
    }
  /** An `estimate` is in minutes. */
  | { readonly about: 'number'; readonly field: Subject; readonly order: Order; readonly value: number }
  /** Both ends count, and at least one is given. */
  | { readonly about: 'days'; readonly field: Subject; readonly first?: Day; readonly last?: Day }
  | {
      readonly about: 'moment';
      readonly field: Subject;
      readonly order: Order;
      readonly moment: Moment;
      readonly hoursFromNow?: number;
    }
  /** A function: `parent`, `project`, `link:` with the field's name, and so on. */
  | {
      readonly about: 'related';
      readonly word: string;
      readonly name?: string;
      readonly body: Logic<Literal>;
    }
  /** Nothing that another tool has: a true regex, two fields compared. */
  | { readonly about: 'other' };

export type ClaimAbout<About extends Claim['about']> = Extract<Claim, { about: About }>;

/** The row that a claim came from. */
export interface Source {
  readonly nodeId: string;
  readonly text: string;
}

export interface Literal {
  readonly claim: Claim;
  readonly negated: boolean;
  readonly sources: readonly Source[];
}

export const isSameSubject = (one: Subject, another: Subject): boolean =>
  one.word === another.word && one.name === another.name;
