import type { RegexJob } from '../engine/regex-scan';

/** A job whose texts are those of the last in its series, but for these changes. */
interface FollowingJob extends Omit<RegexJob, 'texts'> {
  readonly series: number;
  readonly length: number;
  readonly changes: ReadonlyMap<number, string>;
}

export type PackedJob = RegexJob | FollowingJob;

/** Beyond this many changes, all the texts are sent again. */
const MOST_CHANGES = 5000;

/**
 * The texts that a regex worker keeps, since copying them takes far longer than scanning them. The pool has
 * one of these to pack jobs, and the worker one to unpack them.
 */
export class KeptTexts {
  readonly #bySeries = new Map<number, readonly string[]>();

  get seriesCount(): number {
    return this.#bySeries.size;
  }

  pack(job: RegexJob): PackedJob {
    const { source, flags, texts, series } = job;
    if (series === undefined) return job;
    const kept = this.#bySeries.get(series);
    this.#bySeries.set(series, texts);
    if (!kept) return job;
    const changes = new Map<number, string>();
    for (let index = 0; kept !== texts && index < texts.length; index++) {
      if (texts[index] !== kept[index]) changes.set(index, texts[index] as string);
      if (changes.size > MOST_CHANGES) return job;
    }
    return { source, flags, series, length: texts.length, changes };
  }

  unpack(packed: PackedJob): RegexJob {
    const job = 'texts' in packed ? packed : { ...packed, texts: this.#textsOf(packed) };
    if (job.series !== undefined) this.#bySeries.set(job.series, job.texts);
    return job;
  }

  #textsOf({ series, length, changes }: FollowingJob): readonly string[] {
    const kept = this.#bySeries.get(series);
    if (!kept) throw new Error('Its texts never reached its worker.');
    if (changes.size === 0 && length === kept.length) return kept;
    const texts = kept.slice(0, length);
    for (const [index, text] of changes) texts[index] = text;
    return texts;
  }
}
