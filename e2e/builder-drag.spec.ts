import { test as base, expect } from './app';
import { Builder, centreOf } from './builder';

const START = '@a @b || @c && @d &&';

const test = base.extend<{ builder: Builder }>({
  builder: async ({ app }, use) => {
    await app.setFilter(START);
    await use(new Builder(app));
  },
});

test('rows and groups are dragged by mouse', async ({ app, builder, page }) => {
  await test.step('a row is dragged into a group; the tree changes on the drop, as one step', async () => {
    await builder.carry('Labelled d', 'Labelled a', 'lower');
    await expect(builder.announcement).toHaveText(
      'Over position 2 of 3 in Any group, level 2, after Labelled a.',
    );
    await expect(builder.line('Labelled b').locator('[data-drop-line]')).toBeVisible();
    await app.expectFilter(START);
    await page.mouse.up();
    await app.expectFilter('@a @d || @b || @c &&');
    await page.keyboard.press('ControlOrMeta+z');
    await app.expectFilter(START);
  });

  await test.step('Escape cancels a drag', async () => {
    await builder.carry('Labelled d', 'Labelled a', 'upper');
    await expect(builder.announcement).toContainText('position 1 of 3 in Any group');
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect(builder.announcement).toHaveText('Labelled d stays where it was.');
    await app.expectFilter(START);
  });

  await test.step('a group moves whole, and cannot enter itself', async () => {
    await builder.carry('Any group', 'Labelled a', 'lower');
    await expect(builder.announcement).toHaveText('A group cannot go inside itself.');
    await expect(page.locator('[data-drop-line]')).toHaveCount(0);
    await page.mouse.up();
    await app.expectFilter(START);
    await builder.carry('Any group', 'Labelled c', 'lower');
    await page.mouse.up();
    await app.expectFilter('@c @a @b || && @d &&');
  });

  await test.step('at a group’s end, the lower half of its last row is inside and the next row is outside', async () => {
    await app.setFilter(START);
    await builder.carry('Labelled d', 'Labelled b', 'lower');
    await page.mouse.up();
    await app.expectFilter('@a @b || @d || @c &&');
    await builder.carry('Labelled a', 'Labelled c', 'upper');
    await page.mouse.up();
    await app.expectFilter('@b @d || @a && @c &&');
  });
});

test('rows are moved by keyboard', async ({ app, builder, page }) => {
  await test.step('the keyboard steps through every place, aloud, and keeps the focus', async () => {
    await builder.pickUp('Labelled c', 'Space');
    await expect(builder.announcement).toContainText('Picked up Labelled c, at position 2 of 3 in All group');
    await page.keyboard.press('ArrowUp');
    await expect(builder.announcement).toContainText('position 3 of 3 in Any group');
    await page.keyboard.press('ArrowUp');
    await app.expectFilter(START);
    await app.expectAccessible();
    await page.keyboard.press('Space');
    await app.expectFilter('@a @c || @b || @d &&');
    await expect(builder.handle('Labelled c')).toBeFocused();

    await builder.pickUp('Labelled c', 'Enter');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Escape');
    await expect(builder.announcement).toHaveText('Labelled c stays where it was.');
    await app.expectFilter('@a @c || @b || @d &&');
  });

  await test.step('Space in an input types a space', async () => {
    await app.setFilter('title:a @b &&');
    await app.builder.getByRole('textbox', { name: 'Text' }).press('End');
    await page.keyboard.type(' b');
    await app.expectFilter('title:"a b" @b &&');
    await expect(page.locator('[data-drop-line]')).toHaveCount(0);
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a row is dragged by touch', async ({ app, builder, page }) => {
    const from = await centreOf(builder.handle('Labelled d'));
    const to = await centreOf(builder.line('Labelled a'));
    const browser = await page.context().newCDPSession(page);
    await browser.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    for (const y of [from.y - 20, from.y - 40, to.y - 6, to.y - 7]) {
      await browser.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: from.x, y }] });
    }
    await expect(builder.announcement).toContainText('position 1 of 3 in Any group');
    await browser.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await app.expectFilter('@d @a || @b || @c &&');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
