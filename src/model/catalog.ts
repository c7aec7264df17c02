import type { IsoDay, IsoTime } from './days';
import type { Group } from './filter';

export interface Named {
  readonly id: string;
  readonly title: string;
}

export interface Label extends Named {
  /** `#rrggbb`. */
  readonly color?: string;
  readonly groupId?: string;
  /** Puts whatever has it on the backburner. */
  readonly backburner?: boolean;
}

export interface Person extends Named {
  readonly email?: string;
}

export type FieldType = 'text' | 'number' | 'day' | 'checkbox' | 'choice' | 'choices' | 'link';

export interface CustomField extends Named {
  readonly type: FieldType;
  readonly choices?: readonly string[];
  /** The source's ids for choices, so that its filters can name them. */
  readonly choiceIds?: Readonly<Record<string, string>>;
}

export type TimeBlockFilter =
  | { readonly kind: 'label' | 'container' | 'list'; readonly id: string }
  | { readonly kind: 'own'; readonly filter: Group };

export interface TimeBlock extends Named {
  readonly date: IsoDay;
  readonly time: IsoTime;
  readonly minutes: number;
  /** Repeats every week from `date` on. */
  readonly weekly?: boolean;
  readonly filter?: TimeBlockFilter;
}

/** Everything that items refer to by id, other than items. */
export interface Catalog {
  readonly labels: readonly Label[];
  readonly labelGroups: readonly Named[];
  readonly goals: readonly Named[];
  readonly sections: readonly Named[];
  readonly timeBlocks: readonly TimeBlock[];
  readonly people: readonly Person[];
  readonly fields: readonly CustomField[];
}

export const EMPTY_CATALOG: Catalog = {
  labels: [],
  labelGroups: [],
  goals: [],
  sections: [],
  timeBlocks: [],
  people: [],
  fields: [],
};

/** Two names are the same when this makes them equal. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** The ids that either knows. Where both know one, the later counts. */
export function joinChoiceIds(
  { choiceIds: earlier }: Pick<CustomField, 'choiceIds'>,
  { choiceIds: later }: Pick<CustomField, 'choiceIds'>,
): CustomField['choiceIds'] {
  return earlier && later ? { ...earlier, ...later } : (later ?? earlier);
}

export function findNamed<Thing extends Named>(things: readonly Thing[], name: string): Thing[] {
  const folded = foldName(name);
  return things.filter((thing) => foldName(thing.title) === folded);
}
