import { type Fields, type Loser, readSynced, toDocument } from '../formats/synced/document';
import type { Moment } from '../model/days';
import { idOf, kindOf, type RecordKind } from '../model/record-keys';
import { cellsOf, EXISTS, partsOf, withCell } from './cells';
import { connect, write } from './database';
import { keysOf } from './schema';

interface Subject {
  readonly kind: RecordKind;
  readonly recordId: string;
  /** The record's title or name. */
  readonly title: string;
}

/** An edit that lost a conflict. */
export interface Overruled extends Subject {
  readonly id: string;
  /** The edit was a deletion, and the record stayed. Then there is no field or value. */
  readonly isDeletion: boolean;
  /** The record has been deleted since, so the value can be seen but not restored. */
  readonly isGone: boolean;
  /** As the model names it. The value of a list's `filter` is `{ text, tree }`, with the tree as JSON. */
  readonly field: string;
  /** The key within `fields`, `settings` or `options`, or the member of a set such as `labelIds`. */
  readonly member?: string;
  /** Undefined if the edit cleared the field. For a member of a set, it is otherwise true. */
  readonly value: unknown;
  readonly current: unknown;
  readonly at: Moment;
}

export interface Refused extends Subject {
  readonly reason: string;
}

function subjectOf(key: string, value: Fields = {}): Subject {
  return {
    kind: kindOf(key) as RecordKind,
    recordId: idOf(key),
    title: String(value.title ?? value.name ?? ''),
  };
}

/** It came from the server, and restoring it must not damage the record. */
function isSound(key: string, record: Fields, { field, value }: Loser): boolean {
  return (
    field === EXISTS || readSynced(toDocument(key, { value: withCell(record, field, value) })) !== undefined
  );
}

/** The latest first. */
export async function readOverruled(workspaceId: string): Promise<Overruled[]> {
  const transaction = (await connect()).transaction(['overruled', 'outbox']);
  const received = await transaction.objectStore('overruled').getAll(keysOf(workspaceId));
  // An edit that is not sent yet is newer than what was received.
  const records = await Promise.all(
    received.map(async (record) => {
      const queued = await transaction.objectStore('outbox').get([workspaceId, record.key]);
      return queued?.value
        ? { ...record, value: queued.value, isDeleted: queued.isDeleted === true }
        : record;
    }),
  );
  const all = records.flatMap(({ key, value: record, isDeleted, losers }) =>
    losers
      .filter((loser) => isSound(key, record, loser))
      .map(({ id, field: cell, value, at }) => {
        const [field, member] = partsOf(cell);
        const current = cellsOf(record).get(cell);
        const state = { isDeletion: cell === EXISTS, isGone: isDeleted };
        return { ...subjectOf(key, record), ...state, id: `${key} ${id}`, field, member, value, current, at };
      }),
  );
  return all.sort((left, right) => right.at - left.at);
}

/** Takes them off the list, on every device. */
export function dismissOverruled(workspaceId: string, ids: readonly string[]): Promise<void> {
  return write(async (transaction) => {
    const [overruled, outbox] = [transaction.objectStore('overruled'), transaction.objectStore('outbox')];
    for (const whole of ids) {
      const key = whole.slice(0, whole.indexOf(' '));
      const id = whole.slice(key.length + 1);
      const record = await overruled.get([workspaceId, key]);
      if (!record) continue;
      const losers = record.losers.filter((loser) => loser.id !== id);
      await (losers.length > 0 ? overruled.put({ ...record, losers }) : overruled.delete([workspaceId, key]));
      const queued = (await outbox.get([workspaceId, key])) ?? { workspaceId, key, edits: {} };
      await outbox.put({ ...queued, dismissed: [...(queued.dismissed ?? []), id] });
    }
  });
}

/** The records that the server would not take. They stay queued, and each round offers them again. */
export async function readRefused(workspaceId: string): Promise<Refused[]> {
  const queued = await (await connect()).getAll('outbox', keysOf(workspaceId));
  return queued.flatMap(({ key, value, refused }) =>
    refused === undefined ? [] : { ...subjectOf(key, value), reason: refused },
  );
}
