import { type Login, readAddress } from '../couch/address';
import { Couch } from '../couch/client';
import { CouchProblem } from '../couch/problem';
import type { Moment } from '../model/days';
import { newId } from '../model/ids';
import { unusedName } from '../model/names';
import {
  addConnected,
  type Connection,
  changeLogin,
  connectExisting,
  listConnections,
} from '../storage/connections';
import { listWorkspaces } from '../storage/workspaces';
import { type Inspection, inspect } from './replicate/round';

export type Way = 'sync' | 'join' | 'follow';

/** As typed. */
export interface Entry {
  readonly address: string;
  readonly user: string;
  readonly password: string;
  /** Whether the password may be stored. */
  readonly keep: boolean;
}

export interface Asked extends Entry {
  readonly way: Way;
  /** Makes the database if it is missing. */
  readonly creates: boolean;
  /** The open one. */
  readonly workspaceId: string;
  readonly now: Moment;
}

const WANTED: Readonly<Record<Way, Inspection['kind']>> = {
  sync: 'empty',
  join: 'listsmith',
  follow: 'marvin',
};

function mismatch(way: Way, found: Inspection): string {
  switch (found.kind) {
    case 'listsmith':
      return `This database holds the workspace “${found.name}”. To work on that, choose “Join a synced workspace”.${way === 'sync' ? ' This one needs a database of its own.' : ''}`;
    case 'claimed':
      return 'Another device has only just begun to send a workspace to this database. Let it go on, and then join.';
    case 'marvin':
      return 'This is a Marvin account’s database, and Listsmith never writes to those. Choose “Follow a Marvin account”.';
    case 'empty':
      return way === 'join'
        ? 'This database is empty. On the device that has the workspace, choose “Sync this workspace” first.'
        : 'This database is empty, so it is not a Marvin account’s. Check the address.';
    case 'other':
      return way === 'sync'
        ? 'This database already holds something else, and was left untouched. Choose a new or empty one.'
        : `This database holds no ${way === 'join' ? 'Listsmith workspace' : 'Marvin account'}. Check the address.`;
  }
}

export function loginOf({ address, user, password }: Entry): Required<Login> {
  const login = { address: readAddress(address).address, user: user.trim(), password };
  if (login.user === '' && password !== '')
    throw new CouchProblem('login', 'Enter the user that the password is for.');
  return login;
}

const reach = (entry: Entry, signal: AbortSignal): Couch =>
  new Couch(loginOf(entry), { signal, pageOrigin: location.origin });

function toStore({ user, password, keep }: Entry): Pick<Connection, 'user' | 'password'> {
  return { user: user.trim(), ...(keep && { password }) };
}

/** Stores nothing unless the server takes the login and the database suits. Resolves to the workspace to open. */
export async function connect(asked: Asked, signal: AbortSignal): Promise<string> {
  const { way, creates, workspaceId, now } = asked;
  const couch = reach(asked, signal);
  if (way === 'sync' && creates) await couch.create();
  const found = await inspect(couch);
  if (found.kind !== WANTED[way]) throw new CouchProblem('foreign', mismatch(way, found));

  const { address } = loginOf(asked);
  const mode = way === 'follow' ? 'follow' : 'sync';
  const [connections, workspaces] = await Promise.all([listConnections(), listWorkspaces()]);
  const known = connections.find((other) => other.address === address && other.mode === mode);
  signal.throwIfAborted();
  if (way === 'sync') {
    if (known)
      throw new CouchProblem('foreign', 'A workspace in this browser already syncs with this database.');
    await connectExisting({ workspaceId, mode, address, ...toStore(asked) });
    return workspaceId;
  }
  if (known) {
    await changeLogin(known.workspaceId, toStore(asked));
    return known.workspaceId;
  }
  const name = found.kind === 'listsmith' ? found.name : unusedName('Marvin', workspaces);
  const connection: Connection = { workspaceId: newId(), mode, address, ...toStore(asked) };
  await addConnected(name, connection, now);
  return connection.workspaceId;
}

/** Replaces a workspace's login, if the server takes the new one. */
export async function logIn(workspaceId: string, entry: Entry, signal: AbortSignal): Promise<string> {
  await reach(entry, signal).info();
  await changeLogin(workspaceId, toStore(entry));
  return workspaceId;
}
