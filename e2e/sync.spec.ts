import type { Page } from '@playwright/test';
import { App, backupOf, NOW } from './app';
import { test as base, expect } from './couch';
import { itemsOf } from './item-controls';
import { downloadBy, readDatabase } from './storage';
import { connect, enterPassword, press, syncDialog, syncState, tryConnecting, upToDate } from './sync-dialog';

const TASKS = backupOf([{ title: 'Buy milk' }, { title: 'Call Ann' }, { title: 'Sand the door' }]);

const test = base.extend<{ laptop: App }>({
  imported: TASKS,
  /** Another device, on its first visit. */
  laptop: async ({ browser, baseURL }, use) => {
    const context = await browser.newContext({
      baseURL,
      serviceWorkers: 'block',
      timezoneId: 'UTC',
      colorScheme: 'dark',
    });
    const errors: Error[] = [];
    context.on('weberror', (failure) => errors.push(failure.error()));
    await context.clock.setSystemTime(NOW);
    const laptop = new App(await context.newPage());
    await laptop.open();
    await use(laptop);
    await context.close();
    expect(errors).toEqual([]);
  },
});

const complete = (app: App, title: string) => itemsOf(app).row(title).getByRole('checkbox').click();
const connectionsOf = async (page: Page) => (await readDatabase(page)).connections;

async function rename(app: App, title: string, to: string) {
  await itemsOf(app).showDetails(title);
  await itemsOf(app).enter('Title', to);
}

async function renameList(app: App, name: string) {
  await app.listName.fill(name);
  await app.listName.press('Enter');
}

test('a second device joins, and an edit that lost a conflict is seen and restored', async ({
  app,
  laptop,
  couch,
}) => {
  const { page } = app;
  await connect(page, 'sync', couch);
  await upToDate(page);
  await connect(laptop.page, 'join', couch);
  await upToDate(laptop.page);
  await expect(laptop.workspace).toHaveText(String(await app.workspace.textContent()));
  await expect(laptop.titles).toHaveText(['Buy milk', 'Call Ann', 'Sand the door']);

  couch.setDown(true);
  await rename(app, 'Buy milk', 'Buy oat milk');
  await itemsOf(app).row('Call Ann').getByText('Call Ann').click();
  await app.choose('More for this item', 'Delete');
  await renameList(app, 'Chores');
  await expect(syncState(page)).toHaveText('Offline, 3 edits queued');
  await laptop.page.clock.setSystemTime(NOW.getTime() + 3_600_000);
  await rename(laptop, 'Buy milk', 'Buy cream');
  await rename(laptop, 'Call Ann', 'Call Ann today');
  await renameList(laptop, 'Errands');
  await expect(syncState(laptop.page)).toHaveText('Offline, 3 edits queued');
  couch.setDown(false);
  for (const device of [laptop.page, page]) {
    await device.evaluate(() => dispatchEvent(new Event('online')));
    await upToDate(device);
  }
  await expect(app.titles).toHaveText(['Buy cream', 'Call Ann today', 'Sand the door']);

  await laptop.page.setViewportSize({ width: 390, height: 800 });
  await press(laptop.page, 'Close the panel');
  await laptop.rows.last().scrollIntoViewIfNeeded();
  await expect(syncState(laptop.page)).toBeInViewport();
  await press(laptop.page, '3 conflicts');
  const conflicts = laptop.page.getByRole('list', { name: 'Conflicts' }).getByRole('listitem');
  const renamed = conflicts.filter({ hasText: 'Buy cream' });
  await expect(renamed).toContainText('Title');
  await expect(renamed).toContainText('18 Mar 2026, 10:3');
  await expect(renamed.getByRole('definition')).toHaveText(['Buy cream', 'Buy oat milk']);
  await expect(conflicts.filter({ hasText: 'Call Ann today' })).toContainText('so it was kept');
  await laptop.expectAccessible();
  await press(laptop.page, 'Dismiss all 3');
  await expect(laptop.page.getByRole('alertdialog')).toContainText('no longer be restored');
  await press(laptop.page, 'Cancel');
  await conflicts.filter({ hasText: 'The list “Errands”' }).getByRole('button', { name: 'Restore' }).click();
  await expect(itemsOf(laptop).toasts).toContainText('Restored the overruled value.');
  await expect(app.listName).toHaveValue('Chores');
  await renamed.getByRole('button', { name: 'Restore' }).click();
  await expect(conflicts).toHaveCount(1);
  await conflicts.getByRole('button', { name: 'Dismiss' }).click();
  await expect(app.titles).toHaveText(['Buy oat milk', 'Call Ann today', 'Sand the door']);
  await expect(page.getByRole('button', { name: /conflict/ })).toBeHidden();
  await press(laptop.page, 'Close');
  await press(laptop.page, 'Undo');
  await expect(app.titles.first()).toHaveText('Buy cream');
});

test('each problem in connecting has its own message, and nothing is stored until one succeeds', async ({
  app,
  couch,
}) => {
  const { page } = app;
  const dialog = syncDialog(page);
  async function expectProblem(way: 'sync' | 'join' | 'follow', login: object, message: string) {
    await tryConnecting(page, way, { ...couch, ...login });
    await expect(dialog.getByRole('alert')).toContainText(message);
  }
  await expectProblem('sync', { address: couch.origin }, 'must end with the name of the database');
  await expectProblem('sync', { password: 'guess' }, 'The user name or password is wrong.');
  await expectProblem('join', {}, 'This database is empty.');
  await couch.put([{ _id: 'soup', recipe: 'Soup' }]);
  await expectProblem('sync', {}, 'already holds something else');
  await couch.put([{ _id: 't1', db: 'Tasks', title: 'Marvin’s own', parentId: 'unassigned' }]);
  await expectProblem('sync', {}, 'Listsmith never writes to those');
  couch.cors = false;
  await expectProblem(
    'sync',
    { address: `${couch.origin}/other` },
    `Enable CORS in CouchDB for the origin ${new URL(page.url()).origin}`,
  );
  couch.cors = true;

  // Typing an address asks nothing of it.
  await dialog.getByLabel('Database address').fill('http://bo:hunter2@couch.invalid/tasks');
  await dialog.getByLabel('Database address').blur();
  await expect(dialog.getByLabel('Database address')).toHaveValue('http://couch.invalid/tasks');
  await expect(dialog.getByLabel('Password', { exact: true })).toHaveValue('hunter2');
  await expect(dialog.getByRole('note')).toContainText('plain HTTP');

  await expectProblem('sync', { address: `${couch.origin}/mine` }, 'no database of this name');
  await expect(dialog.getByRole('note')).toBeHidden();
  await app.expectAccessible();
  expect(await connectionsOf(page)).toEqual([]);
  expect(
    couch.requests.filter(({ method, path }) => method === 'PUT' || path.includes('_bulk_docs')),
  ).toEqual([]);
  await press(page, 'Create the database');
  await upToDate(page);

  await press(page, 'Sync');
  await press(page, 'Join or follow another');
  await connect(page, 'follow', couch);
  await expect(app.workspace).toHaveText('Marvin');
  await expect(app.titles).toHaveText(['Marvin’s own']);
  await expect(page.getByText('Items are read-only here')).toBeVisible();
  await expect(app.rows.getByRole('checkbox')).toBeDisabled();
  await app.titles.getByText('Marvin’s own').click();
  await app.grid.press('Delete');
  await expect(itemsOf(app).toasts).toContainText('This workspace follows Marvin');
  await press(page, 'Sync');
  await press(page, 'Stop following');
  await press(page, 'Stop');
  await expect(syncState(page)).toBeHidden();
  await complete(app, 'Marvin’s own');
  await expect(itemsOf(app).toasts).toContainText('Completed “Marvin’s own”');
});

test('edits queue through faults and a reload, and the password is found nowhere', async ({ app, couch }) => {
  const { page } = app;
  couch.password = 'first-secret';
  await connect(page, 'sync', couch);
  await upToDate(page);
  const alert = page.getByRole('main').getByRole('alert');

  couch.fail({ on: /_bulk_docs/, status: 429, headers: { 'Retry-After': '600' } });
  await complete(app, 'Buy milk');
  await expect(alert).toContainText('too many requests (429). Listsmith keeps trying.');
  await expect(syncState(page)).toHaveText('Not syncing, 1 edit queued');
  await app.expectAccessible();
  await app.choose(/^Workspace: /, 'Delete workspace…');
  await expect(page.getByRole('alertdialog')).toContainText(
    /copy on the server stays.*1 edit has not reached the server/,
  );
  await press(page, 'Cancel');
  couch.fail({
    on: /_bulk_docs/,
    status: 503,
    body: '{"error":"no","reason":"first-secret"}',
    headers: { 'Retry-After': '600' },
  });
  await press(page, 'Try now');
  await expect(alert).toContainText('The server has a fault (503). Listsmith keeps trying.');
  couch.fail({ on: /_bulk_docs/, cut: true });
  await press(page, 'Try now');
  await upToDate(page);

  await app.reload();
  await complete(app, 'Call Ann');
  await expect(syncState(page)).toHaveText('Password needed, 1 edit queued');
  const journal = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, document.cookie]));
  const stored = JSON.stringify(await readDatabase(page));
  expect(stored).toContain(couch.address);
  expect(stored + journal).not.toContain('secret');
  await enterPassword(page, 'first-secret');
  await upToDate(page);

  couch.password = 'second-secret';
  await complete(app, 'Sand the door');
  await expect(alert).toContainText('The user name or password is wrong.');
  await press(page, 'Enter password');
  await page.getByLabel('Keep the password on this device').check();
  await page.getByLabel('Password', { exact: true }).fill('second-secret');
  await page.keyboard.press('Enter');
  await upToDate(page);
  await app.reload();
  await upToDate(page);
  expect(JSON.stringify(await couch.documents()).match(/"done":true/g)).toHaveLength(3);

  await press(page, 'Export');
  const exported = await downloadBy(app.button('Download workspace'));
  const sent = couch.requests.map(({ path, body }) => path + body);
  expect(JSON.stringify([exported, sent, page.url(), await page.content()])).not.toContain('secret');
});

test('one tab syncs for both, and the other takes over when it closes', async ({
  app: second,
  context,
  couch,
}) => {
  // This tab comes later, so that the other has the lock.
  await second.page.goto('about:blank');
  const first = new App(await context.newPage());
  await first.open();
  await connect(first.page, 'sync', couch);
  await upToDate(first.page);
  await second.open();
  await upToDate(second.page);
  const syncLocks = () =>
    second.page.evaluate(async () => {
      const { held = [], pending = [] } = await navigator.locks.query();
      return [held, pending].map(
        (locks) => locks.filter(({ name }) => name?.startsWith('listsmith:sync')).length,
      );
    });
  await expect.poll(syncLocks).toEqual([1, 1]);
  const countDone = async () => JSON.stringify(await couch.documents()).match(/"done":true/g)?.length;

  couch.fail({ on: /_bulk_docs/, status: 500, headers: { 'Retry-After': '600' } });
  await complete(second, 'Buy milk');
  for (const { page } of [first, second])
    await expect(syncState(page)).toHaveText('Not syncing, 1 edit queued');
  await press(second.page, 'Try now');
  for (const { page } of [first, second]) await upToDate(page);
  expect(await countDone()).toBe(1);

  await first.page.close();
  await expect.poll(syncLocks).toEqual([1, 0]);
  await complete(second, 'Call Ann');
  await upToDate(second.page);
  expect(await countDone()).toBe(2);

  await press(second.page, 'Sync');
  await press(second.page, 'Stop syncing');
  await press(second.page, 'Stop');
  await expect.poll(syncLocks).toEqual([0, 0]);
  await expect(second.titles).toHaveText(['Sand the door']);
  expect(await connectionsOf(second.page)).toEqual([]);
});
