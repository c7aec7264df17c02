// Test files that share a process must not hand on their time zone or their fakes.
import { afterAll, vi } from 'vitest';

afterAll(() => {
  vi.unstubAllEnvs().unstubAllGlobals().restoreAllMocks().useRealTimers();
});
