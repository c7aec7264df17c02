import { test as base, expect } from './app';
import { Builder } from './builder';

const test = base.extend<{ builder: Builder }>({
  builder: async ({ app }, use) => {
    await app.setFilter('');
    await use(new Builder(app));
  },
});

test('the picker is searched', async ({ app, builder, page }) => {
  await test.step('the picker finds a word by its meaning, by keyboard alone', async () => {
    await app.button('Add condition').press('Enter');
    await page.keyboard.type('overdue late');
    await expect(page.getByRole('option').first()).toHaveAccessibleName('Due date');
    await page.keyboard.press('Enter');
    await app.expectFilter('dueDate today <=');
    await expect(builder.lines.getByRole('button', { name: 'Condition: Due date' })).toBeFocused();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('option').first()).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await app.expectFilter('dueDate today <');
  });

  await test.step('searching the picker for a name, or for any text, makes the row in one step', async () => {
    await app.setFilter('');
    for (const [typed, option] of [
      ['deep w', 'Label is deep work'],
      ['oat milk', 'Title contains “oat milk”'],
    ]) {
      await app.button('Add condition').click();
      await page.keyboard.type(typed);
      await builder.pick(option);
    }
    await app.expectFilter('@"deep work" title:"oat milk" &&');
  });

  await test.step('names come from the data with their counts, and are quoted where they need it', async () => {
    await app.setFilter('');
    await builder.add('Label');
    const offered = page.getByRole('option', { name: 'deep work', exact: true });
    await expect(offered).toHaveText(/\d/);
    const count = Number(/\d+/.exec((await offered.textContent()) ?? ''));
    await offered.click();
    await app.expectFilter('@"deep work"');
    await app.expectCount(count);

    await builder.swap('Condition: Label', 'Project or category');
    await builder.pick('Inbox');
    await builder.swap('Test: is in', 'is not in');
    await app.expectFilter('#Inbox !');
    await builder.swap('Condition: Location', 'Section');
    await page.keyboard.type('Night shift');
    await builder.pick('Night shift');
    await app.expectFilter('!"Night shift" !');
    await expect(app.builder).toContainText('No section has this name.');
  });
});

test('an undo closes an open picker, and never drops the focus', async ({ app, builder, page }) => {
  await app.button('Add condition').press('Enter');
  await expect(page.getByRole('combobox', { name: 'Search' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await builder.expectOutline(['All']);
  await expect(app.button('Add condition')).toBeFocused();

  await app.setFilter('dueDate !');
  await builder.swap('Condition: Due date', 'Start date');
  await app.expectFilter('startDate !');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('combobox', { name: 'Search' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await app.expectFilter('dueDate !');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(app.button('Condition: Due date')).toBeFocused();
});

test('dates can be named, relative, fixed, calculated, or another field', async ({ app, builder, page }) => {
  await builder.add('Due date');
  await builder.swap('Value: Today', 'End of this week');
  await app.expectFilter('dueDate endOfWeek <=');
  await expect(app.builder).toContainText('Sun 22 Mar');

  await builder.swap('Value: End of this week', 'Weeks from today');
  await page.keyboard.type('-2');
  await app.expectFilter('dueDate -2w <=');
  await expect(app.builder).toContainText('Wed 4 Mar');

  await builder.swap('Value: weeks from today', 'A fixed date');
  await app.builder.getByLabel('Date', { exact: true }).fill('2026-04-01');
  await app.expectFilter('dueDate 2026-04-01 <=');

  await builder.swap('Value: A fixed date', 'Schedule date');
  await builder.swap('Value: Schedule date', 'Add to it');
  await page.keyboard.type('3');
  await app.expectFilter('dueDate scheduleDate 3 + <=');
  await builder.swap('Calculation: plus', 'minus');
  await app.expectFilter('dueDate scheduleDate 3 - <=');
  await builder.swap('Calculation: minus', 'Remove this step');
  await builder.swap('Condition: Due date', 'Subtract from it');
  await app.expectFilter('dueDate 1 - scheduleDate <=');
  await builder.swap('Calculation: minus', 'Remove this step');

  await builder.swap('Test: is on or before', 'is not set');
  await app.expectFilter('dueDate !');
  await builder.swap('Test: is not set', 'is after');
  await app.expectFilter('dueDate today >');

  await app.setFilter('createdAt 2026-03-01T9:30:05 >');
  await expect(page.locator('[data-sentence]')).toContainText('Sun 1 Mar, 09:30:05');
  const moment = app.builder.getByLabel('Date and time', { exact: true });
  await expect(moment).toHaveValue('2026-03-01T09:30:05');
  await moment.fill('2026-03-02T09:30:07');
  await app.expectFilter('createdAt 2026-03-02T09:30:07 >');
});

test('durations, numbers, times and choices each have their control', async ({ app, builder, page }) => {
  await builder.add('Estimate is at most');
  await page.keyboard.type('1.5');
  await builder.swap('Unit: minutes', 'hours');
  await builder.add('Number of labels');
  await page.keyboard.type('2');
  await builder.add('Time of day');
  await app.builder.getByLabel('Time', { exact: true }).fill('09:30');
  await builder.add('Priority: any star');
  await builder.swap('Value: Any star', 'Red star');
  await app.expectFilter('<=~1.5h numLabels 2 >= && time 09:30 < && *"red star" &&');
});

test('values are typed in place', async ({ app, builder, page }) => {
  await test.step('a regex that is not valid yet says why, and has no say', async () => {
    await builder.add('Title matches a regex');
    await page.keyboard.type('(a/b');
    await expect(app.builder).toContainText('unterminated group');
    await app.expectFilter('');
    await page.keyboard.type('|c d)');
    await app.expectFilter('title/(a\\/b|c d)/i');
  });

  await test.step('a row keeps its element while its text is retyped', async () => {
    await app.setFilter('@quick title:a &&');
    const input = await app.builder.getByRole('textbox', { name: 'Text' }).elementHandle();
    await app.setFilter('@easy @quick title:abc || &&');
    await builder.expectOutline([
      'All',
      ' Label is easy',
      ' Any',
      '  Label is quick',
      '  Title contains abc',
    ]);
    expect(await input?.evaluate((element: HTMLInputElement) => element.isConnected && element.value)).toBe(
      'abc',
    );
  });

  await test.step('brackets inside a function’s text survive both directions', async () => {
    await app.setFilter('parent(title/(buy|order)/i) parent(title:"a) b") ||');
    await builder.expectOutline([
      'Any',
      ' Its parent',
      '  Title matches (buy|order) i',
      ' Its parent',
      '  Title contains a) b',
    ]);
    for (const name of ['Pattern', 'Text']) {
      await app.builder.getByRole('textbox', { name }).press('End');
      await page.keyboard.type('s');
    }
    await app.expectFilter('parent(title/(buy|order)s/i) parent(title:"a) bs") ||');
  });

  await test.step('typing in a value keeps the same input focused, and is one step to undo', async () => {
    await app.setFilter('');
    await builder.add('Title contains');
    const input = await app.builder.getByRole('textbox', { name: 'Text' }).elementHandle();
    await page.keyboard.type('a "b" d');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('c) ');
    await app.expectFilter('title:"a \\"b\\" c) d"');
    expect(await input?.evaluate((element) => element === document.activeElement)).toBe(true);
    await page.keyboard.press('ControlOrMeta+z');
    await app.expectFilter('');
    await builder.expectOutline(['All', ' Title contains']);
  });
});

test('functions nest as blocks', async ({ app, builder }) => {
  await builder.add('Its parent');
  await app.button('Add a condition here').click();
  await builder.pick('Any child');
  await app.button('Add a condition here').click();
  await builder.pick('Is scheduled');
  await app.expectFilter('parent(anyChild(isScheduled))');
  await builder.swap('Related item: Any child', 'Every sibling');
  await builder.act('Its parent', 'Add a condition inside');
  await builder.pick('Backburner');
  await builder.swap('Match: All', 'None', builder.line('Its parent'));
  await app.expectFilter('parent(allSiblings(isScheduled) *backburner || !)');
});

test('an edit touches only its own text', async ({ app, builder }) => {
  await test.step('editing one leaf leaves every other byte', async () => {
    for (const [text, edited] of [
      ['@quick ! !', '@easy ! !'],
      ['@quick @b && !', '@easy @b && !'],
      ['@a @b || @quick @d || &&', '@a @b || @easy @d || &&'],
      ['  isStarred\n\t@quick   ||\n\n@“x y”  ! && ', '  isStarred\n\t@easy   ||\n\n@“x y”  ! && '],
      ['parent(title/(buy|order)/i) @quick', 'parent(title/(buy|order)/i) @easy'],
      ['@quick hasNote !=', '@easy hasNote !='],
    ]) {
      await app.setFilter(text);
      await builder.swap('Label: quick', 'easy');
      await app.expectFilter(edited);
    }
  });

  await test.step('with unfinished text the builder says it is behind, and an edit there can be undone', async () => {
    await app.setFilter('@quick');
    await app.setFilter('@quick dueDate tod');
    await expect(app.builder).toContainText('last good filter');
    await builder.swap('Label: quick', 'easy');
    await app.expectFilter('@easy');
    await app.button('Undo').click();
    await app.expectFilter('@quick dueDate tod');
  });
});
