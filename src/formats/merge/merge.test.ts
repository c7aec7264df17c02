import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Engine } from '../../engine/engine';
import { queryOf, runRegexHere } from '../../engine/testing/engines';
import { cases } from '../../engine/testing/random-workspaces';
import { fieldsOf } from '../../language/fields';
import type { DataEdit } from '../../model/edit';
import type { Item } from '../../model/item';
import type { WorkspaceData } from '../../model/workspace';
import { contentsOf } from '../../worker/testing/editing';
import { breakCycles } from '../break-cycles';
import { collect } from '../collect';
import { combine } from '../combine';
import type { Draft } from '../draft';
import { readFiles } from '../read-file';
import { sampleWorkspace } from '../sample/sample-workspace';
import { read } from '../testing/files';
import { csvLines } from '../write-rows';
import { type Merge, merge } from './merge';

function engineAfter(data: WorkspaceData, ...edits: DataEdit[]) {
  const engine = new Engine(data, runRegexHere);
  for (const edit of edits) engine.apply(JSON.parse(JSON.stringify(edit)));
  return engine;
}

function withMerge(here: WorkspaceData, { edit, lists }: Merge): WorkspaceData {
  const { store, catalog } = engineAfter(here, edit);
  return { ...here, items: [...store.items], catalog, lists: [...here.lists, ...lists] };
}

const merged = (here: WorkspaceData, file: WorkspaceData) => withMerge(here, merge(here, file));
const from = (source: string, ...drafts: Draft[]) => collect(source, drafts).data;
const titled = ({ items }: WorkspaceData, title: string) => items.find((item) => item.title === title);
const edited = (data: WorkspaceData, values: Partial<Item>) => ({
  ...data,
  items: data.items.map((item) => ({ ...item, ...values, updatedAt: 99 })),
});

test('a newer export updates, clears and adds, and deletes nothing', () => {
  const here = from(
    'a',
    { key: '1', title: 'Sow', dueDate: '2026-04-01', done: true },
    { key: '2', title: 'Weed' },
    { key: '3', title: 'Dig' },
  );
  const file = from(
    'a',
    { key: '4', title: 'Water', dueDate: '2026-05-01' },
    { key: '1', title: 'Sow peas' },
    { key: '2', title: 'Weed' },
  );
  expect(merge(here, file).counts).toEqual({ added: 1, updated: 1, unchanged: 1, onlyHere: 1, lists: 0 });
  expect(titled(merged(here, file), 'Sow peas')).toEqual({
    id: '1',
    type: 'task',
    title: 'Sow peas',
    sourceKey: 'a:1',
    rank: 0,
    inInbox: true,
  });
});

test('what was added here stays', () => {
  const own = {
    note: 'Mine',
    done: true,
    dueDate: '2026-04-01',
    labelIds: ['x'],
    comments: [{ text: 'Soak' }],
  };
  const here = edited(from('a', { key: '1', title: 'Sow', labels: ['x'] }), own);
  const file = from(
    'a',
    { key: '1', title: 'Sow peas', labels: ['y'] },
    { title: 'Dig', dueDate: '2026-05-01' },
  );
  expect(titled(merged(here, file), 'Sow peas')).toMatchObject({ ...own, labelIds: ['y', 'x'] });
});

test('another source shares labels, people and containers, but no ids', () => {
  const shared = {
    key: '1',
    labels: ['Quick'],
    assignees: [{ name: 'Ada' }],
    path: [{ title: 'Garden', type: 'project' as const }],
  };
  const result = merged(
    from('a', { ...shared, title: 'Sow' }),
    from('b', { ...shared, title: 'Dig' }, { title: 'Rake', parent: '1' }),
  );
  const { parentId, labelIds, assigneeIds } = titled(result, 'Sow') as Item;
  expect(result.items).toHaveLength(4);
  expect(titled(result, 'Dig')).toMatchObject({ id: '1-2', parentId, labelIds, assigneeIds });
  expect(titled(result, 'Rake')?.parentId).toBe('1-2');
});

const table = (...titles: string[]) => from('table', ...titles.map((title, at) => ({ key: `${at}`, title })));

test('a title that two spreadsheets share by chance does not make them one', () => {
  const { counts } = merge(table('Kick-off', 'Sow', 'Dig'), table('Kick-off', 'Hire', 'Train'));
  expect(counts).toMatchObject({ added: 3, updated: 0 });
});

test('spreadsheets that were imported together are known again, alone or in another order', () => {
  const [garden, shop] = [table('Sow', 'Dig'), table('Milk', 'Tea')];
  const here = combine(garden, [shop]);
  expect(merge(here, table('Milk', 'Chai')).counts).toMatchObject({ added: 0, updated: 1 });
  expect(merge(here, combine(shop, [garden])).counts).toMatchObject({ added: 0, updated: 0 });
  const other = combine(table('Hire', 'Train'), [table('Pack', 'Fly')]);
  expect(merge(here, other).counts).toMatchObject({ added: 4, updated: 0 });
});

test.each([
  ['made here', undefined],
  ['imported', 'a'],
])('a list’s CSV, edited and merged back, harms nothing that it left out: items %s', async (_, source) => {
  const path = [{ title: 'Garden', type: 'project' as const, note: 'South side' }];
  const comments = [{ text: 'Soak', author: { name: 'Ada' }, createdAt: 5 }];
  const stamps = { createdAt: 1e12, updatedAt: 1e12 };
  const data = from(
    'a',
    { key: 'beds', title: 'Beds', path },
    { key: 'dig', title: 'Dig', path },
    { key: 'sow', title: 'Sow', parent: 'beds', dependsOn: ['dig', 'soak'], comments, ...stamps },
    { key: 'soak', title: 'Soak', path: [{ title: 'Shed', type: 'project', note: 'Locked' }], ...stamps },
  );
  const here = {
    ...data,
    items: data.items.map(({ sourceKey, ...item }) => (source ? { ...item, sourceKey } : item)),
  };
  const engine = engineAfter(here);
  const rows = await engine.run(queryOf('title:So type:task &&'));
  const setting = { ...here, fields: fieldsOf(here.catalog), itemWith: (id) => engine.store.withId(id) };
  const csv = [...csvLines(rows, setting)].join('\n').replace(',Sow,', ',Sow peas,');
  expect(merge(here, (await read(csv)).data).edit.items).toEqual([{ id: 'sow', set: { title: 'Sow peas' } }]);
});

test('two spreadsheets that both count from 1 stay apart, and each is updated', () => {
  const result = [table('Milk', 'Tea'), table('Milk', 'Chai'), table('Sow', 'Rake')].reduce(
    merged,
    table('Sow', 'Dig'),
  );
  expect(result.items.map(({ title }) => title).sort()).toEqual(['Chai', 'Milk', 'Rake', 'Sow']);
});

test('a list’s own CSV, merged back, doubles nothing and leaves its projects alone', async () => {
  const now = Date.UTC(2026, 2, 18);
  const here = sampleWorkspace(now);
  const engine = engineAfter(here);
  const setting = {
    ...here,
    fields: fieldsOf(here.catalog),
    itemWith: (id: string) => engine.store.withId(id),
  };
  const text = [...csvLines(await engine.run(queryOf('type:task')), setting)].join('\n');
  const { data } = await readFiles([{ name: 'rows.csv', bytes: new TextEncoder().encode(text) }], {
    now,
    choices: {},
  });
  const shape = ({ items }: WorkspaceData) =>
    items.map((item) => (item.type === 'task' ? [item.id, item.parentId, item.dependsOn] : item));
  expect(shape(merged(here, data))).toEqual(shape(here));
});

const workspaces = fc.tuple(cases, fc.constantFrom(undefined, 'a', 'b', 'table')).map(
  ([{ data }, source]): WorkspaceData => ({
    ...data,
    items: JSON.parse(
      JSON.stringify(data.items.map((item) => ({ ...item, sourceKey: source && `${source}:${item.id}` }))),
    ),
  }),
);

test('merging again changes nothing, no cycle arises, and undo restores exactly', () => {
  fc.assert(
    fc.property(workspaces, workspaces, (here, file) => {
      const plan = merge(here, file);
      // On so much data, this is many times faster than `toEqual`.
      deepStrictEqual(contentsOf(engineAfter(here, plan.edit, plan.inverse)), contentsOf(engineAfter(here)));
      const once = withMerge(here, plan);
      deepStrictEqual(breakCycles(once.items, []), once.items);
      expect(merge(once, file)).toMatchObject({ edit: { items: [], entries: [] }, lists: [] });
    }),
    { seed: 5, numRuns: 200, endOnFailure: true },
  );
});
