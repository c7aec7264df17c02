import { afterAll, expect, test, vi } from 'vitest';
import { CouchProblem } from '../../couch/problem';
import { readSyncedDocuments } from '../../formats/synced/workspace';
import { EMPTY_CATALOG } from '../../model/catalog';
import { Device, list, task } from './testing/device';
import { ledger, seeded } from './testing/ledger';
import { memoryCouch } from './testing/memory-couch';

const SEEDS = Number(process.env.SYNC_SEEDS ?? 24);
const STEPS = 60;
const HOUR = 3_600_000;

vi.setSystemTime('2020-01-01');
afterAll(() => vi.useRealTimers());

function editor({ pick, chance }, { fresh, drop, written }) {
  const deleted = [];

  async function edit(device) {
    const { items, lists, catalog, name } = await device.read();
    const [item, saved, label] = [pick(items), pick(lists), pick(catalog.labels)];
    const entry = { collection: 'labels', index: catalog.labels.length };
    const without = (one) => ({
      id: one.id,
      set: { labelIds: one.labelIds.length > 1 ? one.labelIds.filter((id) => id !== label.id) : null },
    });
    const below = (id) => [
      id,
      ...items.filter(({ parentId }) => parentId === id).flatMap((child) => below(child.id)),
    ];
    const putList = (next, fields) => device.change({ kind: 'putList', list: next, fields, index: 0 });
    const ofItem = [
      () => device.set(item.id, { title: fresh(item.title) }),
      () => device.set(item.id, { title: fresh(item.title), note: fresh(item.note) }),
      () =>
        device.set(item.id, {}, chance(0.5) ? { a: fresh(item.fields?.a) } : { b: fresh(item.fields?.b) }),
      () => device.set(item.id, { note: drop(item.note) ?? null }),
      () => device.add(task(`t${written.length}`, { title: fresh(), parentId: item.id })),
      () => label && device.set(item.id, { labelIds: [...new Set([...(item.labelIds ?? []), label.id])] }),
      () => {
        const gone = items.filter(({ id }) => below(item.id).includes(id));
        drop(gone);
        deleted.push({ device, gone });
        return device.remove(...gone.map(({ id }) => id));
      },
    ];
    const ofList = [
      () => putList(list(saved.id, fresh(saved.text)), ['text', 'filter']),
      () => putList({ ...saved, name: fresh(saved.name) }, ['name']),
      () => device.change({ kind: 'moveList', listId: saved.id, index: lists.indexOf(pick(lists)) }),
      () => drop(saved) ?? device.change({ kind: 'removeList', listId: saved.id }),
    ];
    const ofLabel = [
      () => device.edit({ entries: [{ ...entry, id: label.id, set: { title: fresh(label.title) } }] }),
      () =>
        drop(label) ??
        device.edit({
          items: items.filter(({ labelIds }) => labelIds?.includes(label.id)).map(without),
          entries: [{ ...entry, id: label.id, remove: true }],
        }),
    ];
    const others = [
      () => device.change({ kind: 'editWorkspace', values: { name: fresh(name) } }),
      () => putList(list(`s${written.length}`, fresh()), []),
      () => {
        const id = `l${written.length}`;
        return device.edit({ entries: [{ ...entry, id, add: { id, title: fresh() } }] });
      },
      // An undo of a deletion. It goes to the top level, since the test's own deletions do not follow later ones.
      () => {
        const gone = deleted.findLast((one) => one.device === device)?.gone ?? [];
        return device.edit({
          items: gone.map(({ parentId: _, labelIds: __, ...add }) => ({ id: add.id, add })),
        });
      },
    ];
    await pick([
      ...(item ? [...ofItem, ...ofItem] : []),
      ...(saved ? ofList : []),
      ...(label ? ofLabel : []),
      ...others,
    ])();
  }
  return edit;
}

/** A round that stops before each request and each reply, until the test lets it go on or cuts it off. */
function paced(server) {
  const waiting = [];
  let isRunning = false;
  let onRest = () => {};
  let failure: unknown;
  const holds = () => new Promise((resolve) => onRest(waiting.push(resolve)));
  const device = new Device(server.client(holds));
  const end = (error) => {
    if (error && !(error instanceof CouchProblem && error.kind === 'cut')) failure = error;
    isRunning = false;
    for (const release of waiting.splice(0)) release(false);
    onRest();
  };
  async function advance(holds) {
    await new Promise((resolve) => {
      onRest = resolve;
      if (isRunning) waiting.shift()(holds);
      else device.sync().then(end, end);
      isRunning = true;
    });
    if (failure) throw failure;
  }
  async function finish() {
    while (isRunning) await advance(true);
    device.couch = server.client(async () => true);
  }
  return { device, advance, finish };
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))(
  'devices that edit, drop out and lose replies end equal, with no edit lost (seed %i)',
  async (seed) => {
    const random = seeded(seed);
    const server = memoryCouch();
    const players = Array.from({ length: 2 + (seed % 2) }, () => paced(server));
    const devices = players.map(({ device }) => device);
    const labels = [
      { id: 'red', title: 'red' },
      { id: 'blue', title: 'blue' },
    ];
    for (const device of devices) {
      const { couch } = device;
      device.skew = random.pick([0, 0, HOUR, -HOUR]);
      device.couch = server.client(async () => true);
      if (device !== devices[0]) await device.join();
      else
        await device.start({
          items: [task('a'), task('b'), task('c', { parentId: 'b' })],
          lists: [list('x'), list('y')],
          catalog: { ...EMPTY_CATALOG, labels },
        });
      await device.sync();
      device.couch = couch;
    }

    const texts = ledger();
    const edit = editor(random, texts);
    for (let step = 0; step < STEPS; step += 1) {
      const { device, advance } = random.pick(players);
      if (random.chance(0.55)) await edit(device);
      else
        for (let left = random.pick([1, 2, 4, 8, 16]); left > 0; left -= 1)
          await advance(random.chance(0.92));
    }
    for (const { finish } of players) await finish();
    for (const device of [...devices, ...devices]) await device.sync();
    const latecomer = await new Device(devices[0].couch).join();
    await latecomer.sync();

    const [end, overruled] = [await latecomer.read(), await latecomer.overruled()];
    for (const device of devices) {
      expect(await device.read()).toEqual(end);
      expect(await device.overruled()).toEqual(overruled);
      expect(await device.queued()).toBe(0);
    }
    const { items, ...outline } = readSyncedDocuments(server.all());
    expect(end).toMatchObject(outline);
    expect(new Set(items)).toEqual(new Set(end.items));

    expect(texts.lostFrom([end, overruled.map(({ value }) => value)])).toEqual([]);
    const ids = new Set([...end.items, ...end.catalog.labels].map(({ id }) => id));
    const used = end.items.flatMap(({ parentId = [], labelIds = [] }) => [parentId, labelIds].flat());
    expect(used.filter((id) => !ids.has(id))).toEqual([]);
    for (const { text, filter } of end.lists) expect(filter.id).toBe(text);
  },
);
