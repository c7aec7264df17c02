import { test as noisy, type Page } from '@playwright/test';
import { App, BACKUP, backupOf, expect, smartList, test } from './app';
import { downloadBy, fillDisk, holdDatabase, mainWorker, openBlank } from './storage';

// `noisy` is for faults that the browser logs as errors.

const TASKS = backupOf([{ title: 'Buy milk' }, { title: 'Call Ann' }, smartList('Calls', 'title:call')]);

const complete = (app: App, title: string) =>
  app.rows.filter({ hasText: title }).getByRole('checkbox', { name: 'Complete' }).click();

const crash = (page: Page, how: string) =>
  Promise.all([page.waitForEvent('worker'), mainWorker(page).evaluate(`void setTimeout(() => { ${how} })`)]);

async function startMerging(app: App, file: ReturnType<typeof backupOf>) {
  await app.chooseFile(file);
  await app.page.getByRole('radio', { name: /^Merge into/ }).check();
  await app.button('Finish import').click();
}

test('work that is not saved can be exported, and the sidebar tells how safe the data is', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const answers = [false, true];
    navigator.storage.persist = async () => answers.shift();
  });
  const app = new App(page);
  await app.open();
  const dialog = page.getByRole('dialog', { name: 'Storage' });
  await app.button('About storage').click();
  await expect(dialog.getByRole('definition')).toHaveText([/^Never/, /^Not granted yet/, /^Not ready/]);
  await app.button('Close').click();

  await app.importFile(TASKS);
  await fillDisk(page, 'lists');
  await app.setFilter('title:"only in memory"');
  expect(await downloadBy(app.button('Export a copy'))).toContain('only in memory');
  const warning = page.getByText('at 501 MB it cannot be imported again');
  await expect(warning).toBeHidden();
  await page.evaluate(() => void Object.defineProperty(Blob.prototype, 'size', { get: () => 500_000_001 }));
  await downloadBy(app.button('Export a copy'));
  await expect(warning).toBeVisible();
  await app.button('About storage').click();
  await expect(dialog.getByRole('definition')).toHaveText([/^18 Mar 2026/, /^Not granted\./, /^Not ready/]);
  await app.expectAccessible();
  await app.button('Ask the browser').click();
  await expect(dialog).toContainText('Granted.');
});

test('an old tab gives way to an upgrade and says so, and a blocked tab says what it waits for', async ({
  app,
  context,
}) => {
  const stubborn = await context.newPage();
  await openBlank(stubborn);
  await stubborn.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('listsmith').onsuccess = ({ target }) => resolve(void Object.assign(self, { target }));
      }),
  );
  const newer = new App(await context.newPage());
  await context.route(/main\.worker/, async (route) => {
    const response = await route.fetch();
    const later = 'indexedDB.open = (name) => IDBFactory.prototype.open.call(indexedDB, name, 1000)';
    await route.fulfill({ response, body: `${later};${await response.text()}` });
  });
  await newer.page.goto('./');
  await expect(newer.page.getByRole('alert')).toContainText('Waiting for another Listsmith tab');
  await expect(app.page.getByRole('alert').first()).toContainText('This tab must reload.');
  await stubborn.close();
  await newer.saved();
  await expect(newer.page.getByRole('alert')).toHaveCount(0);
  await app.setFilter('@quick');
  await expect(app.page.getByRole('alert')).toHaveText([/This tab must reload/, /Not saved/]);
});

noisy('a crashed worker restarts with the unsaved edits, but not for ever', async ({ page, context }) => {
  const app = new App(page);
  await app.open();
  await app.importFile(TASKS);
  await fillDisk(page, 'workspaces');
  await complete(app, 'Buy milk');
  await app.setFilter('title:a title:milk ||');
  await expect(page.getByRole('alert')).toContainText('no room left');

  await crash(page, 'throw new Error("Boom")');
  await app.button('Try again').click();
  await app.saved();
  await expect(app.titles).toHaveText(['Call Ann']);
  await crash(page, 'close()');
  await complete(app, 'Call Ann');
  await app.expectCount(0);
  await app.saved();
  await app.reload();
  await app.expectFilter('title:a title:milk ||');
  await app.expectCount(0);

  let starts = 0;
  await context.route(/main\.worker/, (route) => {
    starts += 1;
    return route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Boom")' });
  });
  await crash(page, 'throw new Error("Boom")');
  await expect(page.getByRole('alert').first()).toContainText(/ran into a fault.*Boom/);
  expect(starts).toBe(3);
  await app.enterFilter('title:late');
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  await context.unroute(/main\.worker/);
  page.on('dialog', (question) => question.accept());
  await app.button('Reload').click();
  await app.saved();
  await app.expectFilter('title:late');
});

test('a merge can be cancelled, and it and its undo are stored with their lists or not at all', async ({
  app,
  page,
}) => {
  const project = (title: string) => ({ _id: 'p', db: 'Categories', type: 'project', title });
  const task = (title: string) => ({ title, parentId: 'p' });
  await app.importFile(backupOf([project('Yard'), task('Dig'), smartList('Outside', '#Yard')]));
  await app.openList('Outside');
  await app.saved();
  const listCount = await app.lists.count();
  const newer = backupOf([project('Garden'), task('Dig'), task('Sow'), smartList('Seeds', 'title:sow')]);
  const expectMerged = async (isMerged: boolean) => {
    await expect(app.lists).toHaveCount(listCount + Number(isMerged));
    await app.expectFilter(isMerged ? '#Garden' : '#Yard');
    await expect(app.titles).toHaveText(isMerged ? ['Dig', 'Sow'] : ['Dig']);
  };
  const crashBeforeCommit = async (act: () => Promise<void>, merges: boolean) => {
    const release = await holdDatabase(page);
    await act();
    await expectMerged(merges);
    await crash(page, 'close()');
    await release();
    await expect(page.getByText(/restarted after a fault, and lost an edit/)).toBeVisible();
    await app.saved();
    await expectMerged(!merges);
  };

  // The planner never gets its last message, as if it took for ever.
  await mainWorker(page).evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (job) {
      if ('here' in job) Worker.prototype.postMessage = postMessage;
      else postMessage.call(this, job);
    };
  });
  const planners = () => page.workers().filter((worker) => worker.url().includes('merging.worker')).length;
  await startMerging(app, newer);
  await expect(page.getByRole('progressbar', { name: 'Comparing' })).toBeVisible();
  await expect.poll(planners).toBe(1);
  await app.button('Cancel').click();
  await expect.poll(planners).toBe(0);
  await expectMerged(false);

  await crashBeforeCommit(() => startMerging(app, newer), true);

  await page.evaluate('delete self.released');
  await holdDatabase(page);
  await startMerging(app, newer);
  await expectMerged(true);
  page.once('dialog', (question) => question.accept());
  await app.reload();
  await expectMerged(false);

  await startMerging(app, newer);
  await expectMerged(true);
  await app.saved();
  await crashBeforeCommit(() => app.button('Take back').click(), false);
  await app.reload();
  await expectMerged(true);
});

noisy('a panel that crashes leaves the others working, and can be tried again', async ({ page, context }) => {
  // Each part crashes as it gives one of its elements this name.
  const names = ['Smart lists', 'RPN filter', 'Results', 'About the item', 'What to manage'];
  await page.addInitScript((names) => {
    const broken = new Set(names);
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      if (broken.has(value) || (broken.has('Move') && /^Move:/.test(value))) throw new Error('Boom');
      setAttribute.call(this, name, value);
    };
    Object.assign(self, { broken });
  }, names);
  const app = new App(page);
  const stopped = (part: string) => page.getByRole('alert').filter({ hasText: `${part} stopped working` });
  const mend = async (name: string, fallback) => {
    await expect(fallback).toContainText('Boom');
    await page.evaluate(`broken.delete('${name}')`);
    await fallback.getByRole('button', { name: 'Try again' }).click();
    await expect(fallback).toBeHidden();
  };
  await page.goto('./');
  await expect(page.getByRole('alert')).toHaveCount(3);
  await expect(app.button('Add condition').first()).toBeVisible();
  await app.expectAccessible();
  await mend('Results', stopped('The table'));
  await mend('RPN filter', stopped('The RPN editor'));
  await page.evaluate(`broken.add('Move')`);
  await app.setFilter('title:"Renew the domain"');
  await app.expectCount(1);
  await mend('Move', stopped('The visual editor'));
  await mend('Smart lists', stopped('The sidebar'));
  await app.titles.getByText('Renew the domain').click();
  await mend('About the item', stopped('The side panel'));
  await expect(page.getByRole('tab', { name: 'Details' })).toBeVisible();
  await app.button('Settings').click();
  await mend('What to manage', page.getByRole('alertdialog', { name: 'This part stopped working' }));
  await app.button('Done').click();

  await context.route(/GalleryDialog.*js/, (route) => route.abort());
  await app.button('Ready-made lists').click();
  await expect(page.getByRole('alertdialog', { name: 'This part did not load' })).toBeVisible();
  await context.unroute(/GalleryDialog.*js/);
  await app.button('Try again').click();
  await expect(page.getByRole('dialog', { name: 'Ready-made lists' })).toBeVisible();
});

test('a tour of the app breaks no rule of the content policy, and asks no other origin', async ({
  page,
  context,
  baseURL,
}) => {
  const origins = new Set();
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  // A console error fails the test.
  const report = `addEventListener('securitypolicyviolation', (event) => console.error('Violation', event.blockedURI))`;
  await page.addInitScript(report);
  const app = new App(page);
  await openBlank(page);
  await context.route(/main\.worker/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${report};${await response.text()}` });
  });
  await app.open();
  await app.importFile(BACKUP);
  await app.setFilter('title/e/');
  await app.titles.first().click();
  let link = '';
  for (const name of ['Settings', 'Language reference', 'Ready-made lists', 'Share', 'About storage']) {
    await app.button(name).click();
    const dialog = page.getByRole('dialog');
    if (name === 'Share') link = await dialog.getByRole('textbox').first().inputValue();
    if (name !== 'About storage') await dialog.getByRole('button', { name: 'Close', exact: true }).click();
  }
  const buffer = Buffer.from(await downloadBy(app.button('Export a copy')));
  await app.button('Close').click();
  await app.importFile({ name: 'copy.json', mimeType: 'application/json', buffer });
  await page.evaluate((link) => location.assign(link), link);
  await app.button('Add to my lists').click();
  await app.saved();
  expect([...origins]).toEqual([new URL(baseURL).origin]);
});

noisy('the page’s own policy stops inline scripts and eval, where the host sends none', async ({ page }) => {
  await page.route(/\/$/, async (route) =>
    route.fulfill({ contentType: 'text/html', body: await (await route.fetch()).text() }),
  );
  await page.goto('./');
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const seen = [];
        addEventListener(
          'securitypolicyviolation',
          ({ blockedURI }) => seen.push(blockedURI) > 1 && resolve(seen),
        );
        document.head.append(Object.assign(document.createElement('script'), { text: '1' }));
        setTimeout(() => new Function('1'));
      }),
  );
  expect(blocked).toEqual(['inline', 'eval']);
});
