import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { CouchDocument } from '../client';
import { basic } from './apache';
import { startBackend } from './backend';
import { listenOnLoopback } from './pouch';

export interface LoggedRequest {
  method: string;
  /** With the query. */
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface Fault {
  /** Tried on "METHOD /path?query". Any request if left out. */
  on?: RegExp;
  /** How many such requests succeed first. */
  after?: number;
  /** Once if left out. */
  times?: number;
  /** Answers this, with `headers` and `body`, and does not carry the request out. */
  status?: number;
  headers?: Record<string, string>;
  body?: string;
  /** Carries the request out, sends half of the reply, and drops the connection. */
  cut?: boolean;
  /** Never answers. */
  hang?: boolean;
}

/** Each can be changed on the running server. */
export interface CouchOptions {
  user: string;
  password: string;
  cors: boolean;
  /** Each page of changes that has any starts with the last change of the page before. */
  repeatsChanges: boolean;
  /** Fewer changes in a page than were asked for. */
  pageLimit: number;
  /** Drops every connection unanswered. Set it with `setDown`. */
  isDown: boolean;
}

/**
 * A server with the empty database `tasks`, unless `database` is false. express-pouchdb speaks the protocol, or
 * Apache CouchDB if LISTSMITH_COUCHDB names it. The front adds a login, CORS, and things going wrong.
 */
export async function startCouch({
  database = true,
  ...options
}: Partial<CouchOptions> & { database?: boolean } = {}) {
  const backend = await startBackend();
  const direct = backend.ask;
  const front = await listenOnLoopback((request, response) => {
    answer(request, response).catch(() => response.destroy());
  });
  let faults: Fault[] = [];

  function changes(url: URL, response: ServerResponse, signal: AbortSignal) {
    const query = url.searchParams;
    query.set('limit', String(Math.min(Number(query.get('limit') ?? 1e9), couch.pageLimit)));
    if (query.has('heartbeat')) {
      const beat = setInterval(() => response.write('\n'), Number(query.get('heartbeat')));
      response.on('close', () => clearInterval(beat));
    }
    return backend.changes(url, couch.repeatsChanges, signal);
  }

  async function bulkDocs(path: string, docs: CouchDocument[]) {
    const isAllowed = ({ _id, ...content }: CouchDocument) =>
      ![_id, ...Object.values(content.value ?? {})].some((each) => couch.refused.has(each));
    const reply = await direct('POST', path, { docs: docs.filter(isAllowed) });
    if (!Array.isArray(reply.json)) return reply;
    const refusal = (id: string) => ({ id, error: 'forbidden', reason: 'This document is not allowed.' });
    const rows = new Map(reply.json.map((row) => [row.id, row]));
    return { status: reply.status, json: docs.map(({ _id }) => rows.get(_id) ?? refusal(_id)) };
  }

  function carryOut({ method, path, headers, body }: LoggedRequest, response: ServerResponse) {
    if (headers.authorization !== basic(couch)) {
      response.setHeader('WWW-Authenticate', 'Basic realm="server"');
      return { status: 401, json: { error: 'unauthorized', reason: 'Name or password is incorrect.' } };
    }
    const url = new URL(path, front.origin);
    const leaving = new AbortController();
    response.on('close', () => leaving.abort());
    if (url.pathname.endsWith('/_changes')) return changes(url, response, leaving.signal);
    if (url.pathname.endsWith('/_bulk_docs')) return bulkDocs(path, JSON.parse(body).docs);
    return direct(method, path, body ? JSON.parse(body) : undefined);
  }

  function faultFor(request: string): Fault | undefined {
    const fault = faults.find(({ on, times = 1 }) => times > 0 && (on?.test(request) ?? true));
    if (!fault) return undefined;
    if (fault.after) {
      fault.after -= 1;
      return undefined;
    }
    fault.times = (fault.times ?? 1) - 1;
    return fault;
  }

  async function answer(request: IncomingMessage, response: ServerResponse) {
    if (couch.isDown) return response.destroy();
    const { method = '', url: path = '', headers } = request;
    if (couch.cors && headers.origin) {
      response.setHeader('Access-Control-Allow-Origin', headers.origin);
      response.setHeader('Access-Control-Allow-Methods', 'GET, POST, PUT');
      response.setHeader('Access-Control-Allow-Headers', 'accept, authorization, content-type');
      response.setHeader('Access-Control-Expose-Headers', 'retry-after');
    }
    if (method === 'OPTIONS') return response.writeHead(couch.cors ? 204 : 405).end();

    const logged = { method, path, headers, body: await text(request) };
    couch.requests.push(logged);
    response.setHeader('Content-Type', 'application/json');
    const fault = faultFor(`${method} ${path}`);
    if (fault?.hang) return;
    if (fault?.status)
      return response.writeHead(fault.status, fault.headers).end(fault.body ?? '{"error":"fault"}');
    const { status, json } = await carryOut(logged, response);
    const reply = JSON.stringify(json);
    response.statusCode = status;
    if (fault?.cut) response.write(reply.slice(0, reply.length / 2), () => response.destroy());
    else response.end(reply);
  }

  const couch = {
    ...({
      user: 'ada',
      password: 'pässwörd-密:@/',
      cors: true,
      repeatsChanges: false,
      pageLimit: Number.POSITIVE_INFINITY,
      isDown: false,
      ...options,
    } as CouchOptions),
    origin: front.origin,
    address: `${front.origin}/tasks`,
    /** Every request but a browser's preflights. */
    requests: [] as LoggedRequest[],
    /** Ids, and values of a record's fields, that `_bulk_docs` refuses as forbidden. */
    refused: new Set<string>(),
    fail: (fault: Fault) => void faults.push({ ...fault }),
    /** Forgets the faults that are still to come. */
    mend() {
      faults = [];
    },
    setDown(isDown: boolean) {
      couch.isDown = isDown;
      if (isDown) front.dropConnections();
    },
    /** Writes as another client would, over whatever revision is there. `_deleted: true` deletes. */
    async put(docs: CouchDocument[]) {
      const { json } = await direct('POST', '/tasks/_all_docs', { keys: docs.map(({ _id }) => _id) });
      const revised = docs.map((doc, at) => {
        const { value } = json.rows[at];
        return { ...doc, _rev: value?.deleted ? undefined : value?.rev };
      });
      const written = await direct('POST', '/tasks/_bulk_docs', { docs: revised });
      if (written.status !== 201 || written.json.some((row: { error?: string }) => row.error)) {
        throw new Error(`Not written: ${JSON.stringify(written.json).slice(0, 500)}`);
      }
    },
    /** Writes revisions as they are, as replication from another server does, which can leave conflicts. */
    async replicateIn(docs: CouchDocument[]) {
      await direct('POST', '/tasks/_bulk_docs', { docs, new_edits: false });
    },
    /** Those that are not deleted. */
    async documents(): Promise<CouchDocument[]> {
      const { json } = await direct('GET', '/tasks/_all_docs?include_docs=true');
      return json.rows.map((row: { doc: CouchDocument }) => row.doc);
    },
    async close() {
      await Promise.all([front.close(), backend.close()]);
    },
  };
  if (database) await direct('PUT', '/tasks');
  return couch;
}

export type TestCouch = Awaited<ReturnType<typeof startCouch>>;
