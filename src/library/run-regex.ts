import { runInNewContext } from 'node:vm';
import type { RegexRunner } from '../engine/query';
import { REGEX_TIME_LIMIT_MS, scanRegex } from '../engine/regex-scan';
import { markRegex } from '../engine/rows/mark-regex';

/** The `vm` module is here for its timeout alone: it stops whatever the script has called. */
function limited<Value>(run: () => Value): Value {
  return runInNewContext('run()', { run }, { timeout: REGEX_TIME_LIMIT_MS });
}

/** It is a `MarkRunner` too. */
export const runRegex: RegexRunner = async (job) => {
  try {
    return 'marks' in job ? limited(() => markRegex(job)) : scanRegex(job, limited);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return 'stopped';
    throw error;
  }
};
