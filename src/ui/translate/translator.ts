import type { Surroundings } from '../../dialects/dialect';
import type { Translation } from '../../dialects/write-filter';
import type { Group } from '../../model/filter';
import type { ListOptions } from '../../model/saved-list';

/** All that a translation of a list depends on. */
export interface Subject extends Surroundings {
  readonly filter: Group;
  readonly options: ListOptions;
}

export interface Job {
  /** The dialect's. */
  readonly name: string;
  readonly subject: Subject;
}

/** It has one or the other. */
export interface Answer {
  readonly translation?: Translation;
  readonly failure?: string;
}

/** Writes one translation at a time in a worker of its own, since a long filter can take seconds. */
export class Translator {
  #worker?: Worker;

  /** Returns a function that gives up the job, if it is still under way. */
  ask(job: Job, hear: (answer: Answer) => void): () => void {
    this.#worker ??= new Worker(new URL('./translate.worker.ts', import.meta.url), { type: 'module' });
    let isAnswered = false;
    this.#worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      isAnswered = true;
      hear(data);
    };
    this.#worker.onerror = () => {
      this.end();
      hear({ failure: 'The translator did not load. Check that the app’s address can be reached.' });
    };
    this.#worker.postMessage(job);
    return () => {
      if (!isAnswered) this.end();
    };
  }

  end(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
