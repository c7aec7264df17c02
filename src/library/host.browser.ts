import type { RegexRunner } from '../engine/query';
import { REGEX_TIME_LIMIT_MS } from '../engine/regex-scan';
import { FormatError } from '../formats/format-error';
import { code } from '../language/diagnostic';
import { ListsmithError } from './error';
import type * as host from './host';
import RegexWorker from './regex.worker?worker&inline';

export const readLocal: typeof host.readLocal = async (file) => {
  throw new FormatError(`Cannot read ${file}. A path needs Node: give a File, a Blob, bytes or { text }.`);
};

/** Only ending its thread stops a regex that runs away. So where no worker starts, no regex runs. */
export const runRegex: RegexRunner = (job) =>
  new Promise((resolve, reject) => {
    const refuse = (cause: string): void =>
      reject(new ListsmithError('regex', `The regex ${code(`/${job.source}/`)} cannot be run. ${cause}`));
    const noWorker = 'It needs a Web Worker, and a content policy that allows `worker-src blob:`.';
    let worker: Worker;
    try {
      worker = new RegexWorker();
    } catch {
      return refuse(noWorker);
    }
    let timer: ReturnType<typeof setTimeout> | undefined;
    const finish = (outcome: Uint8Array | 'stopped'): void => {
      worker.terminate();
      resolve(outcome);
    };
    worker.onmessage = ({ data }: MessageEvent<Uint8Array | 'started'>) => {
      clearTimeout(timer);
      if (data === 'started') timer = setTimeout(finish, REGEX_TIME_LIMIT_MS, 'stopped');
      else finish(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      clearTimeout(timer);
      worker.terminate();
      refuse(event.message || noWorker);
    };
    worker.postMessage(job);
  });
