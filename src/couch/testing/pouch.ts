import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export async function listenOnLoopback(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  // Closing an idle connection could cross with a client's next request on it.
  server.keepAliveTimeout = 0;
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as { port: number }).port}`,
    dropConnections: () => server.closeAllConnections(),
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

/** express-pouchdb, with databases in memory that no other server shares. */
export function startPouch() {
  const Core = require('pouchdb-core').plugin(require('pouchdb-adapter-memory'));
  // Each server listens to the one PouchDB of the process.
  Core.setMaxListeners(0);
  const PouchDB = Core.defaults({ adapter: 'memory', prefix: `${randomUUID()}-` });
  const app = require('express-pouchdb')(PouchDB, {
    mode: 'minimumForPouchDB',
    overrideMode: { exclude: ['compression'] },
  });
  return listenOnLoopback(app);
}
