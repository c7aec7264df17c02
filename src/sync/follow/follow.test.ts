import 'fake-indexeddb/auto';
import { expect, onTestFinished, test } from 'vitest';
import { Couch } from '../../couch/client';
import { startCouch } from '../../couch/testing/server';
import { readMarvinBackup } from '../../formats/marvin/backup';
import { categoryDoc, fixture, profileDoc, taskDoc } from '../../formats/testing/backups';
import { newId } from '../../model/ids';
import { addConnected, queuedCount } from '../../storage/connections';
import { connect } from '../../storage/database';
import { countBatches } from '../../storage/followed';
import { PageMap } from '../../storage/pages';
import { saveChanges } from '../../storage/saving';
import { keysOf } from '../../storage/schema';
import { readWorkspace } from '../../storage/workspaces';
import { followRound } from './follow';

const BACKUP = JSON.parse(fixture('marvin-backup.json'));

const listDoc = (_id, val, fields = {}) => ({
  _id,
  db: 'SmartLists',
  name: _id,
  advanced: { op: 'y', val },
  ...fields,
});
const byId = (things) => things.toSorted((left, right) => left.id.localeCompare(right.id));
const withoutNodeIds = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, part) => (part?.kind && part.kind !== 'own' ? { ...part, id: 0 } : part)),
  );

async function follow(documents, options = {}) {
  const server = await startCouch(options);
  onTestFinished(server.close);
  await server.put(documents);
  const workspaceId = newId();
  await addConnected('Marvin', { workspaceId, mode: 'follow', address: server.address }, 0);
  const told = [];
  const { signal } = new AbortController();
  const data = async () => {
    const { items, ...rest } = (await readWorkspace(workspaceId)).data;
    return { items: [...items], ...rest };
  };
  return {
    server,
    workspaceId,
    told,
    data,
    async round(...changed) {
      if (changed.length > 0) await server.put(changed);
      await followRound({
        workspaceId,
        couch: new Couch(server),
        signal,
        tell: (progress) => told.push(progress),
      });
      return data();
    },
    edit: (edit) => saveChanges(workspaceId, [{ ...edit, workspaceId, at: 1 }], new Map(), new PageMap()),
  };
}

test('gives what the backup gives, in pages with progress, by GET alone', async () => {
  const { server, round, told } = await follow([...BACKUP, { _id: '_design/x' }], {
    pageLimit: 20,
    repeatsChanges: true,
  });
  const [followed, imported] = [await round(), readMarvinBackup(BACKUP).data];
  expect(byId(followed.items)).toEqual(byId(imported.items));
  expect(followed.settings).toEqual(imported.settings);
  for (const [name, entries] of Object.entries(imported.catalog))
    expect(withoutNodeIds(byId(followed.catalog[name]))).toEqual(withoutNodeIds(byId(entries)));
  expect(followed.lists[0].name).toBe('Everything');
  expect(withoutNodeIds(byId(followed.lists.slice(1)))).toEqual(withoutNodeIds(byId(imported.lists)));
  expect(told[0]).toEqual({ doing: 'receiving', done: 20, total: BACKUP.length + 1 });
  expect(told.at(-1).done).toBe(told.at(-1).total);
  expect(new Set(server.requests.map(({ method }) => method))).toEqual(new Set(['GET']));
});

test('goes on from the last whole page after a cut, and shows nothing half loaded', async () => {
  const { server, round, data } = await follow(
    ['a', 'b', 'c', 'd', 'e'].map((id) => taskDoc(id)),
    { pageLimit: 2 },
  );
  server.fail({ on: /_changes/, cut: true, after: 2 });
  await expect(round()).rejects.toMatchObject({ kind: 'cut' });
  expect((await data()).items).toEqual([]);
  expect((await round()).items).toHaveLength(5);
  const asked = server.requests.map(({ path }) => path).filter((path) => path.includes('_changes'));
  expect(asked.slice(2)).toEqual([asked[2], asked[2]]);
});

test('shows what it had stored when it was stopped at the end of the feed', async () => {
  const { server, workspaceId, round, data } = await follow([taskDoc('a')]);
  const stopping = new AbortController();
  const job = {
    workspaceId,
    couch: new Couch(server),
    signal: stopping.signal,
    tell: () => stopping.abort('stop'),
  };
  await expect(followRound(job)).rejects.toBe('stop');
  expect((await data()).items).toEqual([]);
  expect((await round()).items).toHaveLength(1);
});

test('follows edits, deletions and the trash, also in the items that they bear on', async () => {
  const labels = (...ids) =>
    profileDoc(
      'strategySettings.labels',
      ids.map((_id) => ({ _id, title: _id })),
    );
  const { round } = await follow([
    labels('x'),
    categoryDoc('work'),
    taskDoc('a', { parentId: 'work', labelIds: ['x', 'y'] }),
    taskDoc('b', { dueDate: '2026-01-01' }),
    taskDoc('c'),
  ]);
  await round();
  const { items, catalog } = await round(
    labels('y'),
    { _id: 'work', _deleted: true },
    taskDoc('b', { title: 'New' }),
    taskDoc('c', { deletedAt: 5 }),
  );
  const common = { type: 'task', sourceKey: expect.any(String) };
  expect(byId(items)).toEqual([
    { ...common, id: 'a', title: 'a', inInbox: true, labelIds: ['y'] },
    { ...common, id: 'b', title: 'New' },
  ]);
  expect(catalog.labels).toEqual([{ id: 'y', title: 'y' }]);
  expect((await round(taskDoc('c', { deletedAt: 5, restoredAt: 6 }))).items).toHaveLength(3);
});

test('updates Marvin’s lists and settings, but for what the user has changed', async () => {
  const names = ['plain', 'edited', 'deleted', 'dropped', 'adopted'];
  const { round, edit, workspaceId } = await follow(
    names.map((name, createdAt) => listDoc(name, 'hasTime', { createdAt })).reverse(),
  );
  const { lists } = await round();
  const put = (id, values) =>
    edit({
      kind: 'putList',
      list: { ...lists.find((list) => list.id === id), ...values },
      fields: Object.keys(values),
      index: 0,
    });
  await put('plain', { options: { ...lists[1].options, completed: 'include' } });
  await put('edited', { text: 'isPinned' });
  await put('adopted', { name: 'Mine' });
  await edit({ kind: 'removeList', listId: 'deleted' });
  await edit({ kind: 'editSettings', values: { weekStart: 'sunday', autoSchedule: true } });

  const after = await round(
    ...['plain', 'edited', 'deleted', 'new'].map((id) =>
      listDoc(id, 'isRecurring', { name: `${id}!`, limit: 3 }),
    ),
    ...['dropped', 'adopted'].map((_id) => ({ _id, _deleted: true })),
    profileDoc('strategies.sequentialProjects', true),
  );
  expect(
    after.lists.map(({ name, text, options }) => [name, text, options.limit, options.completed]),
  ).toEqual([
    ['Everything', '', undefined, 'hide'],
    ['plain!', 'isRecurring', 3, 'include'],
    ['edited!', 'isPinned', 3, 'hide'],
    ['Mine', 'hasTime', undefined, 'hide'],
    ['new!', 'isRecurring', 3, 'hide'],
  ]);
  expect(after.settings).toMatchObject({ weekStart: 'sunday', autoSchedule: true, sequentialProjects: true });
  expect(await queuedCount(workspaceId)).toBe(0);

  await round({ _id: 'deleted', _deleted: true });
  const restored = await round(listDoc('deleted', 'hasTime'), listDoc('dropped', 'hasTime'));
  expect(restored.lists.slice(5).map(({ id }) => id)).toEqual(['dropped']);
});

test('reads anew a database that is made again, and keeps the old items until it has some', async () => {
  const { workspaceId, round, data } = await follow([taskDoc('old'), taskDoc('both')]);
  await round();
  const server = await startCouch();
  onTestFinished(server.close);
  const body = JSON.stringify({ db_name: 'tasks', doc_count: 0, instance_start_time: 'later' });
  server.fail({ on: /^GET \/tasks$/, status: 200, body, times: 2 });
  async function idsAfterRound() {
    await followRound({
      workspaceId,
      couch: new Couch(server),
      signal: new AbortController().signal,
      tell() {},
    });
    return byId((await data()).items).map(({ id }) => id);
  }
  expect(await idsAfterRound()).toEqual(['both', 'old']);
  await server.put([taskDoc('both'), taskDoc('new')]);
  expect(await idsAfterRound()).toEqual(['both', 'new']);
});

test('goes on from the checkpoint of a connection that has not noted its database’s instance', async () => {
  const { server, workspaceId, round } = await follow([taskDoc('a')]);
  await round();
  const storage = await connect();
  const { instance: _, ...earlier } = await storage.get('connections', workspaceId);
  await storage.put('connections', earlier);
  server.requests.length = 0;
  expect(byId((await round(taskDoc('b'))).items).map(({ id }) => id)).toEqual(['a', 'b']);
  const { path } = server.requests.find((request) => request.path.includes('_changes'));
  expect(new URL(path, server.origin).searchParams.get('since')).toBe(earlier.checkpoint);
});

test('stores no login of a calendar or an integration', async () => {
  const { round, workspaceId } = await follow([
    { _id: 'cal', db: 'Calendars', provider: 'google', password: 'SECRET' },
    profileDoc('strategySettings.toggl.apiKey', 'SECRET'),
    { _id: 'other', db: 'Integrations', token: 'SECRET' },
    taskDoc('a', { calId: 'cal' }),
  ]);
  expect((await round()).items).toMatchObject([{ calendar: 'google' }]);
  const stored = JSON.stringify(await (await connect()).getAll('followed', keysOf(workspaceId)));
  expect(stored).toContain('google');
  expect(stored).not.toContain('SECRET');
});

test('packs its documents as changes pile up', async () => {
  const { round, workspaceId } = await follow([taskDoc('a'), taskDoc('b')]);
  await round();
  for (const title of ['1', '2', '3']) await round(taskDoc('a', { title }));
  expect(await countBatches(workspaceId)).toBe(1);
  expect(byId((await round(taskDoc('c'))).items).map(({ title }) => title)).toEqual(['3', 'b', 'c']);
});

test.each([
  ['damaged', (database, workspaceId) => database.put('followed', { workspaceId, key: 0, json: '[{' })],
  ['gone', (database, workspaceId) => database.delete('followed', [workspaceId, 0])],
])('reads the database anew when a stored batch is %s', async (_, harm) => {
  const { round, workspaceId } = await follow([taskDoc('a')]);
  await round();
  await harm(await connect(), workspaceId);
  expect((await round(taskDoc('b'))).items).toHaveLength(2);
});
