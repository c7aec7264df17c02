import type { RegexRunner } from '../engine/query';
import type { Moment } from '../model/days';
import { describeFailure } from '../storage/failure';
import { getHook, readHooks, writeHooks } from '../storage/hooks';
import { retry } from './controls';
import { deliver } from './courier';
import { Detector } from './detector';
import { Loop } from './loop';
import type { Surroundings } from './post';

/** A tab's place among those that have a workspace open. The one with the lock detects and sends. */
export class Sender {
  readonly #leaving = new AbortController();
  readonly #around: Surroundings;
  /** A slow receiver holds up neither the others nor detection, so each has a loop. */
  readonly #couriers = new Map<string, Loop>();
  #detecting: Loop | undefined;
  /** Resolves once it has left, and the lock is free. */
  readonly ended: Promise<void>;

  constructor(
    private readonly workspaceId: string,
    private readonly runRegex: RegexRunner,
    around: Surroundings,
    locks: Pick<LockManager, 'request'>,
  ) {
    const { signal } = this.#leaving;
    this.#around = { ...around, signal };
    this.ended = locks
      .request(`listsmith:hooks:${workspaceId}`, { signal }, () => this.#lead())
      .catch((error: unknown) => this.#report(error));
  }

  /** Call it when anything has been stored. */
  wake(): void {
    this.#detecting?.wake();
    for (const courier of this.#couriers.values()) courier.wake();
  }

  async noticeOnline(): Promise<void> {
    if (!this.#detecting) return;
    const hooks = await readHooks(this.workspaceId).catch(() => []);
    for (const hook of hooks)
      if (hook.retry?.problem.kind === 'offline')
        await retry(hook).catch((error: unknown) => this.#report(error));
  }

  /** A request under way is given up, and is sent again by whichever tab comes next. */
  leave(): void {
    this.#leaving.abort();
  }

  async #lead(): Promise<void> {
    const detector = new Detector(this.workspaceId, this.runRegex, this.#around);
    this.#detecting = this.#loop(async () => {
      for (const hook of await readHooks(this.workspaceId)) {
        if (hook.on && !this.#couriers.has(hook.listId))
          this.#couriers.set(
            hook.listId,
            this.#loop(() => deliver(hook, this.#around)),
          );
      }
      return detector.look();
    });
    await this.#detecting.ended;
    await Promise.all(Array.from(this.#couriers.values(), ({ ended }) => ended));
  }

  #loop(work: () => Promise<Moment | undefined>): Loop {
    const { now } = this.#around;
    return new Loop({ work, now, signal: this.#leaving.signal, report: (error) => this.#report(error) });
  }

  /** Nothing was committed, so the next round does the same work again. */
  async #report(error: unknown): Promise<void> {
    if (this.#leaving.signal.aborted) return;
    const fault = describeFailure(error);
    const note = async (): Promise<void> => {
      for (const hook of await readHooks(this.workspaceId)) {
        if (!hook.on || hook.fault !== undefined) continue;
        await writeHooks(async (transaction) => {
          const record = await getHook(transaction, hook);
          if (record) await transaction.objectStore('hooks').put({ ...record, fault });
        });
      }
    };
    // If storage takes nothing at all, the page says so at its next save.
    await note().catch(() => undefined);
  }
}
