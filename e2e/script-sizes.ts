import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { type Browser, expect } from '@playwright/test';
import { staticFiles } from '../src/cli/static-files';
import { App } from './app';

export const BUDGET_KB = 350;

/** CodeMirror. A plain text box takes its place until it has loaded. */
export const EDITOR_SCRIPT = /create-editor-.*\.js$/;

const FOLDER = fileURLToPath(new URL('../dist/app', import.meta.url));

const kilobytesOf = (paths: string[]) =>
  paths.reduce((sum, path) => sum + gzipSync(readFileSync(FOLDER + path)).length, 0) / 1000;

/** A server that notes each script that it sends, to page or worker, and holds the editor's back until told. */
async function serveNoting() {
  const serve = staticFiles(FOLDER);
  const visit = { sent: [] as string[], gate: Promise.resolve() };
  const server = createServer(async (request, response) => {
    const path = request.url?.replace(/^\/\w+/, '') ?? '';
    if (EDITOR_SCRIPT.test(path)) await visit.gate;
    if (path.endsWith('.js')) visit.sent.push(path);
    serve(Object.assign(request, { url: path }), response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, visit, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/**
 * Gzipped kilobytes of script sent by the time rows show, and by the time CodeMirror does. A script that is
 * sent twice counts twice. Each visit has a path of its own, so the second finds the database but no cache.
 */
export async function measureScripts(browser: Browser) {
  const { server, visit, origin } = await serveNoting();
  const context = await browser.newContext({ serviceWorkers: 'block' });
  const app = new App(await context.newPage());

  async function measure(path: string) {
    let release = () => {};
    visit.sent = [];
    visit.gate = new Promise((resolve) => (release = resolve));
    await app.page.goto(`${origin}/${path}/`, { waitUntil: 'commit' });
    await expect(app.rows.first()).toBeVisible();
    await expect(app.rpn).toBeEditable();
    await expect(app.builder.getByRole('button', { name: 'Add condition' }).first()).toBeEnabled();
    expect(visit.sent.join()).toContain('main.worker');
    const forRows = kilobytesOf(visit.sent);
    release();
    await expect(app.page.locator('.cm-editor')).toBeVisible();
    await app.saved();
    return { forRows, withEditor: kilobytesOf(visit.sent) };
  }

  try {
    return { 'first visit': await measure('first'), reload: await measure('again') };
  } finally {
    await context.close();
    server.close().closeAllConnections();
  }
}
