import { backupOf, expect, NOW, smartList, test } from './app';
import { itemsOf } from './item-controls';

const DOCUMENTS = [
  { _id: 'home', db: 'Categories', type: 'category', title: 'Home', parentId: 'root' },
  { _id: 'shed', db: 'Categories', type: 'project', title: 'Garden shed', parentId: 'home' },
  { title: 'Buy paint' },
  { title: 'Sand the door' },
  { title: 'Oil the hinges' },
  smartList('Everything', 'true'),
];

test('a quick add is previewed, completed, added and taken back in one step', async ({ app, page }) => {
  const { quickAdd, toasts, panel, expectFound } = itemsOf(app);
  await quickAdd.pressSequentially('Call ann@bank.example on C# #Trip to L');
  await expect(page.getByRole('option', { selected: true })).toContainText('Trip to Lisbon');
  await quickAdd.press('Enter');
  await quickAdd.pressSequentially('@phone @boring ~10m +tomorrow due:friday *urgent');
  await expect(page.getByRole('list', { name: 'Understood' }).getByRole('listitem')).toHaveText([
    'In Home › Trip to Lisbon',
    'Label phone',
    'New label boring',
    'Estimate 10 m',
    'Scheduled Tomorrow',
    'Due Fri 20 Mar',
    'Priority Red star',
  ]);
  await app.expectAccessible();
  await quickAdd.press('Enter');
  await expect(quickAdd).toHaveValue('');
  await expect(toasts).toContainText('but this list does not show it');
  await app.button('See why').click();
  await expect(panel).toContainText('It is not in this list.');

  await app.button('Undo').click();
  await expect(panel).toBeHidden();
  await quickAdd.fill('x @boring');
  await expect(page.getByRole('list', { name: 'Understood' })).toHaveText('New label boring');
  await quickAdd.fill('');
  await app.button('Redo').click();
  await expectFound(
    '#"Trip to Lisbon" @phone && @boring && ~10m && +tomorrow && ownDueDate 2d == && *"red star" &&',
    'Call ann@bank.example on C#',
  );
});

test('custom fields, links and people have their controls', async ({ app, page }) => {
  const { picker, search, closeList, enter, addProperty, showDetails, expectFound } = itemsOf(app);
  await page.emulateMedia({ colorScheme: 'dark' });
  await showDetails('Check passport dates');
  await addProperty('Story points');
  await enter('Story points', '77');
  await addProperty('Billable');
  await addProperty('Risk');
  await search('Risk', 'high');
  await addProperty('Client');
  await search('Client', 'Tax return');
  await expect(picker('Client')).toHaveText('Tax return');
  await closeList('Client');
  await addProperty('Assignees');
  await search('Assignees', 'Noor');
  await expect(picker('Assignees')).toHaveText('Noor');
  await app.expectAccessible();
  await closeList('Assignees');
  await expectFound(
    'field:"Story points" 77 == field:Billable && field:Risk "High" == && link:Client(title:tax) && assignee:Noor &&',
    'Check passport dates',
  );
});

test('on a phone the panel is a sheet over the page', async ({ app, page }) => {
  const { panel, box, enter, showDetails } = itemsOf(app);
  await page.setViewportSize({ width: 390, height: 800 });
  await showDetails('Fix the footer links');
  await expect(panel).toHaveRole('dialog');
  expect(await panel.boundingBox()).toMatchObject({ x: 0, width: 390 });
  await enter('Estimate', '42');
  await expect(box('Estimate')).toHaveValue('42 m');
  await app.expectAccessible();
  await app.button('Close the panel').click();
  await expect(panel).toBeHidden();
});

test('the details tell what is inherited, and Escape drops a title that is half typed', async ({ app }) => {
  const { panel, box, showDetails } = itemsOf(app);
  await showDetails('Compress the hero images');
  await expect(box('Due')).toHaveAttribute('placeholder', 'None of its own');
  await expect(panel).toContainText('Fri 20 Mar, from Website relaunch');
  await box('Title').fill('Compr');
  await box('Title').press('Escape');
  await expect(box('Title')).toHaveValue('Compress the hero images');
});

test.describe('in a small workspace', () => {
  test.use({ imported: backupOf(DOCUMENTS) });
  test.beforeEach(({ app }) => app.expectCount(4));

  test('a project is added, filled from its panel, archived and deleted', async ({ app, page }) => {
    const { quickAdd, panel, toasts, showDetails, expectFound } = itemsOf(app);
    await quickAdd.fill('Cellar #"Garden shed"');
    await app.button('Category').click();
    await quickAdd.press('Enter');
    await expect(page.getByRole('alert')).toContainText('A category goes only in another category');
    await expect(quickAdd).toHaveValue('Cellar #"Garden shed"');
    await app.button('Project').and(page.locator('[aria-pressed]')).click();
    await app.button('Add').click();
    await app.expectCount(5);
    await quickAdd.press('Escape');

    await showDetails('Cellar');
    await panel.getByRole('checkbox', { name: 'Crowned' }).check();
    await app.choose('More for this item', 'Add an item inside');
    await expect(panel.getByRole('combobox', { name: 'Add inside this item' })).toBeFocused();
    await page.keyboard.type('Sweep\n');
    await page.keyboard.press('Escape');
    await expectFound('parent(*mip)', 'Sweep');

    await app.choose('More for this item', 'Archive');
    await app.expectCount(0);
    await app.choose('More for this item', 'Unarchive');
    await app.expectCount(1);
    await app.choose('More for this item', 'Delete');
    await expect(page.getByRole('alertdialog')).toContainText('1 item inside will go too.');
    await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
    await expect(toasts).toContainText('Deleted “Cellar” and 1 item inside it.');
    await expect(panel).toBeHidden();
    await app.button('Take back').click();
    await app.expectCount(1);
  });

  test('after each kind of edit, the matching word finds the item', async ({ app, page }) => {
    const { panel, box, picker, search, closeList, enter, addProperty, showDetails, expectFound } =
      itemsOf(app);
    await showDetails('Sand the door');
    await enter('Due', 'friday');
    await enter('Estimate', '1h30');
    await picker('Priority').click();
    await page.getByRole('option', { name: 'Orange star' }).click();
    await picker('Place').click();
    await search('Place', 'shed');
    await picker('Labels').click();
    await search('Labels', 'dusty');
    await expect(page.getByRole('option', { name: 'dusty (chosen)' })).toBeVisible();
    await closeList('Labels');
    await addProperty('depends');
    await search('Depends on', 'paint');
    await expect(picker('Depends on')).toHaveText('Buy paint');
    await closeList('Depends on');
    await addProperty('reminder');
    await expect(box('Reminder')).toBeFocused();
    await enter('Reminder', 'tomorrow 5pm');
    await addProperty('pinned');
    await box('Next checklist entry').focus();
    await page.keyboard.type('Coarse\nFine');
    await enter('Estimate of entry 2', '20');
    await panel.getByRole('checkbox', { name: 'Tick entry 1' }).check();
    await addProperty('comments');
    await expect(box('Next comment')).toBeFocused();
    await page.keyboard.type('Wear a mask');
    await app.expectAccessible();

    await app.reload();
    await expectFound(
      [
        'dueDate 2026-03-20 == ~90m && *"orange star" && #"Garden shed" && @dusty && isDependent &&',
        'hasReminder && isPinned && *numSubtasks 2 == && *numOpenSubtasks 1 == && comments "mask" contains &&',
      ].join(' '),
      'Sand the door',
    );
    await showDetails('Sand the door');
    await expect(box('Estimate of entry 2')).toHaveValue('20 m');
    await panel.getByRole('button', { name: 'Complete' }).click();
    await app.expectCount(0);
  });

  test('typing survives another row and a reload, and is one undo step', async ({ app, page }) => {
    const { box, row, showDetails, expectFound } = itemsOf(app);
    await showDetails('Buy paint');
    // However slow the machine, the typing has no pause.
    await page.clock.setFixedTime(NOW);
    await box('Note').pressSequentially('Two tins');
    await page.keyboard.press('Home');
    await page.keyboard.type('Matt white. ');
    await expect(box('Note')).toHaveValue('Matt white. Two tins');
    await app.saved();
    await page.keyboard.press('ControlOrMeta+z');
    await expect(box('Note')).toHaveValue('');
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect(box('Note')).toHaveValue('Matt white. Two tins');

    await box('Title').fill('Buy white paint');
    await showDetails('Sand the door');
    await expect(row('Buy white paint')).toBeVisible();
    await box('Note').pressSequentially('By hand');
    await box('Scheduled').fill('tomorrow');
    await app.reload();
    await expectFound(
      'note:"By hand" +tomorrow && note:"Matt white. Two tins" ||',
      'Sand the door',
      'Buy white paint',
    );
  });

  test('bad input says why and keeps the old value; Escape goes back to the rows', async ({ app, page }) => {
    const { panel, box, picker, search, toasts, enter, showDetails, expectFound } = itemsOf(app);
    await showDetails('Garden shed');
    await enter('Due', '1 Apr');
    await enter('Due', '31 Apr');
    await expect(panel.getByRole('alert')).toHaveText('“31 Apr” is not a day. Try friday, 3d or 1 Apr.');
    await page.keyboard.press('Escape');
    await expect(box('Due')).toHaveValue('Wed 1 Apr');
    await enter('Title', ' ');
    await expect(toasts).toContainText('A title cannot be empty');
    await expect(box('Title')).toHaveValue('Garden shed');
    await picker('Place').click();
    await search('Place', 'paint');
    await expect(panel.getByRole('alert')).toHaveText('A project cannot go in a task.');
    await expect(picker('Place')).toHaveText('Home');

    await expect(picker('Place')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(panel).toBeHidden();
    expect(await app.grid.evaluate((grid) => grid.contains(document.activeElement))).toBe(true);
    await expectFound('#Home dueDate 2026-04-01 == &&', 'Garden shed');
  });

  test('bulk edits change the picked rows or every match, a step each', async ({ app, page }) => {
    const { bar, row, picker, search, toasts, expectFound } = itemsOf(app);
    for (const title of ['Buy paint', 'Oil the hinges']) {
      await row(title)
        .getByText(title)
        .click({ modifiers: ['ControlOrMeta'] });
    }
    await expect(bar).toContainText('2 picked');
    await app.expectAccessible();
    await app.button('Label').click();
    await search('Labels', 'weekend');
    await expect(picker('Labels')).toHaveText('weekend');
    await app.button('Add').click();
    await expect(toasts).toContainText('Labels changed on 2 items.');

    await app.button('Edit all matches').click();
    await app.button('Change').click();
    await search('Properties', 'labels');
    await search('Labels', 'weekend');
    await app.button('Remove').click();
    await expect(bar).toBeHidden();
    await expect(toasts.getByText('Labels changed on 2 items.')).toHaveCount(1);
    await expect(app.grid).not.toContainText('weekend');
    await app.button('Undo').click();
    await expectFound('@weekend', 'Buy paint', 'Oil the hinges');

    await app.button('Edit all matches').click();
    await app.button('Change').click();
    await search('Properties', 'due');
    await page.getByRole('textbox', { name: 'Due', exact: true }).fill('3d');
    await page.keyboard.press('Enter');
    await expectFound('dueDate 3d ==', 'Buy paint', 'Oil the hinges');
    await app.button('Edit all matches').click();
    await app.button('Move').click();
    await search('Move to', 'shed');
    await expect(toasts).toContainText('Moved 2 items.');
    await expectFound('#"Garden shed"', 'Buy paint', 'Oil the hinges');
    await app.button('Edit all matches').click();
    await bar.getByRole('button', { name: 'Complete' }).click();
    await app.expectCount(0);
    await app.button('Take back').click();
    await app.expectCount(2);
  });
});
