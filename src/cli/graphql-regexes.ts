import { FilterError, type RegexRunner } from '../engine/query';

const ALLOWANCE_MS = 5000;

/**
 * Each regex has its own time limit, but one request could hold a thousand of them. Once the allowance
 * is spent, no more start until it is renewed. Requests never overlap, since nothing in one waits for I/O.
 */
export function regexAllowance(runRegex: RegexRunner): { run: RegexRunner; renew(): void } {
  let spent = 0;
  return {
    async run(job) {
      if (spent >= ALLOWANCE_MS)
        throw new FilterError(
          'regex',
          `The regexes of this request took over ${ALLOWANCE_MS / 1000} seconds.`,
        );
      const start = performance.now();
      const outcome = runRegex(job);
      // The scan has run by now: it holds the thread.
      spent += performance.now() - start;
      return outcome;
    },
    renew() {
      spent = 0;
    },
  };
}
