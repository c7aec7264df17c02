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
  /** This and the title are empty for a test. */
  readonly itemId: string;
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

export interface Delivery extends Pick<Attempt, 'id' | 'action' | 'itemId' | 'title'> {
  readonly type: string;
  readonly body: string;
}

export interface HookKey {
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
export interface HookRecord extends HookKey {
  readonly secret: string;
  /** The URL that the user turned on here, and an id that is new each time. Absent while it is off. */
  readonly on?: { readonly url: string; readonly id: string };
  /** The URL that was last on. */
  readonly knownUrl?: string;
  /** It has failed too often. Events are still queued. */
  readonly isDisabled?: boolean;
  /** Its members are stored. */
  readonly hasBaseline: boolean;
  /** Why its filter cannot be answered. */
  readonly filterProblem?: string;
  /** Why changes could not be looked at or queued. They are not lost. */
  readonly fault?: string;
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

export interface MemberBucket extends HookKey {
  readonly bucket: number;
  readonly ids: readonly string[];
}

export interface DeliveryBatch extends HookKey {
  readonly serial: number;
  readonly deliveries: readonly Delivery[];
}

/** All but the items of a workspace as its webhooks last saw it. */
export interface SeenOutline {
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly lists: readonly SavedList[];
}

/** A copy of a workspace, kept while any of its hooks is on. */
export interface SeenRecord {
  readonly workspaceId: string;
  /** A page's index, or `outline`. */
  readonly key: number | 'outline';
  /** A page's own. The outline's rises with each write of any of these records. */
  readonly version: number;
  /** The text of an `ItemPage`, or the JSON of a `SeenOutline`. */
  readonly text: string;
}
