import type { Fields } from '../formats/synced/document';
import type { Moment } from '../model/days';
import { keyOf } from '../model/record-keys';
import { cellsOf, differingCells, EXISTS } from './cells';
import type { Change } from './change';
import type { Writing } from './database';
import { positionsIn, readOutline, recordsIn } from './outline';
import { keysOf, type WorkspaceRecord } from './schema';
import type { Queued, QueuedEdit, Replica } from './sync-records';

/** What a transaction did to a record. Undefined stands for one that is not there. */
export interface Difference {
  readonly before: Fields | undefined;
  readonly after: Fields | undefined;
}

/** The entry with these edits added; undefined if there are none. */
function withEdits(
  queued: Queued,
  { before, after }: Difference,
  stamp: Omit<QueuedEdit, 'before'>,
): Queued | undefined {
  // A deletion that is undone before it is sent leaves the fields as they were.
  const last = before ?? (queued.isDeleted ? queued.value : undefined);
  const value = after ?? before;
  if (!value) return undefined;
  const [old, cells] = [cellsOf(last), cellsOf(value)];
  if (before) old.set(EXISTS, true);
  if (after) cells.set(EXISTS, true);
  const edited = differingCells(old, cells);
  if (edited.length === 0) return undefined;
  const edits = new Map(Object.entries(queued.edits));
  for (const cell of edited) {
    const first = edits.get(cell) ?? { before: old.get(cell), known: stamp.known };
    edits.set(cell, { ...first, at: stamp.at, serial: stamp.serial });
  }
  return { ...queued, value, isDeleted: !after, edits: Object.fromEntries(edits) };
}

/** Looks the keys up only if the store has anything of the workspace, which it mostly has not. */
export async function readQueued(
  transaction: Writing,
  id: string,
  keys: readonly string[],
): Promise<(Queued | undefined)[]> {
  const outbox = transaction.objectStore('outbox');
  return (await outbox.getKey(keysOf(id))) ? Promise.all(keys.map((key) => outbox.get([id, key]))) : [];
}

/** With the time as its floor, a number is not used twice even if storage is put back to an earlier state. */
export function nextSerial({ serial }: Replica, at: Moment): number {
  return Math.max(serial + 1, at);
}

async function queue(
  transaction: Writing,
  replica: Replica,
  differences: ReadonlyMap<string, Difference>,
  at: Moment,
): Promise<void> {
  const { workspaceId, known } = replica;
  const serial = nextSerial(replica, at);
  const waiting = await readQueued(transaction, workspaceId, [...differences.keys()]);
  const overruled = transaction.objectStore('overruled');
  const hasDeletions = [...differences.values()].some(({ after }) => !after);
  const shown = new Map(
    (hasDeletions ? await overruled.getAll(keysOf(workspaceId)) : []).map(({ key, losers }) => [key, losers]),
  );
  const writes = [...differences].flatMap(([key, difference], index): Promise<unknown>[] => {
    const queued = withEdits(waiting[index] ?? { workspaceId, key, edits: {} }, difference, {
      at,
      serial,
      known,
    });
    if (!queued) return [];
    const losers = queued.isDeleted && shown.get(key);
    if (!losers) return [transaction.objectStore('outbox').put(queued)];
    // The conflicts that the user could see go with the record.
    const dismissed = [...(queued.dismissed ?? []), ...losers.map(({ id }) => id)];
    return [
      transaction.objectStore('outbox').put({ ...queued, dismissed }),
      overruled.delete([workspaceId, key]),
    ];
  });
  await Promise.all(writes);
  await transaction.objectStore('replicas').put({ ...replica, serial });
}

/** A page holds a filter back from other devices' edits while it is typed in, so it may not have shown what is stored. */
function asShown(records: Map<string, Fields>, changes: readonly Change[]): void {
  for (const change of changes.toReversed()) {
    if (change.kind !== 'putList' || change.textBefore === undefined) continue;
    const key = keyOf('list', change.list.id);
    const list = records.get(key);
    if (list && (list.filter as Fields).text !== change.textBefore)
      records.set(key, { ...list, filter: { text: change.textBefore } });
  }
}

export interface Queuing {
  noteItem(id: string, before: object | undefined, after: object | undefined): void;
  /** Adds to the outbox all that has changed since the start. */
  finish(workspace: WorkspaceRecord): Promise<void>;
}

/** Call it before the changes are written. Undefined if the workspace is not synced. */
export async function startQueuing(
  transaction: Writing,
  workspace: WorkspaceRecord,
  changes: readonly Change[],
): Promise<Queuing | undefined> {
  const replica = await transaction.objectStore('replicas').get(workspace.id);
  if (!replica) return undefined;
  const old = recordsIn(await readOutline(transaction, workspace), replica.positions);
  asShown(old, changes);
  const differences = new Map<string, Difference>();
  return {
    noteItem(id, before, after) {
      const key = keyOf('item', id);
      differences.set(key, { before, ...differences.get(key), after } as Difference);
    },
    async finish(written) {
      const outline = await readOutline(transaction, written);
      const moved = changes.flatMap((change) =>
        change.kind === 'moveList' ? keyOf('list', change.listId) : [],
      );
      const positions = positionsIn(outline, replica.positions, moved);
      const records = recordsIn(outline, positions);
      for (const key of differingCells(old, records))
        differences.set(key, { before: old.get(key), after: records.get(key) });
      const at = changes.reduce((latest, change) => Math.max(latest, change.at), 0);
      if (differences.size > 0) await queue(transaction, { ...replica, positions }, differences, at);
    },
  };
}
