import { defineConfig } from '@playwright/test';
import tests from '../playwright.config';

const { launchOptions, ...use } = tests.use ?? {};

export default defineConfig({
  testMatch: '**/*.bench.ts',
  outputDir: '../../test-results/bench',
  globalSetup: ['../serve-app.ts', './serve-pages.ts', './report.ts'],
  // One at a time, or they would measure each other.
  workers: 1,
  retries: 0,
  timeout: 30 * 60_000,
  expect: { timeout: 5 * 60_000 },
  reporter: 'list',
  use: {
    ...use,
    // The tests turn the optimising compilers off; users have them on.
    launchOptions: {
      ...launchOptions,
      args: launchOptions?.args?.filter((flag) => !flag.startsWith('--js-flags')),
    },
  },
});
