import type { Couch } from '../couch/client';
import { CouchProblem, delayAfter } from '../couch/problem';
import { FormatError } from '../formats/format-error';
import type { Connection } from '../storage/connections';
import { describeFailure } from '../storage/failure';
import type { Job, Progress } from './job';

export interface Failure {
  /** `device` is a fault on this side, such as full storage. With `refused`, all else still syncs. */
  readonly kind: CouchProblem['kind'] | 'device' | 'refused';
  readonly message: string;
}

export type Activity =
  | { readonly state: 'current' }
  | { readonly state: 'syncing'; readonly progress?: Progress }
  /** It waits for the password. */
  | { readonly state: 'locked' }
  | { readonly state: 'failed'; readonly failure: Failure; readonly retries: boolean };

/** What a runner needs of the world. */
export interface Ports {
  readonly workspaceId: string;
  /** With the password, if any tab has it. */
  readConnection(): Promise<Connection | undefined>;
  queuedCount(): Promise<number>;
  /** How many of those the server would not take. */
  refusedCount(): Promise<number>;
  open(connection: Connection, signal: AbortSignal): Couch;
  round(connection: Connection, job: Job): Promise<void>;
  tell(activity: Activity): void;
}

/** Gathers a burst of keystrokes into one round, and spares a server that never holds a request open. */
export const BREATH_MS = 200;
/** A wait that broke after this long was working, and a pause would only leave the page behind the server. */
const SOUND_WAIT_MS = 5000;

const REFUSED: Failure = {
  kind: 'refused',
  message: 'The server would not take some edits. They stay queued here, and everything else syncs.',
};

export function failureOf(error: unknown): Failure {
  if (error instanceof CouchProblem) return { kind: error.kind, message: error.message };
  return { kind: 'device', message: error instanceof FormatError ? error.message : describeFailure(error) };
}

/** Without a time, it lasts until the signal. */
function pause(signal: AbortSignal, ms?: number): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = ms === undefined ? undefined : setTimeout(end, ms);
    signal.addEventListener('abort', end);
  });
}

/** Keeps one workspace and its database in step: a round, a wait for news from either side, and again. */
export class Runner {
  /** Ends the present attempt, whatever it is doing. */
  private attempt = new AbortController();
  /** Ends only the wait for the server's news. */
  private listening: AbortController | undefined;
  private ending: 'now' | 'whenSent' | undefined;
  private isInRound = false;
  private isWatched = true;
  /** Something may have been queued since the round began. */
  private hasWrite = false;
  private failures = 0;
  private brokenWaits = 0;

  constructor(private readonly ports: Ports) {}

  /** Resolves when it has been stopped, or the workspace has lost its connection. */
  async run(): Promise<void> {
    while (this.ending !== 'now') {
      this.attempt = new AbortController();
      const { signal } = this.attempt;
      const isLast = this.ending === 'whenSent';
      try {
        await this.turn(signal);
      } catch (error) {
        if (!signal.aborted) await this.backOff(error, signal);
      }
      if (isLast) return;
    }
  }

  /** Starts afresh, without waiting out a delay or a request that hangs. */
  tryNow(): void {
    this.failures = 0;
    this.isWatched = true;
    this.attempt.abort();
  }

  /** Call it after any tab has written to storage. It does not cut a delay short. */
  async noteWrite(): Promise<void> {
    if (!(await this.ports.readConnection())) return this.stop();
    if ((await this.ports.queuedCount()) === 0) return;
    this.hasWrite = true;
    this.listening?.abort();
  }

  /** Makes one more round for what is queued, and ends. */
  finish(): void {
    this.ending ??= 'whenSent';
    if (!this.isInRound) this.attempt.abort();
  }

  stop(): void {
    this.ending = 'now';
    this.attempt.abort();
  }

  private async turn(signal: AbortSignal): Promise<void> {
    const { workspaceId, readConnection, queuedCount, refusedCount, open, round, tell } = this.ports;
    const connection = await readConnection();
    if (!connection || (this.ending && (await queuedCount()) === 0)) return this.stop();
    if (connection.user && connection.password === undefined) {
      tell({ state: 'locked' });
      return this.ending ? undefined : pause(signal);
    }
    // A retry that nobody asked for leaves its error on show until it gets somewhere.
    if (this.isWatched) tell({ state: 'syncing' });
    this.isWatched = false;
    const onProgress = (progress: Progress): void => {
      if (progress.done > 0) tell({ state: 'syncing', progress });
    };
    this.hasWrite = false;
    this.isInRound = true;
    try {
      await round(connection, { workspaceId, couch: open(connection, signal), signal, tell: onProgress });
    } finally {
      this.isInRound = false;
    }
    this.failures = 0;
    const refused = await refusedCount();
    tell(refused > 0 ? { state: 'failed', failure: REFUSED, retries: false } : { state: 'current' });
    if (this.ending) return;
    await this.awaitNews(signal, refused);
    await pause(signal, BREATH_MS);
  }

  private async awaitNews(attempt: AbortSignal, refused: number): Promise<void> {
    this.listening = new AbortController();
    const signal = AbortSignal.any([attempt, this.listening.signal]);
    const began = performance.now();
    try {
      const connection = await this.ports.readConnection();
      const queued = await this.ports.queuedCount();
      // What was refused stays queued, and is no reason for another round.
      if (!connection || queued > (this.hasWrite ? 0 : refused)) return;
      await this.ports
        .open(connection, signal)
        .changes({ since: connection.checkpoint, limit: 1, wait: true });
      this.brokenWaits = 0;
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof CouchProblem) || error.kind === 'busy') throw error;
      if (performance.now() - began >= SOUND_WAIT_MS) this.brokenWaits = 0;
      // Proxies cut requests that stay open. If anything is really wrong, the next round finds it.
      if (this.brokenWaits > 0) await pause(signal, delayAfter(this.brokenWaits, error, Math.random));
      this.brokenWaits += 1;
    } finally {
      this.listening = undefined;
    }
  }

  private async backOff(error: unknown, signal: AbortSignal): Promise<void> {
    this.failures += 1;
    // A wrong password, tried again and again, can lock an account.
    const delay =
      error instanceof CouchProblem && error.isPassing
        ? delayAfter(this.failures, error, Math.random)
        : undefined;
    this.ports.tell({ state: 'failed', failure: failureOf(error), retries: delay !== undefined });
    if (!this.ending) await pause(signal, delay);
  }
}
