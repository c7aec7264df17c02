import { connect } from '../../storage/database';
import { StorageError } from '../../storage/failure';
import { DISCONNECTED, type Receiving, receive } from '../../storage/received';
import type { Replica } from '../../storage/sync-records';
import type { Job } from '../job';

/** A job, bound to the connection that it began with. */
export interface Round extends Job {
  readonly device: string;
}

export interface Replicating extends Receiving {
  readonly replica: Replica;
}

export async function readReplica(workspaceId: string): Promise<Replica> {
  const replica = await (await connect()).get('replicas', workspaceId);
  if (!replica) throw new StorageError(DISCONNECTED);
  return replica;
}

/** One transaction, which fails if the workspace has been connected to something else meanwhile. */
export function withReplica<Result>(
  { workspaceId, device, signal }: Round,
  work: (replicating: Replicating) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  return receive(workspaceId, async (receiving) => {
    const replica = await receiving.transaction.objectStore('replicas').get(workspaceId);
    if (replica?.device !== device) throw new StorageError(DISCONNECTED);
    return work({ ...receiving, replica });
  });
}

export async function updateReplica(round: Round, values: Partial<Replica>): Promise<void> {
  await withReplica(round, ({ transaction, replica }) =>
    transaction.objectStore('replicas').put({ ...replica, ...values }),
  );
}
