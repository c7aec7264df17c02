import { backupOf, expect, smartList, test } from './app';

const MINUTES = 60_000;
const TASKS = backupOf([
  { _id: 'trip', db: 'Categories', type: 'project', title: 'Trip', parentId: 'root', dueDate: '2026-03-22' },
  { title: 'Pack', parentId: 'trip', timeEstimate: 30 * MINUTES, isStarred: 1 },
  { title: 'Book', parentId: 'trip', timeEstimate: 65 * MINUTES, dueDate: '2026-03-17', isStarred: 3 },
  { title: '<img src=x onerror=alert(1)>' },
  { title: 'Washed', done: true },
]);

test.describe('over a few tasks', () => {
  test.use({ imported: TASKS });
  test.beforeEach(async ({ app }) => {
    await app.setFilter('#Trip');
  });

  test('rows show their values, and the count its total estimate', async ({ app }) => {
    await expect(app.count).toHaveText('2 of 4 · 1 h 35 m');
    const [pack, book] = [app.rows.first(), app.rows.last()];
    await expect(pack.getByRole('gridcell')).toHaveText(['Pack', 'Trip', '', '', 'Sun 22 Mar', '', '30 m']);
    await expect(pack.getByRole('img', { name: 'inherited' })).toBeVisible();
    await expect(book).toContainText('Yesterday');
    await expect(book.getByRole('img', { name: 'overdue' })).toBeVisible();
    await expect(book.getByRole('img', { name: 'Red star' })).toBeVisible();
    await app.setFilter('title:img');
    await expect(app.titles).toHaveText(['<img src=x onerror=alert(1)>']);
  });

  test('a column sorts up, down, and not at all', async ({ app }) => {
    const header = app.grid.getByRole('columnheader', { name: 'Title' });
    await header.getByRole('button').click();
    await expect(header).toHaveAttribute('aria-sort', 'ascending');
    await expect(app.titles).toHaveText(['Book', 'Pack']);
    await header.getByRole('button').click();
    await expect(header).toHaveAttribute('aria-sort', 'descending');
    await expect(app.titles).toHaveText(['Pack', 'Book']);
    await header.getByRole('button').click();
    await expect(header).not.toHaveAttribute('aria-sort');
  });

  test('done items are hidden, included, or shown alone', async ({ app }) => {
    await app.setFilter('#Inbox');
    await app.expectCount(1);
    await app.choose('Open items', 'Open and done items');
    await app.expectCount(2);
    await app.choose('Open and done items', 'Done items only');
    await expect(app.titles).toHaveText(['Washed']);
    await app.button('Undo').click();
    await app.expectCount(2);
    await app.choose('Open and done items', 'Archived items only');
    await app.expectCount(0);
    await expect(app.button('Open and done items, archived only')).toBeVisible();
  });

  test('sort, grouping and limit are kept with the list, and the limit cuts only rows', async ({
    app,
    page,
  }) => {
    await app.grid.getByRole('button', { name: 'Estimate' }).click();
    await app.grid.getByRole('button', { name: 'Estimate' }).click();
    await app.choose('Group: None', 'Project');
    await app.button('Sort').click();
    await page.getByRole('textbox', { name: 'Limit' }).fill('1');
    await page.keyboard.press('Escape');
    await app.button('New list').click();
    await app.expectCount(4);
    await app.reload();
    await app.openList('Everything');
    await expect(app.count).toHaveText('2 of 4 · 1 h 35 m · first 1 shown');
    await expect(app.grid.getByRole('row')).toHaveText([/^Title/, 'Trip 2 · 1 h 35 m', /^Book/]);

    await app.button('Sort').click();
    await page.getByRole('textbox', { name: 'Skip' }).fill('1');
    await page.keyboard.press('Escape');
    await expect(app.titles).toHaveText([/^Pack/]);
    await expect(app.count).toHaveText('2 of 4 · 1 h 35 m · 1 shown');
  });

  test('unfinished text keeps the last rows, and says so', async ({ app, page }) => {
    const note = page.getByText('these rows are from the last complete filter');
    await app.setFilter('#Trip title:pack ||| ');
    await expect(note).toBeVisible();
    await app.reload();
    await app.expectFilter('#Trip title:pack ||| ');
    await expect(note).toBeVisible();
    await expect(app.titles).toHaveText(['Pack', 'Book']);
    await app.setFilter('title:nowhere');
    await expect(note).toBeHidden();
    await expect(page.getByText('Nothing matches')).toBeVisible();
    await app.expectCount(0);
  });

  test('a setting changes what a filter means, in this workspace for good', async ({ app, page }) => {
    await app.setFilter('dueDate endOfWeek == #Trip &&');
    await expect(app.titles).toHaveText(['Pack']);
    await app.button('Settings').click();
    await page.getByLabel('Week starts on').selectOption('Wednesday');
    await page.getByLabel('Inherit due dates').uncheck();
    await page.getByLabel('Days until stale').fill('7');
    await page.getByLabel('Days until stale').fill('-1');
    await expect(page.getByText('A whole number')).toBeVisible();
    await app.button('Done').click();
    await app.expectCount(0);
    await app.reload();
    await app.expectCount(0);
    await app.button('Settings').click();
    await expect(page.getByLabel('Week starts on')).toHaveValue('wednesday');
    await expect(page.getByLabel('Inherit due dates')).not.toBeChecked();
    await expect(page.getByLabel('Days until stale')).toHaveValue('7');
  });
});

// 20,000 rows are taller than the element that scrolls, as a million are.
test('of 20,000 rows only those in view are drawn, and each way of scrolling reaches the last', async ({
  app,
  page,
}) => {
  await app.importFile(backupOf(Array.from({ length: 20_000 }, (_, index) => ({ title: `Task ${index}` }))));
  await app.reload();
  await app.expectCount(20_000);
  const task = (number: number) => app.grid.getByText(`Task ${number}`, { exact: true });
  const dragScrollbar = (share: number) =>
    app.grid.evaluate(
      (grid, share) => grid.scrollTo(0, share * (grid.scrollHeight - grid.clientHeight)),
      share,
    );
  expect(await app.grid.evaluate((grid) => grid.scrollHeight)).toBeLessThan(20_000 * 32);
  await app.grid.press('End');
  await expect(task(19_999)).toBeInViewport({ ratio: 1 });
  expect(await app.rows.count()).toBeLessThan(60);

  await dragScrollbar(0.5);
  await expect(task(10_000)).toBeInViewport();
  await app.grid.hover();
  await page.mouse.wheel(0, 100 * 32);
  await expect(task(10_100)).toBeInViewport();
  await app.grid.press('ArrowUp');
  await app.grid.press('Space');
  await expect(app.grid.getByRole('row', { selected: true })).toHaveText('Task 19998Inbox');
  await app.grid.press('Home');
  await expect(task(0)).toBeInViewport();
  await dragScrollbar(1);
  await expect(task(19_999)).toBeInViewport({ ratio: 1 });
  await dragScrollbar(0.99);
  await expect(task(19_999)).toBeHidden();
  await page.mouse.wheel(0, 6000);
  await expect(task(19_999)).toBeInViewport({ ratio: 1 });

  await app.rpn.pressSequentially('title:199 title:7 &&');
  await app.answered();
  const expected = Array.from({ length: 20_000 }, (_, index) => `t${index}`).filter(
    (id) => id.includes('199') && id.includes('7'),
  );
  await expect(app.rows.first()).toHaveAttribute('data-item-id', String(expected[0]));
  expect(await app.rowIds()).toEqual(expected);
});

test.describe('a runaway regex', () => {
  const RUNAWAY = 'title/(a|a)*$/';
  const VICTIMS = [{ title: `${'a'.repeat(40)}!` }, { title: 'Bread' }];

  test('is stopped with a message that names it, and the next regex works', async ({ app, page }) => {
    await app.importFile(backupOf(VICTIMS));
    await app.setFilter(RUNAWAY);
    await expect(page.getByRole('alert').filter({ hasText: '/(a|a)*$/ was stopped' })).toBeVisible();
    await expect(app.rows).toHaveCount(0);
    await app.setFilter('title/^b/i');
    await expect(app.titles).toHaveText(['Bread']);
  });

  // With the limit's timer held back the regex never ends, so whatever answers did not wait for it.
  const NEVER_STOP = 'self.setTimeout = () => 0';

  test('does not hold up typing or the next filter', async ({ app }) => {
    await app.importFile(backupOf(VICTIMS));
    await app.reloadWithWorkerScript(NEVER_STOP);
    await app.enterFilter(RUNAWAY);
    await expect(app.grid).toHaveAttribute('aria-busy', 'true');
    await app.setFilter('title/^b/i');
    await expect(app.titles).toHaveText(['Bread']);
  });

  test('in the open list holds up neither the start nor the other lists', async ({ app }) => {
    await app.importFile(
      backupOf([...VICTIMS, smartList('Plain', 'title:bread'), smartList('Regex', 'title/^B/')]),
    );
    await app.enterFilter(RUNAWAY);
    await app.reloadWithWorkerScript(NEVER_STOP);
    await app.expectFilter(RUNAWAY);
    await expect(app.lists).toHaveText([/^Everything $/, 'Plain 1', 'Regex 1']);
    await app.openList('Plain');
    await expect(app.titles).toHaveText(['Bread']);
  });
});
