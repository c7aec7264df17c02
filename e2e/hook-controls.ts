import { type App, expect } from './app';

/** A list’s webhook as a user meets it. */
export function hooksOf(app: App) {
  const { page } = app;
  const dialog = page.getByRole('dialog', { name: 'Webhook' });
  const state = dialog.getByRole('status', { name: 'Webhook state' });
  const url = dialog.getByRole('textbox', { name: 'URL' });
  const press = (name: string) => dialog.getByRole('button', { name, exact: true }).click();
  return {
    dialog,
    state,
    url,
    press,
    outcome: dialog.getByRole('status', { name: 'Test outcome' }),
    log: dialog.getByRole('list', { name: 'Log' }).getByRole('listitem'),
    async turnOn(address: string, list = 'Jobs') {
      await app.choose(`Actions for ${list}`, 'Webhook…');
      await url.fill(address);
      await url.press('Enter');
      await expect(state).toContainText('changes to the list go to 127.0.0.1');
      await press('Done');
    },
    /** The button goes when a try is made anyway, so this does not wait for it. */
    async tryUntil(text: string) {
      const hurry = async () => {
        await app.button('Try now').evaluateAll(([button]) => (button as HTMLElement | undefined)?.click());
        return state.textContent();
      };
      await expect.poll(hurry, { intervals: [50] }).toContain(text);
    },
    complete: (title: string) => app.rows.filter({ hasText: title }).getByRole('checkbox').first().click(),
  };
}
