import type { Fields, Loser } from '../formats/synced/document';
import type { Moment } from '../model/days';

export interface Connection {
  readonly workspaceId: string;
  readonly mode: 'follow' | 'sync';
  readonly address: string;
  readonly user?: string;
  /** Only if the user asked to keep it. */
  readonly password?: string;
  /** The server's sequence up to which everything is stored. */
  readonly checkpoint?: string;
  /** Tells a followed database from one that is made in its place. */
  readonly instance?: string;
}

/** What this copy of a synced workspace knows about its place among the others. */
export interface Replica {
  readonly workspaceId: string;
  /** Names this copy in documents. Each connection has a new one. */
  readonly device: string;
  /** Of the latest local edit. It only rises. */
  readonly serial: number;
  /** The time of the latest edit received. One with a later time has not been seen here. */
  readonly known: Moment;
  /** Of lists and catalog entries, by key. */
  readonly positions: Readonly<Record<string, number>>;
  /** Tells the database from one that takes its place. Absent until it is first reached. */
  readonly database?: string;
  /** A revision that the database has had, and so must never be behind. */
  readonly witness?: { readonly key: string; readonly generation: number };
  /** The next page of the first upload; -1 stands for all but the items. Absent once it is done. */
  readonly uploading?: number;
  /** Keys of records that one device may have deleted while another came to use them. */
  readonly doubts: readonly string[];
}

/** The unsent edits of one field, taken together. */
export interface QueuedEdit {
  /** Of the last. */
  readonly at: Moment;
  readonly serial: number;
  /** The field's value, and the replica's `known`, before the first. */
  readonly before?: unknown;
  readonly known: Moment;
  /** The value is still the one that the record was made or put back with. */
  readonly isInitial?: boolean;
}

/** A record with something to send. */
export interface Queued {
  readonly workspaceId: string;
  readonly key: string;
  /** As it is here, or as it was when it was deleted. Absent if there are only dismissals. */
  readonly value?: Fields;
  readonly isDeleted?: boolean;
  readonly edits: Readonly<Record<string, QueuedEdit>>;
  /** It was deleted, and is brought back because another record uses it. */
  readonly isRescue?: boolean;
  /** Ids of overruled values. */
  readonly dismissed?: readonly string[];
  /** Why the server would not take it. */
  readonly refused?: string;
}

export interface OverruledRecord {
  readonly workspaceId: string;
  readonly key: string;
  readonly value: Fields;
  readonly isDeleted: boolean;
  readonly losers: readonly Loser[];
}

/** Documents of a followed database. */
export interface FollowedRecord {
  readonly workspaceId: string;
  readonly key: string | number;
  readonly json: string;
}
