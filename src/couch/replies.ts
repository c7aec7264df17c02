import { isObject } from '../model/shapes';
import type { Login } from './address';
import { CouchProblem } from './problem';

export interface Reply {
  status: number;
  retryAfter: string | null;
  text: string;
}

export const notCouch = (): CouchProblem =>
  new CouchProblem('foreign', 'What answers at this address is not a CouchDB database. Check the address.');

export const cutShort = (): CouchProblem =>
  new CouchProblem('cut', 'The connection broke before the server had finished answering.');

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Retry-After holds seconds or a date. */
function askedDelay(header: string | null): number | undefined {
  if (!header) return undefined;
  const delay = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(delay, 0);
}

/** The server's own words, or nothing if they repeat the login. */
export function repeatable(words: unknown, { password }: Login): string {
  if (typeof words !== 'string') return '';
  return (password && words.includes(password)) || /basic\s/i.test(words) ? '' : words.slice(0, 200);
}

/** As a sentence to append. */
function quoted(reason: unknown, login: Login): string {
  const words = repeatable(reason, login);
  return words && ` It says: “${words}”`;
}

function refusal({ status, retryAfter, text }: Reply, login: Login): CouchProblem {
  const body = parsed(text);
  const { error, reason } = isObject(body) ? body : { error: undefined, reason: undefined };
  const says = quoted(reason, login);
  const delay = askedDelay(retryAfter);
  // A browser gives a redirect that it did not follow the status 0.
  if (status < 400) {
    return new CouchProblem(
      'address',
      'This address redirects to another, where the login is not sent. Enter the final address, and check http against https.',
    );
  }
  if (status === 401 && !login.user) {
    return new CouchProblem('login', 'This database needs a user name and a password.');
  }
  // CouchDB also answers 401 to a known user who is not an admin.
  if (status === 403 || (status === 401 && /^You are not /.test(String(reason)))) {
    return new CouchProblem('forbidden', `The server does not allow this user to do that.${says}`);
  }
  if (status === 401) return new CouchProblem('login', 'The user name or password is wrong.');
  if (status === 429)
    return new CouchProblem('busy', 'The server is getting too many requests (429).', delay);
  if (status === 408) return cutShort();
  if (status >= 500) return new CouchProblem('server', `The server has a fault (${status}).${says}`, delay);
  if (typeof error !== 'string') return notCouch();
  if (status === 404) {
    return new CouchProblem(
      'missing',
      'The server has no database of this name. Check the end of the address.',
    );
  }
  if (error === 'illegal_database_name') {
    return new CouchProblem(
      'address',
      'A database’s name starts with a lowercase letter, and holds only lowercase letters, digits and _ $ ( ) + - /.',
    );
  }
  return new CouchProblem('server', `The server refused the request (${status}).${says}`, delay);
}

/** The JSON of a reply that succeeded. Any other throws its problem. */
export function contentOf(reply: Reply, login: Login): unknown {
  if (reply.status < 200 || reply.status >= 300) throw refusal(reply, login);
  const content = parsed(reply.text);
  if (content !== undefined) return content;
  // A proxy can end a reply in good order though the server behind it broke off.
  throw /^\s*([{[]|$)/.test(reply.text) ? cutShort() : notCouch();
}
