import type { Catalog } from '../model/catalog';
import type { Moment } from '../model/days';
import type { SavedList } from '../model/saved-list';
import type { Settings } from '../model/settings';

export type HookAction = 'create' | 'update' | 'remove' | 'test';

export interface HookProblem {
  readonly kind: 'status' | 'redirect' | 'cors' | 'mixed' | 'unreachable' | 'timeout' | 'offline';
  /** Names the cause, and says what to do. */
  readonly message: string;
}

/** One try at a delivery, as the log holds it. */
export interface Attempt {
  /** The delivery's UUID. */
  readonly id: string;
  readonly action: HookAction;
  /** The item's. Empty for a test. */
  readonly title: string;
  readonly at: Moment;
  /** From 1, since the hook was last turned on. */
  readonly number: number;
  readonly tookMs: number;
  /** The receiver's HTTP status, if it could be read. */
  readonly status?: number;
  /** Absent when it was delivered. */
  readonly problem?: HookProblem;
}

export interface Delivery extends Pick<Attempt, 'id' | 'action' | 'title'> {
  readonly type: string;
  readonly body: string;
}

interface OfHook {
  readonly workspaceId: string;
  readonly listId: string;
}

/** Batches that wait for the user's word, by their serials. */
export interface Hold {
  readonly first: number;
  readonly last: number;
  readonly count: number;
}

/** What this device knows of a list's webhook. None of it is exported or synced. */
export interface HookRecord extends OfHook {
  readonly secret: string;
  /** The URL that the user turned on here. Absent while it is off. */
  readonly url?: string;
  /** Its members are stored. */
  readonly hasBaseline: boolean;
  /** Why its filter cannot be answered. */
  readonly filterProblem?: string;
  /** In a row, of the first delivery. */
  readonly failures: number;
  /** Of the last try, with when the next is due. */
  readonly retry?: { readonly problem: HookProblem; readonly at: Moment };
  /** The deliveries in the outbox, held ones too. */
  readonly queued: number;
  readonly nextSerial: number;
  readonly holds: readonly Hold[];
  /** Newest first. */
  readonly log: readonly Attempt[];
}

export interface MemberBucket extends OfHook {
  readonly bucket: number;
  readonly ids: readonly string[];
}

export interface DeliveryBatch extends OfHook {
  readonly serial: number;
  readonly deliveries: readonly Delivery[];
}

/** All but the items of a workspace as its webhooks last saw it. */
export interface SeenOutline {
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly lists: readonly SavedList[];
}

export interface SeenRecord {
  readonly workspaceId: string;
  /** A page's index, or `outline`. */
  readonly key: number | 'outline';
  /** Of a page. */
  readonly version: number;
  /** The text of an `ItemPage`, or the JSON of a `SeenOutline`. */
  readonly text: string;
}
