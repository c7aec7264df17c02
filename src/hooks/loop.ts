import type { Moment } from '../model/days';

interface Job {
  /** Resolves to when it is next due. */
  work(): Promise<Moment | undefined>;
  report(error: unknown): Promise<void>;
  now(): Moment;
}

/** Timers stop while the machine sleeps, and nothing announces its waking or a new zone. */
const LONGEST_REST_MS = 15_000;

/** Does its work at once, when woken and when it is due, but never twice at a time. It ends with its thread. */
export class Loop {
  #isWanted = false;
  #onWake: (() => void) | undefined;

  constructor(private readonly job: Job) {
    void this.#run();
  }

  wake(): void {
    this.#isWanted = true;
    this.#onWake?.();
  }

  async #run(): Promise<never> {
    const { work, report, now } = this.job;
    for (;;) {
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

  #rest(ms: number, canWake: boolean): Promise<void> {
    return new Promise((resume) => {
      const timer = setTimeout(resume, ms);
      const end = (): void => {
        clearTimeout(timer);
        resume();
      };
      this.#onWake = canWake ? end : undefined;
    });
  }
}
