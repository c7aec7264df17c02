import { REGEX_TIME_LIMIT_MS, type RegexJob } from '../engine/regex-scan';
import { type FilterNode, partsOf } from '../model/filter';
import { KeptTexts } from './regex-texts';

const ABANDONED = 'No filter uses it any more.';
/** An idle worker holds a copy of the texts, so it is not kept for long. */
const IDLE_MS = 10_000;

interface Scanner {
  readonly worker: Worker;
  readonly kept: KeptTexts;
}

function newScanner(): Scanner {
  const worker = new Worker(new URL('./regex.worker.ts', import.meta.url), { type: 'module' });
  return { worker, kept: new KeptTexts() };
}

const keyOf = (source: string, flags = ''): string => `${source.normalize('NFC')}/${flags}`;

function regexesIn(node: FilterNode): string[] {
  if (node.kind !== 'word') return partsOf(node).flatMap(regexesIn);
  return node.word.endsWith('/') ? [keyOf(node.argument ?? '', node.flags)] : [];
}

/** Runs users' regexes in disposable workers: only ending its worker stops one that runs away. */
export class RegexPool {
  #idle: Scanner | undefined;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #running = new Set<{ readonly key: string; abandon(): void }>();
  #closed = false;
  #inUse = new Set<string>();
  readonly #dropped = new Set<string>();

  /** Abandons the regexes that have left these filters, so that their jobs delay no newer one. */
  follow(filters: readonly FilterNode[]): void {
    for (const key of this.#inUse) this.#dropped.add(key);
    this.#inUse = new Set(filters.flatMap(regexesIn));
    for (const key of this.#inUse) this.#dropped.delete(key);
    for (const job of this.#running) if (this.#dropped.has(job.key)) job.abandon();
  }

  /** For filters that are asked about once, and belong to no list. */
  allow(filters: readonly FilterNode[]): void {
    for (const key of filters.flatMap(regexesIn)) this.#dropped.delete(key);
  }

  close(): void {
    this.#closed = true;
    for (const job of this.#running) job.abandon();
    this.#takeIdle()?.worker.terminate();
  }

  #takeIdle(): Scanner | undefined {
    const idle = this.#idle;
    this.#idle = undefined;
    clearTimeout(this.#idleTimer);
    return idle;
  }

  /** Of two idle workers, the one that holds more texts stays. */
  #rest(scanner: Scanner): void {
    const other = this.#takeIdle();
    const isOtherBetter = other && other.kept.seriesCount > scanner.kept.seriesCount;
    (isOtherBetter ? scanner : other)?.worker.terminate();
    this.#idle = isOtherBetter ? other : scanner;
    this.#idleTimer = setTimeout(() => this.#takeIdle()?.worker.terminate(), IDLE_MS);
  }

  run(job: RegexJob): Promise<Uint8Array | 'stopped'> {
    const key = keyOf(job.source, job.flags);
    if (this.#closed || this.#dropped.has(key)) return Promise.reject(new Error(ABANDONED));
    const scanner = this.#takeIdle() ?? newScanner();
    const { worker, kept } = scanner;

    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const finish = (reusable: boolean): void => {
        clearTimeout(timer);
        this.#running.delete(running);
        if (reusable) this.#rest(scanner);
        else worker.terminate();
      };
      const fail = (error: Error): void => {
        finish(false);
        reject(error);
      };
      const stop = (): void => {
        finish(false);
        resolve('stopped');
      };
      const running = { key, abandon: () => fail(new Error(ABANDONED)) };
      this.#running.add(running);

      worker.onmessage = ({ data }: MessageEvent<Uint8Array | 'started'>) => {
        if (!this.#running.has(running)) return;
        if (data === 'started') {
          clearTimeout(timer);
          timer = setTimeout(stop, REGEX_TIME_LIMIT_MS);
        } else {
          finish(true);
          resolve(data);
        }
      };
      worker.onerror = (event) => {
        event.preventDefault();
        fail(new Error(`The regex /${key} could not be run. ${event.message ?? 'Its worker did not load.'}`));
      };
      worker.postMessage(kept.pack(job));
    });
  }
}
