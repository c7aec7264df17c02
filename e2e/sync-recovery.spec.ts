import { backupOf } from './app';
import { expect, type TestCouch, test } from './couch';
import { itemsOf } from './item-controls';
import { connect, enterPassword, press, syncDialog, syncState, upToDate } from './sync-dialog';

test.use({ imported: backupOf([{ title: 'Buy milk' }, { title: 'Call Ann' }]) });

const lost = (field: string, value?: unknown) => ({
  id: `phone-1-${field}`,
  field,
  value,
  at: 1773829807000,
});
const documentOf = async (couch: TestCouch, id: string) =>
  (await couch.documents()).find(({ _id }) => _id === id);

test('each kind of conflict is restored, and a draft and the queue outlive a deletion and a crash', async ({
  app,
  page,
  couch,
}) => {
  await connect(page, 'sync', couch);
  await upToDate(page);
  const milk = await documentOf(couch, 'item:t0');
  const entry = (kind: string, value: { id: string }, ...overruled: object[]) => ({
    _id: `${kind}:${value.id}`,
    listsmith: 1,
    value,
    overruled,
  });
  await couch.put([
    entry(
      'labels',
      { id: 'a', title: 'red', color: '#e5484d' },
      lost('color', '#0090ff'),
      lost('title', 'old'),
    ),
    entry('labels', { id: 'b', title: 'old' }, lost('*')),
    entry('fields', { id: 'n', title: 'Litres', type: 'number' }),
    entry('item', { ...milk.value, labelIds: ['b'], fields: { n: 1 } }, lost('fields.n', 2)),
    { ...(await documentOf(couch, 'workspace')), overruled: [lost('settings.weekStart', 'friday')] },
  ]);
  await press(page, '5 conflicts');
  const conflicts = page.getByRole('list', { name: 'Conflicts' }).getByRole('listitem');
  const act = (text: string) => conflicts.filter({ hasText: text }).getByRole('button').first().click();
  await expect(conflicts).toHaveCount(5);
  await act('Name');
  await expect(itemsOf(app).toasts).toContainText('There is already a label named “old”.');
  await act('so it was kept');
  await expect(page.getByRole('alertdialog')).toContainText('1 item has it');
  await press(page, 'Delete');
  for (const [done, text] of ['Name', 'Colour', 'Litres', 'Friday'].entries()) {
    await expect(conflicts).toHaveCount(4 - done);
    await act(text);
  }
  await expect(conflicts).toHaveCount(0);
  await press(page, 'Close');
  await upToDate(page);
  const ids = ['labels:a', 'labels:b', 'item:t0', 'workspace'];
  expect(await Promise.all(ids.map((id) => documentOf(couch, id)))).toMatchObject([
    { value: { title: 'old', color: '#0090ff' } },
    { deleted: true },
    { value: { fields: { n: 2 } } },
    { value: { settings: { weekStart: 'friday' } } },
  ]);

  await itemsOf(app).showDetails('Call Ann');
  const { box, panel } = itemsOf(app);
  async function typeAroundDeletion(name: string, before: string, after: string) {
    await box(name).fill(before);
    if (name === 'Note')
      await expect.poll(() => documentOf(couch, 'item:t1')).toMatchObject({ value: { note: before } });
    await upToDate(page);
    const deletion = { deleted: true, edited: { '*': [1773829807000, 'phone', 2] }, overruled: [] };
    await couch.put([{ ...(await documentOf(couch, 'item:t1')), ...deletion }]);
    await expect(panel.getByRole('alert')).toContainText('This item has been deleted.');
    await expect(app.titles).toHaveText(['Buy milk']);
    await page.keyboard.type(after);
  }
  await typeAroundDeletion('Title', 'Call Ann to', 'day\n');
  await expect(app.titles).toHaveText(['Buy milk', 'Call Ann today']);
  await expect(panel.getByRole('alert')).toBeHidden();
  await typeAroundDeletion('Note', 'About ', 'the roof');
  await expect
    .poll(() => documentOf(couch, 'item:t1'))
    .toMatchObject({ value: { title: 'Call Ann today', note: 'About the roof' } });
  await upToDate(page);
  await press(page, '1 conflict');

  const worker = page.workers().find((one) => one.url().includes('sync.worker'));
  await press(page, 'Close');
  await worker?.evaluate(() => setTimeout(() => reportError(new Error('Out of memory'))));
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Syncing stopped after a fault.');
  await press(page, '1 conflict');
  await act('Call Ann today');
  await expect(syncState(page)).toHaveText('Not syncing, 1 edit queued');
  await syncDialog(page).getByRole('button', { name: 'Try now' }).click();
  await press(page, 'Close');
  await enterPassword(page, couch.password);
  await upToDate(page);
  expect(await documentOf(couch, 'item:t1')).toMatchObject({ deleted: true });
});
