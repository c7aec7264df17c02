import { scanRegex } from '../engine/regex-scan';
import { markRegex } from '../engine/rows/mark-regex';
import { KeptTexts, type PackedJob } from './regex-texts';

const kept = new KeptTexts();

/** The time limit runs from here, so that a slow start is not held against the regex. */
function limited<Result>(work: () => Result): Result {
  postMessage('started');
  return work();
}

addEventListener('message', ({ data }: MessageEvent<PackedJob>) => {
  const job = kept.unpack(data);
  const bytes = 'marks' in job ? limited(() => markRegex(job)) : scanRegex(job, limited);
  postMessage(bytes, { transfer: [bytes.buffer] });
});
