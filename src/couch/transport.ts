import { isLoopback, type Login } from './address';
import { CouchProblem } from './problem';
import { cutShort, type Reply } from './replies';

export interface Surroundings {
  /** Ends every request, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** The origin of the page that asks. Without one, CORS and mixed content do not apply. */
  pageOrigin?: string;
  /** How long the server may send nothing before the connection counts as hung. */
  patienceMs?: number;
}

export interface Call {
  method: 'GET' | 'PUT' | 'POST';
  /** What follows the database's address. */
  path: string;
  body?: string;
  signal?: AbortSignal;
}

const PATIENCE_MS = 45_000;
/** Fetch does not tell how an upload is going, so it is given the time that a slow line needs. */
const SLOWEST_CHARACTERS_PER_MS = 10;

/** Without credentials a browser sends no cookie, and shows no login prompt of its own on a 401. */
const PRIVATE: RequestInit = { credentials: 'omit', cache: 'no-store', referrerPolicy: 'no-referrer' };

function loginHeader({ user, password = '' }: Login): Record<string, string> {
  if (!user) return {};
  // btoa alone takes only Latin-1, and CouchDB reads UTF-8.
  const bytes = new TextEncoder().encode(`${user}:${password}`);
  return { Authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` };
}

function requestFor(login: Login, { method, body }: Pick<Call, 'method' | 'body'>): RequestInit {
  const headers = {
    Accept: 'application/json',
    ...(body && { 'Content-Type': 'application/json' }),
    ...loginHeader(login),
  };
  return { ...PRIVATE, method, body, headers, redirect: 'manual' };
}

async function textOf(response: Response, onChunk: () => void): Promise<string> {
  if (!response.body) return '';
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    onChunk();
  }
  return text + decoder.decode();
}

const answers = (address: string, request: RequestInit): Promise<boolean> =>
  fetch(address, request).then(
    () => true,
    () => false,
  );

function isMixed(address: string, pageOrigin: string | undefined): boolean {
  const { protocol, host } = new URL(address);
  return protocol === 'http:' && !isLoopback(host) && pageOrigin?.startsWith('https:') === true;
}

/** Node names the cause of a failed fetch, such as ECONNREFUSED or CERT_HAS_EXPIRED. A browser does not. */
const codeOf = (error: unknown): string | undefined => (error as { cause?: { code?: string } }).cause?.code;

/** A page is not told why a fetch failed. A request that needs no CORS shows whether the server is there. */
async function whyUnanswered(
  error: unknown,
  login: Login,
  { pageOrigin, signal }: Surroundings,
): Promise<CouchProblem> {
  const { address } = login;
  if (pageOrigin && (await answers(address, { ...PRIVATE, mode: 'no-cors', signal }))) {
    if (await answers(address, { ...requestFor(login, { method: 'GET' }), signal })) return cutShort();
    return new CouchProblem(
      'cors',
      `The server answers, but does not let this page read the answer. Enable CORS in CouchDB for the origin ${pageOrigin}. If it is enabled, a proxy in front of CouchDB may be failing.`,
    );
  }
  const code = codeOf(error);
  if (code === 'UND_ERR_SOCKET' || code === 'ECONNRESET') return cutShort();
  return new CouchProblem(
    'offline',
    `${new URL(address).host} cannot be reached${code ? ` (${code})` : ''}. Check your connection and the address.`,
  );
}

/** Sends one request and reads its whole reply, whatever the status. */
export async function send(login: Login, call: Call, surroundings: Surroundings): Promise<Reply> {
  const { pageOrigin, patienceMs = PATIENCE_MS } = surroundings;
  if (isMixed(login.address, pageOrigin)) {
    throw new CouchProblem(
      'mixed',
      'This page came over HTTPS, so the browser blocks an http:// address as mixed content. Use the server’s https:// address.',
    );
  }
  const callers = [surroundings.signal, call.signal].filter((signal) => signal !== undefined);
  for (const caller of callers) caller.throwIfAborted();

  const ending = new AbortController();
  const { signal } = ending;
  const end = (): void => ending.abort();
  for (const caller of callers) caller.addEventListener('abort', end);
  let timer = setTimeout(end, patienceMs + (call.body?.length ?? 0) / SLOWEST_CHARACTERS_PER_MS);
  const heard = (): void => {
    clearTimeout(timer);
    timer = setTimeout(end, patienceMs);
  };

  let response: Response | undefined;
  try {
    response = await fetch(login.address + call.path, { ...requestFor(login, call), signal });
    heard();
    const text = await textOf(response, heard);
    return { status: response.status, retryAfter: response.headers.get('Retry-After'), text };
  } catch (error) {
    const problem = response ? cutShort() : await whyUnanswered(error, login, { pageOrigin, signal });
    for (const caller of callers) caller.throwIfAborted();
    if (!signal.aborted) throw problem;
    throw new CouchProblem(
      response ? 'cut' : 'offline',
      `${new URL(login.address).host} has stopped answering. Check your connection.`,
    );
  } finally {
    clearTimeout(timer);
    for (const caller of callers) caller.removeEventListener('abort', end);
  }
}
