import type { Engine } from '../engine/engine';
import { renamesIn } from '../engine/renames';
import type { Rename } from '../language/renames';
import type { Moment } from '../model/days';
import { type DataEdit, entryEditsBetween } from '../model/edit';
import { Refusal } from '../model/edit-request';
import { newId } from '../model/ids';
import { type PackedDirectory, packDirectory } from '../model/packed-containers';
import type { Directory } from '../model/workspace';
import type { Change } from '../storage/change';
import { describeFailure } from '../storage/failure';
import { PageMap } from '../storage/pages';
import { saveChanges } from '../storage/saving';
import { onWriteElsewhere } from '../storage/tabs';
import { type Loaded, type Reading, readSince, type WorkspaceSummary } from '../storage/workspaces';
import { planOf } from './editing-plan';
import type { Envelope, Replay, Targets } from './editing-request';
import { madeOverShown } from './editing-shown';
import * as library from './library';

type Names = Pick<PackedDirectory, 'catalog' | 'containers' | 'statuses' | 'doneStatuses'>;

/** What the page must learn after items or the catalog have changed. */
export interface Changed {
  /** Only the parts that differ from what the page has. */
  readonly names: Partial<Names>;
  readonly itemCount: number;
}

export interface Performed extends Changed {
  readonly renames: readonly Rename[];
  /** How many of its targets changed, with those below that were deleted or archived along. */
  readonly affected?: number;
  /** Absent when the request was itself an undo or a redo. */
  readonly replays?: { readonly undo: Replay; readonly redo: Replay };
}

export type Outcome = { readonly performed?: Performed; readonly refused?: string };

export interface CaughtUp {
  readonly workspaces: readonly WorkspaceSummary[];
  /** Absent when the open workspace is not in storage. */
  readonly stored?: Pick<Directory, 'lists' | 'settings'>;
  readonly changed?: Changed;
  readonly isDeleted?: boolean;
}

interface Open extends Pick<Loaded, 'id' | 'pageMap' | 'requestIds'> {
  readonly engine: Engine;
  /** Large edits that the page may yet undo or redo. */
  readonly kept: Map<string, DataEdit>;
  sent: Names;
}

/** An edit of more items than this does not travel to the page. */
export const MOST_ITEMS_SENT = 100;

let open: Open | undefined;
/** Edits that are shown and not yet committed, oldest first, by the id of their request. */
const uncommitted = new Map<string, { readonly workspaceId: string; readonly edit: DataEdit }>();

function applyUncommitted({ id, engine }: Open): void {
  for (const { workspaceId, edit } of uncommitted.values()) if (workspaceId === id) engine.apply(edit);
}

export function startEditing({ id, pageMap, requestIds }: Loaded, engine: Engine): void {
  open = { id, pageMap, requestIds, engine, kept: new Map(), sent: packDirectory(engine.directory()) };
  applyUncommitted(open);
  open.sent = packDirectory(engine.directory());
}

function changesFor(editing: Open): Changed {
  const { catalog, containers, statuses, doneStatuses } = packDirectory(editing.engine.directory());
  const names = { catalog, containers, statuses, doneStatuses };
  const changed = Object.entries(names).filter(
    ([part, value]) => value !== editing.sent[part as keyof Names],
  );
  editing.sent = names;
  return { names: Object.fromEntries(changed), itemCount: editing.engine.store.size };
}

async function idsOf(
  engine: Engine,
  targets: Targets,
  at: Moment,
  late: boolean,
): Promise<readonly string[]> {
  if (!('clock' in targets)) return targets;
  const ids = (await engine.run(targets)).matchIds();
  // What has changed since the request was made need not have been among its matches.
  return late ? ids.filter((id) => (engine.store.withId(id)?.updatedAt ?? 0) <= at) : ids;
}

function replayOf({ kept }: Open, edit: DataEdit, key: string): Replay {
  if (edit.items.length <= MOST_ITEMS_SENT) return { kind: 'apply', edit };
  kept.set(key, edit);
  return { kind: 'applyKept', key };
}

/** Holds an edit of the open workspace until a request names the key. */
export function keepEdit(edit: DataEdit): string {
  const key = newId();
  open?.kept.set(key, edit);
  return key;
}

async function carryOut(
  editing: Open,
  { id, at, request }: Envelope,
  late: boolean,
): Promise<Performed | undefined> {
  const { engine } = editing;
  const commit = (edit: DataEdit): Performed => {
    const renames = renamesIn(engine, edit);
    uncommitted.set(id, { workspaceId: editing.id, edit: madeOverShown(edit, request, engine) });
    engine.apply(edit);
    return { renames, ...changesFor(editing) };
  };
  if (request.kind === 'apply') {
    if (!('inverse' in request)) return commit(request.edit);
    const { kind, edit, inverse } = request;
    return { ...commit(edit), replays: { undo: { kind, edit: inverse }, redo: { kind, edit } } };
  }
  if (request.kind === 'applyKept') {
    const edit = editing.kept.get(request.key);
    if (!edit) throw new Refusal('It was held only in memory, so nothing of it was stored.');
    if (!('undoKey' in request)) return commit(edit);
    const { kind, key, undoKey } = request;
    return { ...commit(edit), replays: { undo: { kind, key: undoKey }, redo: { kind, key } } };
  }
  const ids = 'targets' in request ? await idsOf(engine, request.targets, at, late) : [];
  const { edit, inverse } = planOf(engine, request, ids, at);
  if (edit.items.length + edit.entries.length === 0) return undefined;
  const replays = {
    undo: replayOf(editing, inverse, `undo ${id}`),
    redo: replayOf(editing, edit, `redo ${id}`),
  };
  const targeted = new Set(ids);
  const affected = edit.items.filter(
    (one) => targeted.has(one.id) || 'remove' in one || ('set' in one && 'archived' in one.set),
  ).length;
  return { ...commit(edit), replays, affected };
}

/** Shows the edit in the engine; `save` stores it. A `late` request was left behind by a closed page. */
async function perform(envelope: Envelope, late: boolean): Promise<Outcome> {
  if (open?.id !== envelope.workspaceId) return { refused: 'Its workspace is no longer open.' };
  if (late && open.requestIds?.includes(envelope.id)) return {};
  try {
    return { performed: await carryOut(open, envelope, late) };
  } catch (error) {
    return { refused: error instanceof Error ? error.message : String(error) };
  }
}

/** Resolves to why the changes are not stored, or to undefined once they are. */
async function save(id: string, changes: readonly Change[], retry: boolean): Promise<string | undefined> {
  if (retry) await library.retryAdding(id);
  const unstored = library.whyUnstored(id);
  if (unstored) return unstored;
  const requestIds = new Set(changes.flatMap((change) => (change.kind === 'request' ? change.id : [])));
  const edits = new Map(
    [...uncommitted].flatMap(([key, { edit }]) => (requestIds.has(key) ? [[key, edit]] : [])),
  );
  // After a restart an edit can be lost, or stored already. Either way its parts must not be written now.
  const whole = changes.filter(({ partOf }) => partOf === undefined || edits.has(partOf));
  try {
    await saveChanges(id, whole, edits, open?.id === id ? open.pageMap : new PageMap());
  } catch (error) {
    return describeFailure(error);
  }
  for (const key of requestIds) uncommitted.delete(key);
  return undefined;
}

/** Makes the engine hold what is stored, with this tab's uncommitted edits on top. */
function adopt(editing: Open, { pages, catalog }: Reading): boolean {
  const { engine, pageMap } = editing;
  const items = pageMap.adopt(pages, (id) => engine.store.withId(id));
  const entries = entryEditsBetween(engine.catalog, catalog);
  if (items.length + entries.length === 0) return false;
  engine.apply({ items, entries });
  applyUncommitted(editing);
  return true;
}

/** Reads what other tabs have written. The page calls it only while it has no save under way. */
async function catchUp(id: string): Promise<CaughtUp> {
  const editing = open;
  const workspaces = await library.summaries();
  if (editing?.id !== id || library.whyUnstored(id)) return { workspaces };
  const reading = await readSince(id, editing.pageMap);
  if (!reading) return { workspaces, isDeleted: true };
  const { lists, settings } = reading;
  return {
    workspaces,
    stored: { lists, settings },
    changed: adopt(editing, reading) ? changesFor(editing) : undefined,
  };
}

export const editingDoor = {
  perform,
  save,
  catchUp,
  onWriteElsewhere,
  forgetKept: (key: string): void => void open?.kept.delete(key),
};
