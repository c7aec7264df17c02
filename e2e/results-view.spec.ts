import { App, backupOf, expect, test } from './app';

const TASKS = backupOf([
  { _id: 'trip', db: 'Categories', type: 'project', title: 'Trip', parentId: 'root' },
  { title: 'Pack', parentId: 'trip', isStarred: 1, isFrogged: 3 },
  {
    title: 'Book',
    parentId: 'trip',
    isStarred: 1,
    note: `${'Far too long. '.repeat(9)}Ask the <b>CAFE\u0301</b> first`,
  },
  { title: 'Visit café 12', isStarred: 3 },
  { title: 'Water' },
]);

test.use({ imported: TASKS });
test.beforeEach(async ({ app }) => {
  await app.setFilter('type:task');
});

test('columns are chosen, moved and resized by pointer and by keyboard, and kept', async ({ app, page }) => {
  const headings = app.grid.getByRole('columnheader');
  const heading = (name: string) => headings.filter({ hasText: name });
  const widthOf = async (name: string) => Math.round((await heading(name).boundingBox())?.width ?? 0);
  await app.button('Columns').click();
  for (const name of ['Labels', 'Project', 'Schedule date', 'Due date'])
    await app.button(`Remove ${name}`).click();
  await app.button('Add column').click();
  await page.keyboard.type('frog');
  await page.getByRole('option', { name: 'Frog' }).click();
  await app.button('Move Frog up').click();
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(headings).toHaveText(['Title', 'Priority', 'Frog', 'Estimate']);
  await expect(app.rows.filter({ hasText: 'Pack' })).toContainText('Monster frog');

  await heading('Estimate').hover();
  await page.mouse.down();
  await heading('Frog').hover();
  await heading('Priority').hover();
  await expect(heading('Priority')).toHaveAttribute('data-drop', 'before');
  await page.mouse.up();
  await expect(headings).toHaveText(['Title', 'Estimate', 'Priority', 'Frog']);

  const before = await widthOf('Title');
  const edge = await heading('Title').getByTitle('Drag to resize').boundingBox();
  await page.mouse.move(edge.x + 4, edge.y + 4);
  await page.mouse.down();
  await page.mouse.move(edge.x - 96, edge.y + 4, { steps: 2 });
  await page.mouse.up();
  await expect.poll(() => widthOf('Title')).toBe(before - 100);

  for (const key of ['ArrowUp', 'Shift+ArrowRight', 'Alt+ArrowRight']) await app.grid.press(key);
  await expect(headings).toHaveText(['Estimate', 'Title', 'Priority', 'Frog']);
  await app.button('Undo').click();
  await app.reload();
  await expect(headings).toHaveText(['Title', 'Estimate', 'Priority', 'Frog']);
  expect(await widthOf('Title')).toBe(before - 84);
});

test('several sort keys, a limit per group, folds and a search travel in a share link', async ({
  app,
  page,
  context,
}) => {
  await app.grid.getByRole('button', { name: 'Priority' }).click();
  await app.grid.getByRole('button', { name: 'Title' }).click({ modifiers: ['Shift'] });
  await expect(app.titles).toHaveText(['Visit café 12', 'Book', 'Pack', 'Water']);
  await app.choose('Group: None', 'Project');
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.button('Sort').click();
  await app.button('Title: Ascending').click();
  await page.getByRole('textbox', { name: 'Limit' }).fill('1');
  await page.getByRole('checkbox', { name: 'In each group' }).check();
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(app.count).toHaveText('4 of 5 · 2 shown');
  await app.grid.getByRole('gridcell', { name: 'Inbox 2' }).click();
  await page.getByRole('searchbox').fill('a');
  const rows = [/^Title/, 'Inbox 2', 'Trip 2', 'Pack'];
  await expect(app.grid.getByRole('row')).toHaveText(rows);

  await app.button('Share').click();
  const link = page.getByRole('dialog').getByRole('textbox');
  await expect(link).toHaveValue(/#/);
  const other = new App(await context.newPage());
  await other.page.goto(await link.inputValue());
  await other.button('Add to my lists').click();
  await expect(other.listName).toHaveValue('Everything 2');
  await expect(other.page.getByRole('searchbox')).toHaveValue('a');
  await expect(other.grid.getByRole('row')).toHaveText(rows);
});

test('the search narrows the list and its count, and what matched is marked as text', async ({
  app,
  page,
}) => {
  await page.getByRole('searchbox').pressSequentially('café');
  await expect(app.list('Everything')).toHaveText('Everything 2');
  await expect(app.titles).toHaveText(['Visit café 12', /^Book ….*Ask the <b>CAFÉ<\/b> first$/]);
  await expect(app.grid.getByRole('mark')).toHaveText(['café', 'CAFÉ']);
  await app.setFilter('title/\\d+/ title:vis && title:it ! ||');
  await expect(app.grid.getByRole('mark')).toHaveText(['Vis', 'café', '12', 'CAFÉ']);
  await app.button('Undo').click();
  await page.getByRole('searchbox').press('ControlOrMeta+z');
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await app.expectCount(4);
});
