import type { Couch, CouchDocument } from '../../couch/client';
import { readFeed } from '../../couch/feed';
import { CouchProblem } from '../../couch/problem';
import { isNewer, MARKER_ID, readMarker, readSynced, toMarkerDocument } from '../../formats/synced/document';
import { NEWER } from '../../formats/synced/workspace';
import { WORKSPACE_KEY } from '../../model/record-keys';
import type { Replica } from '../../storage/sync-records';
import { generationOf } from './adopt';
import { type Round, updateReplica } from './replica';

export type Inspection =
  /** `claimed`: a first upload has yet to send the settings, which a joining device would replace with its own. */
  | { readonly kind: 'empty' | 'marvin' | 'other' | 'claimed' }
  /** `id` is the workspace's on the device that uploaded it. */
  | { readonly kind: 'listsmith'; readonly name: string; readonly id: string };

const SAMPLED = 200;
const MARVIN_KINDS = new Set<unknown>([
  'Tasks',
  'Categories',
  'ProfileItems',
  'SmartLists',
  'RecurringTasks',
  'Goals',
  'Habits',
  'DayItems',
]);

export function stopIfNewer(document: CouchDocument | undefined): void {
  if (document && isNewer(document)) throw new CouchProblem('foreign', NEWER);
}

/** Pulling from it would take the workspace back with it, and pushing would leave it a part of the workspace. */
export function replaced(how: string): CouchProblem {
  return new CouchProblem(
    'foreign',
    `The database has been ${how}. Everything in this browser is kept. To go on, stop syncing, and sync this workspace with an empty database.`,
  );
}

/** The first documents of a database. Design documents and deleted ones do not count. */
async function sample(couch: Couch): Promise<CouchDocument[]> {
  for await (const { results } of readFeed(couch, undefined, SAMPLED)) {
    const live = results.filter(({ id, deleted }) => !deleted && !id.startsWith('_design/'));
    if (live.length > 0) return live.map(({ doc }) => doc);
  }
  return [];
}

/** What a database holds. To Marvin's it sends nothing but GET. */
export async function inspect(couch: Couch): Promise<Inspection> {
  const first = await sample(couch);
  if (first.length === 0) return { kind: 'empty' };
  if (!first.some(({ listsmith }) => listsmith))
    return { kind: first.some(({ db }) => MARVIN_KINDS.has(db)) ? 'marvin' : 'other' };
  const found = await couch.documents([MARKER_ID, WORKSPACE_KEY]);
  stopIfNewer(found.get(MARKER_ID));
  const marker = readMarker(found.get(MARKER_ID));
  if (!marker) return { kind: 'other' };
  const workspace = found.get(WORKSPACE_KEY);
  if (!workspace) return { kind: 'claimed' };
  const name = readSynced(workspace)?.value.name ?? 'Synced workspace';
  return { kind: 'listsmith', name: String(name), id: marker.workspaceId };
}

const taken = (): CouchProblem =>
  new CouchProblem(
    'foreign',
    'This database is not empty, so the workspace was not sent to it. Choose an empty one.',
  );

async function claim({ couch, device, workspaceId }: Round): Promise<void> {
  if ((await inspect(couch)).kind !== 'empty') throw taken();
  const [outcome] = await couch.write([toMarkerDocument({ database: device, workspaceId })]);
  if (!outcome || outcome.ok) return;
  if (outcome.error === 'conflict') throw taken();
  throw new CouchProblem('forbidden', `This login may not write to the database. ${outcome.reason}`.trim());
}

async function hasLost(
  couch: Couch,
  { key, generation }: NonNullable<Replica['witness']>,
  winner: CouchDocument | undefined,
): Promise<boolean> {
  if (generationOf(winner?._rev) >= generation) return false;
  if (!winner) return !(await couch.info()).hasPurged;
  // A branch that is alive wins over a longer one that was deleted.
  return (await couch.leaves(key)).every((revision) => generationOf(revision) < generation);
}

/** Throws unless the database is the one that the workspace has been syncing with, and has all that it had. */
export async function checkDatabase(round: Round, { database, witness, uploading }: Replica): Promise<void> {
  const found = await round.couch.documents(witness ? [MARKER_ID, witness.key] : [MARKER_ID]);
  stopIfNewer(found.get(MARKER_ID));
  const actual = readMarker(found.get(MARKER_ID))?.database;
  if (database !== undefined) {
    if (actual !== database) throw replaced('emptied or replaced');
    if (witness && (await hasLost(round.couch, witness, found.get(witness.key))))
      throw replaced('put back to an earlier state');
  } else if (uploading === undefined) {
    if (actual === undefined)
      throw new CouchProblem('foreign', 'This database holds no Listsmith workspace.');
    await updateReplica(round, { database: actual });
  } else {
    if (actual !== round.device) await claim(round);
    await updateReplica(round, { database: round.device });
  }
}
