import type { KeyboardEvent } from 'react';
import type { Row } from '../../engine/query';
import type { DropPlace } from '../../engine/rows/drops';
import type { Field } from '../../language/fields';
import { rowAt } from '../../state/asking';
import { useResults } from '../../state/results-store';
import { clearPicked, showItem, useSelection } from '../../state/selection';
import { moveColumn, resizeColumns } from '../../state/view';
import { worker } from '../../worker/client';
import { aimAt, drop, nudge, pickUp, putBack, useCarry } from './carrying';
import { fitted } from './columns';
import { announce, focusSpot, onceSpotIsKnown, useGrid } from './grid-store';
import { HEADER, type Size, type Spot, stepFrom, WHOLE_ROW } from './navigation';
import {
  completeByKey,
  deleteByKey,
  isExpanded,
  pickAll,
  pickRange,
  toggleFold,
  togglePicked,
} from './row-actions';

export interface GridView {
  readonly size: Size;
  readonly fields: readonly Field[];
  reveal(spot: Spot): void;
  sortBy(column: number, adds: boolean): void;
  widthOf(column: number): number;
}

type Key = KeyboardEvent<HTMLElement>;
/** What a key does; undefined leaves the key to the browser. */
type Action = (() => void) | undefined;

const RESIZE_STEP = 16;
const SIDEWAYS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
const PLACES: readonly DropPlace[] = ['before', 'into', 'after'];

const isFar = (event: Key): boolean => event.ctrlKey || event.metaKey;
/** On a keyboard with no Latin letters, the key's place decides. */
const letterOf = ({ key, code }: Key): string =>
  (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();

function goTo(spot: Spot, view: GridView, keepsAnchor = false): void {
  focusSpot(spot, keepsAnchor);
  view.reveal(spot);
}

/** The row may have scrolled out of the page in hand. */
function withRow(view: GridView, act: (row: Row | undefined) => void): Action {
  return () => {
    const spot = useGrid.getState();
    view.reveal(spot);
    void rowAt(spot.row).then(act);
  };
}

function whileCarrying(event: Key, view: GridView): Action {
  const { key } = event;
  const place = useCarry.getState().aim?.place;
  if (key === 'Escape') return putBack;
  if (key === 'Enter' || key === ' ') return () => void drop();
  const sideways = SIDEWAYS[key];
  if (sideways)
    return withRow(view, (row) =>
      aimAt(row, PLACES[PLACES.indexOf(place ?? 'into') + sideways] ?? place ?? 'into'),
    );
  const spot = stepFrom({ row: useGrid.getState().row, column: WHOLE_ROW }, key, true, view.size);
  if (!spot) return undefined;
  return () => {
    if (spot.row === HEADER) return;
    goTo(spot, view);
    const beside = key === 'ArrowUp' || key === 'PageUp' || key === 'Home' ? 'before' : 'after';
    void rowAt(spot.row).then((row) =>
      aimAt(row, row?.kind === 'item' && row.type !== 'task' ? 'into' : beside),
    );
  };
}

function onHeader(event: Key, view: GridView): Action {
  const column = Math.max(0, useGrid.getState().column);
  const field = view.fields[column];
  const sideways = SIDEWAYS[event.key];
  if (event.key === 'Enter' || event.key === ' ') return () => view.sortBy(column, event.shiftKey);
  if (!field || !sideways) return undefined;
  if (event.shiftKey) {
    return () => {
      const width = fitted(view.widthOf(column) + sideways * RESIZE_STEP);
      resizeColumns(new Map([[field.name, width]]));
      announce(`${field.label} is ${width} pixels wide.`);
    };
  }
  if (!event.altKey) return undefined;
  return () => {
    const neighbour = view.fields[column + sideways];
    if (!neighbour) return;
    moveColumn(field.name, neighbour.name);
    goTo({ row: HEADER, column: column + sideways }, view);
    announce(`${field.label} is column ${column + sideways + 1} of ${view.fields.length}.`);
  };
}

/** On a whole row, Left and Right fold it before they move on. */
async function foldOrStep(row: Row | undefined, sideways: number, view: GridView): Promise<void> {
  if (!row) return;
  if (isExpanded(row) === sideways < 0) return toggleFold(row);
  if (row.kind === 'group') return;
  if (sideways > 0) return goTo({ row: useGrid.getState().row, column: 0 }, view);
  if (!row.branch || row.branch.isPlaced || row.parentId === undefined) return;
  const parent = await worker.positionOf(useResults.getState().ticket, row.parentId);
  if (parent !== undefined) goTo({ row: parent, column: WHOLE_ROW }, view);
}

function onRow(event: Key, view: GridView): Action {
  const { key } = event;
  const { column, followed } = useGrid.getState();
  if (isFar(event)) return undefined;
  if (event.altKey) {
    const moves = key.startsWith('Arrow') && followed?.kind === 'item' && followed.branch;
    return moves ? withRow(view, (row) => row?.kind === 'item' && void nudge(row, key)) : undefined;
  }
  const sideways = SIDEWAYS[key];
  if (sideways && (column === WHOLE_ROW || followed?.kind === 'group'))
    return withRow(view, (row) => void foldOrStep(row, sideways, view));
  if (key === 'Enter' || key === ' ') {
    return withRow(view, (row) => {
      if (row?.kind === 'group') toggleFold(row);
      else if (row) void (key === ' ' ? togglePicked : showItem)(row.id);
    });
  }
  // Held down, these would eat through the list.
  const once = (act: (row: Row | undefined) => void): Action =>
    event.repeat ? () => undefined : withRow(view, act);
  if (key === 'Delete' || key === 'Backspace') return once(deleteByKey);
  if (letterOf(event) === 'c') return once(completeByKey);
  if (letterOf(event) === 'm') return once((row) => row?.kind === 'item' && row.branch && pickUp(row, true));
  return undefined;
}

function anywhere(event: Key, view: GridView): Action {
  const { picked, activeId } = useSelection.getState();
  if (isFar(event) && !event.shiftKey && letterOf(event) === 'a') return pickAll;
  if (event.key === 'Escape')
    return picked === 'all' || picked.size > 0 ? clearPicked : () => showItem(undefined);
  const from = useGrid.getState();
  const spot = event.altKey ? undefined : stepFrom(from, event.key, isFar(event), view.size);
  if (!spot) return undefined;
  return () => {
    const isAnotherRow = spot.row !== from.row && spot.row !== HEADER;
    goTo(spot, view, event.shiftKey);
    if (isAnotherRow && event.shiftKey) void pickRange();
    // An open side panel follows the keyboard.
    else if (isAnotherRow && activeId !== undefined)
      void rowAt(spot.row).then((row) => row?.kind === 'item' && showItem(row.id));
  };
}

function actionOf(event: Key, view: GridView): Action {
  const { load, byKeyboard } = useCarry.getState();
  if (load) return byKeyboard ? whileCarrying(event, view) : undefined;
  const isOnHeader = useGrid.getState().row === HEADER || view.size.rows === 0;
  return (isOnHeader ? onHeader : onRow)(event, view) ?? anywhere(event, view);
}

export function onGridKey(event: Key, view: GridView): void {
  if (!actionOf(event, view)) return;
  event.preventDefault();
  onceSpotIsKnown(() => actionOf(event, view)?.());
}
