import { backupOf, expect, smartList, test } from './app';

test.use({
  imported: backupOf([
    { title: 'Buy milk' },
    { title: 'Buy bread' },
    { title: 'Call Ann' },
    smartList('Buying', 'title:buy'),
    smartList('Calls', 'title:call'),
  ]),
});

test('a new list is named by typing, and is open after a reload', async ({ app, page }) => {
  await app.button('New list').click();
  await expect(app.listName).toBeFocused();
  await page.keyboard.type('<b>Bread</b> 🍞');
  await app.setFilter('title:bread');
  await app.reload();
  await expect(app.lists).toHaveText(['Everything 3', 'Buying 2', 'Calls 1', '<b>Bread</b> 🍞 1']);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Bread</b> 🍞');
  await app.expectFilter('title:bread');
});

test('lists are named, and count their rows', async ({ app, page }) => {
  await test.step('a title keeps its name when it is emptied, or on Escape', async () => {
    await app.listName.fill('  ');
    await page.keyboard.press('Enter');
    await expect(app.listName).toHaveValue('Everything');
    await app.listName.fill('Other');
    await expect(app.lists.first()).toHaveText('Other 3');
    await page.keyboard.press('Escape');
    await expect(app.lists.first()).toHaveText('Everything 3');
  });

  await test.step('a list is renamed from its menu, and the renaming undone', async () => {
    await app.choose('Actions for Calls', 'Rename…');
    await page.getByRole('dialog', { name: 'Rename list' }).getByLabel('Name').fill('Phone');
    await page.keyboard.press('Enter');
    await expect(app.lists.last()).toHaveText('Phone 1');
    await app.button('Undo').click();
    await expect(app.lists.last()).toHaveText('Calls 1');
  });

  await test.step('each list shows its count, and the open one follows the filter', async () => {
    await expect(app.lists).toHaveText(['Everything 3', 'Buying 2', 'Calls 1']);
    await app.openList('Buying');
    await app.expectFilter('title:buy');
    await expect(app.titles).toHaveText(['Buy milk', 'Buy bread']);
    await app.setFilter('title:milk');
    await expect(app.lists).toHaveText(['Everything 3', 'Buying 1', 'Calls 1']);
  });
});

test('a duplicate sits below its original and changes apart from it', async ({ app }) => {
  await app.choose('Actions for Buying', 'Duplicate');
  await expect(app.listName).toHaveValue('Buying copy');
  await app.setFilter('title:milk');
  await app.reload();
  await expect(app.lists).toHaveText(['Everything 3', 'Buying 2', 'Buying copy 1', 'Calls 1']);
});

test('a deleted list comes back in its place, by the toast or by Undo', async ({ app }) => {
  await app.openList('Buying');
  await app.choose('Actions for Buying', 'Delete');
  await expect(app.listName).toHaveValue('Calls');
  await expect(app.button('Calls 1')).toBeFocused();
  await app.button('Restore').click();
  await expect(app.lists).toHaveText(['Everything 3', 'Buying 2', 'Calls 1']);
  await app.expectFilter('title:buy');

  await app.choose('Actions for Buying', 'Delete');
  await app.button('Undo').click();
  await expect(app.lists).toHaveText(['Everything 3', 'Buying 2', 'Calls 1']);
  await expect(app.button('Restore')).toBeHidden();
  await app.button('Redo').click();
  await app.reload();
  await expect(app.lists).toHaveText(['Everything 3', 'Calls 1']);
});

test('the only list cannot be deleted', async ({ app, page }) => {
  await app.choose('Actions for Buying', 'Delete');
  await app.choose('Actions for Calls', 'Delete');
  await app.button('Actions for Everything').click();
  await expect(page.getByRole('menuitem', { name: 'Delete' })).toBeDisabled();
});

test('lists are put in order', async ({ app, page }) => {
  await test.step('a list is dragged to another place, as one step', async () => {
    await app.list('Calls').hover({ position: { x: 30, y: 15 } });
    await page.mouse.down();
    const top = await app.list('Everything').boundingBox();
    await page.mouse.move(Number(top?.x) + 30, Number(top?.y) + 10, { steps: 8 });
    await expect(page.getByText('Calls is at place 1 of 3.')).toBeAttached();
    await page.mouse.up();
    await expect(app.lists).toHaveText(['Calls 1', 'Everything 3', 'Buying 2']);
    await expect(app.listName).toHaveValue('Everything');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(app.lists).toHaveText(['Everything 3', 'Buying 2', 'Calls 1']);
  });

  await test.step('a list is moved by keyboard, and stays there', async () => {
    await app.button('Move Everything').press('Space');
    await expect(page.getByText('Everything is at place 1 of 3.')).toBeAttached();
    // The sensor listens for arrows from the next task on.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await page.keyboard.press('ArrowDown');
    await expect(page.getByText('Everything is at place 2 of 3.')).toBeAttached();
    await page.keyboard.press('Space');
    await expect(page.getByText('Everything was dropped at place 2 of 3.')).toBeAttached();
    await app.reload();
    await expect(app.lists).toHaveText(['Buying 2', 'Everything 3', 'Calls 1']);
  });
});

test('the undo keys work anywhere, but leave a plain text box its own undo', async ({ app, page }) => {
  await expect(app.button('Undo')).toBeDisabled();
  await app.setFilter('title:milk');
  await app.grid.focus();
  await page.keyboard.press('ControlOrMeta+z');
  await app.expectFilter('');
  await app.rpn.focus();
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await app.expectFilter('title:milk');

  await app.listName.focus();
  await page.keyboard.press('End');
  await page.keyboard.type('!');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.listName).toHaveValue('Everything');
  await page.keyboard.press('ControlOrMeta+z');
  await app.expectFilter('title:milk');
});

test('a workspace is renamed and switched, and the last one used opens', async ({ app, page }) => {
  await app.choose('Workspace: tasks', 'Rename workspace…');
  await page.getByRole('dialog').getByLabel('Name').fill('Home');
  await app.button('Rename').click();
  await app.choose('Workspace: Home', /^Sample workspace/);
  await expect(app.workspace).toHaveText('Sample workspace');
  await expect(app.button('Undo')).toBeDisabled();
  await app.reload();
  await app.choose('Workspace: Sample workspace', /^Home/);
  await expect(app.titles).toHaveText(['Buy milk', 'Buy bread', 'Call Ann']);
  await app.reload();
  await expect(app.workspace).toHaveText('Home');
});

test('deleting a workspace asks first, and the sample does not come back', async ({ app, page }) => {
  await app.choose('Workspace: tasks', 'Delete workspace…');
  await expect(page.getByRole('alertdialog')).toContainText('3 items and 3 lists');
  await app.button('Cancel').click();
  await expect(app.workspace).toHaveText('tasks');
  for (const name of ['tasks', 'Sample workspace']) {
    await app.choose(`Workspace: ${name}`, 'Delete workspace…');
    await app.button('Delete workspace').click();
  }
  await expect(app.workspace).toHaveText('Empty workspace');
  await app.reload();
  await expect(page.getByText('This workspace has no items')).toBeVisible();
  await app.workspace.click();
  await expect(page.getByRole('menuitemradio')).toHaveCount(1);
});
