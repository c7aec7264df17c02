import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { idOf, keyOf } from '../../model/record-keys';
import { readSynced, toDocument } from './document';
import { readSyncedDocuments } from './workspace';

const VERSION_1 = JSON.parse(readFileSync(new URL('../fixtures/synced-1.json', import.meta.url), 'utf8'));
const byId = (id) => VERSION_1.find(({ _id }) => _id === id);

test('documents of version 1 make up their workspace', () => {
  expect(readSyncedDocuments(VERSION_1)).toMatchObject({
    items: [
      { id: '_beds/🌱', title: 'Spring beds' },
      { title: 'Dig deep', parentId: '_beds/🌱', labelIds: ['outside'], fields: { depth: 2 } },
    ],
    catalog: { labels: [{ title: 'quick' }, { title: 'outside' }], fields: [{ title: 'Depth' }], people: [] },
    settings: { weekStart: 'sunday' },
    lists: [
      { name: 'Outside', text: '@outside', filter: { children: [{ word: '@', argument: 'outside' }] } },
    ],
  });
});

test('each is written as it was read', () => {
  const records = VERSION_1.slice(1);
  expect(records.map((document) => toDocument(document._id, readSynced(document)))).toEqual(records);
});

test('a database with no marker is not a workspace, and one with a newer document is not read', () => {
  expect(readSyncedDocuments(VERSION_1.slice(1))).toBeUndefined();
  expect(() => readSyncedDocuments([...VERSION_1, { _id: 'habit:a', listsmith: 2 }])).toThrow(
    'newer version',
  );
});

test.each([
  ['item:dig', { listsmith: undefined }],
  ['item:dig', { _id: 'item:another' }],
  ['item:dig', { _id: '_design/dig' }],
  ['item:dig', { value: { id: 'dig', type: 'task', title: 7 } }],
  ['item:dig', { edited: { title: 'yesterday' } }],
  ['item:dig', { overruled: [null] }],
  ['list:outside', { value: { ...byId('list:outside').value, filter: { text: '', tree: '{' } } }],
  ['fields:depth', { value: { id: 'depth', title: 'Depth' } }],
  ['workspace', { value: { name: 'Garden', settings: { staleAfterDays: 'many' } } }],
])('%s with %j is passed over', (id, damage) => {
  expect(readSynced({ ...byId(id), ...damage })).toBeUndefined();
});

test.each(['_design/a', '', 'a:b c', '~0041', '\ud83c', '\0'])(
  'the id %j has a plain key that gives it back',
  (id) => {
    expect(keyOf('item', id)).toMatch(/^item:[\w~-]*$/);
    expect(idOf(keyOf('item', id))).toBe(id);
  },
);
