// biome-ignore-all lint/a11y/useSemanticElements: rows that are placed by their offset cannot use table layout
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and points at a row or cell
// biome-ignore-all lint/a11y/useKeyWithClickEvents: keys go to the grid

import { FlexRender, type Row as TableRow } from '@tanstack/react-table';
import { ChevronDown, ChevronRight, GripVertical } from 'lucide-react';
import { type CSSProperties, type MouseEvent, memo, type ReactElement } from 'react';
import type { Edge, GroupRow } from '../../engine/query';
import { showDuration } from '../../language/display';
import { findField } from '../../language/fields';
import { todayOf } from '../../model/clock';
import { useClock } from '../../state/clock-store';
import { useSelection } from '../../state/selection';
import { useReadOnly } from '../../state/sync-store';
import { useWorkspace } from '../../state/workspace-store';
import { classes } from '../kit';
import { useCarry } from './carrying';
import type { features } from './columns';
import { keyOf } from './grid-store';
import { WHOLE_ROW } from './navigation';
import styles from './ResultsTable.module.css';
import { clickRow, isPicked } from './row-actions';
import { showCell } from './show-cell';

function GroupHeading({ group }: { readonly group: GroupRow }): ReactElement {
  const field = useWorkspace((state) => findField(state.directory.catalog, group.field)?.field);
  const today = useClock(todayOf);
  const { value, count, estimateMs, expanded } = group;
  const Icon = expanded ? ChevronDown : ChevronRight;
  const name =
    field?.type === 'checkbox'
      ? `${field.label}: ${value ? 'yes' : 'no'}`
      : field && (showCell(value, field, today) || `No ${field.label.toLowerCase()}`);
  return (
    <>
      <Icon size={14} aria-hidden />
      <strong>{name}</strong>{' '}
      <span>
        {count}
        {estimateMs > 0 && ` · ${showDuration(estimateMs)}`}
      </span>
    </>
  );
}

interface BodyRowProps {
  readonly row: TableRow<typeof features, Edge>;
  readonly position: number;
  readonly top: number;
  /** On the row where the keyboard is: its column, and the id by which the grid points there. */
  readonly spotColumn?: number;
  readonly spotId?: string;
}

export const BodyRow = memo(function BodyRow({
  row,
  position,
  top,
  spotColumn,
  spotId,
}: BodyRowProps): ReactElement {
  const { node } = row.original;
  const picked = useSelection((selection) => node.kind === 'item' && isPicked(selection.picked, node));
  const active = useSelection((selection) => node.kind === 'item' && selection.activeId === node.id);
  const carried = useCarry(({ load }) => load !== undefined && keyOf(load.row) === keyOf(node));
  const dropPlace = useCarry(({ aim }) => (aim && keyOf(aim.row) === keyOf(node) ? aim.place : undefined));
  const refused = useCarry(({ isRefused }) => dropPlace && isRefused);
  const isReadOnly = useReadOnly();
  const cells = row.getAllCells();
  const spot = (isHere: boolean): object | undefined =>
    spotId && isHere ? { id: spotId, 'data-spot': true } : undefined;
  const shared = {
    'aria-rowindex': position + 2,
    'data-position': position,
    onClick(event: MouseEvent): void {
      if (!(event.target as Element).closest('input, button')) clickRow(node, position, event);
    },
  };
  if (node.kind === 'group') {
    return (
      <div role="row" {...shared} style={{ top }} className={classes(styles.row, styles.group)}>
        <div
          role="gridcell"
          {...spot(true)}
          aria-colspan={cells.length}
          aria-expanded={node.expanded}
          className={styles.cell}
        >
          <GroupHeading group={node} />
        </div>
      </div>
    );
  }
  const { branch } = node;
  return (
    <div
      role="row"
      {...shared}
      {...spot(spotColumn === WHOLE_ROW)}
      aria-selected={picked}
      aria-current={active || undefined}
      aria-level={branch?.level}
      aria-posinset={branch?.place}
      aria-setsize={branch?.siblings}
      aria-expanded={branch?.expanded}
      data-item-id={node.id}
      data-context={branch?.isContext || undefined}
      data-drop={dropPlace}
      style={{ top, '--level': branch && branch.level - 1 } as CSSProperties}
      className={classes(styles.row, carried && styles.carried, refused && styles.refused)}
    >
      {cells.map((cell, column) => (
        <div key={cell.column.id} role="gridcell" {...spot(spotColumn === column)} className={styles.cell}>
          {branch && column === 0 && !isReadOnly && (
            <span data-grip className={styles.grip}>
              <GripVertical size={13} aria-hidden />
            </span>
          )}
          <FlexRender cell={cell} />
        </div>
      ))}
    </div>
  );
});
