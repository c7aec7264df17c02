import type { Catalog } from './catalog';
import type { FieldValue, Item } from './item';

export const ID_LISTS = ['labelIds', 'sectionIds', 'goalIds', 'dependsOn', 'assigneeIds'] as const;
export type IdLists = { readonly [List in (typeof ID_LISTS)[number]]?: readonly string[] };

/** Null clears a field. */
export type Values<Thing> = { readonly [Field in keyof Thing]?: Thing[Field] | null };

/** What to do to each of some items. Undefined, false, empty text and an empty list clear, as null does. */
export interface ItemChange {
  readonly set?: Values<Omit<Item, 'id' | 'fields'>>;
  /** Custom fields, by the field's id. */
  readonly fields?: Values<Record<string, FieldValue>>;
  readonly add?: IdLists;
  readonly remove?: IdLists;
  /**
   * What a draft began from, which hid any value that came from elsewhere while it was typed. `over` is its
   * item, which the draft brings back if it was deleted meanwhile.
   */
  readonly shown?: Pick<ItemChange, 'set' | 'fields'> & { readonly over?: Item };
}

/** A task in the Inbox, unless it says otherwise. */
export type NewItem = Pick<Item, 'title'> & Partial<Omit<Item, 'id'>>;

export type Destination =
  | { readonly place: 'before' | 'after' | 'into'; readonly targetId: string }
  | { readonly place: 'inbox' | 'top' };

export type Collection = keyof Catalog;
export type EntryOf<Name extends Collection> = Catalog[Name][number];

/** A request that breaks a rule. The message is meant for the user. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}
