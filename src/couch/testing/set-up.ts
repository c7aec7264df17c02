import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { ADMIN, type Apache, startApache } from './apache';

const MANUAL = readFileSync(new URL('../../../docs/sync.md', import.meta.url), 'utf8');
const firstBlock = (language: string) => MANUAL.split(`\`\`\`${language}\n`)[1]?.split('```')[0] ?? '';

/** The user that the manual makes. */
export const ADA = { user: 'ada', password: 'choose one' };

/** A new Apache CouchDB, set up by the very text of docs/sync.md, for a page at this origin. */
export async function setUpAsDocumented(pageOrigin = 'http://127.0.0.1:4747'): Promise<Apache> {
  const ini = firstBlock('ini').replace('http://127.0.0.1:4747', pageOrigin);
  // Each replication would first wait for up to five seconds.
  const server = await startApache(`${ini}\n[replicator]\nstartup_jitter = 1\n`);
  const script = firstBlock('sh')
    .replace('http://127.0.0.1:5984', server.origin)
    .replaceAll('-u admin', `--fail --noproxy '*' -u ${ADMIN.user}:${ADMIN.password}`);
  await promisify(execFile)('sh', ['-ec', script]);
  return server;
}

/** Another database, of which she is a member. */
export async function databaseForAda(server: Apache, { shards = 2, path = `/t${randomUUID()}` } = {}) {
  await server.admin('PUT', `${path}?q=${shards}`);
  await server.admin('PUT', `${path}/_security`, { members: { names: [ADA.user] } });
  return { ...ADA, path, address: server.origin + path };
}
