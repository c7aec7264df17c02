import { App } from './app';
import { clipboardOf, PHONE, refuseClipboard, selectedText } from './guide';
import { expect, test } from './rpn-app';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const FROM = 'Linear';
const PASTED = '{ labels: { name: { eq: "easy" } } }';
const TO = 'ClickUp';

const dialogOf = (app: App) => app.page.getByRole('dialog', { name: 'Translate' });
const sourceOf = (app: App) => app.page.getByRole('textbox', { name: 'Filter to translate' });
const listOf = (app: App, name: string) => dialogOf(app).getByRole('list', { name }).getByRole('listitem');
const targetOf = (app: App, title: string) => dialogOf(app).getByRole('radio', { name: title });

async function translateTo(app: App, title: string) {
  await app.button('Translate').click();
  await app.page.getByRole('tab', { name: 'To another tool' }).click();
  await targetOf(app, title).check();
  return app.page.getByRole('textbox', { name: `This list in ${title}` });
}

test('a filter is previewed, replaces the list, and is undone whole', async ({ app, editor, page }) => {
  await editor.type('@easy');
  await app.button('Translate').click();
  await expect(sourceOf(app)).toBeFocused();
  await page.keyboard.insertText('{ anyOf: [\n{ title: ] }');
  await expect(dialogOf(app).getByRole('alert')).toContainText('cannot be read as ElasticGraph');
  await expect(app.button('Replace this list')).toBeDisabled();
  await app.button('Go to line 2, column 10').click();
  expect(await selectedText(app)).toBe(']');

  const filter = '{ title: { equalToAnyOf: ["Call", "Reply", "<i>x</i>"] } }';
  await sourceOf(app).fill(`{ filter: ${filter}, orderBy: [title_DESC, wobble_ASC], first: 1 }`);
  await expect(dialogOf(app)).toContainText('2 matches');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('<i>x</i>');
  await expect(listOf(app, 'First matches')).toHaveText([/^Reply/]);
  await expect(listOf(app, 'Options that it sets')).toHaveText([/^Sort by Title \(desc/, 'At most 1 row']);
  await expect(listOf(app, 'Options not carried')).toHaveText([/wobble/]);
  await app.expectAccessible();

  await app.button('Replace this list').click();
  await expect(app.titles).toHaveText([/Reply/]);
  await expect(page.getByRole('note')).toContainText('wobble');
  await app.button('Undo').click();
  await expect(page.getByRole('note')).toBeHidden();
  await app.expectFilter('@easy');
  // In the manual order, the Inbox comes first.
  await expect(app.titles).toHaveText([/Tidy/, /Reply/]);
  await app.button('Redo').click();
  await expect(app.titles).toHaveText([/Reply/]);
  await app.button('Got it').click();
  await expect(page.getByRole('note')).toBeHidden();
});

test('a filter pasted into the RPN editor is kept as another list', async ({ app, editor, page }) => {
  await editor.type('@quick');
  const name = await app.listName.inputValue();
  await editor.paste(PASTED);
  await expect(page.getByText(`This looks like ${FROM}, not RPN.`)).toBeVisible();
  await app.button('Convert it').click();
  await expect(listOf(app, 'First matches')).toHaveText([/^Tidy/, /^Reply/]);

  await page.getByRole('combobox', { name: 'Dialect' }).selectOption('RPN');
  await expect(dialogOf(app).getByRole('alert')).toContainText('cannot be read as RPN');
  await app.button(`Read it as ${FROM}`).click();
  await app.button('Keep as another list').click();
  await expect(app.listName).toHaveValue(`From ${FROM}`);
  await app.expectFilter('@easy');
  await app.openList(name);
  await app.expectFilter('@quick');
});

test('rows that cannot go stay marked until they are mended', async ({ app, editor, page }) => {
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.setFilter('@quick parent(*backburner) &&');
  await editor.type(' @easy @');
  const written = await translateTo(app, TO);
  await expect(dialogOf(app)).toContainText('last good filter');
  await expect(targetOf(app, TO)).toHaveAccessibleName(/In part/);
  await expect(targetOf(app, 'RPN')).toHaveAccessibleName(/Exact/);
  await expect(listOf(app, 'Left out')).toHaveText([/backburner/]);
  await app.button('Copy, though it matches more').click();
  await expect(dialogOf(app)).toContainText('Copied, without the conditions');
  expect(await clipboardOf(app)).toContain('"quick"');
  await app.expectAccessible();

  await page.keyboard.press('Escape');
  await expect(app.builder).toContainText(`${TO}: 1 condition cannot go.`);
  await app.button('Next marked row').click();
  await expect(page.locator(':focus')).toHaveAccessibleDescription(new RegExp(`^Cannot go: ${TO} has no`));
  await app.expectAccessible();
  await page.keyboard.press('Delete');
  await expect(app.builder).toContainText(`${TO}: every condition now goes exactly.`);
  await app.button('Undo').click();
  await expect(app.builder).toContainText('Cannot go');
  await app.button('Hide the marks').click();
  await expect(app.builder).not.toContainText('Cannot go');

  await app.setFilter('@easy');
  await refuseClipboard(app);
  await translateTo(app, TO);
  await app.button(`Copy as ${TO}`).click();
  await expect(written).toBeFocused();
  expect(await selectedText(app)).toContain('"easy"');
});

test('the dialects load on use, and each example finds something', async ({ page }) => {
  const app = new App(page);
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const hasDialects = async () => (await Promise.all(scripts)).some((text) => text.includes('equalToAnyOf'));
  await app.open();
  expect(await hasDialects()).toBe(false);
  await app.button('Translate').click();
  await expect(sourceOf(app)).toBeVisible();
  expect(await hasDialects()).toBe(true);

  const examples = page.getByRole('group', { name: 'Try an example' }).getByRole('button');
  const titles = await examples.allTextContents();
  expect(titles).toContain(FROM);
  for (const title of titles) {
    await sourceOf(app).clear();
    await expect(listOf(app, 'First matches')).toHaveCount(0);
    await app.button(title).click();
    await expect(dialogOf(app).getByRole('option', { selected: true })).toHaveText(`${title} (recognised)`);
    await expect(listOf(app, 'First matches').first()).toBeVisible();
  }
});
