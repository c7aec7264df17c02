import { expect, onTestFinished, test } from 'vitest';
import { startCouch } from '../couch/testing/server';
import { toDocument, toMarkerDocument } from '../formats/synced/document';
import { categoryDoc, taskDoc } from '../formats/testing/backups';
import { keyOf } from '../model/record-keys';
import { listsmithWith } from './testing/bin';

const ACCOUNT = [
  categoryDoc('work', { title: 'Work' }),
  taskDoc('a', { parentId: 'work' }),
  taskDoc('b', { parentId: 'work' }),
  taskDoc('c'),
  { _id: '_design/views' },
  { _id: 'list', db: 'SmartLists', name: 'At work', parentId: { op: 'in', val: 'work' } },
];

async function serve(documents, options = {}) {
  const server = await startCouch(options);
  onTestFinished(server.close);
  await server.put(documents);
  const run = (args, password = server.password) =>
    listsmithWith({ LISTSMITH_USER: server.user, LISTSMITH_PASSWORD: password }, args);
  return { server, run };
}

test('queries and translates over a Marvin account, going on from a page that was cut', async () => {
  const { server, run } = await serve(ACCOUNT, { pageLimit: 2, repeatsChanges: true });
  await server.put([{ _id: 'b', _deleted: true }]);
  server.fail({ cut: true, after: 1 });
  const queried = await run(['query', server.address, '--list=At work', '--format=ids']);
  expect(queried).toMatchObject({ status: 0, stdout: 'a\n' });
  expect(queried.stderr).toMatch(/^warning: The connection broke.* Trying again in 1 s\.\n$/);
  expect(server.requests.filter(({ path }) => path.includes('since=0'))).toHaveLength(1);

  const translated = await run(['translate', server.address, '--list=At work', '--to=rpn']);
  expect(translated).toMatchObject({ status: 0, stdout: '#Work\n' });
  expect(new Set(server.requests.map(({ method }) => method))).toEqual(new Set(['GET']));
});

test('queries a synced workspace, also where two devices moved items into each other', async () => {
  const item = (id, fields, deleted = false) =>
    toDocument(keyOf('item', id), {
      value: { id, type: 'project', title: id, labelIds: ['q'], ...fields },
      deleted,
    });
  const { server, run } = await serve([
    toMarkerDocument({ database: 'd', workspaceId: 'w' }),
    toDocument(keyOf('labels', 'q'), { value: { id: 'q', title: 'quick' } }),
    item('a', { parentId: 'b' }),
    item('b', { parentId: 'a' }),
    item('deleted', {}, true),
    item('slow', { labelIds: undefined }),
  ]);
  const { stdout } = await run(['query', server.address, '--filter=@quick', '--format=json']);
  expect(JSON.parse(stdout).nodes).toMatchObject([
    { id: 'a', path: [] },
    { id: 'b', path: ['a'] },
  ]);

  await server.put([{ _id: 'listsmith', listsmith: 2 }]);
  expect(await run(['query', server.address])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('newer version'),
  });
});

test('tells a bad input from a failing server', async () => {
  const { server, run } = await serve([{ _id: 'recipe' }]);
  const failure = (status, words) => ({ status, stdout: '', stderr: expect.stringContaining(words) });
  expect(await run(['query', server.address], 'guess')).toEqual(
    failure(2, 'wrong. Give the login in LISTSMITH'),
  );
  expect(await run(['query', server.address])).toEqual(failure(2, 'neither a Marvin account nor'));
  server.fail({ status: 429, headers: { 'Retry-After': '600' } });
  expect(await run(['query', server.address])).toEqual(failure(1, 'too many requests'));
});

test('never repeats a password that is in an argument', async () => {
  const { server, run } = await serve(ACCOUNT, { password: 's3cret' });
  const address = server.address.replace('//', '//ada:s3cret@');
  const runs = await Promise.all(
    [
      ['query', address, '--filter=#Work', '--format=ids'],
      ['query', `${address.replace('http://', '')}-gone`],
      ['query', 'package.json', address],
      ['query', 'package.json', `--format=${address}`],
      [address],
    ].map((args) => run(args, 'unused')),
  );
  expect(runs.map(({ status }) => status)).toEqual([0, 2, 2, 2, 2]);
  expect(runs[0].stderr).toContain('can see a password');
  expect(runs[1].stderr).toContain('no database of this name');
  expect(JSON.stringify(runs)).not.toContain('s3cret');
});
