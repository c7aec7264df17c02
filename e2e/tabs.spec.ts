import { App, backupOf, test as base, expect, smartList } from './app';
import { fillDisk, holdDatabase, openBlank } from './storage';

const TASKS = backupOf([
  { _id: 'shed', db: 'Categories', type: 'project', title: 'Shed', parentId: 'root' },
  { title: 'Buy milk' },
  { title: 'Call Ann' },
  { title: 'Sand the door', parentId: 'shed' },
  smartList('Outside', '#Shed  title:Shed ||'),
]);

const test = base.extend<{ other: App }>({
  imported: TASKS,
  other: async ({ app: _, context }, use) => {
    const other = new App(await context.newPage());
    await other.open();
    await use(other);
  },
});

function itemsOf({ page, rows }: App) {
  const panel = page.getByLabel('Selected item');
  const row = (title: string) => rows.filter({ hasText: title });
  const box = (name: string) => panel.getByRole('textbox', { name, exact: true });
  return {
    row,
    box,
    quickAdd: page.getByRole('combobox', { name: 'Quick add' }),
    bar: page.getByRole('region', { name: 'Bulk edit' }),
    async showDetails(title: string) {
      await row(title).getByText(title).click();
      await expect(box('Title')).toHaveValue(title);
      await panel.getByRole('tab', { name: 'Details' }).click();
    },
    async enter(name: string, text: string) {
      await box(name).fill(text);
      await box(name).press('Enter');
    },
  };
}

const complete = (app: App, title: string) =>
  itemsOf(app).row(title).getByRole('checkbox', { name: 'Complete' }).click();

/** Keeps every tab's writes waiting, until the returned function is called. */
async function holdWrites(app: App) {
  const holder = await app.page.context().newPage();
  await openBlank(holder);
  return holdDatabase(holder);
}

test('edits that two tabs make at once, to one page and to one item, all survive and show in both', async ({
  app,
  other,
}) => {
  const [first, second] = [itemsOf(app), itemsOf(other)];
  for (const items of [first, second]) await items.showDetails('Sand the door');
  const release = await holdWrites(app);
  await complete(app, 'Buy milk');
  await first.enter('Estimate', '45');
  await complete(other, 'Call Ann');
  await second.enter('Due', 'friday');
  await other.button('New list').click();
  await app.expectCount(3);
  await expect(app.page.getByText('Saving in this browser')).toBeVisible();
  await release();

  await expect(first.box('Due')).toHaveValue('Fri 20 Mar');
  await expect(second.box('Estimate')).toHaveValue('45 m');
  for (const tab of [app, other])
    await expect(tab.lists).toHaveText(['Everything 2', 'Outside 2', 'Untitled list 2']);
  await app.saved();
  await other.reload();
  await other.setFilter('~45m dueDate 2d == &&');
  await expect(other.titles).toHaveText([/Sand the door/]);
});

test('a renamed project reaches the filters in both tabs, and so does the undo', async ({ app, other }) => {
  for (const tab of [app, other]) await tab.openList('Outside');
  await itemsOf(app).showDetails('Sand the door');
  await app.titles.getByText('Shed', { exact: true }).click();
  await expect(itemsOf(app).box('Title')).toHaveValue('Shed');
  await itemsOf(app).enter('Title', 'Old barn');
  for (const tab of [app, other]) {
    await tab.expectFilter('#"Old barn"  title:Shed ||');
    await tab.expectCount(1);
  }
  await app.button('Undo').click();
  for (const tab of [app, other]) {
    await tab.expectFilter('#Shed  title:Shed ||');
    await tab.expectCount(2);
  }
});

test('a label and a setting that two tabs change at once both survive and show in both', async ({
  app,
  other,
}) => {
  const tabOf = ({ page }: App, name: string) => page.getByRole('tab', { name, exact: true });
  const weekStart = ({ page }: App) => page.getByRole('dialog').getByRole('combobox', { name: /week/i });
  const release = await holdWrites(app);
  for (const tab of [app, other]) await tab.button('Settings').click();
  await weekStart(app).selectOption('sunday');
  await tabOf(other, 'Labels').click();
  await other.button('Add label').click();
  await other.page.getByLabel('Name', { exact: true }).fill('errand');
  await other.button('Save').click();
  await release();
  await tabOf(app, 'Labels').click();
  await expect(app.button('Edit errand')).toBeVisible();
  await tabOf(other, 'General').click();
  await expect(weekStart(other)).toHaveValue('sunday');
});

test('a filter follows the other tab, but not while it is being typed in', async ({
  app,
  other,
  context,
}) => {
  await other.setFilter('title:milk');
  await app.expectFilter('title:milk');

  await context.clock.pauseAt(new Date('2026-03-18T11:00:00Z'));
  await app.enterFilter('title:ca');
  await app.saved();
  await other.enterFilter('title:door');
  await other.button('New list').dispatchEvent('click');
  await expect(app.lists).toHaveCount(3);
  await app.page.keyboard.type('ll');
  await app.expectFilter('title:call');
  await context.clock.resume();
  await other.openList('Everything');
  await other.expectFilter('title:call');
});

test('a workspace that is renamed or deleted in one tab is so in the other', async ({ app, other }) => {
  await app.choose('Workspace: tasks', 'Rename workspace…');
  await app.page.getByRole('dialog').getByLabel('Name').fill('Home');
  await app.button('Rename').click();
  await expect(other.workspace).toHaveText('Home');
  await app.choose('Workspace: Home', 'Delete workspace…');
  await app.button('Delete workspace').click();
  await expect(other.workspace).toHaveText('Sample workspace');
  await expect(other.page.getByRole('alert')).toContainText('“Home” was deleted in another tab.');
});

test('edits that had not reached the database when the page closed are kept, once', async ({
  app,
  context,
}) => {
  const release = await holdWrites(app);
  await complete(app, 'Buy milk');
  await complete(app, 'Call Ann');
  await app.expectCount(2);
  await app.button('Undo').click();
  await itemsOf(app).quickAdd.fill('Water the plants');
  await app.page.keyboard.press('Enter');
  await app.expectCount(4);
  await app.page.close();
  await release();

  const next = new App(await context.newPage());
  await next.open();
  const titles = [/Call Ann/, /Water the plants/, /Shed/, /Sand the door/];
  await expect(next.titles).toHaveText(titles);
  await next.saved();
  expect(await next.page.evaluate(() => localStorage.length)).toBe(0);
  await next.reload();
  await expect(next.titles).toHaveText(titles);
});

test('an edit of every match stays out of the journal, waits out a full disk, and is undone', async ({
  app,
  page,
}) => {
  await app.importFile(backupOf(Array.from({ length: 5000 }, (_, index) => ({ title: `Task ${index}` }))));
  const makeRoom = await fillDisk(page, 'pages');
  await app.button('Edit all matches').click();
  await itemsOf(app).bar.getByRole('button', { name: 'Complete' }).click();
  await app.expectCount(0);
  await expect(page.getByRole('alert')).toContainText('no room left');
  expect(await page.evaluate(() => JSON.stringify(localStorage).length)).toBeLessThan(2000);
  await makeRoom();
  await app.button('Try again').click();
  await app.saved();
  await app.button('Undo').click();
  await app.expectCount(5000);
  await app.button('Redo').click();
  await app.expectCount(0);
  await app.saved();
  await app.reload();
  await app.expectCount(0);
});
