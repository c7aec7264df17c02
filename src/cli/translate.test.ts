import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { taskDoc } from '../formats/testing/backups';
import { listsmith } from './testing/bin';

const folder = mkdtempSync(join(tmpdir(), 'listsmith-'));
afterAll(() => rmSync(folder, { recursive: true }));

const FILE = join(folder, 'backup.json');
writeFileSync(
  FILE,
  JSON.stringify([
    taskDoc('a', { dueDate: '2026-03-19' }),
    taskDoc('b', { dueDate: '2026-03-20', done: true }),
    taskDoc('c', { dueDate: '2026-03-21', done: true }),
    { _id: 's', db: 'SmartLists', name: 'Dated', advanced: { op: 'y', val: 'dueDate' }, limit: 1 },
  ]),
);
const translate = (...args) => listsmith(['translate', '--now', '2026-03-18T10:30', ...args]);

test('an exact translation needs no file, and prints nothing else', () => {
  const result = translate('--from', 'infix', '--to', 'rpn', '--filter=@a OR NOT @b');
  expect(result).toMatchObject({ status: 0, stdout: '@a @b ! ||\n', stderr: '' });
});

test('options that the target cannot carry, and fixed dates, are warnings', () => {
  const source = '{"filters": [{"criteria": ["isDone = true"]}], "fetchLimit": 3}';
  const { status, stdout, stderr } = translate('--from', 'workspaces', '--to', 'infix', `--filter=${source}`);
  expect([status, stdout]).toEqual([0, 'isDone\n']);
  expect(stderr).toMatch(/warning: .*done items.*\nwarning: .*limit of 3/);
  const fixed = translate('--to', 'elasticgraph', '--week-start', 'sunday', '--filter=dueDate endOfWeek <=');
  expect(JSON.parse(fixed.stdout)).toEqual({ dueDate: { lte: '2026-03-21' } });
  expect(fixed.stderr).toContain('fixed as of 2026-03-18');
});

test('done items are said to be hidden only when they are', () => {
  const warningsOf = (...args) => translate(FILE, '--to', 'linear', '--filter=isDone', ...args).stderr;
  expect(warningsOf()).toBe('');
  expect(warningsOf('--completed', 'hide')).toContain('hides them');
});

test('a saved list goes with its options', () => {
  const { stdout } = translate(FILE, '--list', 'Dated', '--to', 'workspaces');
  expect(JSON.parse(stdout)).toMatchObject({
    fetchLimit: 1,
    filters: [{ criteria: ['dueDate is not null', 'isDone = {0}'] }],
  });
});

test.each([
  [['--to', 'elasticgraph', '--filter=@a title/x+/ &&'], '`title/x+/`: ElasticGraph has no such condition'],
  [['--from', 'infix', '--to', 'rpn', '--filter=@a @b'], '  @a @b\n     ^'],
  [['--from', 'jql', '--to', 'rpn', '--filter=x'], '--from takes one of rpn, infix, '],
  [['--filter=@a'], 'Give --to'],
  [['--to', 'rpn'], 'Give --filter'],
])('%j is refused', (args, cause) => {
  expect(translate(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('query takes a filter’s options with it, unless a flag overrules them', () => {
  const filter = '--filter={ filter: { isDone: { equalToAnyOf: [true] } }, orderBy: [dueDate_DESC] }';
  const ids = (...args) =>
    listsmith(['query', FILE, '--from', 'elasticgraph', filter, '--format', 'ids', ...args]).stdout;
  expect(ids()).toBe('c\nb\n');
  expect(ids('--completed', 'hide')).toBe('');
});
