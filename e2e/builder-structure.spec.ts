import { backupOf, expect, test } from './app';
import { Builder } from './builder';

test('rows are rearranged', async ({ app, page }) => {
  await test.step('duplicate, negate, mute, wrap, unwrap and delete, from the menu', async () => {
    const builder = new Builder(app);
    await app.setFilter('@quick @easy &&');
    await builder.act('Labelled easy', 'Negate');
    await builder.act('Labelled quick', 'Wrap in a group');
    await builder.act('Labelled quick', 'Duplicate');
    await app.expectFilter('@quick @quick || @easy ! &&');
    await builder.act('Any group', 'Mute');
    await app.expectFilter('@easy !');
    await builder.act('Any group', 'Unmute');
    await builder.act('Any group', 'Negate');
    await app.expectFilter('@quick @quick || ! @easy ! &&');
    await builder.act('Any group', 'Unwrap');
    await app.expectFilter('@quick ! @quick ! && @easy ! &&');
    await builder.act('Not labelled easy', 'Move up');
    await app.expectFilter('@quick ! @easy ! && @quick ! &&');
    await builder.act('Not labelled easy', 'Delete');
    await app.expectFilter('@quick ! @quick ! &&');
    await expect(builder.handle('Not labelled quick').last()).toBeFocused();
    await builder.act('Whole filter', 'Remove every row');
    await app.expectFilter('');
  });

  await test.step('the same by keys on a row’s handle, each one step to undo', async () => {
    const builder = new Builder(app);
    await app.setFilter('@quick @easy &&');
    await builder.handle('Labelled quick').focus();
    const steps = [
      ['n', '@quick ! @easy &&'],
      ['g', '@quick ! @easy &&'],
      ['d', '@quick ! @quick ! || @easy &&'],
      ['m', '@quick ! @easy &&'],
      ['Delete', '@quick ! @easy &&'],
    ];
    for (const [key, text] of steps) {
      await page.keyboard.press(key);
      await app.expectFilter(text);
    }
    await page.keyboard.press('ArrowUp');
    await expect(builder.handle('Any group')).toBeFocused();
    await page.keyboard.press('ArrowLeft');
    await builder.expectOutline(['All', ' Any', ' Label is easy']);
    await expect(builder.line('Any group')).toContainText('Not labelled quick');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('u');
    await builder.expectOutline(['All', ' Label is not quick', ' Label is easy']);
    for (let step = 0; step <= steps.length; step++) await page.keyboard.press('ControlOrMeta+z');
    await builder.expectOutline(['All', ' Label is quick', ' Label is easy']);
  });

  await test.step('the text cursor marks its row, and the sentence follows', async () => {
    const builder = new Builder(app);
    await app.setFilter('@quick dueDate endOfWeek <= &&');
    await expect(page.locator('[data-sentence]')).toHaveText(
      'Open items labelled quick, due by the end of this week (Sun 22 Mar).',
    );
    const marked = builder.lines.and(page.locator('[data-marked]'));
    await app.rpn.press('Home');
    await expect(marked).toContainText('quick');
    for (const _ of '@quick d') await page.keyboard.press('ArrowRight');
    await expect(marked).toContainText('Due date');
  });
});

for (const operator of ['&&', '||']) {
  test(`an empty negated group and a blank row change nothing under ${operator}`, async ({ app, page }) => {
    const builder = new Builder(app);
    await app.setFilter(`@quick isScheduled ${operator}`);
    const rows = await app.rowIds();
    await app.button('Add group').click();
    await builder.act(operator === '&&' ? 'Any group' : 'All group', 'Negate');
    await app.button('Add condition').click();
    await page.keyboard.press('Escape');
    await expect(builder.line('Unfinished row')).toBeVisible();
    await app.expectFilter(`@quick isScheduled ${operator}`);
    expect(rows.length).toBeGreaterThan(0);
    expect(await app.rowIds()).toEqual(rows);
  });
}

test('what text cannot hold survives a reload, and typing', async ({ app, page }) => {
  const builder = new Builder(app);
  await app.setFilter('@quick @easy && hasNote &&');
  await builder.act('Labelled quick', 'Wrap in a group');
  await builder.act('Labelled easy', 'Mute');
  await app.button('Add group').click();
  await app.reload();
  const outline = ['All', ' Any', '  Label is quick', ' Label is easy', ' Note is not empty', ' Any'];
  await builder.expectOutline(outline);
  await app.expectFilter('@quick hasNote &&');
  await app.rpn.press('ControlOrMeta+End');
  await page.keyboard.type(' *stale &&');
  await builder.expectOutline([...outline, ' Stale is set']);
});

test('each row and group counts its own matches; inside a function, the related items', async ({ app }) => {
  const builder = new Builder(app);
  await app.importFile(
    backupOf([
      { _id: 'p', db: 'Categories', type: 'project', title: 'Plan', parentId: 'root', priority: 'high' },
      { _id: 'q', db: 'Categories', type: 'project', title: 'Quiet', parentId: 'root' },
      { title: 'one', parentId: 'p', note: 'x' },
      { title: 'two', parentId: 'p' },
      { title: 'three', parentId: 'q', note: 'x' },
      { title: 'four', note: 'x' },
    ]),
  );
  await app.setFilter('hasNote parent(*isStarred) &&');
  const counts = {
    'Whole filter': '1 of 6',
    'With a note': '3 of 6',
    'Its parent': '2 of 6',
    Starred: '1 of 2',
  };
  for (const [name, count] of Object.entries(counts)) {
    await expect(builder.line(name).getByRole('img')).toHaveAccessibleName(`${count} pass`);
  }
});

test('a chain of 5,000 conditions draws only the rows in view, and its last can be edited', async ({
  app,
}) => {
  const builder = new Builder(app);
  await app.setFilter(
    `@quick${Array.from({ length: 4998 }, (_, index) => ` id:${index} ||`).join('')} @easy ||`,
  );
  await builder.lines.first().hover();
  await app.page.mouse.wheel(0, 1_000_000);
  await builder.swap('Label: easy', 'quick');
  await expect(builder.line('Labelled quick')).toBeInViewport();
  await expect(builder.line('Labelled easy')).toBeHidden();
  expect(await builder.lines.count()).toBeLessThan(60);
  await builder.add('Stale');
  await expect(builder.line('Stale')).toBeInViewport();
});

test('200 levels can be edited, and a 201st is refused', async ({ app, page }) => {
  const builder = new Builder(app);
  await app.setFilter(`${'parent('.repeat(200)}@quick${')'.repeat(200)}`);
  await builder.lines.first().hover();
  await page.mouse.wheel(0, 100_000);
  await builder.swap('Label: quick', 'easy');
  await builder.act('Labelled easy', 'Negate');
  await expect(page.getByText('nested more than 200 deep')).toBeVisible();
  await expect(builder.line('Labelled easy')).toBeVisible();
});

for (const [colorScheme, buttons] of [
  ['light', ['Add condition', 'Match: None']],
  ['dark', ['Label: nope', 'Value: Today', 'Actions: Its parent']],
] as const) {
  test(`every kind of line, and what opens from one, is accessible in ${colorScheme}`, async ({
    app,
    page,
  }) => {
    const builder = new Builder(app);
    await page.emulateMedia({ colorScheme });
    await app.setFilter(
      '@nope @easy || ! dueDate today 3 + < ! && parent(title/a/i <~5m &&) && hasNote time 8:00 > != &&',
    );
    await builder.act('Labelled easy', 'Mute');
    await app.button('Add group').click();
    await app.expectAccessible();
    for (const button of buttons) {
      await app.button(button).click();
      await expect(page.getByRole('option').or(page.getByRole('menuitem')).first()).toBeVisible();
      await app.expectAccessible();
      await page.keyboard.press('Escape');
    }
  });
}
