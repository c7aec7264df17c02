import { type RegexJob, scanRegex } from '../engine/regex-scan';

addEventListener('message', ({ data }: MessageEvent<RegexJob>) => {
  const matches = scanRegex(data, (scanBatch) => {
    // The time limit runs from here, so that a slow start is not held against the regex.
    postMessage('started');
    scanBatch();
  });
  postMessage(matches);
});
