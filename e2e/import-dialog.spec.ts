import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { issue, jsonLines } from '../src/formats/tools/testing/linear-events';
import { type App, expect, test } from './app';

const SAMPLES = fileURLToPath(new URL('../../shared/samples/', import.meta.url));

const csv = (name: string, ...lines: string[]) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(lines.join('\n')),
});
const listIn = (app: App, name: string) => app.importDialog.getByRole('list', { name });

test('pasted cells are corrected, asked about, imported and taken back', async ({ app, page }) => {
  await app.button('Import').click();
  const text = 'Title\tDue\tWho\tStatus\nSow\t03/04/2026\tAda\tPlanted\nWeed\t05/06/2026\tBo\tOpen';
  await app.importDialog.evaluate((dialog, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    dialog.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
  await expect(listIn(app, 'Contents')).toContainText('2 tasks');
  await expect(app.button('Finish import')).toBeDisabled();
  await app.expectAccessible();
  await page.getByRole('radio', { name: 'The day' }).check();
  await page.getByRole('combobox', { name: 'Who' }).selectOption('Labels');
  await page.getByRole('checkbox', { name: 'Planted' }).check();
  await expect(listIn(app, 'Contents')).toContainText('2 tasks, 1 done');
  await expect(listIn(app, 'First items')).toContainText('@Bo · due 2026-06-05');
  await app.button('Finish import').click();
  await expect(app.titles).toHaveText(['Weed']);
  await app.button('Take back').click();
  await expect(app.workspace).toHaveText('Sample workspace');
  await app.workspace.click();
  await expect(page.getByRole('menuitemradio')).toHaveCount(1);
});

test('a newer export is merged, undone and redone', async ({ app, page }) => {
  await app.importFile(csv('jobs.csv', 'Id,Title', '1,Sow', '2,Weed', '3,Dig'));
  await app.chooseFile(csv('newer.csv', 'Id,Title', '4,Water', '1,Sow', '2,Weed the beds'));
  await page.getByRole('radio', { name: 'Merge into “jobs”' }).check();
  await expect(app.importDialog).toContainText('1 item will be added, 1 updated and 1 left unchanged.');
  await app.button('Finish import').click();
  const merged = ['Sow', 'Weed the beds', 'Dig', 'Water'];
  await expect(app.titles).toHaveText(merged);
  await app.button('Undo').click();
  await expect(app.titles).toHaveText(['Sow', 'Weed', 'Dig']);
  await app.button('Redo').click();
  await expect(app.titles).toHaveText(merged);
  await app.saved();
  await app.reload();
  await expect(app.titles).toHaveText(merged);
});

test('Linear’s events add, update and remove in a merge, which can be undone', async ({ app, page }) => {
  const issues = ['Sow', 'Weed', 'Dig'].map((title, at) => issue('create', 1, at + 1, { title }).data);
  await app.importFile(csv('eng.json', JSON.stringify({ data: { issues: { nodes: issues } } })));
  const events = [
    issue('update', 4, 4, { title: 'Water well' }, { title: 'Water' }),
    issue('create', 3, 4, { title: 'Water' }),
    issue('update', 5, 2, { title: 'Weed the beds' }, { title: 'Weed' }),
    issue('remove', 6, 3, { title: 'Dig' }),
  ];
  await app.chooseFile(csv('events.jsonl', jsonLines(events), '{"action":"upd'));
  await expect(listIn(app, 'Contents')).toContainText('4 events');
  await expect(listIn(app, 'Warnings')).toContainText(/line 5: The line is not a whole JSON object/i);
  await page.getByRole('radio', { name: 'Merge into “eng”' }).check();
  await expect(app.importDialog).toContainText('1 item will be added, 1 updated, 1 removed and 0 left');
  await expect(app.importDialog).toContainText('“Dig” will be removed.');
  await app.button('Finish import').click();
  const merged = ['Sow', 'Weed the beds', 'Water well'];
  await expect(app.titles).toHaveText(merged);
  await app.button('Undo').click();
  await expect(app.titles).toHaveText(['Sow', 'Weed', 'Dig']);
  await app.button('Redo').click();
  await app.saved();
  await app.reload();
  await expect(app.titles).toHaveText(merged);
});

test('thousands of problems in several files are listed with their lines', async ({ app }) => {
  const rows = Array.from(
    { length: 6000 },
    (_, at) => `Task ${at},${at % 3 === 2 ? '2026-02-30' : '2026-04-01'}`,
  );
  await app.button('Import').click();
  await app.importDialog
    .getByLabel('Choose files')
    .setInputFiles([csv('a.csv', 'Title,Due', ...rows), csv('b.csv', 'Title,Note', 'One,x')]);
  await expect(app.importDialog).toContainText('6,001 tasks');
  await expect(app.importDialog).toContainText('2,000 warnings');
  const warnings = listIn(app, 'Warnings').getByRole('listitem');
  await expect(warnings.first()).toContainText('a.csv, line 4:');
  await app.button('Earlier warnings').click();
  await expect(warnings.last()).toContainText('a.csv, line 6001:');
});

test('Cancel ends a reading that would never finish', async ({ app, page }) => {
  // The reader never gets its files, and seems to stall part of the way through them.
  await app.reloadWithWorkerScript(`Worker.prototype.postMessage = function () {
    this.dispatchEvent(new MessageEvent('message', { data: { percent: 40 } }));
  }`);
  await app.chooseFile(csv('slow.csv', 'Title,Note', 'Sow,x'));
  await expect(page.getByRole('progressbar', { name: 'Reading' })).toHaveAttribute('value', '40');
  const readers = () => page.workers().filter((worker) => worker.url().includes('reading.worker')).length;
  await expect.poll(readers).toBe(1);
  await app.button('Cancel').click();
  await expect.poll(readers).toBe(0);
  await expect(app.workspace).toHaveText('Sample workspace');
});

test('each sample is previewed with its expected counts', async ({ app }) => {
  test.skip(!existsSync(SAMPLES), 'There is no folder of samples beside the project.');
  test.slow();
  for (const line of readFileSync(`${SAMPLES}EXPECTED.tsv`, 'utf8').trim().split('\n').slice(1)) {
    const [file = '', tasks, done] = line.split('\t');
    await app.chooseFile(SAMPLES + file);
    await expect(app.importDialog).toContainText(file);
    const counts = `${tasks} task${tasks === '1' ? '' : 's'}${done === '0' ? '' : `, ${done} done`}`;
    await expect(listIn(app, 'Contents').getByRole('listitem').first(), file).toHaveText(counts);
  }
});
