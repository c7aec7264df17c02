import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdit } from '../model/edit';
import { ItemPage, PAGE_SIZE } from '../model/item-page';
import { PageMap, readUnseen, writePages } from './pages';

const task = (id) => ({ id, type: 'task', title: id });
const ITEMS = Array.from({ length: 2 * PAGE_SIZE - 1 }, (_, index) => task(`t${index}`));

function applyTo(items, edits) {
  for (const edit of edits) {
    const item = applyEdit(items.get(edit.id), edit);
    if (item) items.set(edit.id, item);
    else items.delete(edit.id);
  }
}

function newDatabase() {
  const pages = [ITEMS.slice(0, PAGE_SIZE), ITEMS.slice(PAGE_SIZE)].map((items) => ({
    items: JSON.stringify(items),
  }));
  const written = [];
  const store = {
    get: async ([, index]) => pages[index],
    put: async (page) => {
      pages[page.index] = page;
      written.push(page.index);
    },
  };
  return { pages, written, store, record: { id: 'w', itemCount: ITEMS.length } };
}

async function openTab(database) {
  const [map, items] = [new PageMap(), new Map()];
  const tab = {
    items,
    async catchUp() {
      const pages = await readUnseen(database.store, database.record, map);
      applyTo(
        items,
        map.adopt(pages, (id) => items.get(id)),
      );
    },
    async save(edits) {
      applyTo(items, edits);
      const { workspace, seen } = await writePages(database.store, database.record, map, edits);
      database.record = workspace;
      map.note(seen);
    },
  };
  await tab.catchUp();
  return tab;
}

test('an edit rewrites only its page, and a new item goes where there is room', async () => {
  const database = newDatabase();
  const tab = await openTab(database);
  await tab.save([{ id: 't0', set: { done: true } }]);
  for (const id of 'ab') await tab.save([{ id, add: task(id) }]);
  expect(database.written).toEqual([0, 1, 2]);
  expect(database.record.itemCount).toBe(ITEMS.length + 2);
});

test('an edit brings back an item that another tab deleted before it was stored', async () => {
  const database = newDatabase();
  const tabs = [await openTab(database), await openTab(database)];
  await tabs[0].save([{ id: 't0', remove: true }]);
  await tabs[1].save([{ id: 't0', set: { note: 'Keep' }, over: task('t0') }]);
  for (const tab of tabs) {
    await tab.catchUp();
    expect(tab.items.get('t0')).toEqual({ ...task('t0'), note: 'Keep' });
  }
});

test('two tabs keep each other’s edits, however late they hear of them, and end alike', () => {
  const ids = ['t0', 't1', 't2000', 'a', 'b'];
  const edit = fc.tuple(fc.constantFrom(...ids), fc.nat(4), fc.nat(9)).map(
    ([id, kind, value]) =>
      [
        { id, add: task(id) },
        { id, remove: true },
        { id, set: { rank: value } },
        { id, set: { note: `${value}` } },
        { id, set: {}, fields: { [`f${value % 2}`]: value } },
      ][kind],
  );
  const step = fc.record({
    tab: fc.nat(1),
    hears: fc.boolean(),
    edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
  });
  return fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
      const database = newDatabase();
      const tabs = [await openTab(database), await openTab(database)];
      const expected = new Map(ITEMS.map((item) => [item.id, item]));
      for (const { tab, hears, edits } of steps) {
        if (hears) await tabs[tab].catchUp();
        await tabs[tab].save(edits);
        applyTo(expected, edits);
      }
      const stored = database.pages.flatMap((page) => ItemPage.parse(page.items).items());
      expect([stored.length, database.record.itemCount]).toEqual([expected.size, expected.size]);
      for (const tab of [...tabs, await openTab(database)]) {
        await tab.catchUp();
        expect(ids.map((id) => tab.items.get(id))).toEqual(ids.map((id) => expected.get(id)));
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});
