import { expect, type Page } from '@playwright/test';

const WAYS = {
  sync: 'Sync this workspace',
  join: 'Join a synced workspace',
  follow: 'Follow a Marvin account',
};

interface Login {
  address: string;
  user: string;
  password: string;
}

export const syncDialog = (page: Page) => page.getByRole('dialog', { name: 'Sync', exact: true });
export const syncState = (page: Page) => page.getByRole('status', { name: 'Sync state' });
export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

export async function upToDate(page: Page) {
  await expect(syncState(page)).toHaveText('Up to date');
}

/** Fills in the dialog of a workspace that has no connection, and does not wait for the outcome. */
export async function tryConnecting(page: Page, way: keyof typeof WAYS, login: Login, keep = false) {
  const dialog = syncDialog(page);
  if (!(await dialog.isVisible())) await press(page, 'Sync');
  await dialog.getByRole('radio', { name: WAYS[way] }).check();
  await dialog.getByLabel('Database address').fill(login.address);
  await dialog.getByLabel('User', { exact: true }).fill(login.user);
  await dialog.getByLabel('Password', { exact: true }).fill(login.password);
  await dialog.getByLabel('Keep the password on this device').setChecked(keep);
  await press(page, 'Connect');
}

/** Ends when the connected workspace is open, which is before it has synced. */
export async function connect(
  page: Page,
  way: keyof typeof WAYS,
  login: Login,
  { keep = false, create = false } = {},
) {
  await tryConnecting(page, way, login, keep);
  if (create) await press(page, 'Create the database');
  await expect(syncDialog(page)).toBeHidden();
}

/** Answers the notice that a page without the password shows. */
export async function enterPassword(page: Page, password: string) {
  await press(page, 'Enter password');
  await syncDialog(page).getByLabel('Password', { exact: true }).fill(password);
  await press(page, 'Connect');
  await expect(syncDialog(page)).toBeHidden();
}
