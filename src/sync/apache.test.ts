import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Couch } from '../couch/client';
import { readFeed } from '../couch/feed';
import { ADMIN, type Apache, COUCHDB } from '../couch/testing/apache';
import { ADA, databaseForAda, setUpAsDocumented } from '../couch/testing/set-up';
import { taskDoc } from '../formats/testing/backups';
import { newId } from '../model/ids';
import { addConnected } from '../storage/connections';
import { readRefused } from '../storage/overruled';
import { readWorkspace } from '../storage/workspaces';
import { followRound } from './follow/follow';
import { Device, task } from './replicate/testing/device';
import { HOME } from './replicate/testing/pair';

// What only the real server does, asked of it directly by a user who is no admin.

let server: Apache;

async function sync(...devices) {
  for (const device of devices) await device.sync();
}
async function pair(data = HOME) {
  const database = await databaseForAda(server);
  const couch = new Couch(database);
  const [a, b] = [await new Device(couch).start(data), await new Device(couch).join()];
  await sync(a, b);
  return { ...database, a, b };
}
async function limit(setting, bytes) {
  const path = `/_node/_local/_config/${setting}`;
  await server.admin('PUT', path, String(bytes));
  onTestFinished(() => server.admin('DELETE', path));
}
const copy = (from, to) =>
  server.admin('POST', '/_replicate', {
    source: { url: server.origin + from, auth: { basic: { username: ADMIN.user, ...ADMIN } } },
    target: { url: server.origin + to, auth: { basic: { username: ADMIN.user, ...ADMIN } } },
  });
const many = (count) => Array.from({ length: count }, (_, index) => task(`t${index}`));

describe.skipIf(!COUCHDB)('Apache CouchDB', () => {
  beforeAll(async () => {
    server = await setUpAsDocumented();
  }, 60_000);
  afterAll(() => server?.close());

  test('tells a wrong password, no login, no permission and no database apart', async () => {
    const { address } = await databaseForAda(server);
    const problemOf = (login) =>
      new Couch({ address, ...login }).changes({ limit: 1 }).catch((error) => error);
    expect((await problemOf({ ...ADA, password: 'guess' })).message).toContain('password is wrong');
    expect((await problemOf({})).message).toContain('needs a user name');
    const zoe = { user: 'zoë', password: 'pässwörd-密:@/' };
    await server.admin('PUT', '/_users/org.couchdb.user:zoë', {
      name: zoe.user,
      password: zoe.password,
      roles: [],
      type: 'user',
    });
    expect(await problemOf(zoe)).toMatchObject({ kind: 'forbidden', isPassing: false });
    const missing = { ...ADA, address: `${address}-not` };
    expect((await problemOf(missing)).kind).toBe('missing');
    await expect(new Couch(missing).create()).rejects.toThrow('not a server admin');
    await expect(new Couch({ ...ADMIN, address: `${address}X` }).create()).rejects.toThrow('lowercase');
  });

  test.each([
    ['{ forbidden: "No secrets." }', 'No secrets.'],
    ['{ unauthorized: "No secrets." }', 'No secrets.'],
    ['new Error("No secrets.")', 'gave no reason'],
  ])('a validate_doc_update that throws %s holds up only its document', async (thrown, reason) => {
    const { path, a, b } = await pair();
    await server.admin('PUT', `${path}/_design/rules`, {
      validate_doc_update: `function (doc) { if (doc.value.note === "secret") throw ${thrown}; }`,
    });
    await a.set('milk', { note: 'secret' });
    await a.set('door', { note: 'open' });
    await sync(a, b);
    expect(await readRefused(a.id)).toMatchObject([
      { title: 'milk', reason: expect.stringContaining(reason) },
    ]);
    expect((await b.item('door')).note).toBe('open');
    await a.remove('milk');
    await sync(a, b);
    expect([await a.queued(), await b.read()]).toEqual([0, await a.read()]);
  });

  test.each(['couchdb/max_document_size', 'chttpd/max_http_request_size'])(
    'under %s all goes but the document that is too large',
    async (setting) => {
      await limit(setting, 2000);
      const { a, b } = await pair({ ...HOME, items: many(300) });
      await a.edit({
        items: many(300).map(({ id }) => ({ id, set: { note: id === 't7' ? 'x'.repeat(5000) : 'Short' } })),
      });
      await sync(a, b);
      expect(await readRefused(a.id)).toMatchObject([
        { title: 't7', reason: expect.stringContaining('larger') },
      ]);
      await a.remove('t7');
      await sync(a, b);
      expect([await a.queued(), await b.read()]).toEqual([0, await a.read()]);
    },
  );

  test('half an emoji holds up only its document, until it is deleted from the text', async () => {
    const { a, b } = await pair({ ...HOME, items: [task('cut', { title: 'Sow \ud83c' }), task('milk')] });
    expect(await readRefused(a.id)).toMatchObject([
      { reason: expect.stringContaining('half of a character') },
    ]);
    await a.set('cut', { title: 'Sow' });
    await sync(a, b);
    expect((await b.read()).items).toMatchObject([{ title: 'Sow' }, { title: 'milk' }]);
  });

  test('eight shards give every change, in pages, and `pending` counts down to none', async () => {
    const database = await databaseForAda(server, { shards: 8 });
    const couch = new Couch(database);
    await couch.write(many(200).map(({ id }) => ({ _id: id })));
    for (const size of [7, 64]) {
      const ids = [];
      for await (const { results, pending } of readFeed(couch, undefined, size)) {
        ids.push(...results.map(({ id }) => id));
        expect(ids.length + pending).toBe(200);
      }
      expect(ids.sort()).toEqual(
        many(200)
          .map(({ id }) => id)
          .sort(),
      );
    }
  });

  test('conflicts made by replication are merged, on both sides at once and after compaction', async () => {
    const { path, a, b } = await pair();
    const other = await databaseForAda(server, { shards: 3 });
    await copy(path, other.path);
    const c = await new Device(new Couch(other)).join();
    await c.sync();
    await a.set('milk', { title: 'Cream', note: 'Fresh' });
    await a.remove('door');
    await c.set('milk', { title: 'Butter' });
    await c.set('door', { note: 'Sand it' });
    await sync(a, c);
    for (let turn = 0; turn < 2; turn++) {
      await copy(path, other.path);
      await copy(other.path, path);
      await server.admin('POST', `${path}/_compact`, {});
      await expect
        .poll(async () => (await server.admin('GET', path)).compact_running, { timeout: 30_000 })
        .toBe(false);
      await sync(a, b, c);
    }
    expect(await a.item('milk')).toMatchObject({ title: 'Butter', note: 'Fresh' });
    expect((await a.overruled()).map(({ title, value }) => [title, value]).sort()).toEqual([
      ['Butter', 'Cream'],
      ['door', undefined],
    ]);
    for (const device of [b, c]) expect(await device.read()).toEqual(await a.read());
    expect((await c.couch.changes({ limit: 99 })).results.filter(({ doc }) => doc._conflicts)).toEqual([]);
  });

  test('a purged document does not stop the syncing', async () => {
    const { path, a } = await pair();
    await a.remove('milk');
    await a.sync();
    const { _rev } = await server.admin('GET', `${path}/item:milk`);
    await server.admin('POST', `${path}/_purge`, { 'item:milk': [_rev] });
    await a.set('door', { note: 'After the purge' });
    await a.sync();
    expect(await a.queued()).toBe(0);
  });

  test('a database that is deleted and made again stops the syncing, and everything is kept', async () => {
    const { path, a } = await pair();
    const before = await a.read();
    await server.admin('DELETE', path);
    await expect(a.sync()).rejects.toMatchObject({ kind: 'missing' });
    await databaseForAda(server, { path });
    await expect(a.sync()).rejects.toThrow('emptied or replaced');
    expect(await a.read()).toEqual(before);
  });

  test('a followed database that is made again is read anew', async () => {
    const database = await databaseForAda(server);
    const couch = new Couch(database);
    const workspaceId = newId();
    await addConnected('Marvin', { workspaceId, mode: 'follow', address: database.address }, 0);
    async function idsAfter(...ids) {
      await couch.write(ids.map((id) => taskDoc(id)));
      await followRound({ workspaceId, couch, signal: new AbortController().signal, tell() {} });
      return [...(await readWorkspace(workspaceId)).data.items]
        .map(({ id }) => id)
        .sort()
        .join('');
    }
    expect(await idsAfter(...'abcdef')).toBe('abcdef');
    const { instance } = await couch.info();
    // CouchDB notes the time of making in whole seconds.
    await expect.poll(() => Date.now() / 1000, { timeout: 30_000 }).toBeGreaterThan(Number(instance) + 1);
    await server.admin('DELETE', database.path);
    await databaseForAda(server, { path: database.path });
    expect(await idsAfter(...'axyz')).toBe('axyz');
  });

  test('after the server is killed and started again, syncing goes on from its checkpoint', async () => {
    const { a, b } = await pair();
    await a.set('milk', { note: 'Before' });
    await a.sync();
    await server.kill();
    await a.set('door', { note: 'While it was down' });
    await expect(a.sync()).rejects.toMatchObject({ isPassing: true });
    await server.startAgain();
    await sync(a, b);
    expect([await a.queued(), await b.read()]).toEqual([0, await a.read()]);
  });
});
