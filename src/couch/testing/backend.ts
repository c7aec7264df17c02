import { randomUUID } from 'node:crypto';
import { ADMIN, type Apache, basic, COUCHDB, startApache } from './apache';
import { startPouch } from './pouch';

interface Row {
  id: string;
  seq: unknown;
}

export interface Answer {
  status: number;
  // biome-ignore lint/suspicious/noExplicitAny: it is whatever the server sent.
  json: any;
}

/** What speaks the protocol behind the test server's front, with databases that no other test shares. */
export interface Backend {
  ask(method: string, path: string, body?: unknown, signal?: AbortSignal): Promise<Answer>;
  /** A page of changes, as CouchDB gives it. With `repeats`, it starts with a change that was given before. */
  changes(url: URL, repeats: boolean, signal: AbortSignal): Promise<Answer>;
  close(): Promise<void>;
}

const asking =
  (base: string, headers = {}): Backend['ask'] =>
  async (method, path, body, signal) => {
    const reply = await fetch(base + path.slice(1), {
      method,
      signal,
      headers: { 'Content-Type': 'application/json', Accept: 'application/json', ...headers },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    return { status: reply.status, json: await reply.json() };
  };

const sealed = (seq: unknown) => `g1A${Buffer.from(`seq ${seq}`).toString('base64url')}+/=`;
const unsealed = (seq: string) =>
  seq === '0' ? 0 : Number(/^seq (\d+)$/.exec(Buffer.from(seq.slice(3, -3), 'base64url').toString())?.[1]);

/** express-pouchdb, with the opaque sequences and `pending` that it lacks. */
async function pouchBackend(): Promise<Backend> {
  const { origin, close } = await startPouch();
  const ask = asking(`${origin}/`);
  async function changes(url: URL, repeats: boolean, signal: AbortSignal) {
    const since = unsealed(url.searchParams.get('since') ?? '0');
    if (Number.isNaN(since))
      return { status: 400, json: { error: 'bad_request', reason: 'Malformed sequence' } };
    const info = () => ask('GET', url.pathname.replace('/_changes', ''));
    const before = await info();
    if (before.status !== 200) return before;
    url.searchParams.set('since', String(since));
    const { json } = await ask('GET', url.pathname + url.search, undefined, signal);
    if (repeats && since > 0 && json.results.length > 0) {
      const again = await ask('GET', `${url.pathname}?include_docs=true&limit=1&since=${since - 1}`);
      json.results.unshift(...again.json.results);
    }
    const results = json.results.map((row: Row) => ({ ...row, seq: sealed(row.seq) }));
    const pending = Math.max((await info()).json.update_seq - json.last_seq, 0);
    return { status: 200, json: { results, last_seq: sealed(json.last_seq), pending } };
  }
  return { ask, changes, close };
}

let shared: Promise<Apache> | undefined;

/** One Apache CouchDB serves a process's tests, each under a prefix of its own. A database has two shards. */
async function apacheBackend(): Promise<Backend> {
  shared ??= startApache();
  const { origin, admin } = await shared;
  const prefix = `t${randomUUID()}-`;
  const prefixed = asking(`${origin}/${prefix}`, { Authorization: basic(ADMIN) });
  const lastIdAt = new Map<string, string>();
  const ask: Backend['ask'] = async (...request) => {
    const answer = await prefixed(...request);
    if (answer.json.db_name) answer.json.db_name = answer.json.db_name.replace(prefix, '');
    return answer;
  };
  async function changes(url: URL, repeats: boolean, signal: AbortSignal) {
    const answer = await ask('GET', url.pathname + url.search, undefined, signal);
    const { results, last_seq: lastSeq } = answer.json;
    if (!results?.length) return answer;
    const id = lastIdAt.get(url.searchParams.get('since') ?? '');
    lastIdAt.set(lastSeq, results.at(-1).id);
    if (repeats && id) {
      const path = `${url.pathname}?include_docs=true&conflicts=true&filter=_doc_ids`;
      results.unshift(...(await ask('POST', path, { doc_ids: [id] })).json.results);
    }
    return answer;
  }
  async function close() {
    const names: string[] = await admin('GET', '/_all_dbs');
    for (const name of names) if (name.startsWith(prefix)) await admin('DELETE', `/${name}`);
  }
  return { ask, changes, close };
}

export const startBackend = COUCHDB ? apacheBackend : pouchBackend;
