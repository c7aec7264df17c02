import { isObject } from '../model/shapes';
import type { Login } from './address';
import { contentOf, notCouch, repeatable } from './replies';
import { type Call, type Surroundings, send } from './transport';

export interface CouchDocument {
  _id: string;
  _rev?: string;
  _deleted?: boolean;
  /** In a change: the revisions that lost when the server itself replicated with another. */
  _conflicts?: string[];
  [field: string]: unknown;
}

export interface Change {
  id: string;
  deleted?: boolean;
  /** For a deleted document, its tombstone. */
  doc: CouchDocument;
}

export interface ChangesPage {
  /** As the server sent them: design documents are among them, and a change can come again. */
  results: Change[];
  /** Opaque: good only as the next `since`. */
  lastSeq: string;
  /** How many changes follow, if the server says. */
  pending?: number;
}

export interface ChangesQuery {
  /** From the start if left out. */
  since?: string;
  limit: number;
  /** Answers only once there is a change. */
  wait?: boolean;
  /** Ends this request alone. */
  signal?: AbortSignal;
}

export interface DatabaseInfo {
  name: string;
  /** Without the deleted ones. */
  documentCount: number;
  /** Opaque. From CouchDB 3.3 on, a database that is deleted and made again has another. */
  instance: string;
  /** Whether any document has been purged, which leaves no tombstone. */
  hasPurged: boolean;
}

/** `error` is CouchDB's word, such as `conflict`, `forbidden` or `too_large`. */
export type WriteOutcome =
  { id: string; ok: true; rev: string } | { id: string; ok: false; error: string; reason: string };

/** A waiting server sends a blank line this often, which tells it from a hung one. */
const HEARTBEAT_MS = 15_000;
const NOT_FOUND = 404;
const ALREADY_THERE = 412;
const UNREADABLE = 400;
const TOO_LARGE = 413;
/** As JSON escapes it. CouchDB takes it for invalid UTF-8. */
const LONE_SURROGATE = /(?<!\\)(\\\\)*\\ud[89a-f]/;

/** Why a request with this one document in it failed as a whole. */
function wholeRefusal(status: number, body: string): { error: string; reason: string } {
  if (status === TOO_LARGE) return { error: 'too_large', reason: 'It is larger than the server allows.' };
  const reason = LONE_SURROGATE.test(body)
    ? 'It holds half of a character, such as an emoji cut in two, which shows as �. Delete that.'
    : 'The server cannot read it.';
  return { error: 'bad_request', reason };
}

function halvesOf<Each>(whole: readonly Each[]): [Each[], Each[]] {
  const half = Math.ceil(whole.length / 2);
  return [whole.slice(0, half), whole.slice(half)];
}

function objectsIn(list: unknown): Record<string, unknown>[] {
  if (!Array.isArray(list) || !list.every(isObject)) throw notCouch();
  return list;
}

function changeOf({ id, deleted, doc }: Record<string, unknown>): Change {
  if (typeof id !== 'string') throw notCouch();
  if (!isObject(doc)) return { id, deleted: true, doc: { _id: id, _deleted: true } };
  // The document is read after its row, so it is the later word on whether it is deleted.
  const isDeleted = doc._deleted === true || (deleted === true && Object.keys(doc).length <= 2);
  return isDeleted ? { id, deleted: true, doc: doc as CouchDocument } : { id, doc: doc as CouchDocument };
}

function outcomeOf(id: string, row: Record<string, unknown> | undefined, login: Login): WriteOutcome {
  if (!row) throw notCouch();
  if (row.error === undefined && typeof row.rev === 'string') return { id, ok: true, rev: row.rev };
  const error = row.error === 'conflict' ? row.error : repeatable(row.error, login) || 'refused';
  return { id, ok: false, error, reason: repeatable(row.reason, login) };
}

/** One CouchDB database. Each call is tried once, and fails with a `CouchProblem`. */
export class Couch {
  readonly #login: Login;
  readonly #surroundings: Surroundings;

  constructor({ address, user, password }: Login, surroundings: Surroundings = {}) {
    this.#login = { address, user, password };
    this.#surroundings = surroundings;
  }

  async info(): Promise<DatabaseInfo> {
    const info = await this.#ask({ method: 'GET', path: '' });
    const {
      db_name: name,
      doc_count: documentCount,
      instance_start_time: start = 0,
      purge_seq: purges,
    } = info;
    if (typeof name !== 'string' || typeof documentCount !== 'number') throw notCouch();
    return { name, documentCount, instance: String(start), hasPurged: /^[1-9]/.test(String(purges)) };
  }

  /** Makes the database, unless it is there. */
  async create(): Promise<void> {
    const reply = await send(this.#login, { method: 'PUT', path: '' }, this.#surroundings);
    if (reply.status !== ALREADY_THERE) contentOf(reply, this.#login);
  }

  async changes({ since, limit, wait, signal }: ChangesQuery): Promise<ChangesPage> {
    const query = new URLSearchParams({
      include_docs: 'true',
      conflicts: 'true',
      since: since || '0',
      limit: String(limit),
      // Spares a cluster working out a sequence for each row.
      seq_interval: String(limit),
      ...(wait && { feed: 'longpoll', heartbeat: String(HEARTBEAT_MS) }),
    });
    const page = await this.#ask({ method: 'GET', path: `/_changes?${query}`, signal });
    if (page.last_seq === undefined || page.last_seq === null) throw notCouch();
    return {
      results: objectsIn(page.results).map(changeOf),
      lastSeq: typeof page.last_seq === 'string' ? page.last_seq : JSON.stringify(page.last_seq),
      ...(typeof page.pending === 'number' && { pending: page.pending }),
    };
  }

  /** The documents by id. A deleted one is `{ _id, _rev, _deleted: true }`; one that never was is left out. */
  async documents(ids: readonly string[]): Promise<Map<string, CouchDocument>> {
    const body = JSON.stringify({ keys: ids });
    const call: Call = { method: 'POST', path: '/_all_docs?include_docs=true', body };
    const reply = await send(this.#login, call, this.#surroundings);
    if (reply.status === TOO_LARGE && ids.length > 1) {
      const [some, others] = halvesOf(ids);
      return new Map([...(await this.documents(some)), ...(await this.documents(others))]);
    }
    const content = contentOf(reply, this.#login);
    const found = new Map<string, CouchDocument>();
    for (const { id, doc, value } of objectsIn(isObject(content) && content.rows)) {
      if (typeof id !== 'string' || !isObject(value)) continue;
      found.set(
        id,
        isObject(doc) ? (doc as CouchDocument) : { _id: id, _rev: String(value.rev), _deleted: true },
      );
    }
    return found;
  }

  /** Undefined once the server no longer has that revision. */
  async revision(id: string, rev: string): Promise<CouchDocument | undefined> {
    const path = `/${encodeURIComponent(id)}?${new URLSearchParams({ rev })}`;
    const reply = await send(this.#login, { method: 'GET', path }, this.#surroundings);
    if (reply.status === NOT_FOUND) return undefined;
    const doc = contentOf(reply, this.#login);
    if (!isObject(doc) || doc._id !== id) throw notCouch();
    return doc as CouchDocument;
  }

  /** The last revision of each of a document's branches, also of those that end in a deletion. */
  async leaves(id: string): Promise<string[]> {
    const path = `/${encodeURIComponent(id)}?open_revs=all`;
    const reply = await send(this.#login, { method: 'GET', path }, this.#surroundings);
    if (reply.status === NOT_FOUND) return [];
    return objectsIn(contentOf(reply, this.#login)).flatMap(({ ok }) =>
      isObject(ok) ? String(ok._rev) : [],
    );
  }

  /** An outcome for each document, in their order. Some can fail while the others are written. */
  async write(docs: readonly CouchDocument[]): Promise<WriteOutcome[]> {
    const [first] = docs;
    if (!first) return [];
    const body = JSON.stringify({ docs });
    const reply = await send(this.#login, { method: 'POST', path: '/_bulk_docs', body }, this.#surroundings);
    if (reply.status !== UNREADABLE && reply.status !== TOO_LARGE) {
      const rows = new Map(objectsIn(contentOf(reply, this.#login)).map((row) => [row.id, row]));
      return docs.map(({ _id }) => outcomeOf(_id, rows.get(_id), this.#login));
    }
    // One such document fails the whole request, so halving finds it.
    if (docs.length === 1) return [{ id: first._id, ok: false, ...wholeRefusal(reply.status, body) }];
    const [some, others] = halvesOf(docs);
    return [...(await this.write(some)), ...(await this.write(others))];
  }

  async #ask(call: Call): Promise<Record<string, unknown>> {
    const content = contentOf(await send(this.#login, call, this.#surroundings), this.#login);
    if (!isObject(content)) throw notCouch();
    return content;
  }
}
