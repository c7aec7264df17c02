import { defineConfig } from '@playwright/test';
import tests from '../playwright.config';
import { IS_ONCE } from './sizes';

const { launchOptions, ...use } = tests.use ?? {};

/** The tests turn off the optimising compilers, and parsing scripts as they load. Users have both on. */
const asUsersHaveIt = launchOptions?.args
  ?.filter((flag) => !flag.startsWith('--js-flags'))
  .map((flag) => flag.replace('ScriptStreaming,', ''));

export default defineConfig({
  testMatch: '**/*.bench.ts',
  outputDir: '../../test-results/bench',
  globalSetup: ['../serve-app.ts', './serve-pages.ts', './report.ts'],
  // One at a time, or they would measure each other.
  workers: IS_ONCE ? 2 : 1,
  retries: 0,
  timeout: 30 * 60_000,
  expect: { timeout: 5 * 60_000 },
  reporter: 'list',
  use: { ...use, launchOptions: IS_ONCE ? launchOptions : { ...launchOptions, args: asUsersHaveIt } },
});
