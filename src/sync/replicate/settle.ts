import type { Fields, Synced } from '../../formats/synced/document';
import type { Catalog } from '../../model/catalog';
import { cellsOf, EXISTS, withCell } from '../../storage/cells';
import type { Queued } from '../../storage/sync-records';
import { unmerged } from './merge';
import { usedBy } from './references';

export interface Settled {
  /** What the device now holds: the server's record, with its unsent edits on top. */
  readonly local: Fields | undefined;
  /** What is still to be sent. */
  readonly rest?: Queued;
  readonly doubts: readonly string[];
}

function doubtsAfter(
  theirs: Synced,
  { key, edits }: Queued,
  sent: readonly string[],
  device: string,
  catalog: Catalog,
): string[] {
  if (sent.length === 0) return [];
  if (theirs.deleted) return [key];
  const [, author, serial = 0] = theirs.edited?.[EXISTS] ?? [];
  const isBack =
    sent.includes(EXISTS) || (author === device && sent.some((cell) => (edits[cell]?.serial ?? 0) <= serial));
  return usedBy(theirs.value, catalog, isBack ? undefined : sent);
}

/** Takes in what the server has, pulled or just pushed. Undefined stands for a document that was erased there. */
export function settle(
  theirs: Synced | undefined,
  queued: Queued,
  device: string,
  catalog: Catalog,
): Settled {
  const live = theirs?.deleted ? undefined : theirs?.value;
  const edits = unmerged(theirs, queued, device);
  const sent = Object.keys(queued.edits).filter((cell) => !edits.has(cell));
  const doubts = theirs ? doubtsAfter(theirs, queued, sent, device, catalog) : [];
  const dismissed =
    queued.dismissed?.filter((id) => theirs?.overruled?.some((loser) => loser.id === id)) ?? [];
  const { workspaceId, key, value, isDeleted, isRescue } = queued;
  const refused = sent.length > 0 ? undefined : queued.refused;
  const rest = { workspaceId, key, edits: Object.fromEntries(edits), dismissed, refused };
  if (edits.size === 0) return { local: live, rest: dismissed.length > 0 ? rest : undefined, doubts };

  // A deletion keeps the value that it saw, which is how the merge tells an edit that it did not.
  if (isDeleted) return { local: undefined, rest: { ...rest, value, isDeleted }, doubts };
  const own = cellsOf(value);
  const cells = [...edits.keys()].filter((cell) => cell !== EXISTS);
  const local = live ? cells.reduce((record, cell) => withCell(record, cell, own.get(cell)), live) : value;
  return { local, rest: { ...rest, value: local, isRescue }, doubts };
}
