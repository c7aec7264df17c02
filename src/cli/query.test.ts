import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { categoryDoc, profileDoc, taskDoc } from '../formats/testing/backups';
import { listsmith, start } from './testing/bin';

const folder = mkdtempSync(join(tmpdir(), 'listsmith-'));
afterAll(() => rmSync(folder, { recursive: true }));

function backup(name, docs) {
  writeFileSync(join(folder, name), JSON.stringify(docs));
  return join(folder, name);
}

const FILE = backup('backup.json', [
  categoryDoc('work', { title: 'Work' }),
  taskDoc('a', {
    title: '会議 🚀',
    parentId: 'work',
    labelIds: ['q'],
    dueDate: '2026-03-22',
    timeEstimate: 9e5,
  }),
  taskDoc('b', { title: '=SUM(A1)', parentId: 'work', dueDate: '2026-03-18', isStarred: -1 }),
  taskDoc('c', { title: 'Done', done: true, doneAt: Date.UTC(2026, 2, 17, 20), rank: 1 }),
  profileDoc('strategySettings.labels', [{ _id: 'q', title: 'quick' }]),
  {
    _id: 's',
    db: 'SmartLists',
    name: 'Soonest',
    sort: [{ field: 'dueDate' }],
    groupBy: 'parentId',
    limit: 1,
  },
]);
const query = (...args) => listsmith(['query', FILE, '--now', '2026-03-18T10:30', ...args]);

test.each([
  [[], 'a b'],
  [['--filter=@quick'], 'a'],
  [['--filter=false'], ''],
  [['--filter', '-1d dueDate < @quick ! &&'], 'b'],
  [['--filter=title/^=s/i'], 'b'],
  [['--completed', 'include'], 'a b c'],
  [['--completed', 'only'], 'c'],
  [['--archived', 'only'], ''],
  [['--filter=dueDate endOfWeek <='], 'a b'],
  [['--filter=dueDate endOfWeek <=', '--week-start', 'sunday'], 'b'],
  [['--filter=dueDate selectedDate ==', '--selected-date', '2026-03-22'], 'a'],
  [['--list', 'soonest'], 'b'],
  [['--list', 'Soonest', '--completed', 'only'], 'c'],
])('%j finds “%s”', (args, ids) => {
  const stdout = ids && `${ids.replaceAll(' ', '\n')}\n`;
  expect(query('--format', 'ids', ...args)).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('the zone is the process’s own', () => {
  const args = ['query', FILE, '--format=ids', '--completed=only', '--filter=doneDate 2026-03-18 =='];
  expect([listsmith(args, 'UTC').stdout, listsmith(args, 'Asia/Tokyo').stdout]).toEqual(['', 'c\n']);
});

test('a table lines up wide characters, and leaves out empty columns', () => {
  expect(query().stdout.split('\n')).toEqual([
    'Title     Project  Labels  Priority  Due date    Estimate',
    '会議 🚀   Work     quick             2026-03-22  15 m',
    '=SUM(A1)  Work             low       2026-03-18',
    '',
    '2 matches',
    '',
  ]);
  expect(query('--list=Soonest').stdout).toMatch(/\nWork \(2\)\n=SUM.*\n\n2 matches, 1 shown\n$/);
});

test('json has the count before the limit, and fields under their vocabulary names', () => {
  expect(JSON.parse(query('--format=json', '--list=Soonest').stdout)).toMatchObject({
    totalCount: 2,
    nodes: [{ id: 'b' }],
  });
  expect(JSON.parse(query('--format=json', '--filter=false').stdout)).toEqual({ totalCount: 0, nodes: [] });
  expect(JSON.parse(query('--format=json', '--completed=include').stdout).nodes).toMatchObject([
    {
      id: 'a',
      type: 'task',
      title: '会議 🚀',
      parentId: 'work',
      path: ['Work'],
      labels: ['quick'],
      estimate: 15,
    },
    { dueDate: '2026-03-18', scheduleDate: null, priority: -1, labels: [], isDone: false },
    { parentId: null, path: [], isDone: true, doneDate: '2026-03-17', doneAt: '2026-03-17T20:00:00.000Z' },
  ]);
});

test('csv has the same fields, and keeps a formula as text', () => {
  const [header, first, second] = query('--format=csv').stdout.split('\n');
  expect(header.split(',')).toEqual([
    ...Object.keys(JSON.parse(query('--format=json').stdout).nodes[0]),
    'importDetails',
  ]);
  expect(header).toMatch(/^id,type,title,parentId,path,labels,/);
  expect(first).toMatch(/^a,task,会議 🚀,work,Work,quick,/);
  expect(second).toMatch(/^b,task,'=SUM\(A1\),/);
});

test('a bad filter exits 2, with carets under the place', () => {
  const { status, stdout, stderr } = query('--filter=@quick\ntitle:会議 duedate &&');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: .*dueDate/);
  expect(stderr).toContain('\n  2 | title:会議 duedate &&\n                 ^^^^^^^\n');
});

test('a warning goes to standard error, with exit 0', () => {
  const { status, stdout, stderr } = query('--format=ids', '--filter=@quikc dueDate today == ||');
  expect([status, stdout]).toEqual([0, 'b\n']);
  expect(stderr).toMatch(/^warning: .*quikc/);
});

test('a runaway regex is stopped and named', () => {
  const file = backup('regex.json', [taskDoc('a', { title: `${'a'.repeat(60)}!` })]);
  const { status, stderr } = listsmith(['query', file, '--filter=true title/^(a+)+$/ &&']);
  expect(status).toBe(2);
  expect(stderr).toContain('\n  true title/^(a+)+$/ &&\n       ^^^^^^^^^^^^^^\n');
});

test.each([
  [[], 'Name the file'],
  [[join(folder, 'none.json')], 'There is no such file'],
  [[folder], 'It is a folder'],
  [[backup('foreign.json', { cards: [] })], 'holds no list of tasks'],
  [[FILE, '@quick'], 'Unexpected “@quick”'],
  [[FILE, '--list=Later'], 'It has “Soonest”'],
  [[FILE, '--list=Soonest', '--filter='], 'not both'],
  [[FILE, '--filter=@a', '--filter=@b'], 'given twice'],
  [[FILE, '--filter', '--format=ids'], '--filter needs a value'],
  [[FILE, '--format=xml'], 'one of table, ids, json, csv'],
  [[FILE, '--now=2026-02-30T10:00'], '--now takes a local time'],
  [[FILE, '--selected-date=soon'], '--selected-date takes a day'],
])('refusal %#: %j', (args, message) => {
  expect(listsmith(['query', ...args])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('control characters in a file never reach the terminal', () => {
  const title = 'a\x1b[2Jb\x9b\u202e\r\nc';
  const file = backup('controls.json', [taskDoc(title, { dueDate: 'never' })]);
  const outputs = ['table', 'ids', 'json'].map((format) => listsmith(['query', file, '--format', format]));
  for (const { stdout, stderr } of outputs) expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  expect(outputs[1].stdout).toBe('a�[2Jb�� c\n');
  expect(JSON.parse(outputs[2].stdout).nodes[0].title).toBe(title);
});

test('a reader that closes the pipe early is no failure', async () => {
  const file = backup(
    'long.json',
    Array.from({ length: 5000 }, (_, index) => taskDoc(`t${index}`)),
  );
  const { child } = await start(['query', file, '--format=json']);
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});
