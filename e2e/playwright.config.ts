import { defineConfig } from '@playwright/test';
import { findBrowser } from '../.scripts/find-browser.js';

/** This list replaces Playwright's own, so it repeats those of its entries that matter here. */
const UNUSED_FEATURES = [
  // Each new window would draw its hidden address bar in processes of their own: a third of a test's time.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  'SpareRendererForSitePerProcess',
  // A tab that is used again would parse the app anew, and get a new frame at each navigation.
  'ScriptStreaming',
  'RenderDocument',
  // Playwright relies on these being off.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
  // These would call Google.
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
];

export default defineConfig({
  testMatch: '**/*.spec.ts',
  outputDir: '../test-results',
  globalSetup: './serve-app.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    // Open the app with page.goto('./'): a leading slash would leave the sub-path.
    baseURL: process.env.LISTSMITH_URL,
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    // It would fetch the whole app in every test, and hide requests from routes.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: findBrowser(),
      args: [
        '--disable-quic',
        '--disable-gpu',
        `--disable-features=${UNUSED_FEATURES}`,
        // A page lives for seconds here: too short for the optimising compilers to earn their cost.
        '--js-flags=--no-maglev --no-turbofan --no-flush-bytecode',
      ],
    },
  },
});
