import { runInNewContext } from 'node:vm';
import type { RegexRunner } from '../engine/query';
import { REGEX_TIME_LIMIT_MS, scanRegex } from '../engine/regex-scan';

/** The `vm` module is here for its timeout alone: it stops whatever the script has called. */
export const runRegex: RegexRunner = async (job) => {
  try {
    return scanRegex(job, (scan) => runInNewContext('scan()', { scan }, { timeout: REGEX_TIME_LIMIT_MS }));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return 'stopped';
    throw error;
  }
};
