import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { staticFiles } from '../src/cli/static-files';

const SUB_PATH = '/tools/listsmith/';

/** Serves the built app as a plain static host would: under a sub-path, and on any free port. */
export default async function serveApp(): Promise<() => void> {
  const folder = fileURLToPath(new URL('../dist/app', import.meta.url));
  if (!existsSync(`${folder}/index.html`)) throw new Error('The app is not built. Run: npm run build');
  const serve = staticFiles(folder);
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    serve(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  // Each test worker reads the config anew, and finds the address there.
  process.env.LISTSMITH_URL = `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`;
  return () => server.close().closeAllConnections();
}
