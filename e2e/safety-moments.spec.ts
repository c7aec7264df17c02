import { readdirSync } from 'node:fs';
import type { Page } from '@playwright/test';
import fc from 'fast-check';
import { ItemPage } from '../src/model/item-page';
import { App, backupOf, expect, smartList, test } from './app';
import { openBlank, readDatabase } from './storage';

// The app starts only twice. In between, a blank page drives the built worker, and is torn down under it.

const ITEMS = 2100;
const FILE = backupOf(Array.from({ length: ITEMS }, (_, index) => ({ title: `Task ${index}` })));
const WORKER = readdirSync(new URL('../dist/app/assets', import.meta.url)).find((name) =>
  name.startsWith('main.worker'),
);

/** In the app's page: notes the calls that make an import, with markers for what JSON cannot hold. */
function recordImport() {
  const { postMessage } = Worker.prototype;
  const calls = [];
  const marked = (_, value) => {
    if (value instanceof File) return { marker: 'file' };
    return value instanceof MessagePort ? { marker: 'port' } : value;
  };
  Worker.prototype.postMessage = function (message, ...rest) {
    if (/import/i.test(message.path)) calls.push(JSON.stringify(message, marked));
    postMessage.call(this, message, ...rest);
  };
  Object.assign(self, { calls });
}

/** In the worker: counts the ends of requests and transactions, and at the chosen one stops the app's code. */
function countOperations() {
  let [count, stopAt] = [0, 0];
  addEventListener('message', ({ data }) => {
    if ('stopAt' in data) [count, stopAt] = [0, data.stopAt];
    if (data.report) postMessage({ id: data.id, count });
  });
  const listen = EventTarget.prototype.addEventListener;
  const counted = new WeakSet();
  function onEnd(event) {
    if (++count < stopAt || stopAt === 0) return;
    event.stopImmediatePropagation();
    // Left idle, the transaction would commit what it has so far, which a closing page never lets it do.
    const { transaction } = event.target;
    const spin = () => {
      transaction.objectStore('preferences').count().onsuccess = spin;
    };
    if (transaction?.mode === 'readwrite') spin();
    postMessage({ stopped: true });
  }
  for (const [kind, type] of [
    [IDBRequest, 'success'],
    [IDBTransaction, 'complete'],
  ] as const) {
    kind.prototype.addEventListener = function (...args) {
      if (!counted.has(this)) listen.call(this, type, onEnd);
      counted.add(this);
      listen.apply(this, args);
    };
  }
}

/** Makes the calls, counting from the first of `calls`. Resolves to the count, or to 0 if it was stopped. */
function drive(page: Page, before: string[], calls: string[], stopAt: number, file = FILE) {
  return page.evaluate(
    async ({ hook, script, text, before, calls, stopAt }) => {
      const urlOf = (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
      const imports = `import '${urlOf(`(${hook})()`)}'; import '${new URL(script, location.href)}';`;
      const worker = new Worker(urlOf(imports), { type: 'module' });
      let plan: { request: object; lists: object[] };
      const send = (json) =>
        new Promise<{ stopped?: boolean; count: number }>((resolve, reject) => {
          const ports = [];
          const message = JSON.parse(json, (_, value) => {
            if (value?.marker === 'file') return new File([text], 'tasks.json');
            if (value?.marker === 'request') return plan.request;
            if (value?.marker === 'list') return plan.lists[value.index];
            return value?.marker === 'port' ? ports[ports.push(new MessageChannel().port1) - 1] : value;
          });
          worker.onmessage = ({ data }) => {
            if (data.id === 'prepareMerge') plan = data.value;
            if (data.name === 'throw') reject(new Error(data.value.value.message));
            else if (data.stopped || data.id === message.id) resolve(data);
          };
          worker.postMessage(message, ports);
        });
      for (const call of before) await send(call);
      worker.postMessage({ stopAt });
      for (const call of calls) if ((await send(call)).stopped) return 0;
      return (await send('{"id":"count","report":true}')).count;
    },
    {
      hook: String(countOperations),
      script: `assets/${WORKER}`,
      text: String(file.buffer),
      before,
      calls,
      stopAt,
    },
  );
}

function callOf(name: string, ...args: unknown[]) {
  const argumentList = args.map((value) => ({ type: 'RAW', value }));
  return JSON.stringify({ id: name, type: 'APPLY', path: [name], argumentList });
}

/** Each of the operations at least once if there is room, and always the last. */
function momentsAmong(total: number, count: number, seed: number) {
  const all = Array.from({ length: total - 1 }, (_, index) => index + 1);
  const shuffles = fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: count });
  return [...shuffles.flat().slice(0, count - 1), total];
}

test('a page that goes at any of 50 moments of an import, a merge or a bulk edit leaves the old state or the new', async ({
  page,
}) => {
  test.slow();
  const app = new App(page);
  await app.open();
  await page.evaluate(recordImport);
  await app.chooseFile(FILE);
  await app.button('Finish import').click();
  await expect(app.workspace).toHaveText('tasks');
  const importing: string[] = await page.evaluate('calls');
  await openBlank(page);

  const planted = await readDatabase(page);
  const workspaceId = planted.workspaces.find(({ name }) => name === 'tasks').id;
  const pagesOf = ({ pages }) => pages.filter((one) => one.workspaceId === workspaceId);
  const targets = pagesOf(planted).flatMap(({ items }) =>
    ItemPage.parse(items)
      .items()
      .map(({ id }) => id),
  );
  expect([pagesOf(planted).length, targets.length]).toEqual([3, ITEMS]);
  const opening = [callOf('open', workspaceId)];

  /** One save that marks every item, and renames the workspace. */
  const editing = (mark: string) => {
    const address = { id: mark, workspaceId, at: 1 };
    const request = { kind: 'change', targets, change: { set: { note: mark } } };
    const rename = { ...address, kind: 'editWorkspace', values: { name: mark } };
    return [
      callOf('perform', { ...address, request }, false),
      callOf('save', workspaceId, [rename, { ...address, kind: 'request' }], false),
    ];
  };
  let mark = 'edit 0';
  const edits = [];
  for (const [round, moment] of momentsAmong(await drive(page, opening, editing(mark), 0), 9, 1).entries()) {
    const next = `edit ${round + 1}`;
    expect(await drive(page, opening, editing(next), moment)).toBe(0);
    await page.reload();
    const stored = await readDatabase(page);
    const { name, requestIds } = stored.workspaces.find(({ id }) => id === workspaceId);
    const notes = pagesOf(stored).flatMap(({ items }) =>
      ItemPage.parse(items)
        .items()
        .map(({ note }) => note),
    );
    expect([mark, next]).toContain(name);
    expect([notes.length, new Set(notes), requestIds.at(-1)], `at ${moment}`).toEqual([
      ITEMS,
      new Set([name]),
      name,
    ]);
    edits.push(name === next ? 'new' : 'old');
    mark = name;
  }

  /** Marks an item on each page, and brings a new item and two lists. */
  const merging = (mark: string, stopAt: number) => {
    const marked = [0, 1050, 2099].map((at) => ({ _id: `t${at}`, title: mark }));
    const brought = [1, 2].map((number) => ({
      ...smartList(`${mark}.${number}`, 'type:task'),
      _id: `${mark}.${number}`,
    }));
    const file = backupOf([...marked, { _id: mark, title: mark }, ...brought]);
    const address = { id: mark, workspaceId, at: 1 };
    const lists = brought.map((_, index) => {
      const list = { marker: 'list', index };
      return { ...address, kind: 'putList', list, fields: [], index, partOf: mark };
    });
    const reading = importing.filter((call) => call.includes('previewImport'));
    const calls = [
      callOf('prepareMerge', []),
      callOf('perform', { ...address, request: { marker: 'request' } }, false),
      callOf('save', workspaceId, [{ ...address, kind: 'request' }, ...lists], false),
    ];
    return drive(page, [...opening, ...reading], calls, stopAt, file);
  };
  const merges = [];
  for (const [round, moment] of momentsAmong(await merging('merge', 0), 13, 3).entries()) {
    const next = `merge ${round}`;
    expect(await merging(next, moment)).toBe(0);
    await page.reload();
    const stored = await readDatabase(page);
    const { requestIds } = stored.workspaces.find(({ id }) => id === workspaceId);
    const found = String([
      pagesOf(stored).flatMap(({ items }) =>
        ItemPage.parse(items)
          .items()
          .filter(({ title }) => title === next),
      ).length,
      stored.lists.filter(({ name }) => name.startsWith(`${next}.`)).length,
      requestIds.includes(next),
    ]);
    expect(['0,0,false', '4,2,true'], `at ${moment}`).toContain(found);
    merges.push(found === '0,0,false' ? 'old' : 'new');
  }

  const sizes = () =>
    page.evaluate(async () => {
      const result = (request) =>
        new Promise<never>((done) => (request.onsuccess = () => done(request.result)));
      const database: IDBDatabase = await result(indexedDB.open('listsmith'));
      const names = ['workspaces', 'catalogs', 'lists', 'pages'];
      const transaction = database.transaction(names);
      return Promise.all(names.map((name) => result(transaction.objectStore(name).count())));
    });
  // An import needs no open workspace, only the connection.
  const connecting = [callOf('recover', [])];
  const total = await drive(page, connecting, importing, 0);
  let held = await sizes();
  const imports = [];
  for (const moment of momentsAmong(total, 28, 2)) {
    expect(await drive(page, connecting, importing, moment)).toBe(0);
    await page.reload();
    const now = await sizes();
    const added = String(now.map((size, index) => size - held[index]));
    expect(['0,0,0,0', '1,1,1,3'], `at ${moment}`).toContain(added);
    imports.push(added === '0,0,0,0' ? 'old' : 'new');
    held = now;
  }

  expect([...edits, ...merges, ...imports]).toHaveLength(50);
  for (const outcomes of [edits, merges, imports]) expect(new Set(outcomes)).toEqual(new Set(['old', 'new']));
  await app.open();
  await app.expectCount(ITEMS);
  await app.saved();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
