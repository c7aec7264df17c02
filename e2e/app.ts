import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test as base, expect, type Page } from '@playwright/test';
import { violationsOn } from './axe';
import { restoreSnapshot, type Snapshot, takeSnapshot, wipeStorage } from './snapshot';

export { expect };

export const BACKUP = fileURLToPath(new URL('../src/formats/fixtures/marvin-backup.json', import.meta.url));

/** Every test starts at this moment, a Wednesday, and the clock runs on from there. */
export const NOW = new Date('2026-03-18T10:30:00Z');

type Upload = string | { name: string; mimeType: string; buffer: Buffer };

/** A Marvin backup of the given documents, which are tasks unless they say otherwise. */
export function backupOf(documents: object[], name = 'tasks.json') {
  const filled = documents.map((fields, index) => ({
    _id: `t${index}`,
    db: 'Tasks',
    parentId: 'unassigned',
    rank: index,
    masterRank: index,
    ...fields,
  }));
  return { name, mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(filled)) };
}

export function smartList(name: string, text: string) {
  return { db: 'SmartLists', name, advanced: { op: 'y', val: text } };
}

/** The page as a user meets it. */
export class App {
  constructor(readonly page: Page) {}

  get rpn() {
    return this.page.getByRole('textbox', { name: 'RPN filter' });
  }
  get builder() {
    return this.page.getByRole('region', { name: 'Visual filter' });
  }
  get count() {
    return this.page.getByRole('status', { name: 'Result count' });
  }
  get grid() {
    const named = { name: 'Results' };
    return this.page.getByRole('grid', named).or(this.page.getByRole('treegrid', named));
  }
  /** Only the rows in view are drawn. */
  get rows() {
    return this.grid.locator('[data-item-id]');
  }
  get titles() {
    return this.rows.locator('[role="gridcell"]:first-child');
  }
  get listName() {
    return this.page.getByRole('textbox', { name: 'List name' });
  }
  /** The sidebar's lists; each reads as its name and its count. */
  get lists() {
    return this.page.getByRole('list', { name: 'Smart lists' }).getByRole('listitem');
  }
  get workspace() {
    return this.page.getByRole('button', { name: /^Workspace: / });
  }
  get importDialog() {
    return this.page.getByRole('dialog', { name: 'Import' });
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }
  list(name: string) {
    return this.lists.filter({ has: this.page.getByText(name, { exact: true }) });
  }

  async open() {
    await this.page.goto('./');
    await this.loaded();
  }
  async reload() {
    await this.page.reload();
    await this.loaded();
  }
  /** Waits for the rows, and for CodeMirror, which they do not wait for. */
  async loaded() {
    await this.answered();
    await expect(this.page.locator('.cm-editor')).toBeAttached();
  }
  /** Waits until the rows answer the latest edit. */
  async answered() {
    await expect(this.grid).toHaveAttribute('aria-busy', 'false');
  }
  /** Reloads the page, and runs the script in the worker ahead of the worker's own code. */
  async reloadWithWorkerScript(script: string) {
    await this.page.context().route(/main\.worker/, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: `${script};${await response.text()}` });
    });
    await this.page.reload();
  }
  async saved() {
    await expect(this.page.getByText('Saved in this browser')).toBeVisible();
  }

  async chooseFile(file: Upload) {
    if (!(await this.importDialog.isVisible())) await this.button('Import').click();
    await this.importDialog.locator('input[type="file"]').setInputFiles(file);
  }
  async importFile(file: Upload = BACKUP) {
    await this.chooseFile(file);
    await this.button('Finish import').click();
    await expect(this.importDialog).toBeHidden();
    await this.answered();
  }
  async dropFile(path: string, name: string, onto = this.grid) {
    const dataTransfer = await this.page.evaluateHandle(
      ([text, name]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [readFileSync(path, 'utf8'), name] as const,
    );
    for (const type of ['dragenter', 'dragover', 'drop']) await onto.dispatchEvent(type, { dataTransfer });
  }

  /** Replaces the RPN text in one edit, and does not wait for the answer. */
  async enterFilter(text: string) {
    await this.rpn.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await (text ? this.page.keyboard.insertText(text) : this.page.keyboard.press('Delete'));
  }
  async setFilter(text: string) {
    await this.enterFilter(text);
    await this.answered();
  }
  async filterText() {
    return (await this.rpn.locator('.cm-line').evaluateAll(linesWithoutPlaceholder)).join('\n');
  }
  async expectFilter(text: string) {
    await expect.poll(() => this.filterText()).toBe(text);
  }

  async expectCount(count: number) {
    await expect(this.count).toHaveText(new RegExp(`^${count} of `));
  }
  /** The ids of all rows in order, read by scrolling through them. */
  async rowIds() {
    await this.answered();
    return this.grid.evaluate(async (grid) => {
      const ids: string[] = [];
      for (let index = 2; index <= Number(grid.ariaRowCount); index++) {
        const find = () => grid.querySelector<HTMLElement>(`[aria-rowindex="${index}"]`);
        if (!find()) grid.scrollTop = (grid.scrollHeight * (index - 2)) / Number(grid.ariaRowCount);
        while (!find()) await new Promise(requestAnimationFrame);
        const id = find()?.dataset.itemId;
        if (id !== undefined) ids.push(id);
      }
      return ids;
    });
  }

  async openList(name: string) {
    await this.list(name).getByRole('button').first().click();
    await expect(this.listName).toHaveValue(name);
  }
  /** Picks an entry of the menu that a button opens. */
  async choose(button: string | RegExp, entry: string | RegExp) {
    await this.page.getByRole('button', { name: button, exact: true }).click();
    const named = { name: entry, exact: true };
    await this.page.getByRole('menuitem', named).or(this.page.getByRole('menuitemradio', named)).click();
  }

  async expectAccessible(onlyRule?: string) {
    expect(await violationsOn(this.page, onlyRule)).toEqual([]);
  }
}

function linesWithoutPlaceholder(lines: Element[]) {
  return lines.map((line) => (line.querySelector('.cm-placeholder') ? '' : line.textContent));
}

const snapshots = new Map<string, Snapshot>();

/** The database after a first visit and an import. Each test worker goes through the dialog once for a file. */
async function snapshotAfter(app: App, file: Upload, zone?: string) {
  const key = JSON.stringify([file, zone]);
  let snapshot = snapshots.get(key);
  if (!snapshot) {
    await app.open();
    await app.importFile(file);
    await app.saved();
    snapshot = await takeSnapshot(app.page);
    snapshots.set(key, snapshot);
  }
  return snapshot;
}

/**
 * `app` is open on a first visit, or with `test.use({ imported: file })` on the visit after importing that file.
 * Any page error or console error, in any tab, fails the test.
 */
export const test = base.extend<{ app: App; imported: Upload | undefined }>({
  imported: [undefined, { option: true }],
  timezoneId: 'UTC',
  // A tab that has run the app before need not compile it again. isolation.spec.ts checks that nothing else stays.
  reuseContext: true,
  context: async ({ context, baseURL, permissions }, use, info) => {
    // What Playwright's own reset leaves, or does not wait for.
    const tab = context.pages()[0] ?? (await context.newPage());
    await wipeStorage(tab, baseURL);
    await tab.mouse.up();
    await context.setOffline(false);
    await context.clearPermissions();
    if (permissions) await context.grantPermissions(permissions);
    const errors: string[] = [];
    context.on('weberror', (failure) => errors.push(String(failure.error().stack ?? failure.error())));
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await context.clock.setSystemTime(NOW);
    await use(context);
    // Playwright's `only-on-failure` takes one after every test, in case it fails later.
    if (info.status !== info.expectedStatus || errors.length > 0) {
      for (const [index, page] of context.pages().entries())
        await page.screenshot({ path: info.outputPath(`tab-${index + 1}.png`), timeout: 5000 });
    }
    expect(errors).toEqual([]);
  },
  app: async ({ page, imported, timezoneId }, use) => {
    const app = new App(page);
    if (imported) await restoreSnapshot(page, await snapshotAfter(app, imported, timezoneId));
    await app.open();
    await use(app);
  },
});
