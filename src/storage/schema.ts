import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Catalog } from '../model/catalog';
import type { Moment } from '../model/days';
import type { SavedList } from '../model/saved-list';
import type { Settings } from '../model/settings';
import type { DeliveryBatch, HookRecord, MemberBucket, SeenRecord } from './hook-records';
import { announce } from './news';
import type { Connection, FollowedRecord, OverruledRecord, Queued, Replica } from './sync-records';

export interface PageState {
  /** Rises with each write, so that a tab can tell which pages to read again. */
  readonly version: number;
  readonly size: number;
}

export interface WorkspaceRecord {
  readonly id: string;
  readonly name: string;
  readonly createdAt: Moment;
  readonly itemCount: number;
  readonly settings: Settings;
  readonly listOrder: readonly string[];
  readonly openListId?: string;
  /** By index. Absent until an item is edited. */
  readonly pages?: readonly PageState[];
  /** The requests stored last, so that one left in the journal is not carried out twice. */
  readonly requestIds?: readonly string[];
}

export interface ListRecord extends Omit<SavedList, 'filter'> {
  readonly workspaceId: string;
  /** JSON, since browsers limit how deeply a stored object may nest. */
  readonly filter: string;
  readonly changedAt: Moment;
}

interface PageRecord {
  readonly workspaceId: string;
  readonly index: number;
  /** The text of an `ItemPage`. */
  readonly items: string;
}

/** A damaged record, kept as it was found. */
export interface SetAside {
  /** Its workspace's name. */
  readonly workspace: string;
  /** Such as "3 items". */
  readonly what: string;
  readonly record: unknown;
  /** The user has dismissed the report. */
  readonly isSeen?: boolean;
}

export interface Schema extends DBSchema {
  workspaces: { key: string; value: WorkspaceRecord };
  catalogs: { key: string; value: Catalog };
  lists: { key: [string, string]; value: ListRecord };
  pages: { key: [string, number]; value: PageRecord };
  preferences: { key: 'lastWorkspaceId' | ['setAside', string, string]; value: string | SetAside };
  connections: { key: string; value: Connection };
  replicas: { key: string; value: Replica };
  outbox: { key: [string, string]; value: Queued };
  overruled: { key: [string, string]; value: OverruledRecord };
  followed: { key: [string, string | number]; value: FollowedRecord };
  hooks: { key: [string, string]; value: HookRecord };
  hookMembers: { key: [string, string, number]; value: MemberBucket };
  hookOutbox: { key: [string, string, number]; value: DeliveryBatch };
  hookSeen: { key: [string, SeenRecord['key']]; value: SeenRecord };
}

export type Database = IDBPDatabase<Schema>;

/** Step n takes a database from version n to n + 1. A released step never changes: add another. */
const MIGRATIONS: readonly ((database: Database) => void)[] = [
  (database) => {
    database.createObjectStore('workspaces', { keyPath: 'id' });
    database.createObjectStore('catalogs');
    database.createObjectStore('lists', { keyPath: ['workspaceId', 'id'] });
    database.createObjectStore('pages', { keyPath: ['workspaceId', 'index'] });
    database.createObjectStore('preferences');
  },
  (database) => {
    database.createObjectStore('connections', { keyPath: 'workspaceId' });
    database.createObjectStore('replicas', { keyPath: 'workspaceId' });
    database.createObjectStore('outbox', { keyPath: ['workspaceId', 'key'] });
    database.createObjectStore('overruled', { keyPath: ['workspaceId', 'key'] });
    database.createObjectStore('followed', { keyPath: ['workspaceId', 'key'] });
  },
  // Pages are now written by field, which earlier releases cannot read. A list of items is still a page.
  () => undefined,
  (database) => {
    database.createObjectStore('hooks', { keyPath: ['workspaceId', 'listId'] });
    database.createObjectStore('hookMembers', { keyPath: ['workspaceId', 'listId', 'bucket'] });
    database.createObjectStore('hookOutbox', { keyPath: ['workspaceId', 'listId', 'serial'] });
    database.createObjectStore('hookSeen', { keyPath: ['workspaceId', 'key'] });
  },
];

/** An opening that is queued behind another tab's blocked upgrade gets no event of its own. */
const PATIENCE_MS = 4000;

/** `onClosed` says that the connection is gone, and the next use needs a new one. */
export async function openDatabase(onClosed: () => void): Promise<Database> {
  const impatience = setTimeout(() => announce('blocked'), PATIENCE_MS);
  try {
    const database = await openDB<Schema>('listsmith', MIGRATIONS.length, {
      upgrade(upgrading, oldVersion) {
        for (const migrate of MIGRATIONS.slice(oldVersion)) migrate(upgrading);
      },
      blocked: () => announce('blocked'),
      blocking(_, wantedVersion) {
        // Another tab is waiting to upgrade the database, or to delete it.
        database.close();
        onClosed();
        if (wantedVersion !== null) announce('outdated');
      },
      terminated: onClosed,
    });
    announce('unblocked');
    return database;
  } catch (error) {
    announce(error instanceof Error && error.name === 'VersionError' ? 'newer' : 'unblocked');
    throw error;
  } finally {
    clearTimeout(impatience);
  }
}

/** All of one workspace's records in a store, or one list's. An array sorts after every string and number. */
export function keysOf(...start: [workspaceId: string, listId?: string]): IDBKeyRange {
  return IDBKeyRange.bound(start, [...start, []]);
}
