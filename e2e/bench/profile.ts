import { rmSync } from 'node:fs';
import { chromium, type Page, test } from '@playwright/test';

/** Playwright's usual contexts keep IndexedDB in memory. */
export async function withProfile<Result>(work: (page: Page) => Promise<Result>): Promise<Result> {
  const folder = test.info().outputPath('profile');
  const { launchOptions, baseURL, viewport, locale, serviceWorkers } = test.info().project.use;
  const options = { ...launchOptions, baseURL, viewport, locale, serviceWorkers };
  const context = await chromium.launchPersistentContext(folder, options);
  context.setDefaultTimeout(0);
  try {
    return await work(context.pages()[0] ?? (await context.newPage()));
  } finally {
    await context.close();
    rmSync(folder, { recursive: true });
  }
}
