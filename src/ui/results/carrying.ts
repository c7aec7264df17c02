import { create } from 'zustand';
import type { ItemRow, Row } from '../../engine/query';
import type { Drop, DropPlace, Plan } from '../../engine/rows/drops';
import { moveItems, placeInPackage } from '../../state/items';
import { useSelection } from '../../state/selection';
import { isReadOnly } from '../../state/sync-store';
import { useWorkspace } from '../../state/workspace-store';
import { worker } from '../../worker/client';
import { counted } from '../counted';
import { showToast } from '../kit';
import { announce, keyOf } from './grid-store';
import { isPicked, nameOf, pickedIds, toggleFold } from './row-actions';

interface Load {
  readonly row: ItemRow;
  /** The row's item, or everything picked if it is among that. */
  readonly ids: Promise<readonly string[]>;
  readonly name: string;
}

export interface Aim {
  readonly row: ItemRow;
  readonly place: DropPlace;
}

/** Items on their way through the tree, by pointer or by keyboard. Nothing changes until the drop. */
interface Carry {
  readonly load?: Load;
  readonly byKeyboard?: boolean;
  readonly aim?: Aim;
  /** What the drop would do, or why it would not. */
  readonly prospect?: string;
  readonly isRefused?: boolean;
}

export const useCarry = create<Carry>(() => ({}));

function loadOf(row: ItemRow): Load {
  const { picked } = useSelection.getState();
  if (!isPicked(picked, row) || (picked !== 'all' && picked.size === 1)) {
    return { row, ids: Promise.resolve([row.id]), name: nameOf(row) };
  }
  const name = picked === 'all' ? 'every match' : counted(picked.size, 'item');
  return { row, ids: pickedIds().then((ids) => ids ?? []), name };
}

async function planFor(
  { row, ids }: Load,
  place: DropPlace,
  target: Pick<ItemRow, 'id' | 'branch'>,
): Promise<Plan> {
  const drop: Drop = {
    ids: await ids,
    place,
    targetId: target.id,
    fromPlacedRow: row.branch?.isPlaced,
    ontoPlacedRow: target.branch?.isPlaced,
    sorted: useWorkspace.getState().options.sort.length > 0,
  };
  return worker.planDrop(drop);
}

function wordsFor(plan: Plan, where: string): string {
  if (plan.kind === 'package') return `into the package ${nameOf(plan)}, with the same parent`;
  return plan.kind === 'unpackage' ? 'out of the package, with the same parent' : where;
}

/** Resolves to whether it was done. */
async function carryOut(load: Load, plan: Plan, where: string): Promise<boolean> {
  const ids = await load.ids;
  let refused: string | undefined;
  if (plan.kind === 'refusal') refused = plan.reason;
  else if (plan.kind === 'move') refused = await moveItems(ids, plan.destination);
  else refused = await placeInPackage(ids, plan.kind === 'package' ? plan.packageId : undefined);
  if (refused === undefined) announce(`Moved ${load.name} ${wordsFor(plan, where)}.`);
  else showToast(`Not moved. ${refused}`);
  return refused === undefined;
}

export function pickUp(row: ItemRow, byKeyboard: boolean): void {
  if (isReadOnly()) return;
  const load = loadOf(row);
  useCarry.setState({ load, byKeyboard }, true);
  const help = byKeyboard
    ? ' Up and Down choose a row, Left and Right a place. Enter drops, Escape cancels.'
    : '';
  announce(`Picked up ${load.name}.${help}`);
}

/** Over nothing, or over the row that was picked up, a drop changes nothing. */
export function aimAt(row: Row | undefined, place: DropPlace): void {
  const { load, aim: before } = useCarry.getState();
  if (!load || (before && before.row === row && before.place === place)) return;
  const aim = row?.kind === 'item' && keyOf(row) !== keyOf(load.row) ? { row, place } : undefined;
  useCarry.setState({ aim, prospect: undefined, isRefused: false });
  if (!aim) return;
  void planFor(load, place, aim.row).then((plan) => {
    if (useCarry.getState().aim !== aim) return;
    const where = `${place} ${nameOf(aim.row)}`;
    const prospect =
      plan.kind === 'refusal' ? `Not ${where}. ${plan.reason}` : `Move ${load.name} ${wordsFor(plan, where)}`;
    useCarry.setState({ prospect, isRefused: plan.kind === 'refusal' });
    announce(prospect);
  });
}

export function putBack(): void {
  const { load } = useCarry.getState();
  useCarry.setState({}, true);
  if (load) announce(`Left ${load.name} in place.`);
}

export async function drop(): Promise<void> {
  const { load, aim } = useCarry.getState();
  if (!load || !aim) return putBack();
  useCarry.setState({}, true);
  const { row, place } = aim;
  const isDone = await carryOut(load, await planFor(load, place, row), `${place} ${nameOf(row)}`);
  if (isDone && place === 'into' && row.branch?.expanded === false) toggleFold(row);
}

/** Alt and an arrow: past a sibling, into the one above, or out of the parent. */
export async function nudge(row: ItemRow, key: string): Promise<void> {
  const { previousId, nextId, isPlaced } = row.branch ?? {};
  const ways: Record<string, readonly [DropPlace, string | undefined, string, string]> = {
    ArrowUp: ['before', previousId, 'up', 'It is the first here.'],
    ArrowDown: ['after', nextId, 'down', 'It is the last here.'],
    ArrowRight: ['into', previousId, 'into the item above', 'It has no sibling above it to go into.'],
    ArrowLeft: ['after', row.parentId, 'out of its parent', 'It has no parent to leave.'],
  };
  if (!ways[key]) return;
  const [place, id, where, reason] = ways[key];
  const load = { row, ids: Promise.resolve([row.id]), name: nameOf(row) };
  let plan: Plan = {
    kind: 'refusal',
    reason: isPlaced ? 'Placed tasks keep the order of the list.' : reason,
  };
  if (isPlaced && key === 'ArrowLeft') plan = { kind: 'unpackage' };
  else if (!isPlaced && id !== undefined) plan = await planFor(load, place, { id });
  await carryOut(load, plan, where);
}
