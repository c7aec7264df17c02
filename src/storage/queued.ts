import type { Fields } from '../formats/synced/document';
import { cellsOf, differingCells, EXISTS, isAlike, withCell } from './cells';
import type { Queued, QueuedEdit } from './sync-records';

/** What an edit did to a stored record. Undefined stands for one that is not there. */
export interface Difference<Value = Fields> {
  readonly before: Value | undefined;
  readonly after: Value | undefined;
  /** What the user saw of it, which lags behind storage just after a pull. */
  readonly shown?: Value;
}

/** The outbox's entry with one more edit in it. */
export function withEdits(
  queued: Queued,
  { before, after, shown }: Difference,
  stamp: Omit<QueuedEdit, 'before'>,
): Queued {
  // A deletion that is undone before it is sent leaves the fields as they were.
  const last = before ?? (queued.isDeleted ? queued.value : shown);
  const [stored, seen, cells] = [cellsOf(last), cellsOf(shown ?? last), cellsOf(after)];
  const edits = new Map(Object.entries(queued.edits));
  const note = (cell: string, value: unknown): void => {
    const first = edits.get(cell) ?? { before: value, known: stamp.known };
    edits.set(cell, {
      ...stamp,
      before: first.before,
      known: first.known,
      ...(!last && { isInitial: true }),
    });
  };
  if (!before || !after) note(EXISTS, before || shown ? true : undefined);
  if (after) {
    // A set is written whole, so a stale page can drop a member that its user never saw. That is no edit.
    for (const cell of differingCells(stored, cells))
      if (edits.has(cell) || !isAlike(seen.get(cell), cells.get(cell))) note(cell, seen.get(cell));
    return { ...queued, value: after, isDeleted: false, edits: Object.fromEntries(edits) };
  }
  const value = Object.keys(queued.edits).reduce(
    (record, cell) => withCell(record, cell, stored.get(cell)),
    shown ?? before ?? {},
  );
  return { ...queued, value, isDeleted: true, edits: Object.fromEntries(edits) };
}
