import { expect, test } from 'vitest';
import { Device, task } from './testing/device';
import { memoryCouch } from './testing/memory-couch';
import { HOME } from './testing/pair';

const BLOCK = { id: 'block', title: 'Block', date: '2026-01-01', time: '09:00', minutes: 60 };
const catalog = {
  ...HOME.catalog,
  people: [{ id: 'ada', title: 'Ada' }],
  timeBlocks: [BLOCK],
  fields: ['link', 'text'].map((type) => ({ id: type, title: type, type })),
};

async function sync(...devices) {
  for (const device of devices) await device.sync();
}
async function twoDevices() {
  const couch = memoryCouch().client(async () => true);
  const [a, b] = [await new Device(couch).start({ ...HOME, catalog }), await new Device(couch).join()];
  await sync(a, b);
  return [a, b];
}
const editEntry = (device, collection, id, edit, shown?) =>
  device.edit({ entries: [{ id, collection, index: 0, ...edit }] }, shown);
const deletionsOn = async (device) =>
  (await device.overruled()).flatMap(({ isDeletion, recordId }) => (isDeletion ? recordId : []));

test.each(['before', 'after'])('an undone deletion beats no edit that is sent %s it', async (when) => {
  const [a, b] = await twoDevices();
  await a.remove('milk');
  await a.sync();
  await b.set('milk', { title: 'Cream' });
  if (when === 'before') await b.sync();
  await a.add(task('milk'));
  await sync(a, b, a);
  expect([await a.item('milk'), await b.item('milk')]).toMatchObject([
    { title: 'Cream' },
    { title: 'Cream' },
  ]);
  expect([await a.overruled(), await b.overruled()]).toEqual([[], []]);
});

/** The first device has deleted the milk, and the second, which had not heard, has renamed it. */
async function deletedAndEdited() {
  const [a, b] = await twoDevices();
  await a.remove('milk');
  await a.sync();
  await b.set('milk', { title: 'Cream' });
  await b.sync();
  return [a, b];
}
const UNDO = { id: 'milk', add: task('milk') };

test('a deletion that is undone, redone and undone again beats no edit either', async () => {
  const [a, b] = await deletedAndEdited();
  for (const edit of [UNDO, { id: 'milk', remove: true }, UNDO]) await a.edit({ items: [edit] });
  await sync(a, b);
  expect([(await b.item('milk')).title, await b.overruled()]).toEqual(['Cream', []]);
});

test.each([
  ['after it', (edits) => edits.map((edit) => [edit])],
  ['together with it', (edits) => [edits]],
])('an edit that follows an undone deletion, and is saved %s, is a real conflict', async (_, saves) => {
  const [a, b] = await deletedAndEdited();
  for (const items of saves([UNDO, { id: 'milk', set: { title: 'Butter' } }])) await a.edit({ items });
  await sync(a, b);
  expect((await b.overruled()).map(({ title, value }) => [title, value].sort())).toEqual([
    ['Butter', 'Cream'],
  ]);
});

const blockFor = (kind, id) => (b) => editEntry(b, 'timeBlocks', 'block', { set: { filter: { kind, id } } });

test.each([
  ['a link', 'item', 'door', (b) => b.set('milk', {}, { link: ['door'] })],
  ['a time block', 'item', 'door', blockFor('container', 'door')],
  ['a time block', 'labels', 'red', blockFor('label', 'red')],
  ['a creator', 'people', 'ada', (b) => b.set('milk', { creatorId: 'ada' })],
  ['a comment', 'people', 'ada', (b) => b.set('milk', { comments: [{ text: 'Hi', authorId: 'ada' }] })],
  ['“me”', 'people', 'ada', (b) => b.change({ kind: 'editSettings', values: { meId: 'ada' } })],
])('what %s has just come to name comes back: %s %s', async (_, kind, id, use) => {
  for (const isDeletionFirst of [true, false]) {
    const [a, b] = await twoDevices();
    await (kind === 'item' ? a.remove(id) : editEntry(a, kind, id, { remove: true }));
    await use(b);
    await sync(...(isDeletionFirst ? [a, b, a] : [b, a, b]));
    expect([await deletionsOn(a), await a.read()]).toEqual([[id], await b.read()]);
  }
});

test('an entry that another program wrote without a position can be deleted', async () => {
  const [a] = await twoDevices();
  await a.couch.write([{ _id: 'goals:fit', listsmith: 1, value: { id: 'fit', title: 'Fit' } }]);
  await a.sync();
  await editEntry(a, 'goals', 'fit', { remove: true });
  await a.sync();
  expect((await a.read()).catalog.goals).toEqual([]);
});

test('text that only spells an id brings nothing back', async () => {
  const [a, b] = await twoDevices();
  await a.remove('door');
  await b.set('milk', {}, { text: 'door' });
  await sync(a, b, a, b);
  expect(await b.item('door')).toBeUndefined();
});

test.each([
  ['an edit', 'an edit', { set: { title: 'Pink' } }, { set: { title: 'Rose' } }, 'Rose', 'Pink'],
  ['a deletion', 'an edit', { set: { title: 'Pink' } }, { remove: true }, 'Pink', undefined],
  ['an edit', 'a deletion', { remove: true }, { set: { title: 'Rose' } }, 'Rose', undefined],
])(
  '%s of a label over %s that was pulled and not shown is a conflict',
  async (_, __, first, second, title, lost) => {
    const [a, b] = await twoDevices();
    const shown = await b.read();
    await editEntry(a, 'labels', 'red', first);
    await sync(a, b);
    await editEntry(b, 'labels', 'red', second, shown);
    await sync(b, a);
    expect((await a.read()).catalog.labels).toContainEqual({ id: 'red', title });
    expect((await a.overruled()).map(({ value }) => value)).toEqual([lost]);
    expect(await b.read()).toEqual(await a.read());
  },
);

test('a conflict shows its record with the edits that are not sent yet', async () => {
  const [a, b] = await twoDevices();
  await a.set('milk', { title: 'Cream' });
  await b.set('milk', { title: 'Butter' });
  await sync(a, b);
  await b.set('milk', { title: 'Ghee' });
  expect(await b.overruled()).toMatchObject([{ current: 'Ghee', value: 'Cream', isGone: false }]);
  await b.remove('milk');
  expect(await b.overruled()).toMatchObject([{ isGone: true }]);
});

test('with no locks, a slow reply to one tab does not bring back what another has since pulled as deleted', async () => {
  const [a, b] = await twoDevices();
  const { couch } = a;
  async function write(documents) {
    a.couch = couch;
    const outcomes = await couch.write(documents);
    await b.sync();
    await b.remove('milk');
    await sync(b, a);
    return outcomes;
  }
  a.couch = { ...couch, write };
  await a.set('milk', { title: 'Cream' });
  await sync(a, a);
  expect(await a.read()).toEqual(await b.read());
});
