import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { App, backupOf, expect, smartList } from './app';
import { test } from './receiver';
import { downloadBy, fillDisk, holdDatabase, openBlank, readDatabase } from './storage';
import { upToDate } from './sync-dialog';

const TASKS = backupOf([{ title: 'Buy milk' }, { title: 'Call Ann' }, smartList('Calls', 'title:call')]);

const [VERSION_1, VERSION_2, VERSION_3, VERSION_4] = [1, 2, 3, 4].map((version) =>
  JSON.parse(readFileSync(new URL(`fixtures/database-${version}.json`, import.meta.url), 'utf8')),
);

/** Writes a database as a release left it. */
async function plant(page: Page, dump: typeof VERSION_1) {
  await openBlank(page);
  await page.evaluate(
    ({ version, stores, localStorage: entries }) =>
      new Promise((resolve, reject) => {
        for (const [key, value] of Object.entries(entries)) localStorage.setItem(key, JSON.stringify(value));
        const request = indexedDB.open('listsmith', version);
        request.onupgradeneeded = () => {
          for (const { name, keyPath, records } of stores) {
            const store = request.result.createObjectStore(name, { keyPath });
            for (const { key, value } of records) store.put(value, key);
          }
        };
        request.onsuccess = () => resolve(request.result.close());
        request.onerror = () => reject(request.error);
      }),
    dump,
  );
}

async function countRecords(page: Page) {
  const { workspaces, lists, pages } = await readDatabase(page);
  return { workspaces: workspaces.length, lists: lists.length, pages: pages.length };
}

test('a database of version 1 opens with all that it holds, its journal included', async ({ page }) => {
  await plant(page, VERSION_1);
  const app = new App(page);
  await app.open();
  await expect(app.workspace).toHaveText('Garden');
  await expect(app.lists).toHaveText(['Everything 3', 'Outside this week 2', 'Half typed 1']);
  await expect(app.listName).toHaveValue('Outside this week');
  await app.expectFilter('@outside dueDate endOfWeek <= &&');
  await expect(app.grid.getByRole('row')).toHaveText([/^Title/, /^Spring beds 2/, /^Sow 🌱/, /^Dig/]);
  await app.openList('Half typed');
  await app.expectFilter('title:dig title:sow |');
  await app.saved();
});

test('a database of version 2 opens with its connection, and sends the edits that it had queued', async ({
  page,
  couch,
}) => {
  const dump = structuredClone(VERSION_2);
  const { address, user, password } = couch;
  Object.assign(dump.stores.find(({ name }) => name === 'connections').records[0].value, {
    address,
    user,
    password,
  });
  await plant(page, dump);
  const app = new App(page);
  await app.open();
  await expect(app.lists).toHaveText([/^Everything 3/, /^Outside this week/, /^Half typed/]);
  await expect(app.titles).toHaveText([/^Sow 🌱/, /^Dig deep/]);
  await upToDate(page);
  const sent = Object.fromEntries((await couch.documents()).map((document) => [document._id, document]));
  expect(sent).toMatchObject({
    'item:t2': { value: { title: 'Dig deep' }, edited: { title: expect.arrayContaining([1773829807000]) } },
    'list:t5': { value: { name: 'Outside this week' } },
    workspace: { value: { name: 'Garden', settings: { weekStart: 'sunday' } } },
  });
});

test('a database of version 3 opens with its pages of both forms, and an edit of either lasts', async ({
  page,
}) => {
  await plant(page, VERSION_3);
  const app = new App(page);
  await app.open();
  await expect(app.titles).toHaveText([/^Sow 🌱/, /^Dig deep/, /^Rake/]);
  await expect(app.rows.filter({ hasText: 'Dig deep' })).toContainText(/1\sh/);
  for (const title of ['Dig deep', 'Rake'])
    await app.rows.filter({ hasText: title }).getByRole('checkbox', { name: 'Complete' }).click();
  await app.expectCount(1);
  await app.saved();
  await app.reload();
  await expect(app.titles).toHaveText([/^Sow 🌱/]);
});

test('a database of version 4 opens with its webhook', async ({ page, receiver }) => {
  await plant(
    page,
    JSON.parse(JSON.stringify(VERSION_4).replaceAll('http://127.0.0.1:1/hook', receiver.url)),
  );
  const app = new App(page);
  await app.open();
  await expect(app.titles).toHaveText([/^Sow 🌱/, /^Dig deep/, /^Rake/]);
  expect((await readDatabase(page)).hooks).toMatchObject([
    { secret: '5e'.repeat(32), on: { url: receiver.url } },
  ]);
});

test('a database of a later version is refused and left alone, and the app can work from memory', async ({
  page,
}) => {
  await plant(page, { ...VERSION_1, version: 1000 });
  const before = await readDatabase(page);
  const app = new App(page);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('this version cannot open it');
  await app.expectAccessible();
  await expect(app.grid).toBeHidden();
  await app.button('Use a sample, without saving').click();
  await app.answered();
  await expect(page.getByRole('alert')).toContainText('A newer version of Listsmith');
  await expect(page.getByText('Saved in this browser')).toBeHidden();
  await app.importFile(TASKS);
  await app.setFilter('title:milk');
  await app.choose('Workspace: tasks', /^Sample workspace/);
  await app.choose('Workspace: Sample workspace', /^tasks/);
  await app.expectFilter('title:milk');
  await expect(app.titles).toHaveText(['Buy milk']);
  expect(await readDatabase(page)).toEqual(before);
});

test('damaged records are set aside and reported, and the rest opens', async ({ page }) => {
  const dump = structuredClone(VERSION_1);
  const records = (store) => dump.stores.find(({ name }) => name === store).records;
  const [workspace, catalog, first] = ['workspaces', 'catalogs', 'pages'].map(
    (store) => records(store)[0].value,
  );
  const list = records('lists')[2].value;
  const second = { ...first, index: 1, items: '[{"id":"cut sho' };
  workspace.listOrder = 7;
  catalog.labels.push(null);
  list.filter = '{"kind":"group","id":"g","operator":"all","children":[3]}';
  first.items = first.items.replace('"title":"Dig"', '"title":["Dig"]');
  records('pages').push({ value: second });
  await plant(page, { ...dump, localStorage: {} });
  const app = new App(page);
  await app.open();
  await expect(app.workspace).toHaveText('Garden');
  await expect(app.lists).toHaveText(['Everything 2', 'Outside this week 1']);
  for (const what of ['name and settings', 'catalog', 'the list “Half typed”', '1 item', 'a page of items']) {
    await expect(page.getByRole('alert')).toContainText(`${what} in “Garden”`);
  }
  await app.button('Got it').click();
  await app.rows.filter({ hasText: 'Sow' }).getByRole('checkbox', { name: 'Complete' }).click();
  await app.expectCount(1);
  await app.saved();

  await app.reload();
  await app.button('About storage').click();
  const kept = JSON.parse(await downloadBy(app.button('Download'))).map(({ record }) => record);
  expect(new Set(kept)).toEqual(new Set([workspace, catalog, list, first, second]));
  await app.button('Close').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('blocked storage is said plainly, and the sample works from memory', async ({ app, page }) => {
  await app.reloadWithWorkerScript(
    `indexedDB.open = () => { throw new DOMException('No', 'SecurityError') }`,
  );
  await expect(page.getByRole('alert')).toContainText('This browser does not let Listsmith store data.');
  await app.setFilter('title:"Renew the domain"');
  await app.expectCount(1);
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
});

test('two tabs on a first visit make one sample', async ({ context }) => {
  const tabs = [new App(await context.newPage()), new App(await context.newPage())];
  // Neither gets the sample's code until both have found the database empty.
  const waiting: (() => Promise<void>)[] = [];
  await context.route(/sample-workspace/, (route) => {
    if (waiting.push(() => route.continue()) === 2) for (const release of waiting) void release();
  });
  await Promise.all(tabs.map((tab) => tab.open()));
  for (const tab of tabs) await tab.saved();
  expect(waiting).toHaveLength(2);
  expect(await countRecords(tabs[0].page)).toMatchObject({ workspaces: 1, pages: 1 });
});

test('two tabs do not overwrite each other', async ({ app, context }) => {
  await app.importFile(TASKS);
  const other = new App(await context.newPage());
  await other.open();
  await app.setFilter('title:milk');
  await app.saved();
  await other.openList('Calls');
  await other.openList('Everything');
  await other.listName.fill('Milk');
  await other.button('New list').click();
  await other.saved();
  await app.reload();
  await expect(app.lists).toHaveText(['Milk 1', 'Calls 1', 'Untitled list 2']);
});

test('"Saved" waits for the commit', async ({ app, page }) => {
  const release = await holdDatabase(page);
  await app.setFilter('@quick');
  await expect(page.getByText('Saving in this browser')).toBeVisible();
  await expect(page.getByText('Saved in this browser')).toBeHidden();
  await release();
  await app.saved();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('keystrokes that had not reached the database when the page closed are kept', async ({
  app,
  context,
}) => {
  const holder = await context.newPage();
  await openBlank(holder);
  const release = await holdDatabase(holder);
  await app.button('New list').click();
  await app.rpn.pressSequentially('@quick @easy ||');
  await app.page.close();
  await release();
  const next = new App(await context.newPage());
  await next.open();
  await expect(next.listName).toHaveValue('Untitled list');
  await next.expectFilter('@quick @easy ||');
});

test('so is the last keystroke in a long filter, which is journalled only as the page goes', async ({
  app,
  context,
}) => {
  const holder = await context.newPage();
  await openBlank(holder);
  const release = await holdDatabase(holder);
  await context.clock.pauseAt(new Date('2026-03-18T11:00:00Z'));
  await app.enterFilter(`title:${'x'.repeat(2500)} title:"Renew the domain" ||`);
  await expect(app.page.getByText('Saving in this browser')).toBeVisible();
  expect(await app.page.evaluate(() => localStorage.length)).toBe(0);
  await app.page.close();
  await release();
  await context.clock.resume();
  const next = new App(await context.newPage());
  await next.open();
  await expect(next.titles).toHaveText([/Renew the domain/]);
});

test('a full disk is reported, and the edit is saved once there is room', async ({ app, page }) => {
  await app.importFile(TASKS);
  const makeRoom = await fillDisk(page, 'lists');
  await app.setFilter('title:milk');
  await expect(page.getByRole('alert')).toContainText('Not saved. This browser has no room left');
  await expect(page.getByText('Saved in this browser')).toBeHidden();
  await expect(app.titles).toHaveText(['Buy milk']);
  await makeRoom();
  await app.button('Try again').click();
  await app.saved();
  await app.reload();
  await app.expectFilter('title:milk');
});

test('an import that fails halfway stores nothing, and can be stored later', async ({ app, page }) => {
  const before = await countRecords(page);
  const makeRoom = await fillDisk(page, 'pages');
  await app.importFile(TASKS);
  await expect(page.getByRole('alert')).toContainText('no room left');
  expect(await countRecords(page)).toEqual(before);
  await app.setFilter('title:milk');
  await makeRoom();
  await app.button('Try again').click();
  await app.saved();
  await app.reload();
  await expect(app.titles).toHaveText(['Buy milk']);
});

for (const [shape, text] of [
  ['200 deep', `${'title:milk '.repeat(200)}${'&& || '.repeat(99)}&&`],
  ['200 functions deep', `title:milk ${'parent('.repeat(198)}true${')'.repeat(198)} ||`],
  ['5,000 wide', `title:milk${Array.from({ length: 4999 }, (_, index) => ` id:x${index} ||`).join('')}`],
]) {
  test(`a filter ${shape} is saved and opens again`, async ({ app }) => {
    await app.importFile(TASKS);
    await app.setFilter(text);
    await app.saved();
    await app.reload();
    await expect(app.titles).toHaveText(['Buy milk']);
  });
}
