import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createHandler, type Handler } from 'graphql-http';
import type { Answer, GraphqlRequest } from '../api/graphql/api';
import { codeOf, Failure } from './failure';
import { report } from './terminal';

const HOST = '127.0.0.1';
const PATH = '/graphql';
const MOST_BODY_BYTES = 2 ** 20;

export const SERVER_LIMITS = { rows: 10_000, values: 1_000_000 };

function refuse(response: ServerResponse, status: number, message: string): void {
  response
    .writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' })
    .end(JSON.stringify({ errors: [{ message }] }));
}

/** Any page in the user's browser can send requests here, and one whose name resolves here could read the answers. */
function whyForeign({ headers, headersDistinct, socket }: IncomingMessage): string | undefined {
  const own = [HOST, 'localhost'].map((name) => `${name}:${socket.localPort}`);
  const isOwn = (host: string): boolean => own.includes(host) || own.includes(`${host}:80`);
  const [host = '', second] = headersDistinct.host ?? [];
  if (second !== undefined || !isOwn(host.toLowerCase()))
    return `The Host header must be ${own.join(' or ')}.`;
  const { origin, 'sec-fetch-site': site = 'none' } = headers;
  // A browser sends no Origin when a page loads this address as an image or a script.
  const isFromPage =
    (origin !== undefined && !isOwn(/^http:\/\/(.*)/.exec(origin)?.[1] ?? '')) ||
    (site !== 'none' && site !== 'same-origin');
  return isFromPage ? 'Requests from a page of another Origin are refused.' : undefined;
}

/** Undefined if it is too large. The rest is still read, and dropped, so that the client gets to hear why. */
async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MOST_BODY_BYTES) chunks.push(chunk);
  }
  return size > MOST_BODY_BYTES ? undefined : Buffer.concat(chunks).toString();
}

/** For the refusals to which graphql-http gives no body. */
const ADVICE: Readonly<Record<number, string>> = {
  405: 'Use GET or POST.',
  406: 'Accept application/graphql-response+json or application/json.',
  415: 'Send JSON in UTF-8, with the header Content-Type: application/json.',
};

async function respond(request: IncomingMessage, response: ServerResponse, handle: Handler): Promise<void> {
  response.setHeader('X-Content-Type-Options', 'nosniff').setHeader('Cache-Control', 'no-store');
  const foreign = whyForeign(request);
  if (foreign) return refuse(response, 403, foreign);
  const { method = 'GET', url = '/', headers } = request;
  const [path, ...search] = url.split('?');
  if (path !== PATH && path !== '/') return refuse(response, 404, `GraphQL is served at ${PATH}.`);
  const body = await bodyOf(request);
  if (body === undefined) return refuse(response, 413, 'The request is over 1 MiB.');
  // graphql-http would drop what follows a second question mark.
  const [answer, { status, headers: sent = {} }] = await handle({
    ...{ method, url: `${path}?${search.join('%3F')}`, headers, body },
    ...{ raw: request, context: undefined },
  });
  for (const [name, value] of Object.entries(sent)) response.setHeader(name, value);
  if (answer === null) refuse(response, status, ADVICE[status] ?? 'The request is refused.');
  else response.writeHead(status).end(answer);
}

/** Resolves to the address, once it is served. */
export async function serveGraphql(
  port: number,
  answer: (request: GraphqlRequest) => Promise<Answer>,
): Promise<string> {
  const handle = createHandler({
    async onSubscribe(_, request) {
      const result = await answer(request);
      // Bare errors get the status of a request that never ran.
      return result.data === undefined ? result.errors : result;
    },
  });
  const server = createServer((request, response) => {
    respond(request, response, handle).catch((error: unknown) => {
      if (request.errored) return;
      report('error', error instanceof Error ? (error.stack ?? error.message) : String(error));
      refuse(response, 500, 'The server failed. Its terminal says why.');
    });
  }).listen(port, HOST);
  await once(server, 'listening').catch((error: unknown) => {
    const cause =
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} is already in use.`
        : `Cannot listen on ${HOST}:${port} (${codeOf(error)}).`;
    throw new Failure(`${cause} Choose another --port, or --port 0 for any that is free.`, 1);
  });
  return `http://${HOST}:${(server.address() as AddressInfo).port}${PATH}`;
}
