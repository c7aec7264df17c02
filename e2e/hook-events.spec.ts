import { inflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { App, backupOf, smartList } from './app';
import { clipboardOf } from './guide';
import { hooksOf } from './hook-controls';
import { itemsOf } from './item-controls';
import { expect, test } from './receiver';
import { downloadBy, readDatabase } from './storage';
import { connect, upToDate } from './sync-dialog';

const home = { labelIds: ['home'] };
const WAKES_AT = Date.UTC(2100, 0, 1, 12);
const DOCUMENTS = [
  { _id: 'paint', title: 'Buy paint', ...home },
  { _id: 'sand', title: 'Sand the door', ...home },
  { _id: 'sweep', title: 'Sweep', ...home, itemSnoozeTime: WAKES_AT },
  { _id: 'call', title: 'Call Ann' },
  { _id: 'strategySettings.labels', db: 'ProfileItems', val: [{ _id: 'home', title: 'home' }] },
  smartList('Inner', '@home'),
  smartList('Jobs', 'list:Inner isSnoozed ! &&'),
];
test.use({ imported: backupOf(DOCUMENTS), permissions: ['clipboard-read', 'clipboard-write'] });

async function storedHooks(page: Page) {
  const { hooks, hookMembers, hookOutbox, hookSeen } = await readDatabase(page);
  return { hooks, all: [hooks, hookMembers, hookOutbox, hookSeen].flat(), seen: hookSeen.at(-1)?.version };
}

test('one tab sends, another takes over, and a retry outlives a reload', async ({
  app,
  context,
  receiver,
}) => {
  const other = new App(await context.newPage());
  await other.open();
  await other.openList('Jobs');
  await hooksOf(other).turnOn(receiver.url);
  // Whichever tab got the lock, the reload leaves it with the other.
  await app.reload();
  await app.openList('Jobs');
  const { page } = app;
  const { state, press, log, outcome, complete, tryUntil } = hooksOf(app);
  await itemsOf(app).showDetails('Buy paint');
  await itemsOf(app).enter('Title', 'Buy blue paint');
  await expect.poll(() => receiver.events).toEqual(['update Buy blue paint']);
  const [sent] = receiver.received;
  expect(sent.body).toMatchObject({ type: 'Task', updatedFrom: { title: 'Buy paint' } });
  expect(sent.event).toBe('Task');
  expect(sent.headers).not.toHaveProperty('referer');
  expect(receiver.isSignedWith(sent, (await storedHooks(page)).hooks[0].secret)).toBe(true);

  // An unanswered request gives a second sender the time to show itself.
  receiver.answer = () => undefined;
  await complete('Sand the door');
  await expect.poll(() => receiver.received.length).toBe(2);
  await expect(other.titles).toHaveText([/^Buy blue paint/]);
  expect(receiver.received).toHaveLength(2);
  Object.assign(receiver, { answer: undefined, status: 503 });
  await other.page.close();
  await expect(app.button('Webhook failing')).toBeVisible();

  await app.reload();
  await app.button('Webhook failing').click();
  receiver.status = 200;
  await tryUntil('changes to the list go to');
  await expect(log.first()).toContainText(/Delivered \(200\), try \d/);
  expect(new Set(receiver.received.slice(1).map(({ id, text }) => id + text)).size).toBe(1);
  expect(receiver.received[1].id).not.toBe(sent.id);

  await press('Done');
  await context.setOffline(true);
  await complete('Buy blue paint');
  await app.button('Webhook offline').click();
  await context.setOffline(false);
  await expect(log.first()).toContainText('remove Buy blue paint Delivered');

  receiver.allowsCors = false;
  await press('Send a test');
  await expect(outcome).toContainText('its CORS settings refuse this page');
  await receiver.close();
  await press('Send a test');
  await expect(outcome).toContainText('cannot be reached');
  await expect(log).toContainText([/Unreachable/, /CORS refusal/, /Delivered/]);
  await expect(state).toContainText('changes to the list go to');
});

test('edits of filters and names send nothing, and time does', async ({ app, page, receiver }) => {
  await app.openList('Jobs');
  await hooksOf(app).turnOn(receiver.url);
  async function seen(edit: () => Promise<unknown>, count: number) {
    const before = (await storedHooks(page)).seen;
    await edit();
    await expect(app.list('Jobs')).toHaveText(`Jobs ${count}`);
    await app.saved();
    await expect.poll(async () => (await storedHooks(page)).seen).toBeGreaterThan(before);
  }
  const undo = () => app.button('Undo').click();
  await seen(() => app.setFilter('title:call'), 1);
  await seen(undo, 2);
  await seen(() => app.choose('Open items', 'Done items only'), 0);
  await seen(undo, 2);
  await app.openList('Inner');
  await seen(() => app.setFilter('@home !'), 1);
  await seen(undo, 2);
  await seen(async () => {
    await app.listName.fill('Indoors');
    await app.listName.press('Enter');
  }, 2);
  await app.button('Settings').click();
  await page.getByRole('tab', { name: 'Labels', exact: true }).click();
  await app.button('Edit home').click();
  await page.getByLabel('Name', { exact: true }).fill('house');
  await seen(() => app.button('Save').click(), 2);
  await app.button('Done').click();
  await app.expectFilter('@house');
  await seen(undo, 2);

  // The test's clock does not reach workers.
  const sender = page.workers().findLast((worker) => worker.url().includes('hooks.worker'));
  await sender?.evaluate((moment) => {
    const [{ now }, ahead] = [Date, moment - Date.now()];
    Date.now = () => now() + ahead;
    new BroadcastChannel('listsmith:hooks').postMessage('changed');
  }, WAKES_AT - 300);
  await expect.poll(() => receiver.events).toEqual(['create Sweep']);
  expect(Date.parse(receiver.received[0].body.createdAt)).toBeGreaterThanOrEqual(WAKES_AT);
});

test('a sync sends, the secret stays here, and what comes from outside is off', async ({
  app,
  page,
  couch,
  receiver,
}) => {
  const { dialog, state, press, turnOn, url } = hooksOf(app);
  await app.openList('Jobs');
  await turnOn(receiver.url);
  await connect(page, 'sync', couch);
  await upToDate(page);
  const [{ secret, listId }] = (await storedHooks(page)).hooks;
  async function editOnServer(id: string, values: object) {
    const found = (await couch.documents()).find(({ _id }) => _id === id);
    await couch.put([{ ...found, _id: id, value: { ...Object(found?.value), ...values } }]);
  }
  await editOnServer('item:call', home);
  await editOnServer('item:paint', { title: 'Buy oil' });
  await editOnServer('item:sand', { done: true });
  const events = ['create Call Ann', 'remove Sand the door', 'update Buy oil'];
  await expect.poll(() => receiver.events.toSorted()).toEqual(events);

  await app.button('Share').click();
  await app.button('Copy link').click();
  const [, packed] = (await clipboardOf(app)).split('#list=1.');
  const shared = JSON.parse(String(inflateSync(Buffer.from(packed, 'base64url'))));
  expect(shared).toEqual({ name: 'Jobs', text: 'list:Inner isSnoozed ! &&' });
  await page.keyboard.press('Escape');
  await app.button('Export').click();
  const file = await downloadBy(app.button('Download workspace'));
  await app.button('Close').click();
  for (const text of [file, couch.requests.map(({ body }) => body).join()]) {
    expect(text).toContain(receiver.url);
    expect(text).not.toContain(secret);
  }

  receiver.status = 503;
  await editOnServer('item:paint', { title: 'Buy wax' });
  await expect(app.button('Webhook failing')).toBeVisible();
  await editOnServer(`list:${listId}`, { hook: { url: `${receiver.url}/other` } });
  await app.button('Webhook changed, and off').click();
  await expect(state).toContainText('its URL was changed');
  await editOnServer(`list:${listId}`, { hook: undefined });
  await expect(url).toHaveValue('');
  await expect(dialog).toContainText('1 event queued');
  const sent = receiver.received.length;
  await press('Close');
  await app.choose(/^Workspace: /, 'Delete workspace…');
  await app.button('Delete workspace').click();
  await expect.poll(async () => (await storedHooks(page)).all).toEqual([]);
  await app.importFile({ name: 'a.json', mimeType: '', buffer: Buffer.from(file) });
  await app.button('Webhook off').click();
  await expect(state).toContainText('came with a file');
  expect(receiver.received).toHaveLength(sent);
});

test('a followed account’s changes are sent, and deleting the list ends that', async ({
  app,
  page,
  couch,
  receiver,
}) => {
  const task = (_id: string, title: string) => ({ _id, db: 'Tasks', title, parentId: 'unassigned' });
  await couch.put([
    task('milk', 'Buy milk'),
    task('tea', 'Buy tea'),
    { _id: 'jobs', ...smartList('Jobs', 'title:buy') },
  ]);
  await connect(page, 'follow', couch);
  await upToDate(page);
  await hooksOf(app).turnOn(receiver.url);
  await couch.put([task('milk', 'Buy oat milk'), task('jam', 'Buy jam'), { _id: 'tea', _deleted: true }]);
  const events = ['create Buy jam', 'remove Buy tea', 'update Buy oat milk'];
  await expect.poll(() => receiver.events.toSorted()).toEqual(events);

  await app.choose('Actions for Jobs', 'Delete');
  await app.saved();
  await app.reload();
  await expect.poll(async () => (await storedHooks(page)).all).toEqual([]);
});
