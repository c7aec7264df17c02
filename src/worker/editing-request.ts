import type { Query } from '../engine/query';
import type { Moment } from '../model/days';
import type { DataEdit } from '../model/edit';
import type { Collection, Destination, EntryOf, ItemChange, NewItem } from '../model/edit-request';

/** Ids, or a query that stands for its matches, however many they are. */
export type Targets = readonly string[] | Query;

/** What the user asked for. It is plain JSON and small, so the page can journal it at once. */
export type Request =
  | { readonly kind: 'add'; readonly id: string; readonly values: NewItem }
  | { readonly kind: 'change'; readonly targets: Targets; readonly change: ItemChange }
  | { readonly kind: 'delete'; readonly targets: Targets }
  | { readonly kind: 'move'; readonly targets: Targets; readonly destination: Destination }
  /** `shown` is the entry that the user's draft began from. */
  | {
      readonly kind: 'putEntry';
      readonly collection: Collection;
      readonly entry: EntryOf<Collection>;
      readonly shown?: EntryOf<Collection>;
    }
  | { readonly kind: 'removeEntry'; readonly collection: Collection; readonly id: string }
  /** An edit that the worker has planned, such as a merge, and its inverse. */
  | { readonly kind: 'applyKept'; readonly key: string; readonly undoKey: string }
  | { readonly kind: 'apply'; readonly edit: DataEdit; readonly inverse: DataEdit }
  | Replay;

/** An undo or a redo. An edit too large for the page stays in the worker, under a key. */
export type Replay =
  { readonly kind: 'apply'; readonly edit: DataEdit } | { readonly kind: 'applyKept'; readonly key: string };

/** A request as the journal keeps it. */
export interface Envelope {
  readonly id: string;
  readonly workspaceId: string;
  /** The real time, which the edit stamps on its items. */
  readonly at: Moment;
  readonly request: Request;
}
