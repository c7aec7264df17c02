import { backupOf, smartList } from './app';
import { expect, test } from './rpn-app';

const LONG = '@quick @easy ||\ndueDate endOfWeek <= &&\n  isStarred ! &&\nparent(@a title:"a) b" ||) &&\n';

test('typing gives exactly what was typed', async ({ app, editor, page }) => {
  await test.step('typing in the middle keeps the caret and the spaces', async () => {
    await editor.type('@a   @b &&');
    await editor.press('ArrowLeft', 7);
    await editor.type('@easy ||');
    await app.expectFilter('@a @easy ||  @b &&');
    await app.answered();
    await editor.type(' !');
    await app.expectFilter('@a @easy || !  @b &&');
  });

  await test.step('IME composition inserts once', async () => {
    await app.setFilter('');
    await editor.type('@a ! title:');
    const session = await page.context().newCDPSession(page);
    for (const text of ['に', 'にほ', 'にほん']) {
      await session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await app.expectFilter(`@a ! title:${text}`);
      // The warning that comes with a pause must not break into the composition.
      await expect(editor.problems).toHaveCount(1);
    }
    await session.send('Input.insertText', { text: '日本' });
    await editor.type(' &&');
    await app.expectFilter('@a ! title:日本 &&');
    await app.expectCount(1);
  });

  await test.step('Tab leaves the editor, with the list of completions open too', async () => {
    await app.setFilter('');
    await editor.type('dueDate ');
    await expect(editor.options.first()).toBeVisible();
    await editor.press('Tab');
    await expect(app.rpn).not.toBeFocused();
    await expect(editor.options).toHaveCount(0);
    await app.expectFilter('dueDate ');
  });

  await test.step('typing at speed, and filling, give exactly that text', async () => {
    await app.setFilter('');
    await editor.type(LONG);
    await app.expectFilter(LONG);
    await app.expectCount(1);
    for (const text of ['@quick', '', LONG, '@a  @b\n||']) {
      await app.rpn.fill(text);
      await app.expectFilter(text);
    }
    await app.expectCount(2);
  });
});

test('undo and Format keep the caret', async ({ app, editor }) => {
  await test.step('the keys and the browser’s own commands each take one step of the one history', async () => {
    await editor.paste('@quick');
    await editor.paste(' @easy ||');
    await editor.paste(' !');
    await editor.press('ControlOrMeta+z');
    await app.expectFilter('@quick @easy ||');
    await app.rpn.evaluate((box) =>
      box.dispatchEvent(
        new InputEvent('beforeinput', { inputType: 'historyUndo', bubbles: true, cancelable: true }),
      ),
    );
    await app.expectFilter('@quick');
    await editor.press('ControlOrMeta+Shift+z');
    await editor.type(' @a &&');
    await app.expectFilter('@quick @easy || @a &&');
  });

  await test.step('a change from elsewhere leaves the caret where it is', async () => {
    await app.setFilter('');
    await editor.paste('@quick @easy ||');
    await editor.paste(' !');
    await editor.press('Home');
    await editor.press('ArrowRight', 6);
    await editor.press('ControlOrMeta+z');
    await editor.type(' !');
    await app.expectFilter('@quick ! @easy ||');
  });

  await test.step('Format lays out one condition a line, as one step that keeps the caret', async () => {
    await app.setFilter('');
    const line = '@quick   @easy || dueDate endOfWeek <= && *backburner ! && parent( *isStarred ) &&';
    const lines = '@quick @easy ||\ndueDate endOfWeek <= &&\n*backburner ! &&\nparent(*isStarred) &&';
    await editor.paste(line);
    await app.button('Format').click();
    await app.expectFilter(lines);
    await app.button('Undo').click();
    await app.expectFilter(line);
    await app.rpn.press('ControlOrMeta+Home');
    await editor.press('ArrowRight', '@quick   @easy'.length);
    await editor.press('Shift+Alt+F');
    await editor.type(' !');
    await app.expectFilter(lines.replace('@easy', '@easy !'));
  });
});

test('odd line breaks keep the text and its places in step', async ({ app, editor }) => {
  await editor.paste('@a\r\n@b\u00a0||');
  await app.expectFilter('@a\n@b\u00a0||');

  await app.importFile(
    backupOf([{ title: 'One' }, smartList('Odd', 'hasNote\r\nhasTime\r\n&&\r\n#Inbx &&')]),
  );
  await app.openList('Odd');
  await expect(editor.faults('warning')).toHaveText(['#Inbx']);
  await app.button('Change to #Inbox').click();
  await app.expectFilter('hasNote␍\nhasTime␍\n&&␍\n#Inbox &&');
});

test('a row’s text is marked', async ({ app, editor }) => {
  await test.step('the cursor marks the text of its row, until the editor is left', async () => {
    await editor.paste('@quick dueDate today <= &&');
    await editor.press('ArrowLeft', 8);
    await expect(editor.marked('row')).toHaveText(['dueDate today <=']);
    await app.rpn.blur();
    await expect(editor.marked('row')).toHaveCount(0);
  });

  await test.step('the row under the pointer marks its text', async () => {
    await app.setFilter('');
    await editor.paste('@quick\ndueDate  today <= &&');
    await app.builder.getByText('Due date').hover();
    await expect(editor.marked('row')).toHaveText(['dueDate  today <=']);
  });
});

test('the largest filters are read', async ({ app, editor }) => {
  await test.step('200 levels are read, and 201 refused', async () => {
    const nested = (levels: number) => `${'parent('.repeat(levels)}@a${')'.repeat(levels)}`;
    await editor.paste(nested(201));
    await expect(editor.problems).toHaveText([/nested more than 200 deep/]);
    await app.expectCount(6);
    await app.setFilter(nested(200));
    await app.expectCount(0);
    await expect(editor.problems).toHaveCount(0);
  });

  await test.step('a pasted chain of 5,000 conditions stays usable', async () => {
    await app.setFilter('');
    await editor.paste(`@quick${Array.from({ length: 4999 }, (_, index) => ` title:x${index} ||`).join('')}`);
    await app.expectCount(2);
    await editor.type(' @ea');
    await expect(editor.selected).toContainText('@easy');
    await editor.press('Enter');
    await editor.type(' ||');
    await app.expectCount(3);
    await expect(editor.stack).toHaveText([/condition · 3$/]);
    await editor.press('Shift+Alt+F');
    await editor.type(' @a &&');
    await app.expectCount(1);
  });
});
