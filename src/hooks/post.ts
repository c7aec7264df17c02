import { isLoopback } from '../couch/address';
import type { Attempt, Delivery, HookProblem } from '../storage/hook-records';
import type { Surroundings } from './surroundings';

type Outcome = Pick<Attempt, 'status' | 'problem'>;

const PATIENCE_MS = 15_000;
const PRIVATE: RequestInit = { credentials: 'omit', cache: 'no-store', referrerPolicy: 'no-referrer' };

export const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

async function signatureOf(body: string, secret: string): Promise<string> {
  const utf8 = new TextEncoder();
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const key = await crypto.subtle.importKey('raw', utf8.encode(secret), algorithm, false, ['sign']);
  return hex(new Uint8Array(await crypto.subtle.sign('HMAC', key, utf8.encode(body))));
}

function headersOf(id: string, type: string, signature: string): Record<string, string> {
  return {
    'Content-Type': 'application/json; charset=utf-8',
    'Listsmith-Delivery': id,
    'Listsmith-Event': type,
    'Listsmith-Signature': signature,
  };
}

const failed = (kind: HookProblem['kind'], message: string): Outcome => ({ problem: { kind, message } });

function outcomeOf({ ok, status, type }: Response): Outcome {
  if (ok) return { status };
  if (type === 'opaqueredirect' || (status >= 300 && status < 400))
    return failed(
      'redirect',
      'The receiver redirects, and redirects are not followed. Use the URL that it leads to.',
    );
  return { status, ...failed('status', `The receiver answered with HTTP ${status}.`) };
}

/** A page is not told why a fetch failed. Requests with no data show whether the server is there, and lets it in. */
async function whyUnanswered(
  url: string,
  signal: AbortSignal,
  { appUrl, isOnline }: Surroundings,
): Promise<Outcome> {
  const answers = (request: RequestInit): Promise<boolean> =>
    fetch(url, { ...PRIVATE, method: 'HEAD', signal, ...request }).then(
      () => true,
      () => false,
    );
  const { host } = new URL(url);
  if (!(await answers({ mode: 'no-cors' }))) {
    // A server that sends Cross-Origin-Resource-Policy, as Helmet does, looks just like one that is down.
    return isOnline()
      ? failed(
          'unreachable',
          `${host} cannot be reached. Check the URL, and that the receiver is running and allows CORS.`,
        )
      : failed('offline', 'This device is offline. Events wait until it is online again.');
  }
  if (await answers({ headers: headersOf('', '', ''), redirect: 'manual' }))
    return failed(
      'unreachable',
      `${host} closed the connection, or left the CORS headers out of its answer to the POST.`,
    );
  return failed(
    'cors',
    `The receiver is running, but its CORS settings refuse this page. It must answer OPTIONS and POST with \`Access-Control-Allow-Origin: ${new URL(appUrl).origin}\` and \`Access-Control-Allow-Headers: ${Object.keys(headersOf('', '', '')).join(', ')}\`.`,
  );
}

async function post(
  url: string,
  secret: string,
  { id, type, body }: Delivery,
  around: Surroundings,
): Promise<Outcome> {
  const { protocol, host } = new URL(url);
  if (protocol === 'http:' && !isLoopback(host) && around.appUrl.startsWith('https:'))
    return failed(
      'mixed',
      'This page came over HTTPS, so the browser blocks an http:// URL as mixed content. Use an https:// URL.',
    );
  const headers = headersOf(id, type, await signatureOf(body, secret));
  const { patienceMs = PATIENCE_MS } = around;
  const signal = AbortSignal.timeout(patienceMs);
  try {
    const response = await fetch(url, {
      ...PRIVATE,
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      signal,
    });
    // Only the status counts, and a body may never end.
    response.body?.cancel().catch(() => undefined);
    return outcomeOf(response);
  } catch {
    return signal.aborted && around.isOnline()
      ? failed('timeout', `${host} did not answer within ${patienceMs / 1000} seconds.`)
      : await whyUnanswered(url, signal, around);
  }
}

/** One try, which fails by its `problem`. */
export async function attempt(
  { url, secret, number }: { readonly url: string; readonly secret: string; readonly number: number },
  delivery: Delivery,
  around: Surroundings,
): Promise<Attempt> {
  const { id, action, itemId, title } = delivery;
  const at = around.now();
  const outcome = await post(url, secret, delivery, around);
  return { id, action, itemId, title, at, number, tookMs: Math.max(0, around.now() - at), ...outcome };
}
