import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { backupOf, smartList } from './app';
import { hooksOf } from './hook-controls';
import { expect, test } from './receiver';

const DOCUMENTS = [{ title: 'Buy paint' }, { title: 'Sand the door' }, smartList('Jobs', 'true')];
test.use({ imported: backupOf(DOCUMENTS) });
test.beforeEach(({ app }) => app.openList('Jobs'));

/** Runs the receiver that the manual prints. */
function startReceiverOfDocs(SECRET: string) {
  const manual = readFileSync(new URL('../docs/webhooks.md', import.meta.url), 'utf8');
  const [, script = ''] = /```js\n(.*?)```/s.exec(manual) ?? [];
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], {
    env: { SECRET, PORT: '0' },
  });
  const lines: string[] = [];
  const output = createInterface(child.stdout).on('line', (line) => lines.push(line.trim()));
  return { child, lines, ready: once(output, 'line') };
}

test('a webhook is set up for the manual’s receiver, used and removed', async ({ app, page }) => {
  const { dialog, state, url, press, outcome, log, complete } = hooksOf(app);
  const own = 'a secret of my own, with an é';
  const { child, lines, ready } = startReceiverOfDocs(own);
  try {
    await app.choose('Actions for Jobs', 'Webhook…');
    await expect(url).toBeFocused();
    await url.fill('example.com/in');
    await press('Turn on');
    await expect(url).toHaveAccessibleDescription(/must start with https/);
    const [address] = await ready;
    await url.fill(address);
    await press('Send a test');
    await expect(outcome).toContainText('HTTP 401');

    const secret = dialog.getByRole('textbox', { name: 'Secret' });
    await expect(secret).toHaveValue(/^•+$/);
    await press('Show the secret');
    await expect(secret).toHaveValue(/^[\da-f]{64}$/);
    const first = await secret.inputValue();
    await press('Replace…');
    await press('Replace');
    await expect(secret).toHaveValue(new RegExp(`^(?!${first})[\\da-f]{64}$`));
    await press('Replace…');
    await secret.fill('short');
    await secret.press('Enter');
    await expect(secret).toHaveAccessibleDescription('Use at least 16 characters.');
    await secret.fill(own);
    await press('Replace');
    await press('Send a test');
    await expect(outcome).toContainText('The test arrived');
    await press('Turn on');
    await expect(state).toContainText('changes to the list go to 127.0.0.1');
    await press('Done');
    await expect(app.list('Jobs').getByRole('img', { name: 'Webhook on' })).toBeVisible();

    await complete('Buy paint');
    await expect.poll(() => lines).toEqual([address, 'test', 'remove Buy paint']);
    await app.button('Webhook on').click();
    await expect(log).toContainText([/remove Buy paint Delivered \(200\)/, /Delivered/, /Refused \(401\)/]);
    await log.first().getByText('Delivered').click();
    await expect(log.first().getByText(/^[\da-f-]{36}$/)).toBeVisible();
    await app.expectAccessible();

    await press('Turn off');
    await expect(state).toContainText('Nothing is sent');
    await press('Remove…');
    await page.getByRole('alertdialog').getByRole('button', { name: 'Remove' }).click();
    await expect(page.getByText('Removed the webhook of “Jobs”.')).toBeVisible();
    await app.choose('Actions for Jobs', 'Webhook…');
    await expect(url).toHaveValue('');
    await expect(log).toHaveCount(0);
  } finally {
    child.kill();
  }
});

test('a failing webhook shows, is disabled, and loses nothing', async ({ app, page, receiver }) => {
  const { dialog, state, press, log, turnOn, tryUntil, complete } = hooksOf(app);
  await page.emulateMedia({ colorScheme: 'dark' });
  await turnOn(receiver.url);
  receiver.status = 500;
  await complete('Buy paint');
  await app.button('Webhook failing').click();
  await expect(dialog).toContainText(/1 event queued\. Next try in \d/);
  await tryUntil('Disabled after 8 failures in a row');
  // The log now fills a phone's screen, and a toast must not cover the buttons below it.
  await page.setViewportSize({ width: 390, height: 700 });
  await press('Copy the secret');
  const toasts = await page.getByRole('region', { name: 'Notifications' }).boundingBox();
  expect(toasts?.y).toBeLessThan(Number((await dialog.boundingBox())?.y));
  await app.expectAccessible();
  await press('Close');
  await expect(page.getByRole('alert')).toContainText('The webhook of “Jobs” is disabled.');
  receiver.status = 200;
  await app.button('Show why').click();
  await expect(state).toContainText('HTTP 500');
  await press('Turn on again');
  await expect(log.first()).toContainText('remove Buy paint Delivered');
  expect(receiver.events).toEqual(Array(9).fill('remove Buy paint'));
});

test('a large merge warns and asks, and a copied webhook is off', async ({ app, page, receiver }) => {
  const { state, url, turnOn } = hooksOf(app);
  await turnOn(receiver.url);
  async function merge(count: number, prefix: string) {
    const jobs = Array.from({ length: count }, (_, at) => ({ _id: prefix + at, title: prefix + at }));
    await app.chooseFile(backupOf(jobs));
    await page.getByRole('radio', { name: /^Merge into/ }).check();
    await expect(app.importDialog).toContainText('Changes to “Jobs” will go to its webhook.');
    await app.button('Finish import').click();
    await expect(page.getByText(`Send ${count} events to the webhook of “Jobs”?`)).toBeVisible();
  }
  await merge(60, 'Skipped ');
  await app.button('Skip').click();
  await merge(51, 'Sent ');
  expect(receiver.events).toEqual([]);
  await app.button('Send 51').click();
  await expect.poll(() => receiver.events).toEqual(Array(51).fill(expect.stringMatching(/^create Sent/)));

  await app.choose('Actions for Jobs', 'Duplicate');
  await app.button('Webhook off').click();
  await expect(state).toContainText(/came with a file, a sync or a copied list.* to 127\.0\.0\.1:\d+/);
  await expect(url).toHaveValue(receiver.url);
});

test('an event’s link opens its workspace, list and item, or says why not', async ({
  app,
  page,
  receiver,
}) => {
  const { turnOn, complete } = hooksOf(app);
  await turnOn(receiver.url);
  await complete('Sand the door');
  await expect.poll(() => receiver.events).toEqual(['remove Sand the door']);
  const link = String(receiver.received[0]?.body.url);
  await app.button('New list').click();
  await app.choose(/^Workspace: /, /^Sample workspace/);
  await expect(app.workspace).toHaveText('Sample workspace');

  const missing = page.getByRole('alertdialog', { name: 'That item is not here' });
  await page.goto(link.replace(/workspace=.*/, 'workspace=elsewhere'));
  await expect(missing).toContainText('a workspace that this browser does not have');
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByRole('complementary', { name: 'Selected item' })).toContainText('Sand the door');
  await expect(app.listName).toHaveValue('Jobs');
  expect(page.url()).not.toContain('#');
  await page.goto(link.replace('#item=', '#item=gone'));
  await expect(missing).toContainText('deleted since');
});
