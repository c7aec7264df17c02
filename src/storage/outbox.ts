import type { Fields } from '../formats/synced/document';
import type { Moment } from '../model/days';
import { type EntryEdit, withValues } from '../model/edit';
import type { Item } from '../model/item';
import { keyOf, WORKSPACE_KEY } from '../model/record-keys';
import { differingCells, isAlike } from './cells';
import type { Change, Shown } from './change';
import type { Writing } from './database';
import { positionsIn, readOutline, recordsIn } from './outline';
import { type Difference, withEdits } from './queued';
import { keysOf, type WorkspaceRecord } from './schema';
import type { Queued, Replica } from './sync-records';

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
  differences: readonly [string, Difference][],
  at: Moment,
): Promise<void> {
  const { workspaceId, known } = replica;
  const serial = nextSerial(replica, at);
  const waiting = await readQueued(
    transaction,
    workspaceId,
    differences.map(([key]) => key),
  );
  const entries = new Map<string, Queued>();
  for (const [index, [key, difference]] of differences.entries()) {
    const queued = entries.get(key) ?? waiting[index] ?? { workspaceId, key, edits: {} };
    entries.set(key, withEdits(queued, difference, { at, serial, known }));
  }
  await Promise.all(
    Array.from(entries.values(), async (queued) => transaction.objectStore('outbox').put(queued)),
  );
  await transaction.objectStore('replicas').put({ ...replica, serial });
}

function keyChangedBy(change: Change): string {
  if (change.kind === 'putList') return keyOf('list', change.list.id);
  return change.kind === 'removeList' ? keyOf('list', change.listId) : WORKSPACE_KEY;
}

/** The record as the page showed it before the changes, which lags behind storage just after a pull. */
function asShown(key: string, record: Fields | undefined, changes: readonly Change[]): Fields | undefined {
  const own = changes.filter((change) => keyChangedBy(change) === key);
  // A list that the first of them makes was not shown at all.
  if (!record || (key !== WORKSPACE_KEY && !own[0]?.shown)) return undefined;
  const { text, ...rest }: Shown = Object.assign({}, ...own.map(({ shown }) => shown).reverse());
  if (text === undefined) return withValues(record, rest);
  const isFilterShown = (record.filter as Fields).text === text;
  return withValues(record, {
    ...rest,
    notices: rest.notices,
    hook: rest.hook,
    ...(!isFilterShown && { filter: { text } }),
  });
}

export interface Queuing {
  noteItem(id: string, difference: Difference<Item>): void;
  noteEntries(edits: readonly EntryEdit[]): void;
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
  const differences: [string, Difference][] = [];
  /** The catalog's entries as their first edits saw them. */
  const entries = new Map<string, object | undefined>();
  return {
    noteItem(id, difference) {
      if (!isAlike(difference.before, difference.after))
        differences.push([keyOf('item', id), difference as Difference<object> as Difference]);
    },
    noteEntries(edits) {
      for (const { collection, id, over } of edits.toReversed()) entries.set(keyOf(collection, id), over);
    },
    async finish(written) {
      const outline = await readOutline(transaction, written);
      const moved = changes.flatMap((change) =>
        change.kind === 'moveList' ? keyOf('list', change.listId) : [],
      );
      const positions = positionsIn(outline, replica.positions, moved);
      const records = recordsIn(outline, positions);
      for (const key of differingCells(old, records)) {
        const [before, after] = [old.get(key), records.get(key)];
        const [record, entry] = [before ?? after, entries.get(key)];
        const shown = entry ? { ...entry, position: record?.position } : asShown(key, record, changes);
        differences.push([key, { before, after, shown }]);
      }
      const at = changes.reduce((latest, change) => Math.max(latest, change.at), 0);
      if (differences.length > 0) await queue(transaction, { ...replica, positions }, differences, at);
    },
  };
}
