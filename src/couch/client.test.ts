import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Couch } from './client';
import { readFeed } from './feed';
import { startCouch } from './testing/server';

async function start(options = {}, surroundings = {}) {
  const server = await startCouch(options);
  onTestFinished(server.close);
  return { server, couch: new Couch(server, surroundings) };
}

const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (problem) => problem,
  );

afterEach(() => vi.unstubAllGlobals());

describe('a database', () => {
  test('is missing until it is made, and making it twice is harmless', async () => {
    const { couch } = await start({ database: false });
    await expect(couch.info()).rejects.toMatchObject({ kind: 'missing', isPassing: false });
    await couch.create();
    await couch.create();
    expect(await couch.info()).toMatchObject({ name: 'tasks', documentCount: 0, hasPurged: false });
  });

  test('takes or refuses each document by itself', async () => {
    const { server, couch } = await start();
    await server.put([{ _id: 'taken' }]);
    server.refused.add('banned');
    expect(await couch.write([{ _id: 'taken' }, { _id: 'new' }, { _id: 'banned' }])).toMatchObject([
      { id: 'taken', ok: false, error: 'conflict' },
      { id: 'new', ok: true, rev: expect.stringMatching(/^1-/) },
      { id: 'banned', ok: false, error: 'forbidden' },
    ]);
  });

  test.each([
    [413, 'too_large'],
    [400, 'bad_request'],
  ])('takes the rest of a batch that one document fails with %i', async (status, error) => {
    const { server, couch } = await start();
    server.fail({ status, times: 3 });
    const outcomes = await couch.write([{ _id: 'huge' }, { _id: 'b' }, { _id: 'c' }]);
    expect(outcomes).toMatchObject([{ error }, { ok: true }, { ok: true }]);
    expect((await server.documents()).map(({ _id }) => _id)).toEqual(['b', 'c']);
  });

  test.each([
    ['\ud83c', 'half of a character'],
    ['\\\udf31', 'half of a character'],
    ['🌱 \\ud83c', 'cannot read it'],
  ])('says why it cannot read %j', async (title, reason) => {
    const { server, couch } = await start();
    server.fail({ status: 400 });
    expect(await couch.write([{ _id: 'a', title }])).toMatchObject([
      { reason: expect.stringContaining(reason) },
    ]);
  });

  test('is asked for fewer documents at once if the request is too large', async () => {
    const { server, couch } = await start();
    await server.put(['a', 'b', 'c'].map((_id) => ({ _id })));
    server.fail({ status: 413, times: 2 });
    expect([...(await couch.documents(['a', 'b', 'c'])).keys()]).toEqual(['a', 'b', 'c']);
  });

  test('tells a deleted document from one that never was', async () => {
    const { server, couch } = await start();
    await server.put([{ _id: 'a', n: 1 }, { _id: 'b' }]);
    await server.put([{ _id: 'b', _deleted: true }]);
    expect([...(await couch.documents(['a', 'b', 'c']))]).toEqual([
      ['a', { _id: 'a', _rev: expect.any(String), n: 1 }],
      ['b', { _id: 'b', _rev: expect.stringMatching(/^2-/), _deleted: true }],
    ]);
  });

  test('names the revision that lost a conflict of its own, and gives it', async () => {
    const { server, couch } = await start();
    const lost = { _id: 'item:a/b?', _rev: '1-a', n: 1 };
    await server.replicateIn([lost, { ...lost, _rev: '1-b', n: 2 }]);
    expect((await couch.changes({ limit: 9 })).results).toMatchObject([
      { doc: { n: 2, _conflicts: ['1-a'] } },
    ]);
    expect(await couch.revision(lost._id, '1-a')).toEqual(lost);
    expect(await couch.revision(lost._id, '1-c')).toBeUndefined();
  });

  test('gives its whole feed, though pages are short and changes repeat', async () => {
    const { server, couch } = await start({ pageLimit: 2, repeatsChanges: true });
    await server.put(['a', 'b', 'c', '_design/d'].map((_id) => ({ _id })));
    await server.put([{ _id: 'a', _deleted: true }]);
    const pages = [];
    for await (const { results, isLast } of readFeed(couch, undefined, 100)) {
      pages.push({ ids: results.map(({ id, deleted }) => (deleted ? `-${id}` : id)), isLast });
    }
    const [first, second] = pages;
    expect(pages.map(({ isLast }) => isLast)).toEqual([false, true]);
    expect(second.ids[0]).toBe(first.ids[1]);
    // Shards answer in any order.
    expect([...first.ids, ...second.ids.slice(1)].sort()).toEqual(['-a', '_design/d', 'b', 'c']);
  });

  test('ends when a server without `pending` only repeats its last change', async () => {
    const { server, couch } = await start();
    const body = JSON.stringify({ results: [{ id: 'a', doc: { _id: 'a' } }], last_seq: 1 });
    server.fail({ status: 200, body, times: 5 });
    const ends = [];
    for await (const { isLast } of readFeed(couch, undefined, 100)) ends.push(isLast);
    expect(ends).toEqual([false, true]);
  });

  test('waits for a change, or until the wait is called off', async () => {
    const { server, couch } = await start();
    const { lastSeq: since } = await couch.changes({ limit: 1 });
    const leaving = new AbortController();
    const left = failureOf(couch.changes({ since, limit: 1, wait: true, signal: leaving.signal }));
    const waiting = couch.changes({ since, limit: 1, wait: true });
    await expect.poll(() => server.requests.length, { timeout: 30_000 }).toBe(3);
    leaving.abort('enough');
    expect(await left).toBe('enough');
    await server.put([{ _id: 'a' }]);
    expect((await waiting).results).toMatchObject([{ id: 'a' }]);
  });
});

describe('a problem', () => {
  test('tells a wrong password from none', async () => {
    const { server } = await start();
    const wrong = await failureOf(new Couch({ ...server, password: 'guess' }).info());
    expect(wrong).toMatchObject({ kind: 'login', message: 'The user name or password is wrong.' });
    await expect(new Couch({ address: server.address }).info()).rejects.toThrow('needs a user name');
  });

  test.each([
    [{ status: 429, headers: { 'Retry-After': '7' } }, 'busy', true, 7000],
    [{ status: 503, headers: { 'Retry-After': 'Wed, 21 Oct 2015 07:28:00 GMT' } }, 'server', true, 0],
    [{ status: 502, headers: { 'Retry-After': 'soon' }, body: '<h1>Bad</h1>' }, 'server', true],
    [{ status: 403 }, 'forbidden', false],
    [{ status: 401, body: '{"reason":"You are not a server admin."}' }, 'forbidden', false],
    [{ status: 400, body: '{"error":"illegal_database_name"}' }, 'address', false],
    [{ cut: true }, 'cut', true],
    [{ status: 200, body: '{"results":[' }, 'cut', true],
    [{ status: 200, body: '<!doctype html>' }, 'foreign', false],
    [{ status: 200, body: '{"couchdb":"Welcome"}' }, 'foreign', false],
    [{ status: 200, body: '{"results":[null],"last_seq":1}' }, 'foreign', false],
    [{ status: 404, body: 'Not found' }, 'foreign', false],
  ])('%j is %s', async (fault, kind, isPassing, retryAfterMs = undefined) => {
    const { server, couch } = await start();
    server.fail(fault);
    expect(await failureOf(couch.changes({ limit: 1 }))).toMatchObject({ kind, isPassing, retryAfterMs });
    expect((await couch.changes({ limit: 1 })).results).toEqual([]);
  });

  test('quotes the server, unless it repeats the password', async () => {
    const { server, couch } = await start();
    server.fail({ status: 500, body: '{"reason":"The disk is full."}' });
    await expect(couch.info()).rejects.toThrow('The disk is full.');
    server.fail({ status: 500, body: JSON.stringify({ reason: `No ${server.password}` }) });
    expect((await failureOf(couch.info())).message).toBe('The server has a fault (500).');
    const echo = `No ${server.password}`;
    server.fail({ status: 201, body: JSON.stringify([{ id: 'a', error: echo, reason: echo }]) });
    expect(await couch.write([{ _id: 'a' }])).toEqual([{ id: 'a', ok: false, error: 'refused', reason: '' }]);
  });

  test('is a redirect, which is not followed', async () => {
    const [{ server, couch }, other] = await Promise.all([start(), start()]);
    server.fail({ status: 307, headers: { Location: other.server.address } });
    await expect(couch.info()).rejects.toThrow('redirects');
    expect(other.server.requests).toEqual([]);
  });

  test('is a connection that hangs', async () => {
    const { server, couch } = await start({}, { patienceMs: 20 });
    server.fail({ hang: true });
    await expect(couch.info()).rejects.toMatchObject({
      kind: 'offline',
      message: expect.stringContaining('stopped answering'),
    });
  });
});

describe('in a page', () => {
  const pageOrigin = 'https://app.test';
  const ask = (address) => failureOf(new Couch({ address, user: 'a', password: 'b' }, { pageOrigin }).info());

  function network(...reaches) {
    const fetch = vi.fn(async () => (reaches.shift() ? new Response() : Promise.reject(new TypeError())));
    vi.stubGlobal('fetch', fetch);
    return fetch;
  }

  test('mixed content is told without a request, and loopback is not mixed', async () => {
    const fetch = network();
    expect((await ask('http://couch.test/tasks')).kind).toBe('mixed');
    expect((await ask('http://localhost.couch.test/tasks')).kind).toBe('mixed');
    expect(fetch).not.toHaveBeenCalled();
    expect((await ask('http://localhost:5984/tasks')).kind).toBe('offline');
  });

  test.each([
    ['offline', [false, false]],
    ['cors', [false, true, false]],
    ['cut', [false, true, true]],
  ])('%s is told from what else gets through, without cookies', async (kind, reaches) => {
    const fetch = network(...reaches);
    expect((await ask('https://couch.test/tasks')).kind).toBe(kind);
    expect(fetch.mock.calls.map(([, { credentials }]) => credentials)).toEqual(reaches.map(() => 'omit'));
    expect(fetch.mock.calls[1][1].headers).toBeUndefined();
  });
});
