import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { type Apache, COUCHDB } from '../src/couch/testing/apache';
import { ADA, databaseForAda, setUpAsDocumented } from '../src/couch/testing/set-up';
import { App, BACKUP, backupOf, test as base, expect, NOW } from './app';
import { itemsOf } from './item-controls';
import { connect, press, syncDialog, syncState, tryConnecting, upToDate } from './sync-dialog';

// The page talks to the real server here, with nothing between them.

const test = base.extend<{ server: Apache }>({
  imported: backupOf([{ title: 'Buy milk' }, { title: 'Call Ann' }, { title: 'Sand the door' }]),
  server: async ({ baseURL }, use) => {
    const server = await setUpAsDocumented(new URL(String(baseURL)).origin);
    await use(server);
    await server.close();
  },
});

test.skip(!COUCHDB, 'LISTSMITH_COUCHDB names no server.');

const configure = (server: Apache, setting: string, value: unknown) =>
  server.admin('PUT', `/_node/_local/_config/${setting}`, String(value));

async function rename(app: App, title: string, to: string) {
  await itemsOf(app).showDetails(title);
  await itemsOf(app).enter('Title', to);
}

test('two devices sync through a crash of the server, and stop when its database is replaced', async ({
  app,
  page,
  server,
  browser,
  baseURL,
}) => {
  const login = { ...ADA, address: `${server.origin}/tasks` };
  await using context = await browser.newContext({ baseURL, serviceWorkers: 'block', timezoneId: 'UTC' });
  await context.clock.setSystemTime(NOW.getTime() + 3_600_000);
  const laptop = new App(await context.newPage());
  await laptop.open();
  await connect(page, 'sync', login);
  await upToDate(page);
  await connect(laptop.page, 'join', login);
  await upToDate(laptop.page);
  await itemsOf(app).row('Call Ann').getByText('Call Ann').click();
  await app.choose('More for this item', 'Delete');
  await expect(laptop.titles).toHaveText(['Buy milk', 'Sand the door']);

  await server.kill();
  await rename(app, 'Buy milk', 'Buy oat milk');
  await rename(laptop, 'Buy milk', 'Buy cream');
  for (const device of [app, laptop])
    await expect(syncState(device.page)).toHaveText('Offline, 1 edit queued');
  await server.startAgain();
  for (const device of [app, laptop]) {
    await device.page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(device.titles).toHaveText(['Buy cream', 'Sand the door']);
    await upToDate(device.page);
  }
  await expect(app.button('1 conflict')).toBeVisible();

  const alert = page.getByRole('main').getByRole('alert');
  await server.admin('DELETE', '/tasks');
  await expect(alert).toContainText('no database of this name');
  await databaseForAda(server, { path: '/tasks' });
  await press(page, 'Try now');
  await expect(alert).toContainText('emptied or replaced');
  await expect(app.titles).toHaveText(['Buy cream', 'Sand the door']);
});

test('each refusal of the server has its own message', async ({ app, page, server }) => {
  const login = { ...ADA, address: `${server.origin}/tasks` };
  async function expectProblem(other: object, message: string) {
    await tryConnecting(page, 'sync', { ...login, ...other });
    await expect(syncDialog(page).getByRole('alert')).toContainText(message);
  }
  await server.admin('PUT', '/private');
  await configure(server, 'chttpd/enable_cors', false);
  await expectProblem({ address: `${server.origin}/other` }, 'Enable CORS');
  await configure(server, 'chttpd/enable_cors', true);
  await configure(server, 'chttpd/require_valid_user', true);
  await expectProblem({ password: 'guess' }, 'The user name or password is wrong.');
  await expectProblem({ address: `${server.origin}/private` }, 'does not allow this user');
  await expectProblem({ address: `${server.origin}/mine` }, 'no database of this name');
  await press(page, 'Create the database');
  await expect(syncDialog(page).getByRole('alert')).toContainText('not a server admin');

  await server.admin('PUT', '/tasks/_design/rules', {
    validate_doc_update: 'function (doc) { if (/Ann/.test(toJSON(doc))) throw { forbidden: "No names." }; }',
  });
  await connect(page, 'sync', login);
  await expect(syncState(page)).toContainText('Not all synced');
  await press(page, 'Sync');
  await expect(syncDialog(page)).toContainText('No names.');
  await press(page, 'Close');
  await rename(app, 'Call Ann', 'Call her');
  await upToDate(page);
});

test('a request far over the server’s limit holds up only what is too large', async ({
  app,
  page,
  server,
}) => {
  await configure(server, 'chttpd/max_http_request_size', 100_000);
  const notes = Array.from({ length: 200 }, (_, index) => ({
    title: `Note ${index}`,
    note: 'x '.repeat(20_000),
  }));
  await app.importFile(backupOf([...notes, { title: 'Novel', note: 'x '.repeat(2_000_000) }]));
  await connect(page, 'sync', { ...ADA, address: `${server.origin}/tasks` });
  await expect(syncState(page)).toHaveText('Not all synced, 1 edit queued', { timeout: 40_000 });
  await press(page, 'Sync');
  await expect(syncDialog(page)).toContainText(/Novel.*larger than the server allows/);
});

test('a sharded Marvin database is followed and queried like its backup', async ({ app, page, server }) => {
  const database = await databaseForAda(server, { shards: 8 });
  const write = (docs: object[]) => server.admin('POST', `${database.path}/_bulk_docs`, { docs });
  const task = { db: 'Tasks', title: 'Passing', parentId: 'unassigned' };
  const documents = JSON.parse(readFileSync(BACKUP, 'utf8')).map((doc: object) => ({
    ...doc,
    _rev: undefined,
  }));
  await write([...documents, { _id: '_design/views' }, { _id: 'gone', ...task, _deleted: true }]);
  const env = { ...process.env, LISTSMITH_USER: ADA.user, LISTSMITH_PASSWORD: ADA.password };
  const query = (input: string) =>
    execFileSync('node', ['dist/cli/listsmith.js', 'query', input, '--format=ids'], {
      env,
      encoding: 'utf8',
    });
  expect(query(database.address)).toBe(query(BACKUP));

  await app.importFile();
  const rows = await app.rowIds();
  await connect(page, 'follow', database);
  await upToDate(page);
  await expect.poll(() => app.rowIds()).toEqual(rows);
  await app.setFilter('title:passing');
  const [{ rev }] = await write([{ _id: 'passing', ...task }]);
  await expect(app.titles).toHaveText(['Passing']);
  await write([{ _id: 'passing', _rev: rev, _deleted: true }]);
  await app.expectCount(0);
});
