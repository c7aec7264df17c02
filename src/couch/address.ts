import { CouchProblem } from './problem';

export interface Login {
  /** The database's URL, without a login. */
  address: string;
  user?: string;
  password?: string;
}

const EXAMPLE = 'such as https://example.com:6984/tasks';
const SCHEME = /^([a-z][a-z\d+.-]*):\/\//i;
const LOOPBACK = /^(([\w-]+\.)*localhost|127(\.\d+){3}|\[::1\])(:\d+)?(\/|$)/i;
/** The page of a database in Fauxton, CouchDB's own interface. */
const FAUXTON = /\/_utils\/(?:index\.html)?#\/?database\/([^/?]+).*/;

/** Whether a host, with or without a port and path, is this computer. */
export const isLoopback = (host: string): boolean => LOOPBACK.test(host);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A bare % is part of the password.
    return text;
  }
}

function loginIn(text: string): Omit<Login, 'address'> {
  const [user, ...rest] = text.split(':');
  const password = rest.join(':');
  return { ...(user && { user: decoded(user) }), ...(password && { password: decoded(password) }) };
}

/** Reads a database's address as typed or pasted. No message repeats the text, which may hold a password. */
export function readAddress(text: string): Login {
  const typed = text.trim();
  const scheme = SCHEME.exec(typed)?.[1]?.toLowerCase();
  if (scheme && scheme !== 'http' && scheme !== 'https') {
    throw new CouchProblem('address', `The address must start with https:// or http://, ${EXAMPLE}.`);
  }
  // Split by hand: URL would take a password's unescaped / ? or # for the end of the host.
  const rest = typed.replace(SCHEME, '');
  const at = rest.lastIndexOf('@');
  const place = rest.slice(at + 1).replace(FAUXTON, '/$1');
  const whole = `${scheme ?? (isLoopback(place) ? 'http' : 'https')}://${place}`;
  if (place.startsWith('/') || !URL.canParse(whole)) {
    throw new CouchProblem('address', `Enter the address of a database, ${EXAMPLE}.`);
  }
  const url = new URL(whole);
  const path = url.pathname.replace(/\/+$/, '');
  if (!/\/[^_/][^/]*$/.test(path)) {
    throw new CouchProblem('address', `The address must end with the name of the database, ${EXAMPLE}.`);
  }
  return { address: url.origin + path, ...loginIn(rest.slice(0, Math.max(at, 0))) };
}
