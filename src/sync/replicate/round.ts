import { CouchProblem } from '../../couch/problem';
import type { Job } from '../job';
import { checkDatabase } from './database';
import { pull } from './pull';
import { push } from './push';
import { readReplica } from './replica';
import { rescue } from './rescue';
import { upload } from './upload';

export { type Inspection, inspect } from './database';

/** Passes in a row in which every write met another device's. */
const MOST_CLASHES = 8;

/** Pulls and pushes until nothing is left but what the server refuses. It can fail or be ended at any point. */
export async function syncRound(job: Job): Promise<void> {
  const replica = await readReplica(job.workspaceId);
  const round = { ...job, device: replica.device, refused: new Set<string>() };
  await checkDatabase(round, replica);
  if (replica.uploading !== undefined) await upload(round, replica.uploading);
  for (let clashes = 0; clashes < MOST_CLASHES; ) {
    const hasMore = await pull(round);
    const { offered, answered } = await push(round);
    if (offered === 0 && !hasMore && !(await rescue(round))) return;
    clashes = offered > 0 && answered === 0 ? clashes + 1 : 0;
  }
  throw new CouchProblem(
    'busy',
    'Other devices keep changing the same things. Your edits are kept, and will be sent.',
  );
}
