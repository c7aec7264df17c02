import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFiles } from '../formats/read-file';
import { sampleWorkspace } from '../formats/sample/sample-workspace';
import { areSoundSettings, isSoundItem, isSoundList } from '../model/shapes';
import { toListRecord } from './list-records';
import { isSoundCatalog, salvagedCatalog } from './soundness';

const now = Date.UTC(2026, 2, 18);
const sample = sampleWorkspace(now);

async function read(name) {
  const bytes = readFileSync(new URL(`../formats/fixtures/${name}`, import.meta.url));
  return (await readFiles([{ name, bytes }], { now, choices: {} })).data;
}

test('nothing that the app writes is taken for damaged', async () => {
  for (const data of [sample, await read('marvin-backup.json'), await read('workspace-1.json')]) {
    expect(JSON.parse(JSON.stringify(data.items)).filter((item) => !isSoundItem(item))).toEqual([]);
    expect(data.lists.filter((list) => !isSoundList(toListRecord(list, 'w', now)))).toEqual([]);
    expect([isSoundCatalog(data.catalog), areSoundSettings(data.settings)]).toEqual([true, true]);
  }
});

test.each([
  [{ id: 7 }, false],
  [{ title: undefined }, false],
  [{ type: 'errand' }, false],
  [{ labelIds: 'quick' }, false],
  [{ dueDate: 20260318 }, false],
  [{ checklist: [null] }, false],
  [{ fieldOfALaterRelease: [1] }, true],
])('an item with %j is sound: %s', (fields, isSound) => {
  expect(isSoundItem({ id: 'a', type: 'task', title: '', ...fields })).toBe(isSound);
});

test.each([{ filter: '{"kind":"gro' }, { filter: 'null' }, { text: undefined }, { options: {} }])(
  'a list with %j is damaged',
  (fields) => expect(isSoundList({ ...toListRecord(sample.lists[0], 'w', now), ...fields })).toBe(false),
);

test.each([null, 'text', { labels: 3 }, { goals: [{ id: 'g' }] }])('the catalog %j is mended', (catalog) => {
  expect([isSoundCatalog(catalog), isSoundCatalog(salvagedCatalog(catalog))]).toEqual([false, true]);
});
