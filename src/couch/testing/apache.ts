import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** The `couchdb` executable that the tests use in place of express-pouchdb, if one is named. */
export const COUCHDB = process.env.LISTSMITH_COUCHDB;

export const ADMIN = { user: 'admin', password: 'only-on-loopback' };

/** Without a node name Erlang opens no port of its own and starts no epmd. Its idle threads sleep at once. */
const VM_ARGS = '+Bd -noinput +sbwt none +sbwtdcpu none +sbwtdio none';

/**
 * Runs the server until its input ends, which it also does when a test process is killed. A line on the input
 * keeps the folder, for a restart.
 */
const KEEPER = '"$0" > "$1/log" 2>&1 & read -r keep; kill -9 $!; wait; [ -n "$keep" ] || rm -rf "$1"';

const settingsFor = (folder: string, port: string) => `
[couchdb]
database_dir = ${folder}/data
view_index_dir = ${folder}/data
uri_file = ${folder}/uri
[smoosh]
state_dir = ${folder}/data
[chttpd]
bind_address = 127.0.0.1
port = ${port}
[log]
level = warning
[admins]
${ADMIN.user} = ${ADMIN.password}
`;

export const basic = ({ user, password }: typeof ADMIN) =>
  `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

const textOf = (file: string) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

async function launch(folder: string, port: string) {
  if (!COUCHDB || !existsSync(COUCHDB)) throw new Error('LISTSMITH_COUCHDB does not name a file.');
  const executable = realpathSync(COUCHDB);
  rmSync(join(folder, 'uri'), { force: true });
  writeFileSync(join(folder, 'place.ini'), settingsFor(folder, port));
  const keeper = spawn('sh', ['-c', KEEPER, executable, folder], {
    // In a group of its own, it outlives a Ctrl-C long enough to tidy up.
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: {
      ...process.env,
      ERL_CRASH_DUMP_SECONDS: '0',
      COUCHDB_ARGS_FILE: join(folder, 'vm.args'),
      COUCHDB_INI_FILES: `${dirname(executable)}/../etc/default.ini ${folder}/place.ini ${folder}/local.ini`,
    },
  });
  keeper.unref();
  (keeper.stdin as Socket).unref();
  async function end(line: string) {
    if (keeper.stdin.writableEnded) return;
    keeper.ref();
    keeper.stdin.end(line);
    await once(keeper, 'exit');
  }
  for (let tries = 0; tries < 1000; tries += 1) {
    const uri = textOf(join(folder, 'uri')).trim();
    if (uri) return { origin: new URL(uri).origin, end };
    await pause(30);
  }
  const log = textOf(join(folder, 'log'));
  await end('');
  throw new Error(`CouchDB did not start:\n${log.slice(-2000)}`);
}

/** A new Apache CouchDB on loopback, in a temporary folder, with this `local.ini`. It ends with this process. */
export async function startApache(ini = '') {
  const folder = mkdtempSync(join(tmpdir(), 'listsmith-couchdb-'));
  writeFileSync(join(folder, 'vm.args'), VM_ARGS);
  writeFileSync(join(folder, 'local.ini'), ini);
  let running = await launch(folder, '0');
  const { origin } = running;
  return {
    origin,
    /** A request by the admin, which must succeed. */
    async admin(method: string, path: string, body?: unknown) {
      const reply = await fetch(origin + path, {
        method,
        headers: { Authorization: basic(ADMIN), 'Content-Type': 'application/json' },
        body: body === undefined ? undefined : JSON.stringify(body),
      });
      if (!reply.ok) throw new Error(`${method} ${path}: ${reply.status} ${await reply.text()}`);
      return reply.json();
    },
    /** As a power cut would. */
    kill: () => running.end('keep\n'),
    async startAgain() {
      running = await launch(folder, new URL(origin).port);
    },
    async close() {
      await running.end('');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type Apache = Awaited<ReturnType<typeof startApache>>;
