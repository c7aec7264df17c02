import { expect, test } from './rpn-app';

test('completion follows the stack, and a filter can be written by picking', async ({
  app,
  editor,
  page,
}) => {
  await editor.type('deadline');
  await expect(editor.selected).toHaveText('dueDateDue date');
  await expect(page.getByText('The earliest due date of the item')).toBeVisible();
  await editor.press('Enter');
  await editor.type(' ');
  await expect(editor.options.first()).toHaveText('todayWed 18 Mar');
  await editor.options.filter({ hasText: 'endOfWeek' }).click();
  await editor.type(' ');
  await expect(editor.options.first()).toContainText('<=');
  await editor.press('ArrowDown');
  await editor.press('Enter');
  await editor.type(' qui');
  await expect(editor.selected).toHaveText('@quickLabel2');
  await editor.press('Tab');
  await editor.type(' ');
  await expect(editor.options.first()).toContainText('&&');
  await editor.type('or');
  await expect(editor.selected).toContainText('||');
  await editor.press('Enter');
  await app.expectFilter('dueDate endOfWeek <= @quick ||');
  await app.expectCount(2);
});

test('completion is asked for, and stays out of the way', async ({ app, editor }) => {
  await test.step('Ctrl+Space lists the words, and a prefix leads on to its names', async () => {
    await app.rpn.press('Control+Space');
    await expect(editor.selected).toHaveText('@Label');
    await editor.press('Enter');
    await expect(editor.selected).toContainText('@quick');
    await expect(editor.options.filter({ hasText: '@<b>bold</b>' })).toHaveCount(1);
    await editor.press('Escape');
    await expect(editor.options).toHaveCount(0);
    await app.expectFilter('@');
  });

  await test.step('Enter after a whole word, or a space, starts a line though the list is open', async () => {
    await app.setFilter('');
    for (const word of ['@quick', 'isStarred', 'dueDate ', '5']) {
      await editor.type(word);
      await expect(editor.options.first()).toBeVisible();
      await editor.press('Enter');
      await expect(editor.options).toHaveCount(0);
    }
    await app.expectFilter('@quick\nisStarred\ndueDate \n5\n');
  });

  await test.step('a name with spaces, quotes and emoji is quoted, inside an open quote too', async () => {
    await app.setFilter('');
    await editor.paste(' @a ||');
    await editor.press('ControlOrMeta+Home');
    await editor.type('@"say');
    await expect(editor.selected).toContainText('🔥');
    await editor.press('Enter');
    await app.expectFilter('@"🔥 say \\"hi\\"" @a ||');
    await app.expectCount(3);
    await editor.press('ControlOrMeta+z');
    await app.expectFilter('@"say @a ||');
  });
});
