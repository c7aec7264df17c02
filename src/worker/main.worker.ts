import { expose } from 'comlink';
import type { Moment } from '../model/days';
import { type PackedDirectory, packDirectory } from '../model/packed-containers';
import { describeFailure } from '../storage/failure';
import { onStorageNews } from '../storage/news';
import { asLoaded, type Loaded, type WorkspaceSummary } from '../storage/workspaces';
import { Answerer } from './answerer';
import { countsDoor } from './counts-door';
import { editingDoor, type Outcome, startEditing } from './editing';
import { lookupsDoor } from './editing-lookups';
import type { Envelope } from './editing-request';
import { exportingDoor } from './exporting';
import { followHooks, hooksDoor } from './hooks-door';
import { importingDoor, takeImport } from './importing';
import * as library from './library';
import { withEverything } from './new-workspace';
import { answerWith } from './open-answerer';
import { rowsDoor } from './rows-door';
import { safetyDoor } from './safety-door';
import { isFollowed, type Link, READ_ONLY, readLink } from './sync-link';

export interface Opened {
  readonly id: string;
  readonly openListId?: string;
  readonly directory: PackedDirectory;
  readonly workspaces: readonly WorkspaceSummary[];
  /** Why it is only in memory, if it is. */
  readonly problem?: string;
  readonly link?: Link;
}

async function show(loaded: Loaded): Promise<Opened> {
  const { id, openListId, data } = loaded;
  // Two tabs can each delete one of the last two lists.
  const next = new Answerer(data.lists.length > 0 ? data : withEverything(data));
  const linking = library.whyUnstored(id) ? undefined : readLink(id);
  const [workspaces, link] = await Promise.all([library.summaries(), linking, library.noteUsed(id)]);
  answerWith(next);
  startEditing(loaded, next.engine);
  followHooks(id);
  return {
    id,
    openListId,
    directory: packDirectory(next.directory()),
    workspaces,
    link,
    problem: library.whyUnstored(id),
  };
}

function explained(error: unknown): never {
  throw new Error(describeFailure(error));
}

const door = {
  openLastUsed: async (now: Moment): Promise<Opened> => show(await library.readLastUsed(now)),
  open: async (id: string): Promise<Opened> => show(await library.read(id).catch(explained)),
  remove: (id: string, now: Moment): Promise<void> => library.remove(id, now).catch(explained),
  recover: library.recover,

  ...importingDoor,
  async finishImport(name: string, now: Moment): Promise<Opened> {
    const taken = takeImport(name, now);
    const workspace = asLoaded(taken.workspace);
    await library.add(workspace, taken.pageTexts);
    return show(workspace);
  },

  ...exportingDoor,
  ...editingDoor,
  // Every edit of items or the catalog comes this way, merges and undos too.
  perform: async (envelope: Envelope, late: boolean): Promise<Outcome> =>
    isFollowed(envelope.workspaceId) ? { refused: READ_ONLY } : editingDoor.perform(envelope, late),
  readLink,
  ...lookupsDoor,
  ...rowsDoor,
  ...countsDoor,
  ...safetyDoor,
  ...hooksDoor,
};

export type Door = typeof door;

onStorageNews((storageNews) => postMessage({ storageNews }));
expose(door);
