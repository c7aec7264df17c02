import { EMPTY_CATALOG } from '../model/catalog';
import type { Moment } from '../model/days';
import { withValues } from '../model/edit';
import { newId } from '../model/ids';
import { DEFAULT_SETTINGS } from '../model/settings';
import { connect, GONE, write } from './database';
import { StorageError } from './failure';
import { writeSound } from './mending';
import { positionsIn, readOutline } from './outline';
import { keysOf } from './schema';
import { soundWorkspace } from './soundness';
import type { Connection, Replica } from './sync-records';
import { putWorkspace, removeConnection } from './workspaces';

export type { Connection };

export async function readConnection(id: string): Promise<Connection | undefined> {
  return (await connect()).get('connections', id);
}

export async function listConnections(): Promise<Connection[]> {
  return (await connect()).getAll('connections');
}

function newReplica(workspaceId: string): Replica {
  return { workspaceId, device: newId(), serial: 0, known: 0, positions: {}, doubts: [] };
}

/** Syncs a workspace with a database that is empty, to which it is then uploaded. */
export function connectExisting({ checkpoint: _, ...connection }: Connection): Promise<void> {
  const { workspaceId } = connection;
  return writeSound(async (transaction) => {
    const workspace = soundWorkspace(await transaction.objectStore('workspaces').get(workspaceId));
    if (!workspace) throw new StorageError(GONE);
    await removeConnection(transaction, workspaceId);
    const positions = positionsIn(await readOutline(transaction, workspace), {});
    await transaction.objectStore('connections').put(connection);
    await transaction.objectStore('replicas').put({ ...newReplica(workspaceId), positions, uploading: -1 });
  });
}

/** Adds an empty workspace with the connection's id, for the database to fill. */
export function addConnected(name: string, connection: Connection, now: Moment): Promise<void> {
  const id = connection.workspaceId;
  const data = { items: [], catalog: EMPTY_CATALOG, settings: DEFAULT_SETTINGS, lists: [] };
  return write(async (transaction) => {
    await putWorkspace(transaction, { id, name, createdAt: now, data });
    await transaction.objectStore('connections').put(connection);
    if (connection.mode === 'sync') await transaction.objectStore('replicas').put(newReplica(id));
  });
}

/** Without a password, the one that was kept is forgotten. */
export function changeLogin(
  id: string,
  { user, password }: Pick<Connection, 'user' | 'password'>,
): Promise<void> {
  return write(async (transaction) => {
    const connection = await transaction.objectStore('connections').get(id);
    if (connection)
      await transaction.objectStore('connections').put(withValues(connection, { user, password }));
  });
}

/** The workspace stays as it is, with the edits that were not sent. */
export function disconnect(id: string): Promise<void> {
  return write((transaction) => removeConnection(transaction, id));
}

/** How many records have something to send, those that the server refused among them. */
export async function queuedCount(id: string): Promise<number> {
  return (await connect()).count('outbox', keysOf(id));
}

/** Whether the first upload, which does not go through the queue, has yet to finish. */
export async function isUploading(id: string): Promise<boolean> {
  return (await (await connect()).get('replicas', id))?.uploading !== undefined;
}
