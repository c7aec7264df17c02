import { expect, test } from './rpn-app';

test('the stack and the words are explained', async ({ app, editor, page }) => {
  await test.step('the stack at the cursor is told in English, and moves nothing', async () => {
    const boxes = () =>
      Promise.all(
        [app.grid, page.getByRole('list', { name: 'Stack at the cursor' })].map((part) => part.boundingBox()),
      );
    await editor.paste('@quick @easy || dueDate endOfWeek <= &&');
    await expect(editor.stack).toHaveText([/condition · 1$/]);
    const before = await boxes();
    await editor.press('ArrowLeft', 6);
    await expect(editor.stack).toHaveText([
      'End of this week day · Sun 22 Mar',
      'Due date day',
      'Labelled quick or easy condition · 3',
    ]);
    await editor.type(' 1 2 3 4 5');
    await expect(editor.stack).toHaveCount(8);
    expect(await boxes()).toEqual(before);
  });

  await test.step('inside a function, the stack counts the related items that pass', async () => {
    await app.setFilter('');
    await editor.type('@a parent(@a');
    await expect(editor.stack).toHaveText([
      'Labelled a condition · 1',
      'Inside: its parent function',
      'Labelled a condition · 2',
    ]);
  });

  await test.step('help shows under the pointer and on a key, and marks an operator’s operands', async () => {
    await app.setFilter('');
    await editor.paste('@quick @easy || dueDate endOfWeek <= &&');
    await app.rpn.getByText('endOfWeek').hover();
    await expect(editor.help).toContainText(/End of this week.*Sun 22 Mar/);
    await app.rpn.getByText('<=').hover();
    await expect(editor.marked('operand')).toHaveText(['dueDate', 'endOfWeek']);
    await editor.press('Escape');
    await expect(editor.help).toHaveCount(0);

    await editor.press('ControlOrMeta+i');
    await expect(editor.help).toContainText('Both of the two conditions');
    await expect(editor.marked('operand')).toHaveText(['@quick @easy ||', 'dueDate endOfWeek <=']);
    await editor.press('ArrowLeft');
    await expect(editor.marked('operand')).toHaveCount(0);
  });
});

test('the word being typed is not faulted until a pause, a move, or leaving', async ({
  app,
  editor,
  page,
}) => {
  await page.clock.install();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  const ends = [
    () => page.clock.runFor(2000),
    () => editor.press('Home'),
    () => app.rpn.blur().then(() => page.clock.runFor(50)),
  ];
  for (const end of ends) {
    await app.enterFilter('');
    await editor.type('duedate zzz');
    await expect(editor.stack.first()).toHaveText('zzz …');
    await expect(editor.faults('error')).toHaveText(['duedate']);
    await expect(editor.problems).toHaveCount(1);
    await end();
    await expect(editor.faults('error')).toHaveText(['duedate', 'zzz']);
  }
});

test('problems are marked and mended', async ({ app, editor }) => {
  await test.step('a stopped regex is marked, and the next filter works', async () => {
    await editor.paste('@a title/(a|a)*$/ ||');
    await expect(editor.problems).toHaveText([/was stopped/]);
    await expect(editor.faults('error')).toHaveText(['title/(a|a)*$/']);
    await app.setFilter('title/^Re/');
    await app.expectCount(1);
    await expect(editor.problems).toHaveCount(0);
  });

  await test.step('a fix is a button that the keyboard reaches, and has a key', async () => {
    await app.setFilter('');
    await editor.paste('(@quick or @easy) and not *backburner');
    await expect(app.rpn).toHaveAttribute('aria-invalid', 'true');
    await editor.press('Tab', 2);
    await expect(app.button('Convert to RPN')).toBeFocused();
    await editor.press('Enter');
    await app.expectFilter('@quick @easy || *backburner ! &&');
    await expect(app.rpn).toBeFocused();
    await expect(editor.problems).toHaveCount(0);

    await editor.type(' duedate &&');
    await editor.press('ControlOrMeta+.');
    await app.expectFilter('@quick @easy || *backburner ! && dueDate &&');
  });

  await test.step('problems that appear leave the line being typed in view', async () => {
    await app.setFilter('');
    await editor.type('@quick\n@nobody ||\n@easy ||\ndueDate 5 ');
    await expect(app.page.getByRole('button', { name: 'Add <=' })).toBeVisible();
    await expect(app.rpn.locator('.cm-line').last()).toBeInViewport({ ratio: 0.7 });
  });

  await test.step('a warning can show done items, and its text stays text', async () => {
    await app.setFilter('');
    await editor.paste('isDone @<i>x</i> ||');
    await expect(editor.faults('warning')).toHaveText(['isDone', '@<i>x</i>']);
    await expect(editor.problems.last().locator('code')).toHaveText(['<i>x</i>']);
    await app.button('Show done items').click();
    await app.expectCount(1);
    await expect(editor.problems).toHaveCount(1);
  });
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`completion, help and problems are accessible in ${colorScheme}`, async ({ app, editor, page }) => {
    await page.emulateMedia({ colorScheme });
    await editor.paste('duedate @quik title:a parent(@a) dueDate today <= &&');
    await expect(editor.problems).toHaveCount(2);
    await app.rpn.getByText('&&').hover();
    await expect(editor.marked('operand')).toHaveCount(2);
    await app.expectAccessible();
    await editor.type(' e');
    await expect(editor.selected).toBeVisible();
    await app.expectAccessible();
  });
}
