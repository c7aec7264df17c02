import type { Fields, Loser, Stamp, Synced } from '../../formats/synced/document';
import { isObject } from '../../model/shapes';
import { cellsOf, differingCells, EXISTS, isAlike, withCell } from '../../storage/cells';
import type { Queued, QueuedEdit } from '../../storage/sync-records';

/** They follow from other edits or only arrange things, so a value of theirs that loses is not worth telling. */
const QUIET = new Set([
  'updatedAt',
  'workedOnAt',
  'doneAt',
  'firstScheduled',
  'rank',
  'position',
  'options.collapsed',
]);

const NEVER: Stamp = [0, '', 0];

function isLater([at, device]: Stamp, [otherAt, otherDevice]: Stamp): boolean {
  return at > otherAt || (at === otherAt && device > otherDevice);
}

function loserOf(field: string, value: unknown, [at, device, serial]: Stamp): Loser[] {
  return QUIET.has(field)
    ? []
    : [{ id: `${device}-${serial}-${field}`, field, ...(value !== undefined && { value }), at }];
}

/** Of a filter that storage no longer held, only the text that was shown is known. */
function isAsShown(cell: string, shown: unknown, value: unknown): boolean {
  const isTextOnly = cell === 'filter' && isObject(shown) && isObject(value) && !('tree' in shown);
  return isTextOnly ? shown.text === value.text : isAlike(shown, value);
}

function distinct(losers: readonly Loser[]): Loser[] {
  return [...new Map(losers.map((loser) => [loser.id, loser])).values()];
}

function hasMerged({ merged }: Pick<Synced, 'merged'>, device: string, serial: number): boolean {
  return serial <= (merged?.[device] ?? 0);
}

/** The edits that the document does not have yet. It can have them unbeknown, if a reply was lost. */
export function unmerged(
  theirs: Synced | undefined,
  queued: Queued,
  device: string,
): Map<string, QueuedEdit> {
  return new Map(
    Object.entries(queued.edits).filter(([, { serial }]) => !hasMerged(theirs ?? {}, device, serial)),
  );
}

/** What stands for a document that was deleted on the server itself, and so has lost its value. */
export function erased(value: Fields): Synced {
  return { value, deleted: true };
}

/** The server's record with this device's edits in it. */
export function merge(
  theirs: Synced | undefined,
  queued: Queued & { value: Fields },
  device: string,
): Synced {
  const edits = unmerged(theirs, queued, device);
  const [own, other] = [cellsOf(queued.value), cellsOf(theirs?.value)];
  const stamps = new Map(Object.entries(theirs?.edited ?? {}));
  const stampOf = ({ at, serial }: QueuedEdit): Stamp => [at, device, serial];
  const existence = edits.get(EXISTS);
  const isFresh = !theirs || (theirs.deleted === true && existence !== undefined && !existence.before);

  /** Whether another device has given the cell a value that this one had not received when it made the edit. */
  const isUnseen = (cell: string, { known }: QueuedEdit): boolean => {
    const [at, author] = stamps.get(cell) ?? NEVER;
    const before = edits.has(cell) ? edits.get(cell)?.before : own.get(cell);
    return (
      !isFresh &&
      author !== device &&
      (at > known || (cell !== EXISTS && !isAsShown(cell, before, other.get(cell))))
    );
  };

  const losers: Loser[] = [];
  let deleted = theirs?.deleted === true;
  let decisive = existence;
  if (existence && queued.isDeleted) {
    const cells = new Set([...own.keys(), ...other.keys(), ...stamps.keys()]);
    // A device gives a position to a record that came without one.
    if (!other.has('position')) cells.delete('position');
    deleted ||= ![...cells].some((cell) => isUnseen(cell, existence));
    if (!deleted) {
      losers.push(...loserOf(EXISTS, undefined, stampOf(existence)));
      decisive = undefined;
    }
  } else if (deleted && edits.size > 0) {
    deleted = false;
    decisive = [...edits.values()].reduce((last, edit) => (edit.serial > last.serial ? edit : last));
    const deletion = stamps.get(EXISTS) ?? [decisive.at, '', decisive.serial];
    const isUndo = isFresh || (deletion[1] === device && !queued.isRescue);
    if (!isUndo) losers.push(...loserOf(EXISTS, undefined, deletion));
  }

  const wasHere = theirs?.deleted === true || theirs?.merged?.[device] !== undefined;
  let value = theirs && !isFresh ? theirs.value : queued.value;
  for (const [cell, edit] of edits) {
    if (cell === EXISTS) continue;
    const [stamp, rival] = [stampOf(edit), stamps.get(cell) ?? NEVER];
    // Undoing a deletion writes every field, but is no edit of them that could beat another device's.
    const isPutBack = wasHere && !existence?.before && (edit.isInitial || edit.serial === existence?.serial);
    if (isPutBack && isAlike(own.get(cell), other.get(cell))) continue;
    const isContested = isUnseen(cell, edit);
    const wins = !isContested || (!isPutBack && isLater(stamp, rival));
    // What was only put back is what the other device saw and chose to replace.
    if (isContested && !(isPutBack && edit.isInitial) && !isAlike(own.get(cell), other.get(cell)))
      losers.push(...(wins ? loserOf(cell, other.get(cell), rival) : loserOf(cell, own.get(cell), stamp)));
    if (!wins) continue;
    value = withCell(value, cell, own.get(cell));
    stamps.set(cell, stamp);
  }
  if (decisive) stamps.set(EXISTS, stampOf(decisive));

  const isUndone = existence !== undefined && !queued.isDeleted && !queued.isRescue;
  const isMoot = (deletionId: string): boolean =>
    deleted || (isUndone && deletionId.startsWith(`${device}-`));
  const stands = ({ id, field }: Loser): boolean =>
    !queued.dismissed?.includes(id) && !(field === EXISTS && isMoot(id));
  const serials = Array.from(edits.values(), ({ serial }) => serial);
  return {
    value,
    deleted,
    edited: Object.fromEntries(stamps),
    merged: { ...theirs?.merged, ...(edits.size > 0 && { [device]: Math.max(...serials) }) },
    overruled: distinct([...(theirs?.overruled ?? []).filter(stands), ...losers]),
  };
}

/** One record from two revisions, neither of which follows the other: two servers took them and then replicated. */
export function mergeBranches(left: Synced, right: Synced): Synced {
  const [leftStamps, rightStamps] = [left, right].map(
    ({ edited }) => new Map(Object.entries(edited ?? {})),
  ) as [Map<string, Stamp>, Map<string, Stamp>];
  const [leftCells, rightCells] = [cellsOf(left.value), cellsOf(right.value)];
  const isNews = (to: Synced, [, device, serial]: Stamp = NEVER): boolean => !hasMerged(to, device, serial);
  const losers = [...(left.overruled ?? []), ...(right.overruled ?? [])];
  const stamps = new Map(leftStamps);
  const differing = new Set(differingCells(leftCells, rightCells));
  let { value } = left;
  for (const cell of new Set([...differing, ...rightStamps.keys()])) {
    const [ours, theirs] = [leftStamps.get(cell) ?? NEVER, rightStamps.get(cell) ?? NEVER];
    const isContested = isNews(right, ours) === isNews(left, theirs);
    const rightWins = isContested ? isLater(theirs, ours) : isNews(left, theirs);
    if (isContested && differing.has(cell))
      losers.push(
        ...(rightWins
          ? loserOf(cell, leftCells.get(cell), ours)
          : loserOf(cell, rightCells.get(cell), theirs)),
      );
    if (!rightWins) continue;
    stamps.set(cell, theirs);
    if (differing.has(cell)) value = withCell(value, cell, rightCells.get(cell));
  }

  const [gone, other] = left.deleted ? [left, right] : [right, left];
  const deleted =
    gone.deleted &&
    (other.deleted || !Object.values(other.edited ?? {}).some((stamp) => isNews(gone, stamp)));
  const deletion = gone.edited?.[EXISTS];
  if (gone.deleted && !deleted && deletion && isNews(other, deletion))
    losers.push(...loserOf(EXISTS, undefined, deletion));

  const merged = { ...left.merged };
  for (const [device, serial] of Object.entries(right.merged ?? {}))
    if (!hasMerged(left, device, serial)) merged[device] = serial;
  return { value, deleted, edited: Object.fromEntries(stamps), merged, overruled: distinct(losers) };
}
