import { once } from 'node:events';
import { type AddressInfo, createConnection, createServer, type Socket } from 'node:net';
import { compareSiblings } from '../src/model/item';
import { ItemPage } from '../src/model/item-page';
import { ledger, seeded } from '../src/sync/replicate/testing/ledger';
import { App, backupOf, NOW } from './app';
import { expect, type TestCouch, test } from './couch';
import { itemsOf } from './item-controls';
import { readDatabase } from './storage';
import { connect, syncState, upToDate } from './sync-dialog';

const SEED = Number(process.env.SYNC_SEED ?? 1);
/** Which devices are online, and how many edits each makes meanwhile. */
const SPELLS = [
  { states: [false, false], turns: 3 },
  { states: [true, false], turns: 3 },
  { states: [true, true], turns: 1 },
  { states: [false, false], turns: 3 },
];

test.use({
  imported: backupOf(['Buy milk', 'Call Ann', 'Sand the door', 'Dig', 'Sow'].map((title) => ({ title }))),
});

/** One device's way to the server, which can be cut while the other's stays and while the app can still load. */
async function lineTo(couch: TestCouch) {
  const sockets = new Set<Socket>();
  const relay = createServer((near) => {
    if (!line.isUp) return void near.destroy();
    const far = createConnection(Number(new URL(couch.origin).port), '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from
        .on('error', () => {})
        .on('close', () => to.destroy())
        .pipe(to);
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const line = {
    isUp: true,
    login: { ...couch, address: `http://127.0.0.1:${(relay.address() as AddressInfo).port}/tasks` },
    set(isUp: boolean) {
      line.isUp = isUp;
      if (!isUp) for (const socket of sockets) socket.destroy();
    },
    close() {
      line.set(false);
      relay.close();
    },
  };
  return line;
}

/** What a device has stored of the synced workspace. */
async function stored({ page }: App) {
  const database = await readDatabase(page);
  const own = (store: string) =>
    database[store].filter(({ workspaceId }) => workspaceId === database.connections[0].workspaceId);
  return {
    items: own('pages')
      .flatMap(({ items }) => ItemPage.parse(items).items())
      .sort(compareSiblings),
    lists: own('lists').map(({ workspaceId: _, changedAt: __, ...list }) => list),
    overruled: own('overruled').flatMap(({ losers }) => losers),
    queued: own('outbox').length,
  };
}

test('two devices that edit at random, online and off, end equal with no edit lost', async ({
  app,
  couch,
  browser,
  baseURL,
}) => {
  test.slow();
  const { pick } = seeded(SEED);
  const { fresh, drop, lostFrom } = ledger();

  async function edit(device: App, place: number) {
    const controls = itemsOf(device);
    const { items, lists } = await stored(device);
    const item = items[place];
    const open = async () => {
      await controls.showDetails(item.title);
      await expect(controls.box('Note')).toHaveValue(item.note ?? '');
    };
    const kind = pick([
      'title',
      'title',
      'note',
      'note',
      'add',
      'filter',
      items.length > 3 ? 'delete' : 'add',
    ]);
    let text = '';
    if (kind === 'add') {
      text = fresh();
      await controls.quickAdd.fill(text);
      await controls.quickAdd.press('Enter');
    } else if (kind === 'filter') {
      await device.expectFilter(lists[0].text);
      text = fresh(lists[0].text);
      await device.setFilter(`title:"${text}" true ||`);
    } else if (kind === 'delete') {
      await open();
      drop(item);
      await device.choose('More for this item', 'Delete');
      await expect(controls.row(item.title)).toBeHidden();
    } else {
      await open();
      text = fresh(item[kind]);
      await (kind === 'title' ? controls.enter('Title', text) : controls.box('Note').fill(text));
    }
    await expect.poll(async () => JSON.stringify(await stored(device))).toContain(text);
    await device.saved();
  }

  const context = await browser.newContext({ baseURL, serviceWorkers: 'block', timezoneId: 'UTC' });
  const errors: Error[] = [];
  context.on('weberror', (failure) => errors.push(failure.error()));
  // Its clock is an hour behind.
  await context.clock.setSystemTime(NOW.getTime() - 3_600_000);
  const other = new App(await context.newPage());
  const devices = [
    { device: app, line: await lineTo(couch) },
    { device: other, line: await lineTo(couch) },
  ];

  /** Lets those that are online catch up, so that a seed always meets the same states. */
  async function settle() {
    const online = devices.filter(({ line }) => line.isUp).map(({ device }) => device);
    for (const device of online) await upToDate(device.page);
    if (online.length < 2) return;
    await expect(async () =>
      expect(await stored(other)).toEqual({ ...(await stored(app)), queued: 0 }),
    ).toPass({ intervals: [50] });
  }
  async function setLines(states: boolean[]) {
    for (const [index, { device, line }] of devices.entries()) {
      if (line.isUp === states[index]) continue;
      line.set(states[index]);
      if (!line.isUp) await expect(syncState(device.page)).toContainText('Offline');
      else {
        await device.page.evaluate(() => dispatchEvent(new Event('online')));
        await upToDate(device.page);
      }
    }
    await settle();
  }

  try {
    couch.repeatsChanges = true;
    await other.open();
    for (const { device, line } of devices) {
      await connect(device.page, device === app ? 'sync' : 'join', line.login, { keep: true });
      await upToDate(device.page);
    }
    for (const { states, turns } of SPELLS) {
      await setLines(states);
      for (let turn = 0; turn < turns; turn += 1) {
        // Both go for the same row, or they would seldom meet.
        const place = pick([0, 1]);
        for (const { device } of devices) {
          await edit(device, place);
          await settle();
        }
      }
      if (states[0] && !states[1]) {
        await other.reload();
        await expect(syncState(other.page)).toContainText(/^Offline, \d+ edits? queued/);
      }
    }
    couch.fail({ on: /_bulk_docs/, cut: true });
    await setLines([true, true]);

    const { items, lists, overruled } = await stored(app);
    expect(overruled).not.toEqual([]);
    expect(lostFrom([items, lists, overruled])).toEqual([]);
    for (const { device } of devices) {
      await expect(device.titles).toHaveText(items.map(({ title }) => new RegExp(`^${title}`)));
      await device.expectFilter(lists[0].text);
    }

    // A title that arrives behind an open draft has not been seen.
    const [here, there] = [itemsOf(app), itemsOf(other)];
    for (const controls of [here, there]) await controls.showDetails(items[0].title);
    await here.box('Title').fill('Typed slowly');
    await there.enter('Title', 'Typed quickly');
    await expect(here.row('Typed quickly')).toBeVisible();
    await here.box('Title').press('Enter');
    await expect(there.row('Typed slowly')).toBeVisible();
    expect((await stored(other)).overruled).toContainEqual(
      expect.objectContaining({ value: 'Typed quickly' }),
    );
    expect(errors).toEqual([]);
  } finally {
    for (const { line } of devices) line.close();
    await context.close();
  }
});
