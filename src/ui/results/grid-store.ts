import { create } from 'zustand';
import type { Row } from '../../engine/query';
import { useResults } from '../../state/results-store';
import { worker } from '../../worker/client';
import { HEADER, type Spot, WHOLE_ROW } from './navigation';

interface GridState extends Spot {
  /** The row at the spot, once it has been fetched: the spot follows it when rows move. */
  readonly followed?: Row;
  /** Where a range that Shift picks begins. */
  readonly anchor: number;
  /** A tap picks a row, where it would open it. */
  readonly picking: boolean;
  /** For screen readers. */
  readonly announcement: string;
}

/** The grid itself holds the browser's focus and points at this spot, so no scroll or edit can lose it. */
export const useGrid = create<GridState>(() => ({
  row: 0,
  column: WHOLE_ROW,
  anchor: 0,
  picking: false,
  announcement: '',
}));

export const keyOf = (row: Row): string =>
  `${row.kind === 'item' && row.branch?.isPlaced ? 'placed' : row.kind} ${row.id}`;

export function announce(announcement: string): void {
  useGrid.setState({ announcement });
}

export function rowInHand(position: number): Row | undefined {
  const { page } = useResults.getState();
  return page.edges[position - page.offset]?.node;
}

export function focusSpot({ row, column }: Spot, keepsAnchor = false): void {
  useGrid.setState({
    row,
    column,
    followed: rowInHand(row),
    ...(!keepsAnchor && { anchor: Math.max(0, row) }),
  });
}

function shiftTo(wanted: number): void {
  const { row: before, anchor } = useGrid.getState();
  const row = Math.max(0, Math.min(wanted, (useResults.getState().summary?.rowCount ?? 0) - 1));
  useGrid.setState({ row, anchor: Math.max(0, anchor + row - before), followed: rowInHand(row) });
}

/** Set while the worker is asked where the spot's row has gone. */
let search: { readonly waiting: (() => void)[] } | undefined;

/** At once, unless the spot's position is out of date. */
export function onceSpotIsKnown(act: () => void): void {
  if (search) search.waiting.push(act);
  else act();
}

function endSearch(): void {
  const waiting = search?.waiting ?? [];
  search = undefined;
  for (const act of waiting) act();
}

/** If its row has gone, the spot stays, and so passes to the next. */
async function followRow(): Promise<void> {
  const { ticket, page } = useResults.getState();
  const { row, followed } = useGrid.getState();
  const inPage = followed ? page.edges.findIndex(({ node }) => keyOf(node) === keyOf(followed)) : -1;
  shiftTo(inPage < 0 ? row : page.offset + inPage);
  if (inPage >= 0 || followed?.kind !== 'item') return endSearch();
  // Newer rows may come before the answer, and must look for the same item.
  useGrid.setState({ followed });
  const own = { waiting: search?.waiting ?? [] };
  search = own;
  const position = await worker.positionOf(ticket, followed.id).catch(() => undefined);
  if (search !== own) return;
  // A click may have moved the spot meanwhile.
  if (useGrid.getState().followed === followed) {
    shiftTo(position ?? useGrid.getState().row);
    if (position !== undefined) useGrid.setState({ followed });
  }
  endSearch();
}

/** Keeps the spot in step with the results, until the function returned is called. */
export function followResults(): () => void {
  return useResults.subscribe(({ topic, ticket, page }, before) => {
    const { row, column, followed } = useGrid.getState();
    if (row === HEADER) return;
    if (topic !== before.topic) focusSpot({ row: 0, column });
    else if (ticket !== before.ticket) void followRow();
    else if (page !== before.page && !followed) useGrid.setState({ followed: rowInHand(row) });
  });
}
