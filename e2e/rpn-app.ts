import { type App, backupOf, test as base, expect } from './app';

export { expect };

const label = (title: string) => ({ _id: title, title });

const TASKS = backupOf([
  {
    _id: 'strategySettings.labels',
    db: 'ProfileItems',
    val: ['quick', 'easy', 'Quick win', '🔥 say "hi"', '<b>bold</b>', 'a', 'b'].map(label),
  },
  { _id: 'launch', db: 'Categories', type: 'project', title: 'Launch', parentId: 'root', labelIds: ['a'] },
  { title: 'Reply', labelIds: ['quick', 'easy'], dueDate: '2026-03-19', parentId: 'launch' },
  { title: 'Call', labelIds: ['quick'], dueDate: '2026-04-30', parentId: 'launch' },
  { title: 'Tidy', labelIds: ['easy', 'Quick win', 'a'] },
  { title: '日本語', labelIds: ['🔥 say "hi"'] },
  { title: `${'a'.repeat(40)}!` },
  { title: 'Filed', done: true },
]);

/** The RPN panel's parts. */
class Editor {
  constructor(readonly app: App) {}

  get options() {
    return this.app.page.getByRole('listbox', { name: 'Completions' }).getByRole('option');
  }
  get selected() {
    return this.app.page.getByRole('option', { selected: true });
  }
  get problems() {
    return this.app.page.getByRole('list', { name: 'Problems' }).getByRole('listitem');
  }
  get stack() {
    return this.app.page.getByRole('list', { name: 'Stack at the cursor' }).getByRole('listitem');
  }
  get help() {
    return this.app.page.getByRole('tooltip');
  }

  faults(severity: 'error' | 'warning') {
    return this.app.rpn.locator(`.cm-lintRange-${severity}`);
  }
  marked(kind: 'row' | 'operand') {
    return this.app.rpn.locator(`[data-marked="${kind}"]`);
  }

  /** Types key by key; a line break is the Enter key. */
  async type(text: string) {
    await this.app.rpn.focus();
    await this.app.page.keyboard.type(text);
  }
  async press(key: string, times = 1) {
    for (let count = 0; count < times; count++) await this.app.page.keyboard.press(key);
  }
  async paste(text: string) {
    await this.app.rpn.focus();
    await this.app.rpn.evaluate((box, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }
}

/** `editor` is empty, over six open items and a done one. */
export const test = base.extend<{ editor: Editor }>({
  imported: TASKS,
  editor: async ({ app }, use) => {
    await app.expectCount(6);
    await use(new Editor(app));
  },
});
