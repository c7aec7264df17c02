import type { Moment } from '../model/days';

interface Job {
  /** Resolves to when it is next due. */
  work(): Promise<Moment | undefined>;
  report(error: unknown): Promise<void>;
  now(): Moment;
  readonly signal: AbortSignal;
}

/** Timers stop while the machine sleeps, and nothing announces its waking or a new zone. */
const LONGEST_REST_MS = 15_000;

/** Does its work at once, when woken and when it is due, but never twice at a time. */
export class Loop {
  readonly ended: Promise<void>;
  #isWanted = false;
  #onWake: (() => void) | undefined;

  constructor(private readonly job: Job) {
    this.ended = this.#run();
  }

  wake(): void {
    this.#isWanted = true;
    this.#onWake?.();
  }

  async #run(): Promise<void> {
    const { work, report, now, signal } = this.job;
    while (!signal.aborted) {
      this.#isWanted = false;
      try {
        const due = (await work()) ?? Number.POSITIVE_INFINITY;
        if (!this.#isWanted) await this.#rest(Math.min(due - now(), LONGEST_REST_MS), true);
      } catch (error) {
        await report(error);
        // The report is itself a write, which would wake it to fail again.
        await this.#rest(LONGEST_REST_MS, false);
      }
    }
  }

  async #rest(ms: number, canWake: boolean): Promise<void> {
    const { signal } = this.job;
    if (signal.aborted) return;
    await new Promise<void>((resume) => {
      const end = (): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', end);
        resume();
      };
      const timer = setTimeout(end, ms);
      signal.addEventListener('abort', end);
      this.#onWake = canWake ? end : undefined;
    });
  }
}
