import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../model/saved-list';
import { dismissOverruled } from '../../storage/overruled';
import { recoverChanges } from '../../storage/saving';
import { Device, list, task } from './testing/device';
import { memoryCouch } from './testing/memory-couch';
import { HOME } from './testing/pair';

const DAY = 86_400_000;
const label = (id, edit) => ({ id, collection: 'labels', index: 2, ...edit });
const putList = (saved, fields, more?) => ({ kind: 'putList', list: saved, fields, index: 0, ...more });
const ids = (things) => things.map(({ id }) => id);

describe.each(['first', 'second'])('when the device that edited first syncs %s', (order) => {
  /** Lets two devices edit, syncs them, and checks that they end equal. */
  async function after(edit) {
    const couch = memoryCouch().client(async () => true);
    const [a, b] = [await new Device(couch).start(HOME), await new Device(couch).join()];
    for (const device of [a, b]) await device.sync();
    await edit(a, b);
    for (const device of order === 'first' ? [a, b, a] : [b, a, b]) await device.sync();
    const [end, overruled] = [await a.read(), await a.overruled()];
    expect([await b.read(), await b.overruled(), await a.queued(), await b.queued()]).toEqual([
      end,
      overruled,
      0,
      0,
    ]);
    return { ...end, overruled, a, b, item: (id) => end.items.find((item) => item.id === id) };
  }

  test('different fields, custom fields, members and settings merge', async () => {
    const { item, settings, name, overruled } = await after(async (a, b) => {
      await a.set('milk', { title: 'Oat milk', labelIds: ['red'], updatedAt: 1 }, { litres: 2 });
      await b.set('milk', { note: 'Two', labelIds: ['blue'], updatedAt: 2 }, { shop: 'Corner' });
      await a.change({ kind: 'editSettings', values: { weekStart: 'sunday' } });
      await b.change({ kind: 'editSettings', values: { staleAfterDays: 7 } });
      await b.change({ kind: 'editWorkspace', values: { name: 'Flat' } });
    });
    expect(item('milk')).toMatchObject({
      title: 'Oat milk',
      note: 'Two',
      updatedAt: 2,
      fields: { litres: 2, shop: 'Corner' },
    });
    expect(item('milk').labelIds.toSorted()).toEqual(['blue', 'red']);
    expect([name, settings.weekStart, settings.staleAfterDays, overruled]).toEqual(['Flat', 'sunday', 7, []]);
  });

  test('the later edit of a field wins, and the other shows everywhere until it is dismissed', async () => {
    const { item, overruled, a, b } = await after(async (a, b) => {
      await a.set('milk', {}, { shop: 'Market' });
      await b.set('milk', {}, { shop: 'Corner' });
    });
    expect(item('milk').fields).toEqual({ shop: 'Corner' });
    expect(overruled).toMatchObject([
      { kind: 'item', recordId: 'milk', field: 'fields', member: 'shop', value: 'Market', current: 'Corner' },
    ]);
    await dismissOverruled(b.id, ids(overruled));
    for (const device of [b, a]) await device.sync();
    expect([await a.overruled(), await b.overruled(), await b.queued()]).toEqual([[], [], 0]);
  });

  test('a later edit wins though it went back to the old value', async () => {
    const { item, overruled } = await after(async (a, b) => {
      await a.set('milk', { title: 'Cream' });
      await b.set('milk', { title: 'Oat milk' });
      await b.set('milk', { title: 'milk' });
    });
    expect([item('milk').title, overruled[0].value]).toEqual(['milk', 'Cream']);
  });

  test('an edit made after seeing another wins over it, whatever the clocks say', async () => {
    const { item, overruled } = await after(async (a, b) => {
      a.skew = DAY;
      await a.set('milk', { title: 'Cream' });
      for (const device of [a, b]) await device.sync();
      await b.set('milk', { title: 'Butter' });
    });
    expect([item('milk').title, overruled]).toEqual(['Butter', []]);
  });

  test.each(['earlier', 'later'])(
    'an edit beats a deletion that is %s, and brings its parent back too',
    async (when) => {
      const { item, overruled } = await after(async (a, b) => {
        const steps = [() => a.remove('shed', 'door'), () => b.set('door', { note: 'Sand it' })];
        for (const step of when === 'earlier' ? steps : steps.toReversed()) await step();
      });
      expect([item('door'), item('shed')]).toMatchObject([
        { note: 'Sand it', parentId: 'shed' },
        { type: 'project' },
      ]);
      expect(overruled.map(({ title, isDeletion }) => [title, isDeletion]).sort()).toEqual([
        ['door', true],
        ['shed', true],
      ]);
    },
  );

  test('a parent and a label that the other device has just used come back, and nothing else does', async () => {
    const { items, catalog, overruled } = await after(async (a, b) => {
      await a.remove('shed', 'door');
      await a.edit({ entries: [label('red', { remove: true }), label('blue', { remove: true })] });
      await b.add(task('roof', { parentId: 'shed', labelIds: ['red'] }));
    });
    expect([ids(items), ids(catalog.labels)]).toEqual([['milk', 'roof', 'shed'], ['red']]);
    expect(overruled.map(({ title }) => title).sort()).toEqual(['red', 'shed']);
  });

  test('a deletion that saw everything stands, and its undo is no conflict', async () => {
    const { items, overruled } = await after(async (a, b) => {
      await b.set('door', { note: 'Sand it' });
      for (const device of [b, a]) await device.sync();
      await a.remove('door', 'milk');
      for (const device of [a, b]) await device.sync();
      expect(ids((await b.read()).items)).toEqual(['shed']);
      await a.add(task('milk'));
    });
    expect([ids(items), overruled]).toEqual([['milk', 'shed'], []]);
  });

  test('what a page does before it has shown a pull is not taken to have seen it', async () => {
    const { item, overruled } = await after(async (a, b) => {
      const shown = await b.read();
      await a.set('milk', { title: 'Cream', labelIds: ['red'] });
      await a.set('shed', { note: 'Paint it' });
      await a.remove('door');
      for (const device of [a, b]) await device.sync();
      const items = [
        { id: 'milk', set: { title: 'Butter', labelIds: ['blue'] } },
        { id: 'door', set: { note: 'Sand it' } },
        { id: 'shed', remove: true },
      ];
      await b.edit({ items }, shown);
    });
    expect([item('milk'), item('door'), item('shed')]).toMatchObject([
      { title: 'Butter', labelIds: ['red', 'blue'] },
      { note: 'Sand it' },
      { note: 'Paint it' },
    ]);
    expect(overruled.map(({ recordId, value }) => [recordId, value]).sort()).toEqual([
      ['door', undefined],
      ['milk', 'Cream'],
      ['shed', undefined],
    ]);
  });

  test('a list’s text and tree win or lose together, even if the loser arrived during the typing', async () => {
    const { lists, overruled } = await after(async (a, b) => {
      const shown = await b.read();
      await a.change(putList({ ...list('x', '@red'), name: 'Red' }, ['text', 'filter', 'name']));
      for (const device of [a, b]) await device.sync();
      await b.change(putList(list('x', '@blue'), ['text', 'filter']), shown);
    });
    expect(lists[0]).toEqual({ ...list('x', '@blue'), name: 'Red' });
    expect(overruled).toMatchObject([
      { field: 'filter', value: { text: '@red', tree: JSON.stringify(list('x', '@red').filter) } },
    ]);
  });

  const limited = (options) =>
    putList({ ...list('x'), options: { ...DEFAULT_OPTIONS, ...options } }, ['options']);
  const EDITS = {
    'a list’s name': (value) => putList({ ...list('x'), name: `${value}` }, ['name']),
    'an option': (limit) => limited({ limit }),
    'a setting': (staleAfterDays) => ({ kind: 'editSettings', values: { staleAfterDays } }),
    'the workspace’s name': (value) => ({ kind: 'editWorkspace', values: { name: `${value}` } }),
  };

  test.each(Object.keys(EDITS).flatMap((what) => ['saved', 'left in the journal'].map((how) => [what, how])))(
    'a value of %s that was pulled and not yet shown is listed, when an edit over it is %s',
    async (what, how) => {
      const { overruled } = await after(async (a, b) => {
        const shown = await b.read();
        await a.change(EDITS[what](1));
        for (const device of [a, b]) await device.sync();
        if (how === 'saved') await b.change(EDITS[what](2), shown);
        else await recoverChanges([JSON.parse(JSON.stringify(b.stamped(EDITS[what](2), shown)))]);
      });
      expect(overruled.map(({ value }) => Number(value))).toEqual([1]);
    },
  );

  test.each(Object.keys(EDITS))('an edit over a value of %s that was shown is no conflict', async (what) => {
    const { overruled } = await after(async (a, b) => {
      await a.change(EDITS[what](1));
      for (const device of [a, b]) await device.sync();
      await b.change(EDITS[what](2));
    });
    expect(overruled).toEqual([]);
  });

  test('a page that has yet to show a pulled option keeps it when it changes another', async () => {
    const { lists, overruled } = await after(async (a, b) => {
      const shown = await b.read();
      await a.change(limited({ limit: 5 }));
      for (const device of [a, b]) await device.sync();
      await b.change(limited({ search: 'milk' }), shown);
    });
    expect([lists[0].options, overruled]).toEqual([{ ...DEFAULT_OPTIONS, limit: 5, search: 'milk' }, []]);
  });

  test.each([
    ['deletion', 0],
    ['edit', 1],
  ])(
    'a list stays with its edit, and its deletion is listed, when the %s was not yet shown',
    async (_, first) => {
      const edits = [{ kind: 'removeList', listId: 'x' }, putList(list('x', '@red'), ['text', 'filter'])];
      const { lists, overruled } = await after(async (a, b) => {
        const shown = await b.read();
        await a.change(edits[first]);
        for (const device of [a, b]) await device.sync();
        await b.change(edits[1 - first], shown);
      });
      expect(lists).toContainEqual(list('x', '@red'));
      expect(overruled).toMatchObject([{ recordId: 'x', field: '*' }]);
    },
  );

  test('an edit left in the journal is sent, though its list was pulled meanwhile', async () => {
    const { lists } = await after(async (a, b) => {
      const left = b.stamped(putList(list('x', '@blue'), ['text', 'filter']));
      await a.change(putList({ ...list('x'), name: 'Red' }, ['name']));
      for (const device of [a, b]) await device.sync();
      await recoverChanges([left]);
    });
    expect(lists[0]).toMatchObject({ name: 'Red', text: '@blue' });
  });

  test('each device’s moves and additions keep their places', async () => {
    const { lists, catalog, overruled } = await after(async (a, b) => {
      await a.change({ kind: 'moveList', listId: 'z', index: 0 });
      await b.change(putList(list('w'), [], { index: 1 }));
      await a.edit({ entries: [label('pink', { add: { id: 'pink', title: 'pink' } })] });
      await b.edit({ entries: [label('grey', { add: { id: 'grey', title: 'grey' } })] });
      for (const device of [a, b, a]) await device.sync();
      await a.edit({ entries: [label('tan', { add: { id: 'tan', title: 'tan' }, index: 3 })] });
    });
    expect([ids(lists).join(''), ids(catalog.labels), overruled]).toEqual([
      'zxwy',
      ['red', 'blue', 'grey', 'tan', 'pink'],
      [],
    ]);
  });

  test('two moves that make a cycle are both kept', async () => {
    const { item } = await after(async (a, b) => {
      await a.set('milk', { parentId: 'shed' });
      await b.set('shed', { parentId: 'milk' });
    });
    expect([item('milk').parentId, item('shed').parentId]).toEqual(['shed', 'milk']);
  });
});
