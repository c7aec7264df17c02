import { readFileSync } from 'node:fs';
import { BACKUP, backupOf, smartList } from './app';
import { expect, test } from './couch';
import { connect, syncState, upToDate } from './sync-dialog';

const task = (_id: string, title: string) => ({ _id, db: 'Tasks', title, parentId: 'unassigned' });

test.describe('beside its backup', () => {
  test.use({ imported: BACKUP });

  test('a followed account has the same rows and lists, though a reload broke off its load', async ({
    app,
    page,
    couch,
  }) => {
    const [rows, count] = [await app.rowIds(), await app.count.innerText()];
    await expect(app.lists.last()).toHaveText(/\d$/);
    const lists = await app.lists.allTextContents();

    await couch.put([...JSON.parse(readFileSync(BACKUP, 'utf8')), { _id: '_design/views' }]);
    Object.assign(couch, { pageLimit: 20, repeatsChanges: true });
    // Every time, since the check before connecting may ask ahead for a second page too.
    couch.fail({ on: /_changes.*since=(?!0)/, hang: true, times: Number.POSITIVE_INFINITY });
    await connect(page, 'follow', couch, { keep: true });
    await expect(syncState(page)).toHaveText(/^Syncing: received 20 of \d+$/);
    await expect(app.rows).toHaveCount(0);

    await expect.poll(() => couch.requests.at(-1)?.path).toMatch(/since=(?!0)/);
    const hung = couch.requests.splice(0).at(-1);
    couch.mend();
    await app.reload();
    await upToDate(page);
    expect(couch.requests.find(({ path }) => path.includes('_changes'))?.path).toBe(hung?.path);
    await expect(app.count).toHaveText(count);
    expect(await app.rowIds()).toEqual(rows);
    await expect.poll(async () => (await app.lists.allTextContents()).sort()).toEqual(lists.sort());
  });
});

test('changes arrive live, items are read-only, lists are the user’s, and Marvin is only read', async ({
  app,
  page,
  couch,
}) => {
  const shopping = (text: string) => ({ _id: 'shopping', ...smartList('Shopping', text) });
  await couch.put([task('milk', 'Buy milk'), task('ann', 'Call Ann'), shopping('title:buy')]);
  await connect(page, 'follow', couch, { keep: true });
  await expect(app.titles).toHaveText(['Call Ann', 'Buy milk']);
  await expect(app.rows.getByRole('checkbox').first()).toBeDisabled();

  await app.openList('Shopping');
  await couch.put([task('tea', 'Order tea'), { _id: 'ann', _deleted: true }, shopping('title:order')]);
  await app.expectFilter('title:order');
  await expect(app.titles).toHaveText(['Order tea']);
  await expect(app.count).toHaveText('1 of 2');

  await app.setFilter('title:milk');
  await app.saved();
  await couch.put([shopping('title:tea'), task('milk', 'Buy oat milk')]);
  await expect(app.titles).toHaveText(['Buy oat milk']);

  await app.reload();
  await couch.put([task('milk', 'Buy soy milk')]);
  await expect(app.titles).toHaveText(['Buy soy milk']);
  await app.expectFilter('title:milk');
  await upToDate(page);

  await app.button('Settings').click();
  await page.getByLabel('Week starts on').selectOption('friday');
  await page.getByRole('tab', { name: 'Labels', exact: true }).click();
  await expect(page.getByText('Labels are read-only here')).toBeVisible();
  await expect(app.button('Add label')).toBeHidden();
  await app.button('Done').click();
  await app.chooseFile(backupOf([{ title: 'Sow' }]));
  await expect(app.importDialog).toContainText('nothing can be merged into it');
  await expect(app.importDialog.getByRole('radio')).toHaveCount(1);
  expect(new Set(couch.requests.map(({ method }) => method))).toEqual(new Set(['GET']));
});
