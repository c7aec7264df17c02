import { expect, test } from 'vitest';
import { Couch } from '../../couch/client';
import { PAGE_SIZE } from '../../model/item-page';
import { disconnect, readConnection } from '../../storage/connections';
import { connect } from '../../storage/database';
import { readRefused } from '../../storage/overruled';
import { inspect } from './round';
import { Device, task } from './testing/device';
import { HOME, pair, serverForTest } from './testing/pair';

const WRITES = /_bulk_docs/;
const documentOf = async (server, id) => (await server.documents()).find(({ _id }) => _id === id);

test('a first upload and a first pull go on from where they were cut, with any ids', async () => {
  const server = await serverForTest();
  const odd = ['_design/a', '_local/b', 'a b/c?d', '🌱', '__proto__'].map((id) => task(id, { title: 'Odd' }));
  const items = [...odd, ...Array.from({ length: PAGE_SIZE }, (_, index) => task(`t${index}`))];
  const a = await new Device(new Couch(server)).start({ ...HOME, items });
  for (const after of [0, 1]) {
    server.fail({ on: WRITES, cut: true, after });
    await expect(a.sync()).rejects.toMatchObject({ kind: 'cut' });
  }
  await a.set('t0', { note: 'On a page that was sent' });
  await a.set('t1023', { note: 'On one that was not' });
  await a.remove('t1022');
  await a.sync();

  const b = await new Device(new Couch(server)).join();
  server.pageLimit = 600;
  server.fail({ on: /_changes/, cut: true, after: 1 });
  await expect(b.sync()).rejects.toMatchObject({ kind: 'cut' });
  const { checkpoint } = await readConnection(b.id);
  server.requests.length = 0;
  await b.sync();
  expect(server.requests[1].path).toContain(`since=${encodeURIComponent(checkpoint)}`);
  expect(await b.read()).toEqual(await a.read());
  expect([(await b.read()).items.length, await b.overruled()]).toEqual([items.length - 1, []]);
});

test('an edit whose reply was lost is not made again over a later one, and one made in flight is sent', async () => {
  const { server, a, b } = await pair();
  a.skew = 86_400_000;
  await a.set('milk', { title: 'Cream' });
  server.fail({ on: WRITES, cut: true });
  await expect(a.sync()).rejects.toMatchObject({ kind: 'cut' });
  await b.sync();
  await b.set('milk', { title: 'Butter' });
  const write = b.couch.write.bind(b.couch);
  b.couch.write = async (documents) => {
    b.couch.write = write;
    await b.set('milk', { title: 'Salted butter' });
    return write(documents);
  };
  for (const device of [b, a]) await device.sync();
  expect([(await a.item('milk')).title, await a.overruled()]).toEqual(['Salted butter', []]);
});

test('a refused document is told of, holds nothing else up, and is offered again', async () => {
  const server = await serverForTest();
  server.refused.add('item:door').add('item:milk');
  const [a, b] = [
    await new Device(new Couch(server)).start(HOME),
    await new Device(new Couch(server)).join(),
  ];
  for (const id of ['milk', 'shed']) await a.set(id, { note: 'Edited' });
  for (const device of [a, b]) await device.sync();
  expect((await b.read()).items).toMatchObject([{ id: 'shed', note: 'Edited' }]);
  expect(await readRefused(a.id)).toMatchObject(
    ['door', 'milk'].map((title) => ({ title, reason: 'This document is not allowed.' })),
  );
  server.refused.clear();
  for (const device of [a, b]) await device.sync();
  expect([await b.read(), await a.queued()]).toEqual([await a.read(), 0]);
});

test('what was refused can be deleted, and the deletion undone', async () => {
  const { server, a, b } = await pair();
  server.refused.add('Secret');
  await b.set('door', { title: 'Gate' });
  await b.sync();
  await a.add(task('new', { note: 'Secret' }));
  for (const id of ['milk', 'door']) await a.set(id, { note: 'Secret' });
  await a.remove('door');
  await a.sync();
  await a.remove('new', 'milk');
  for (const device of [a, b]) await device.sync();
  expect([await a.queued(), await a.read()]).toEqual([0, await b.read()]);
  expect((await b.read()).items.map(({ title }) => title)).toEqual(['Gate', 'shed']);
  expect(await b.overruled()).toMatchObject([{ title: 'Gate', isDeletion: true }]);

  server.refused.clear();
  for (const id of ['milk', 'new']) await a.add(task(id, { note: 'Secret' }));
  for (const device of [a, b]) await device.sync();
  expect([await b.item('milk'), await b.item('new')]).toMatchObject([{ note: 'Secret' }, { note: 'Secret' }]);
});

test('a branch that outlives a longer, erased one is not taken for a restored backup', async () => {
  const { server, a } = await pair();
  const base = await documentOf(server, 'item:milk');
  await server.put([{ _id: 'item:milk', _deleted: true }]);
  await a.sync();
  await server.replicateIn([{ ...base, _rev: '1-abc' }]);
  await a.sync();
  expect(await a.item('milk')).toEqual(base.value);
});

test('a restored backup is noticed though the latest edit was not the last change to arrive', async () => {
  const { server, a, b } = await pair();
  await a.set('door', { note: 'Before the backup' });
  await a.sync();
  const other = await serverForTest();
  await other.replicateIn(await server.documents());
  await a.set('milk', { note: 'After it' });
  await a.sync();
  const changes = b.couch.changes.bind(b.couch);
  b.couch.changes = async (query) => {
    const page = await changes(query);
    return {
      ...page,
      results: page.results
        .toSorted((left, right) => right.id.localeCompare(left.id))
        .filter(({ id }) => /milk|door/.test(id)),
    };
  };
  await b.sync();
  b.couch = new Couch(other);
  await expect(b.sync()).rejects.toThrow('earlier state');
});

test('other documents are passed over, and one erased on the server goes unless it has been edited', async () => {
  const { server, a, b } = await pair();
  await a.set('door', { note: 'Sand it' });
  await server.put([
    { _id: '_design/views' },
    { _id: 'item:other', title: 'Another program’s' },
    { _id: 'item:shed', listsmith: 1, value: { id: 'shed', title: 7 } },
    { _id: 'item:milk', _deleted: true },
    { _id: 'item:door', _deleted: true },
  ]);
  for (const device of [b, a, b]) await device.sync();
  expect((await b.read()).items).toMatchObject([{ id: 'door', note: 'Sand it' }, { title: 'shed' }]);
  expect(await b.overruled()).toMatchObject([{ title: 'door', isDeletion: true }]);
  await a.set('shed', { note: 'Kept here' });
  await a.sync();
  expect(await readRefused(a.id)).toMatchObject([
    { title: 'shed', reason: expect.stringContaining('cannot read') },
  ]);
});

test('revisions that two servers took are merged into one', async () => {
  const { server, a, b } = await pair();
  const base = await documentOf(server, 'item:milk');
  await a.set('milk', { title: 'Cream', dueDate: '2026-01-01' });
  await a.sync();
  const stamp = [1, 'elsewhere', 1];
  const value = { ...base.value, title: 'Butter', note: 'Salted' };
  await server.replicateIn([
    { ...base, _rev: '2-abc', value, edited: { title: stamp, note: stamp }, merged: { elsewhere: 1 } },
  ]);
  for (const device of [b, a]) await device.sync();
  expect(await a.item('milk')).toMatchObject({ title: 'Cream', dueDate: '2026-01-01', note: 'Salted' });
  expect(await a.overruled()).toMatchObject([{ field: 'title', value: 'Butter' }]);
  const { results } = await a.couch.changes({ limit: 100 });
  expect(results.filter(({ doc }) => doc._conflicts)).toEqual([]);
});

test('syncing stops, and keeps everything, at a database that is newer, emptied, replaced or put back', async () => {
  const { server, a, b } = await pair();
  const earlier = await server.documents();
  await a.set('milk', { note: 'Sent' });
  await a.sync();
  await a.set('door', { note: 'Not sent' });
  const before = await a.read();
  const stops = async (why) => {
    await expect(a.sync()).rejects.toMatchObject({ kind: 'foreign', message: expect.stringContaining(why) });
    expect([await a.read(), await a.queued()]).toEqual([before, 1]);
  };
  await server.put([{ _id: 'habit:run', listsmith: 2 }]);
  await stops('newer version');

  const other = await serverForTest();
  a.couch = new Couch(other);
  await stops('emptied or replaced');
  await other.replicateIn(earlier);
  await stops('earlier state');
  await other.put([{ _id: 'listsmith', listsmith: 1, database: 'another', workspaceId: b.id }]);
  await stops('emptied or replaced');
});

test('a database is told by what it holds, and only an empty one is uploaded to', async () => {
  const server = await serverForTest();
  const couch = new Couch(server);
  const a = await new Device(couch).start(HOME);
  await server.put([{ _id: '_design/auth' }, { _id: 'recipe' }]);
  expect(await inspect(couch)).toEqual({ kind: 'other' });
  await expect(a.sync()).rejects.toThrow('not empty');
  await server.put([{ _id: 'recipe', db: 'Tasks' }]);
  expect(await inspect(couch)).toEqual({ kind: 'marvin' });
  await server.put([{ _id: 'recipe', _deleted: true }]);
  expect(await inspect(couch)).toEqual({ kind: 'empty' });
  await a.sync();
  expect(await inspect(couch)).toEqual({ kind: 'listsmith', name: 'Home', id: a.id });
});

test('a workspace cannot be joined before its name and settings have been sent', async () => {
  const server = await serverForTest();
  const couch = new Couch(server);
  const a = await new Device(couch).start(HOME);
  server.fail({ on: WRITES, cut: true });
  await expect(a.sync()).rejects.toMatchObject({ kind: 'cut' });
  expect(await inspect(couch)).toEqual({ kind: 'claimed' });
  await a.sync();
  expect(await inspect(couch)).toMatchObject({ kind: 'listsmith', name: 'Home' });
});

test('a damaged page is filled again from the server, and a disconnected workspace keeps its edits', async () => {
  const { a, b } = await pair();
  await (await connect()).put('pages', { workspaceId: b.id, index: 0, items: '[{"id":' });
  expect((await b.read()).items).toEqual([]);
  await b.sync();
  expect(await b.read()).toEqual(await a.read());

  await b.change({ kind: 'editWorkspace', values: { openListId: 'y' } });
  expect(await b.queued()).toBe(0);
  await b.set('milk', { note: 'Mine' });
  await disconnect(b.id);
  await b.set('door', { note: 'Mine' });
  expect([await b.queued(), (await b.item('milk')).note]).toEqual([0, 'Mine']);
  await expect(b.sync()).rejects.toThrow('no longer connected');
});
