import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { buildClientSchema, getIntrospectionQuery, validateSchema } from 'graphql';
import { auditServer } from 'graphql-http';
import { GraphQLClient } from 'graphql-request';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { listsmith, start } from './testing/bin';

const PAGE = readFileSync('docs/graphql.md', 'utf8');
const BLOCKS = [...PAGE.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, code]) => ({
  language,
  code,
}));
const blockIn = (name) => BLOCKS.find(({ language }) => language === name).code;

const folder = mkdtempSync(join(tmpdir(), 'listsmith-'));
function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const TASKS = saved('tasks.csv', blockIn('csv'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

async function serving(file) {
  const { firstOutput } = await start(['graphql', file, '--port', '0']);
  const [url] = /http:\/\/127\.0\.0\.1:\d+\/graphql/.exec(firstOutput);
  return { url, port: new URL(url).port, client: new GraphQLClient(url) };
}

test('the command in the docs answers once', () => {
  const [, query] = /--query '(.*)'/.exec(blockIn('sh'));
  const { stdout, stderr, status } = listsmith(['graphql', TASKS, '--query', query]);
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout).data.items).toMatchObject({
    totalCount: 2,
    nodes: [{ dueDate: '2026-03-20' }, {}],
  });
});

test('variables, the operation, the clock and the scope come from flags', () => {
  const query = 'query A { __typename } query B($rpn: String) { items(rpn: $rpn) { nodes { title } } }';
  const { stdout } = listsmith([
    ...['graphql', TASKS, '--query', query, '--operation', 'B', '--variables', '{"rpn": "dueDate today <"}'],
    ...['--now', '2026-03-12T09:00', '--completed', 'include'],
  ]);
  expect(JSON.parse(stdout)).toEqual({ data: { items: { nodes: [{ title: 'Buy nails' }] } } });
});

test('an answer with errors is printed, and exits with 2', () => {
  const { stdout, stderr, status } = listsmith([
    'graphql',
    TASKS,
    '--query',
    '{ items(after: "x") { totalCount } }',
  ]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: The cursor given as “after”.*line 1, column 3/);
  expect(JSON.parse(stdout).errors).toHaveLength(1);
});

test.each([
  [[], 'Give --query TEXT'],
  [['--query', '{}', '--port', '0'], 'not both'],
  [['--query', '{}', '--variables', '[1]'], '--variables takes a JSON object'],
])('%j is refused', (flags, cause) => {
  const { stderr, status } = listsmith(['graphql', TASKS, ...flags]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('a stock client introspects, pages and runs the examples, and the server passes the HTTP audit', async () => {
  const { url, client } = await serving(TASKS);
  expect(validateSchema(buildClientSchema(await client.request(getIntrospectionQuery())))).toEqual([]);

  const examples = BLOCKS.flatMap(({ language, code }, at) =>
    language === 'graphql' ? [[code, BLOCKS[at + 1]]] : [],
  );
  expect(examples).toHaveLength(4);
  for (const [query, shown] of examples) {
    const data = await client.request(query);
    if (shown) expect(data).toEqual(JSON.parse(shown.code));
    else expect(data.availableOrders.orders).toContain('storyPoints_ASC');
  }

  const byGet = new GraphQLClient(url, { method: 'GET' });
  const query = `query ($cursor: Cursor) { items(first: 2, after: $cursor, orderBy: [dueDate_ASC]) {
    nodes { title } pageInfo { endCursor } } }`;
  const cursor = (await byGet.request(query)).items.pageInfo.endCursor;
  expect((await byGet.request(query, { cursor })).items.nodes).toEqual([{ title: 'File the taxes' }]);
  const unescaped = await fetch(`${url}?query={items(rpn:"title/^Fi?x/"){totalCount}}`);
  expect(await unescaped.json()).toEqual({ data: { items: { totalCount: 1 } } });

  const audits = await auditServer({ url });
  expect(audits.length).toBeGreaterThan(50);
  expect(audits.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

test('the server refuses what is foreign, too large or too slow, and goes on', async () => {
  const { url, port, client } = await serving(saved('slow.csv', `title,labels\n${'a'.repeat(60)}!,x\n`));
  async function send(headers, body = '{"query": "{ __typename }"}', address = url) {
    const sent = request(address, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...headers },
    });
    const [response] = await once(sent.end(body), 'response');
    return `${response.statusCode} ${await text(response)}`;
  }
  expect(await send({ Host: `localhost:${port}`, Origin: `http://localhost:${port}` })).toMatch(/^200/);
  for (const Host of [
    'example.test',
    `example.test:${port}`,
    `127.0.0.1.example.test:${port}`,
    '127.0.0.1:1',
  ])
    expect(await send({ Host })).toMatch(/^403.*Host/);
  for (const Origin of [
    'https://example.test',
    'null',
    '',
    'http://127.0.0.1:1',
    `https://127.0.0.1:${port}`,
  ])
    expect(await send({ Origin })).toMatch(/^403.*Origin/);
  expect(await send({ 'Sec-Fetch-Site': 'cross-site' })).toMatch(/^403/);
  expect(await send({ 'Content-Type': 'text/plain' })).toMatch(/^415.*application\/json/);
  expect(await send({}, ' '.repeat(2 ** 20 + 1))).toMatch(/^413.*1 MiB/);
  expect(await send({}, '{}', `${url}/other`)).toMatch(/^404/);

  await expect(client.request('mutation { items }')).rejects.toThrow('read-only');
  const deep = `{ items(filter: ${'{ not: '.repeat(30)}{}${'}'.repeat(30)}) { totalCount } }`;
  await expect(client.request(deep)).rejects.toMatchObject({ response: { status: 400 } });
  await expect(client.request('{ items(rpn: "title/^(a+)+$/") { totalCount } }')).rejects.toThrow(
    'was stopped',
  );
  const { items } = await client.request('{ items(rpn: "title/!/") { edges { highlights { title } } } }');
  expect(items.edges[0].highlights.title[0]).toMatch(/a<em>!<\/em>$/);

  const { stderr, status } = listsmith(['graphql', TASKS, '--port', port]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Port ${port} is already in use`)]);
});

test('the server reads the clock for each request', async () => {
  const setNow = (day) => saved('now', String(Date.parse(`${day}T12:00`)));
  const clock = `import { readFileSync } from 'node:fs';
    Date.now = () => Number(readFileSync(${JSON.stringify(setNow('2026-03-01'))}));`;
  vi.stubEnv('NODE_OPTIONS', `--import ${pathToFileURL(saved('clock.mjs', clock))}`);
  const { client } = await serving(TASKS);
  const overdue = async () =>
    (await client.request('{ items(rpn: "dueDate today <") { totalCount } }')).items;
  expect(await overdue()).toEqual({ totalCount: 0 });
  setNow('2026-04-01');
  expect(await overdue()).toEqual({ totalCount: 2 });
});
