import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listOf } from '../../engine/testing/engines';
import { parse } from '../../language/parse';
import { anyText, anyTree } from '../../language/testing/arbitraries';
import { readFiles } from '../read-file';
import { sampleWorkspace } from '../sample/sample-workspace';
import { type WorkspaceFile, workspaceLines } from './file';
import { isWholeItem, itemSchema } from './schema';

const NOW = Date.UTC(2026, 2, 18);
const VERSION_1 = readFileSync(new URL('../fixtures/workspace-1.json', import.meta.url), 'utf8');

const read = (text: string) =>
  readFiles([{ name: 'saved.json', bytes: new TextEncoder().encode(text) }], { now: NOW, choices: {} });

async function expectRestored(workspace: WorkspaceFile) {
  const { data, restores, problems } = await read([...workspaceLines(workspace)].join('\n'));
  expect({ ...data, ...restores }).toEqual(workspace);
  expect(problems).toEqual([]);
}

test('a file of version 1 opens with all that it holds', async () => {
  const { data, name, format, restores } = await read(VERSION_1);
  const { items, catalog, settings, lists } = JSON.parse(VERSION_1);
  expect([format, name, restores?.openListId]).toEqual(['Listsmith workspace', 'Allotment', 'soon']);
  expect(data).toEqual({ items, catalog, settings, lists });
});

test('the sample and a Marvin backup come back exactly', async () => {
  await expectRestored({ ...sampleWorkspace(NOW), name: 'A "name"\n', openListId: 'x' });
  const { data } = await read(
    readFileSync(new URL('../fixtures/marvin-backup.json', import.meta.url), 'utf8'),
  );
  await expectRestored({ ...data, name: 'Marvin' });
});

test('any filter, text and number comes back exactly', async () => {
  const base = { ...sampleWorkspace(NOW), name: 'Any' };
  const filters = fc.oneof(
    anyTree,
    anyText.map((text) => parse(text).filter ?? listOf('', '').filter),
  );
  const numbers = fc.oneof(fc.constant(1e17), fc.integer());
  await fc.assert(
    fc.asyncProperty(filters, fc.string({ unit: 'binary' }), numbers, (filter, text, size) =>
      expectRestored({
        ...base,
        lists: [{ ...listOf('List', ''), text, filter }],
        items: [{ id: 'a', type: 'task', title: text, fields: { size } }],
      }),
    ),
    { seed: 5 },
  );
});

test('a filter comes back with any white space that parts its words', async () => {
  const lists = [listOf('List', '\u0085@a\u0085@b\u00a0||\u0085!\u0085')];
  await expectRestored({ ...sampleWorkspace(NOW), name: 'Spaces', lists });
});

test.each([
  ['"version": 1', '"version": 2', /version 2, and this release reads up to version 1/],
  ['"2026-04-01"', '"2026-02-30"', /damaged at items\[1\]\.dueDate\. Expected a value such as/],
  ['"id": "net"', '"id": "sow"', /two of its items have the id “sow”/],
  ['"kind": "blank"', '"kind": "hole"', /damaged at lists\[0\]\.filter/],
  ['"weekStart": "sunday",', '', /damaged at settings\.weekStart/],
])('with %s as %s it is refused', async (from, to, cause) => {
  await expect(read(VERSION_1.replace(from, to))).rejects.toThrow(cause);
});

test('the quick check of an item agrees with its schema', () => {
  const values = [
    null,
    '',
    'task',
    '2026-03-18',
    '2026-02-30',
    '09:30',
    1,
    9e15,
    true,
    [],
    ['a'],
    [1],
    {},
    [{}],
  ];
  const whole = { id: 'a', type: 'task', title: 'A' };
  const names = [...Object.keys(itemSchema.shape), 'unknown'];
  const items = [
    ...values,
    ...names.flatMap((name) => values.map((value) => ({ ...whole, [name]: value }))),
    ...Object.keys(whole).map((name) => JSON.parse(JSON.stringify({ ...whole, [name]: undefined }))),
  ];
  expect(items.filter(isWholeItem)).toEqual(items.filter((item) => itemSchema.safeParse(item).success));
});
