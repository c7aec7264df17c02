import type { Page } from '@playwright/test';
import { backupOf, expect, smartList, test } from './app';

const quick = { labelIds: ['quick'] };
const BACKUP = backupOf([
  { _id: 'strategySettings.labels', db: 'ProfileItems', val: [{ _id: 'quick', title: 'quick' }] },
  { _id: 'work', db: 'Categories', type: 'category', title: 'Work', parentId: 'root' },
  {
    _id: 'site',
    db: 'Categories',
    type: 'project',
    title: 'Relaunch',
    parentId: 'work',
    dueDate: '2026-03-20',
    priority: 'high',
  },
  { _id: 'images', title: 'Compress the images', parentId: 'site', ...quick },
  { _id: 'links', title: 'Fix the links', parentId: 'site', ...quick },
  { _id: 'copy', title: 'Write the <b>copy</b>', parentId: 'site' },
  { _id: 'domain', title: 'Renew the domain', parentId: 'site', done: true, ...quick },
  { _id: 'tax', title: 'File the tax', dueDate: '2026-04-30', ...quick },
  smartList('Quick', '@quick dueDate endOfWeek <= &&'),
]);

const explanation = (page: Page) => page.getByRole('region', { name: 'Explanation' });

async function find(page: Page, title: string) {
  await page.getByRole('combobox', { name: 'Find a missing item' }).fill(title);
  await page.getByRole('option', { name: title }).click();
}

test.use({ imported: BACKUP });
test.beforeEach(async ({ app }) => {
  await app.openList('Quick');
});

test('a row is explained with its own values, and the explanation follows the filter', async ({
  app,
  page,
}) => {
  await app.rows.getByText('Compress the images').click();
  await expect(explanation(page)).toMatchAriaSnapshot(`
    - list:
      - listitem:
        - img "Passes:"
        - text: Label is quick
        - paragraph: "It has: quick"
      - listitem:
        - img "Passes:"
        - text: Due by the end of this week (Sun 22 Mar)
        - paragraph: Fri 20 Mar, from Relaunch
  `);

  await app.setFilter('parent(*isStarred) allSiblings(@quick) &&');
  await expect(explanation(page)).toContainText('It is not in this list.');
  await expect(explanation(page)).toContainText('Relaunch has a red star');
  await app.expectAccessible();
  await explanation(page).getByRole('button', { name: 'Write the <b>copy</b>' }).click();
  await expect(explanation(page).getByRole('img', { name: 'Fails:' })).toHaveCount(0);
  await expect(explanation(page)).toContainText('It is in this list.');
});

test('near misses are grouped by their condition, and lead to the explanation', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.button('3 near misses').click();
  const dialog = page.getByRole('dialog', { name: 'Near misses' });
  await expect(dialog.getByRole('region', { name: 'Label is quick' }).getByRole('listitem')).toHaveCount(2);
  const late = dialog.getByRole('region', { name: /^Due by/ }).getByRole('button');
  await expect(late).toHaveText('File the tax Thu 30 Apr');
  await app.expectAccessible();
  await late.click();
  await expect(dialog).toBeHidden();
  await app.button('Mute this condition').click();
  await app.expectFilter('@quick');
  await app.expectCount(3);
  await app.button('Undo').click();
  await app.expectCount(2);
});

test('a missing item is found with no row selected, and each obstacle has its remedy', async ({
  app,
  page,
}) => {
  await app.button('3 near misses').click();
  await find(page, 'Renew the domain');
  await expect(explanation(page)).toContainText('The list hides done items');
  await app.button('Include done items').click();
  await app.expectCount(3);
  await expect(explanation(page)).toBeFocused();

  await app.setFilter('title:work');
  const box = page.getByRole('combobox', { name: 'Find a missing item' });
  await box.fill('zebra');
  await expect(page.getByText('No title holds “zebra”.')).toBeVisible();
  await box.press('Escape');
  await expect(box).toHaveValue('');
  await find(page, 'Work');
  await app.button('Let categories in').click();
  await expect(app.rows).toHaveText([/Work/]);
});

test('an edit during a preview carries the real time', async ({ app, page }) => {
  await app.button('As of today').click();
  await app.button('Tomorrow Thu 19 Mar').click();
  await app.rows.filter({ hasText: 'Fix the links' }).getByRole('checkbox').click();
  await app.expectCount(1);
  await app.setFilter('doneDate 2026-03-18 ==');
  await app.button('Missing something?').click();
  await find(page, 'Fix the links');
  await expect(explanation(page)).toContainText('It passes the filter');
});

test('an empty result names what emptied it', async ({ app, page }) => {
  const culprits = page.getByRole('list', { name: 'What emptied the list' }).getByRole('listitem');
  await app.setFilter('@quick hasNote &&');
  await expect(culprits).toHaveText([/^With a noteWithout this, 3 items would match\./]);
  await app.setFilter('title:domain');
  await expect(culprits.first()).toContainText('The list hides done itemsWithout this, 1 item would match.');
  await app.button('Include done items').click();
  await app.expectCount(1);
});
