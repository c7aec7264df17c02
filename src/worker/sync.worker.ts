import { expose } from 'comlink';
import { disconnect } from '../storage/connections';
import { describeFailure } from '../storage/failure';
import {
  dismissOverruled,
  type Overruled,
  type Refused,
  readOverruled,
  readRefused,
} from '../storage/overruled';
import { onWriteElsewhere } from '../storage/tabs';
import { type Activity, type Failure, failureOf } from '../sync/runner';
import { type Asked, connect, type Entry, logIn, loginOf } from '../sync/runner-connect';
import { Seat, secrets } from '../sync/runner-seat';

type Outcome = { readonly workspaceId: string; readonly failure?: undefined } | { readonly failure: Failure };

export interface Conflicts {
  readonly overruled: readonly Overruled[];
  readonly refused: readonly Refused[];
}

let seat: Seat | undefined;
let checking: AbortController | undefined;

function leave(): void {
  seat?.leave();
  seat = undefined;
}

// If storage cannot be read, the next round says why.
const noteWrite = (): void => void seat?.noteWrite().catch(() => undefined);

/** Once the work has stored a login, its password is this tab's to use and to pass on. */
async function attempt(entry: Entry, work: (signal: AbortSignal) => Promise<string>): Promise<Outcome> {
  checking?.abort();
  checking = new AbortController();
  try {
    const workspaceId = await work(checking.signal);
    secrets.set(workspaceId, { ...loginOf(entry), at: Date.now() });
    if (seat?.workspaceId === workspaceId) seat.takeSecret();
    return { workspaceId };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

function explained(error: unknown): never {
  throw new Error(describeFailure(error));
}

const door = {
  /** Syncs this workspace from now on, or hears from the tab that does. */
  watch(workspaceId: string, show: (activity: Activity) => void): void {
    leave();
    seat = new Seat(workspaceId, show);
  },
  leave,
  tryNow: (): void => seat?.tryNow(),

  connect: (asked: Asked): Promise<Outcome> => attempt(asked, (signal) => connect(asked, signal)),
  changeLogin: (id: string, entry: Entry): Promise<Outcome> =>
    attempt(entry, (signal) => logIn(id, entry, signal)),
  dropAttempt: (): void => checking?.abort(),
  async disconnect(id: string): Promise<void> {
    await disconnect(id).catch(explained);
    secrets.delete(id);
    noteWrite();
  },

  async readConflicts(id: string): Promise<Conflicts> {
    const [overruled, refused] = await Promise.all([readOverruled(id), readRefused(id)]).catch(explained);
    return { overruled, refused };
  },
  async dismiss(id: string, ids: readonly string[]): Promise<void> {
    await dismissOverruled(id, ids).catch(explained);
    noteWrite();
  },
};

export type SyncDoor = typeof door;

onWriteElsewhere(noteWrite);
expose(door);
