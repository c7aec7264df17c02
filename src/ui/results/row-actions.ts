import type { ItemRow, Row } from '../../engine/query';
import { completeItems, deleteItems, type Target } from '../../state/items';
import { useResults } from '../../state/results-store';
import { clearPicked, showItem, useSelection } from '../../state/selection';
import { isReadOnly } from '../../state/sync-store';
import { toggleBranch, toggleGroup } from '../../state/view';
import { worker } from '../../worker/client';
import { counted } from '../counted';
import { report } from '../item/actions';
import { confirmDeletingItems } from '../manage/confirm-deletion';
import { announce, focusSpot, useGrid } from './grid-store';
import { WHOLE_ROW } from './navigation';

export const nameOf = ({ title }: Pick<ItemRow, 'title'>): string => `“${title || 'Untitled'}”`;

/** Undefined for a row with nothing to fold. */
export const isExpanded = (row: Row): boolean | undefined =>
  row.kind === 'group' ? row.expanded : row.branch?.expanded;

export function toggleFold(row: Row): void {
  (row.kind === 'group' ? toggleGroup : toggleBranch)(row.id);
}

export function isPicked(picked: ReadonlySet<string> | 'all', row: ItemRow): boolean {
  return picked === 'all' ? !row.branch?.isContext : picked.has(row.id);
}

/** Undefined when the results have changed under "every match". */
export async function pickedIds(): Promise<string[] | undefined> {
  const { picked } = useSelection.getState();
  return picked === 'all' ? worker.matchIds(useResults.getState().ticket) : [...picked];
}

function pick(ids: Iterable<string>): void {
  const picked = new Set(ids);
  useSelection.setState({ picked });
  announce(`${counted(picked.size, 'item')} picked.`);
}

export function pickAll(): void {
  useSelection.setState({ picked: 'all' });
  announce(`${counted(useResults.getState().summary?.totalCount ?? 0, 'match', 'matches')} picked.`);
}

export async function togglePicked(id: string): Promise<void> {
  const ids = await pickedIds();
  if (ids) pick(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]);
}

/** From the anchor to the spot, whether or not the rows between have been drawn. */
export async function pickRange(): Promise<void> {
  const { anchor, row } = useGrid.getState();
  const ids = await worker.idsBetween(
    useResults.getState().ticket,
    Math.min(anchor, row),
    Math.max(anchor, row) + 1,
  );
  if (ids) pick(ids);
}

type Modifiers = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>;

export function clickRow(row: Row, position: number, { shiftKey, ctrlKey, metaKey }: Modifiers): void {
  const { followed, picking } = useGrid.getState();
  const { picked, activeId } = useSelection.getState();
  focusSpot({ row: position, column: WHOLE_ROW }, shiftKey);
  if (row.kind === 'group') {
    toggleFold(row);
  } else if (shiftKey) {
    void pickRange();
  } else if (ctrlKey || metaKey || picking) {
    // As in a file manager, the row that was clicked before is the first of several.
    const isSecond = !picking && picked !== 'all' && picked.size === 0 && activeId !== row.id;
    if (isSecond && followed && followed.id === activeId) pick([followed.id, row.id]);
    else void togglePicked(row.id);
  } else {
    clearPicked();
    showItem(row.id);
  }
}

interface Subject {
  readonly target: Target;
  readonly name: string;
  readonly count: number;
}

const alone = (row: ItemRow): Subject => ({ target: [row.id], name: nameOf(row), count: 1 });

/** A key acts on what is picked, and with nothing picked on the row at the spot. */
function subjectOf(row: Row | undefined): Subject | undefined {
  const { picked } = useSelection.getState();
  const count = picked === 'all' ? (useResults.getState().summary?.totalCount ?? 0) : picked.size;
  if (count > 0) return { target: picked, name: counted(count, 'item'), count };
  return row?.kind === 'item' ? alone(row) : undefined;
}

function complete({ target, name }: Subject, done: boolean): void {
  void report(
    () => completeItems(target, done),
    () => `${done ? 'Completed' : 'Reopened'} ${name}.`,
  );
}

export function toggleDone(row: ItemRow): void {
  complete(alone(row), !row.done);
}

export function completeByKey(row: Row | undefined): void {
  const subject = subjectOf(row);
  if (subject) complete(subject, !(row?.kind === 'item' && row.done));
  clearPicked();
}

async function remove({ target, name, count }: Subject): Promise<void> {
  // There is nothing to confirm where the answer will be a refusal.
  if (!isReadOnly() && !(await confirmDeletingItems(target))) return;
  void report(
    () => deleteItems(target),
    (changed) =>
      `Deleted ${name}${changed > count ? ` and ${counted(changed - count, 'item')} inside` : ''}.`,
  );
  clearPicked();
}

export function deleteByKey(row: Row | undefined): void {
  const subject = subjectOf(row);
  if (subject) void remove(subject);
}
