import { optionsForExample } from '../src/language/reference/example-options';
import { REFERENCE } from '../src/language/reference/reference';
import { sampleOn } from '../src/language/testing/sample';
import { DEFAULT_OPTIONS } from '../src/model/saved-list';
import { expect, test } from './app';
import { Builder } from './builder';

const BEYOND = REFERENCE.flatMap(({ entries }) => entries).filter(
  (entry) => entry.beyondMarvin && entry.syntax,
);

test('every word beyond Marvin has finished rows, matches, and a place in the reference', async ({
  app,
  page,
}) => {
  test.slow();
  expect(BEYOND.length).toBeGreaterThan(35);
  const { directory } = sampleOn();
  const needsHidden = ({ example }) =>
    JSON.stringify(optionsForExample(example, directory)) !== JSON.stringify(DEFAULT_OPTIONS);
  const expectWorking = async (example: string) => {
    await app.setFilter(example);
    await expect(app.count, example).toHaveText(/^[1-9]\d* of /);
    await expect(app.builder, example).not.toContainText(/unfinished|empty|Choose|has this name|do not go/);
    await expect(page.getByRole('list', { name: 'Problems' }).getByRole('listitem'), example).toHaveCount(0);
  };
  for (const { example } of BEYOND.filter((entry) => !needsHidden(entry))) await expectWorking(example);

  await app.setFilter('isDone isArchived ||');
  await app.button('Show done items').click();
  await app.button('Show archived items').click();
  for (const { example } of BEYOND.filter(needsHidden)) await expectWorking(example);

  await app.button('Language reference').click();
  await page.getByRole('searchbox', { name: 'Search the reference' }).fill('beyond Marvin');
  const reference = page.getByRole('dialog', { name: 'Language reference' });
  await expect
    .poll(() => reference.getByRole('heading', { level: 4 }).locator('code').allTextContents())
    .toEqual(expect.arrayContaining(BEYOND.map(({ syntax }) => syntax)));
});

test('each kind of control beyond Marvin is picked and edited by clicks', async ({ app, page }) => {
  test.slow();
  const builder = new Builder(app);
  const input = (name: string) => app.builder.getByLabel(name, { exact: true });
  const pickFound = async (condition: string) => {
    await page.keyboard.insertText(condition);
    await builder.pick(condition);
  };
  const become = async (condition: string) => {
    await app.builder.getByRole('button', { name: /^Condition: / }).click();
    await pickFound(condition);
  };
  const expectList = async (text: string, count: number) => {
    await app.expectFilter(text);
    await app.expectCount(count);
  };

  await app.setFilter('@quick');
  await become('Story points');
  await input('Number').fill('5');
  await expectList('field:"Story points" 5 >=', 2);
  await become('Promised for');
  await builder.swap('Test: is on or before', 'is after');
  await expectList('field:"Promised for" today >', 2);
  await become('Order number');
  await input('Text').fill('HB');
  await builder.swap('Test: contains', 'starts with');
  await expectList('field:"Order number" "HB" startsWith', 1);
  await become('In lower case');
  await input('Text').fill('co');
  await expectList('field:"Order number" lower "co" startsWith', 1);

  await app.setFilter('@quick');
  await become('Risk');
  await expect(page.getByRole('option')).toHaveText(['Low', 'Medium', 'High']);
  await builder.pick('High');
  await expectList('field:Risk "High" ==', 2);
  await become('Media');
  await builder.pick('Web');
  await expectList('field:Media "Web" ==', 3);
  await become('Billable');
  await expectList('field:Billable', 3);
  await become('Client');
  await expectList('field:Client', 5);

  await become('Status');
  await builder.pick('In review');
  await expectList('status:"In review"', 2);
  await become('Stage: to do');
  await builder.swap('Value: To do', 'Started');
  await expectList('statusType:started', 5);
  await become('Assignee');
  await builder.pick('me');
  await expectList('assignee:me', 4);
  await become('Another list');
  await builder.pick('Waiting for');
  await expectList('list:"Waiting for"', 8);

  await become('An item it links to');
  await builder.pick('Client');
  await app.button('Add a condition here').click();
  await pickFound('Type is contact');
  await expectList('link:Client(type:contact)', 5);
  await app.setFilter('type:contact link:Client(field:Billable) &&');
  await builder.swap('Related item: An item it links to', 'An item that links to it');
  await expectList('type:contact backlink:Client(field:Billable) &&', 2);
});
