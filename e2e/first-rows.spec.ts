import { test as plain } from '@playwright/test';
import { App, expect, test } from './app';
import { BUDGET_KB, EDITOR_SCRIPT, measureScripts } from './script-sizes';

plain('first rows keep to their budget of JavaScript', async ({ browser }) => {
  for (const [visit, { forRows }] of Object.entries(await measureScripts(browser)))
    expect(forRows, visit).toBeLessThanOrEqual(BUDGET_KB);
});

test('typing starts before CodeMirror has loaded, and goes on in it', async ({ page, context }) => {
  const app = new App(page);
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await context.route(EDITOR_SCRIPT, (route) => released.then(() => route.continue()));
  await page.goto('./', { waitUntil: 'commit' });
  await app.setFilter('type:task  isNextStpe &&');
  await page.getByRole('button', { name: 'Change to isNextStep' }).click();
  await expect(app.rpn).toHaveValue('type:task  isNextStep &&');
  await app.button('Format').click();
  await expect(app.rpn).toHaveValue(/^type:task\n/);
  await app.button('Undo').click();
  await expect(app.rpn).toHaveValue('type:task  isNextStep &&');
  await app.expectAccessible();

  await app.setFilter('title:ab');
  await page.keyboard.press('Shift+ArrowLeft');
  const grid = await app.grid.boundingBox();
  const input = await context.newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  const arrived = page.waitForResponse(EDITOR_SCRIPT);
  release();
  await page.evaluate((url) => import(url).then(() => {}), (await arrived).url());
  await expect(app.rpn).toHaveValue('title:aに');
  await input.send('Input.insertText', { text: '日本' });
  await app.expectFilter('title:a日本');
  await expect(app.rpn).toBeFocused();
  await page.keyboard.type('c');
  await app.expectFilter('title:a日本c');
  await app.setFilter('title:ab');
  expect(await app.grid.boundingBox()).toEqual(grid);
});

plain('the filter can be typed though CodeMirror fails to load', async ({ page }) => {
  const app = new App(page);
  await page.route(EDITOR_SCRIPT, (route) => route.abort());
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('Colours and completion did not load.');
  await app.setFilter('title:nowhere');
  await app.expectCount(0);
  await app.saved();
  await page.unroute(EDITOR_SCRIPT);
  await app.button('Reload').click();
  await app.expectFilter('title:nowhere');
});
