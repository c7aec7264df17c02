import { rmSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { App } from '../app';
import { mainWorker, openBlank } from '../storage';
import { type Figure, reachAt, record, recordGrowth } from './figures';
import { heldMegabytes } from './heap';
import { withProfile } from './profile';
import { savedLists } from './saved-lists';
import { MAIN_SIZE, pageUrl, repeats, SIZES } from './sizes';
import { median } from './statistics';
import { benchWorkspace } from './workspace';
import { writeWorkspaceFile } from './workspace-file';

const NOW = Date.now();
/** A workspace that fills the screen and no more shows what the app costs by itself. */
const HANDFUL = 50;
const LONG_TASK_MS = 50;

/** On the clock that the page and its workers share. */
interface Marks {
  chosen: number;
  clicked: number;
  longTasks: number[];
  previewed: Promise<number>;
  firstRows: Promise<number>;
}
declare const marks: Marks;
declare const committed: Promise<number>;

function keepMarks() {
  const now = () => performance.timeOrigin + performance.now();
  const painted = (isThere: () => unknown) =>
    new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isThere()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(now())));
      });
      observer.observe(document, { childList: true, subtree: true });
    });
  const marks = {
    longTasks: [],
    firstRows: painted(() => document.querySelector('[data-item-id]')),
  } as Marks;
  const onChoice = () => {
    const previewed = painted(() => document.querySelector('[aria-label="Contents"]'));
    Object.assign(marks, { chosen: now(), longTasks: [], previewed });
  };
  addEventListener('change', onChoice, true);
  addEventListener('pointerup', () => Object.assign(marks, { clicked: now() }), true);
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) marks.longTasks.push(duration);
  }).observe({ type: 'longtask' });
  Object.assign(self, { marks });
}

/** Notes when the transaction that next writes a page of items is committed. */
function watchCommit() {
  const { put } = IDBObjectStore.prototype;
  const committed = new Promise((resolve) => {
    IDBObjectStore.prototype.put = function (...given) {
      if (this.name === 'pages') {
        IDBObjectStore.prototype.put = put;
        this.transaction.addEventListener('complete', () =>
          resolve(performance.timeOrigin + performance.now()),
        );
      }
      return put.apply(this, given);
    };
  });
  Object.assign(self, { committed });
}

/** Playwright's locators would put megabytes of their own script into the page. */
async function countOnceAllCounted(listCount: number) {
  const counted = () =>
    [...document.querySelectorAll('[aria-label="Smart lists"] > li')].filter(({ textContent }) =>
      /List \d+ \d/.test(textContent),
    );
  while (counted().length < listCount) await new Promise(requestAnimationFrame);
  return document.querySelector('[aria-label="Result count"]')?.textContent;
}

async function importInto(app: App, size: number) {
  const { page } = app;
  const file = writeWorkspaceFile(test.info().outputPath('workspace.json'), benchWorkspace(size, NOW));
  await mainWorker(page).evaluate(watchCommit);
  await app.chooseFile(file);
  const read = await page.evaluate(async () => (await marks.previewed) - marks.chosen);
  await app.button('Finish import').click();
  const commit = await mainWorker(page).evaluate(() => committed);
  await expect(app.importDialog).toBeHidden();
  await app.answered();
  await app.saved();
  const { clicked, longTasks } = await page.evaluate(() => marks);
  rmSync(file);
  return { read, store: commit - clicked, longTasks };
}

/** `between` runs before each reload, so that a drift in the machine's speed falls on both sides alike. */
async function measureApp(page: Page, size: number, between?: () => Promise<void>) {
  const app = new App(page);
  await app.open();
  const imported = await importInto(app, size);
  const count = await app.count.textContent();
  const reloads: number[] = [];
  while (reloads.length < repeats(size > MAIN_SIZE ? 1 : size === MAIN_SIZE || size === HANDFUL ? 5 : 3)) {
    await between?.();
    await page.reload();
    reloads.push(await page.evaluate(async () => (await marks.firstRows) - performance.timeOrigin));
    expect(await page.evaluate(countOnceAllCounted, savedLists.length)).toBe(count);
  }
  // It ends after some idle seconds, which with more items can pass before the last list is counted.
  const regexMemory = size > MAIN_SIZE ? undefined : await heldMegabytes(page, 'regex.worker');
  const memory = (await heldMegabytes(page)) + (await heldMegabytes(page, 'main.worker'));
  return { ...imported, reload: median(reloads), memory, regexMemory };
}

async function storeRecords(page: Page, size: number) {
  await page.evaluate(([size, now]) => window.records.store('warm-up', size, now), [HANDFUL, NOW]);
  return page.evaluate(([size, now]) => window.records.store('items', size, now), [size, NOW]);
}

async function getAllRecords(page: Page, size: number) {
  await page.reload();
  const { ms, count } = await page.evaluate(() => window.records.getAll('items'));
  expect(count).toBe(size);
  return ms;
}

/** What no reload can do without: fetching and parsing the stored pages, with nothing else running. */
async function readBarePages(page: Page) {
  await openBlank(page);
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise<never>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database: IDBDatabase = await result(indexedDB.open('listsmith'));
    const store = database.transaction('pages').objectStore('pages');
    const keys: IDBValidKey[] = await result(store.getAllKeys());
    const start = performance.now();
    await Promise.all(keys.map((key) => result(store.get(key)).then(({ items }) => JSON.parse(items))));
    database.close();
    return performance.now() - start;
  });
}

/** The items alone, without the page that holds them. */
async function plainMegabytes(page: Page, size: number) {
  await page.goto(pageUrl('records'));
  const empty = await heldMegabytes(page);
  expect(await page.evaluate(([size, now]) => window.records.holdParsed(size, now), [size, NOW])).toBe(size);
  return (await heldMegabytes(page)) - empty;
}

/** The app's own cost is taken anew beside each size, since a machine's speed drifts. */
async function measureAll(page: Page, size: number) {
  await page.addInitScript(keepMarks);
  const own = await measureApp(page, HANDFUL);
  const other = await page.context().newPage();
  const plain = await plainMegabytes(other, size);
  await other.reload();
  await page.bringToFront();
  // A million records would take minutes.
  if (size > MAIN_SIZE) return { own, ours: await measureApp(page, size), plain };
  const [reads, bareReads]: number[][] = [[], []];
  let store: number | undefined;
  const ours = await measureApp(page, size, async () => {
    await other.bringToFront();
    await other.goto(pageUrl('records'));
    store ??= await storeRecords(other, size);
    reads.push(await getAllRecords(other, size));
    bareReads.push(await readBarePages(other));
    await page.bringToFront();
  });
  return {
    own,
    ours,
    plain,
    records: { store: store as number, getAll: median(reads), bare: median(bareReads) },
  };
}

test('storing an import, reloading and memory', async () => {
  const bySize = new Map<number, Awaited<ReturnType<typeof measureApp>>>();
  const beyondStart = new Map<number, number>();
  for (const size of SIZES) {
    const { own, ours, plain, records } = await withProfile((page) => measureAll(page, size));
    bySize.set(size, ours);
    if (size >= MAIN_SIZE) beyondStart.set(size, ours.reload - own.reload);
    const tell = (what: string, unit: Figure['unit'], ours: number, rest: Partial<Figure> = {}) =>
      record({ table: 'Storage and memory', what, size, unit, ours, ...rest });
    tell('Reading a workspace file, to its preview', 'ms', ours.read);
    tell(
      'Storing an import',
      'ms',
      ours.store,
      records && {
        against: ['a record per item', records.store],
        ...reachAt(size, { faster: 20 }),
      },
    );
    tell('Reload to first rows', 'ms', ours.reload, { against: [`${HANDFUL} items`, own.reload] });
    // With fewer items, the difference is lost in the noise of the start.
    if (size >= MAIN_SIZE)
      tell(
        'Reload to first rows, beyond the app’s own start',
        'ms',
        ours.reload - own.reload,
        records && {
          against: ['getAll', records.getAll],
          ...reachAt(size, { faster: 3 }),
        },
      );
    if (records && size === MAIN_SIZE)
      tell('Of that, fetching and parsing the pages', 'ms', records.bare, {
        against: ['getAll', records.getAll],
        as: 'faster',
      });
    const against = ['plain objects', plain] as const;
    tell('Memory of page and worker', 'MB', ours.memory, { against, ...reachAt(size, { within: 1.5 }) });
    tell('Memory beyond the app’s own', 'MB', ours.memory - own.memory, { against });
    if (ours.regexMemory) tell('Memory of the regex worker, until it has been idle', 'MB', ours.regexMemory);
    const longest = (tasks: readonly number[]) => Math.max(LONG_TASK_MS, ...tasks);
    tell('Longest task while importing (50 ms if none is longer)', 'ms', longest(ours.longTasks), {
      against: [`${HANDFUL} items`, longest(own.longTasks)],
    });
    const longer = Math.max(0, longest(ours.longTasks) - longest(own.longTasks));
    tell(`Longest task while importing, beyond that with ${HANDFUL} items`, 'ms', longer, {
      reach: { within: LONG_TASK_MS },
    });
    const more = Math.max(0, ours.longTasks.length - own.longTasks.length);
    tell(`Tasks over 50 ms while importing, beyond those with ${HANDFUL} items`, 'tasks', more, {
      reach: { within: 0 },
    });
  }
  const growthOf = (key: 'read' | 'store' | 'reload' | 'memory') =>
    new Map([...bySize].map(([size, ours]) => [size, ours[key]]));
  recordGrowth('Reading a workspace file, to its preview', 'ms', growthOf('read'));
  recordGrowth('Storing an import', 'ms', growthOf('store'));
  recordGrowth('Reload to first rows', 'ms', growthOf('reload'));
  recordGrowth('Reload to first rows, beyond the app’s own start', 'ms', beyondStart);
  recordGrowth('Memory of page and worker', 'MB', growthOf('memory'));
});
