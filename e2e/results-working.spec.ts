import type { Locator } from '@playwright/test';
import { type App, backupOf, expect, test } from './app';

const numbered = (length: number) =>
  backupOf(Array.from({ length }, (_, index) => ({ title: `Task ${index}` })));
const rowOf = (app: App, title: string) =>
  app.rows.filter({ has: app.page.getByText(title, { exact: true }) });
const pickedTitles = (app: App) =>
  app.grid.getByRole('row', { selected: true }).locator('[role="gridcell"]:first-child');

async function press(app: App, keys: string) {
  for (const key of keys.split(' ')) await app.grid.press(key);
}

/** What a screen reader takes to have the focus. */
function spotOf(app: App) {
  return expect.poll(() =>
    app.grid.evaluate(
      (grid) => document.activeElement === grid && grid.ariaActiveDescendantElement?.textContent,
    ),
  );
}

test('the keyboard walks, picks, completes and deletes, and edits keep its place', async ({ app, page }) => {
  await app.importFile(numbered(400));
  await press(app, 'ArrowDown ArrowRight ArrowRight');
  await spotOf(app).toBe('Inbox');
  await press(app, 'Home');
  await spotOf(app).toBe('Task 1');
  await press(app, 'Space Shift+ArrowDown Shift+ArrowDown');
  await expect(pickedTitles(app)).toHaveText(['Task 1', 'Task 2', 'Task 3']);
  await press(app, 'Shift+ControlOrMeta+End');
  await expect(page.getByText('399 items picked.')).toBeAttached();
  await press(app, 'Escape ArrowUp ArrowUp');
  await spotOf(app).toBe('Task 397');

  await press(app, 'c');
  await app.expectCount(399);
  await spotOf(app).toBe('Task 398');
  await app.grid.evaluate((grid) => grid.scrollTo(0, 200 * 32));
  await rowOf(app, 'Task 202').getByRole('checkbox', { name: 'Complete' }).click();
  await app.expectCount(398);
  expect(await app.grid.evaluate((grid) => grid.scrollTop)).toBe(200 * 32);
  await page.keyboard.press('ArrowDown');
  await spotOf(app).toBe('Task 399');

  await press(app, 'Enter');
  await expect(page.getByRole('complementary', { name: 'Selected item' })).toContainText('Task 399');
  await press(app, 'ControlOrMeta+a Space Delete');
  await expect(app.titles).toHaveText(['Task 399']);
  await press(app, 'ControlOrMeta+z');
  await app.expectCount(398);
});

test('clicks open a row or pick several, and a new filter drops the picks', async ({ app, page }) => {
  await app.importFile(numbered(6));
  await rowOf(app, 'Task 0').click();
  await expect(page.getByRole('complementary', { name: 'Selected item' })).toContainText('Task 0');
  await rowOf(app, 'Task 2').click({ modifiers: ['ControlOrMeta'] });
  await expect(pickedTitles(app)).toHaveText(['Task 0', 'Task 2']);
  await rowOf(app, 'Task 4').click({ modifiers: ['Shift'] });
  await expect(pickedTitles(app)).toHaveText(['Task 2', 'Task 3', 'Task 4']);
  await app.setFilter('title:task');
  await expect(pickedTitles(app)).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('taps pick several rows', async ({ app, page }) => {
    await app.button('Pick').tap();
    await app.titles.nth(0).tap();
    await app.titles.nth(1).tap();
    await expect(pickedTitles(app)).toHaveCount(2);
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await app.button('Pick').tap();
    await expect(pickedTitles(app)).toHaveCount(0);
  });
});

test.describe('the tree', () => {
  const expectOutline = (app: App, outline: string) =>
    expect
      .poll(() =>
        app.rows.evaluateAll((rows) =>
          rows
            .map(
              (row) =>
                '.'.repeat(Number(row.ariaLevel) - 1) + row.dataset.itemId + (row.dataset.context ? '?' : ''),
            )
            .join(' '),
        ),
      )
      .toBe(outline);

  /** Leaves the button down, over that share of the target's height. */
  async function dragOver(app: App, row: Locator, target: Locator, share: number) {
    await row.hover({ position: { x: 300, y: 16 } });
    await app.page.mouse.down();
    const { x, y, height } = await target.boundingBox();
    await app.page.mouse.move(x + 320, y + height * share, { steps: 4 });
  }

  async function openTree(app: App) {
    await app.importFile(
      backupOf([
        { _id: 'work', db: 'Categories', type: 'category', title: 'Work', parentId: 'root' },
        { _id: 'site', db: 'Categories', type: 'project', title: 'Site', parentId: 'work' },
        { _id: 'a', title: 'Draft', parentId: 'site' },
        { _id: 'b', title: 'Proof', parentId: 'site' },
        { _id: 'c', title: 'Bill', parentId: 'work' },
      ]),
    );
    await app.setFilter('type:task');
    await app.button('Tree').click();
    await expectOutline(app, 'work? .site? ..a ..b .c');
  }

  test('a task dropped in a package keeps its parent, and has a row under each', async ({ app, page }) => {
    await app.setFilter('title:"Renew the domain" type:package ||');
    await app.button('Tree').click();
    const [task, sprint] = [rowOf(app, 'Renew the domain'), rowOf(app, 'This sprint')];
    await expect(app.grid).toHaveRole('treegrid');
    await app.answered();
    await dragOver(app, task, sprint, 0.5);
    await expect(sprint).toHaveAttribute('data-drop', 'into');
    await page.mouse.up();
    await expect(task).toHaveCount(2);
    await expect(task.filter({ hasText: 'in This sprint' })).toHaveAttribute('aria-level', '3');
    await app.expectCount(2);
    await task.filter({ hasText: 'from Website relaunch' }).click();
    await press(app, 'Alt+ArrowLeft');
    await expect(task).toHaveCount(1);
  });

  test('folds, has a depth, and moves items by keyboard', async ({ app, page }) => {
    await openTree(app);
    await expect(page.getByRole('treegrid', { name: 'Results' })).toBeVisible();
    await app.expectCount(3);
    await app.choose('Depth: All', '2 levels');
    await expectOutline(app, 'work? .site? .c');
    await expect(rowOf(app, 'Site')).toContainText('2 matches');
    await press(app, 'ArrowDown ArrowRight');
    await expectOutline(app, 'work? .site? ..a ..b .c');

    await press(app, 'ArrowDown Alt+ArrowDown');
    await expectOutline(app, 'work? .site? ..b ..a .c');
    await expect(page.getByText('Moved “Draft” down.')).toBeAttached();
    await spotOf(app).toBe('Draft');
    await press(app, 'm ArrowDown');
    await expect(rowOf(app, 'Bill')).toHaveAttribute('data-drop', 'after');
    await app.expectAccessible();
    await press(app, 'Enter');
    await expectOutline(app, 'work? .site? ..b .c .a');

    await press(app, 'Home ArrowDown m End ArrowLeft');
    await expect(page.getByText('Not into “Draft”. A project cannot go in a task.').first()).toBeVisible();
    await press(app, 'Escape');
    await page.getByRole('button', { name: 'Depth: 2' }).click();
    await page.getByRole('menuitemcheckbox', { name: 'Containers only' }).click();
    await page.keyboard.press('Escape');
    await expectOutline(app, 'work? .site?');
  });

  test('moves items by drag, and refuses an illegal move with the reason', async ({ app, page }) => {
    await openTree(app);
    await dragOver(app, rowOf(app, 'Bill'), rowOf(app, 'Proof'), 0.1);
    await expect(rowOf(app, 'Proof')).toHaveAttribute('data-drop', 'before');
    await page.mouse.up();
    await expectOutline(app, 'work? .site? ..a ..c ..b');
    await dragOver(app, rowOf(app, 'Draft'), rowOf(app, 'Proof'), 0.5);
    await expect(rowOf(app, 'Proof')).toHaveAttribute('data-drop', 'into');
    await page.mouse.up();
    await expectOutline(app, 'work? .site? ..c ..b ...a');

    await dragOver(app, rowOf(app, 'Work'), rowOf(app, 'Site'), 0.5);
    await expect(rowOf(app, 'Site')).toHaveAttribute('data-drop', 'into');
    await page.mouse.up();
    await expect(page.getByText('Not moved. Nothing can go inside itself.')).toBeVisible();
    await press(app, 'ControlOrMeta+z');
    await expectOutline(app, 'work? .site? ..a ..c ..b');
  });
});

test('a pick ends when its row leaves the list, and when another day is previewed', async ({ app, page }) => {
  const bar = page.getByRole('region', { name: 'Bulk edit' });
  await app.importFile(numbered(4));
  await press(app, 'Space Shift+ArrowDown Shift+ArrowDown');
  await expect(bar).toContainText('3 picked');
  await rowOf(app, 'Task 1').getByRole('checkbox', { name: 'Complete' }).click();
  await expect(bar).toContainText('2 picked');

  await press(app, 'ControlOrMeta+a');
  await expect(bar).toContainText('All 3 matches');
  await page.getByRole('button', { name: 'As of today' }).click();
  await page.getByRole('button', { name: /^Tomorrow/ }).click();
  await expect(bar).toBeHidden();
});
