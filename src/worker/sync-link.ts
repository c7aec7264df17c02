import { type Connection, isUploading, queuedCount, readConnection } from '../storage/connections';
import { readOverruled } from '../storage/overruled';

/** What the page knows of a connection. The password is not part of it. */
export interface Link extends Pick<Connection, 'workspaceId' | 'mode' | 'address'> {
  /** Empty for a database that needs no login. */
  readonly user: string;
  readonly keepsPassword: boolean;
  readonly isUploading: boolean;
  readonly queued: number;
  readonly conflicts: number;
}

export const READ_ONLY = 'This workspace follows Marvin, so only its lists and settings can be changed here.';

/** As of each workspace's last reading. */
const followed = new Set<string>();

export const isFollowed = (workspaceId: string): boolean => followed.has(workspaceId);

export async function readLink(workspaceId: string): Promise<Link | undefined> {
  const connection = await readConnection(workspaceId);
  if (connection?.mode === 'follow') followed.add(workspaceId);
  else followed.delete(workspaceId);
  if (!connection) return undefined;
  const { mode, address, user = '', password } = connection;
  const [uploading, queued, overruled] = await Promise.all([
    isUploading(workspaceId),
    queuedCount(workspaceId),
    readOverruled(workspaceId),
  ]);
  return {
    workspaceId,
    mode,
    address,
    user,
    keepsPassword: password !== undefined,
    isUploading: uploading,
    queued,
    conflicts: overruled.length,
  };
}
