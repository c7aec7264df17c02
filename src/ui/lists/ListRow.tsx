import { useSortable } from '@dnd-kit/sortable';
import { Copy, Ellipsis, GripVertical, Pencil, Trash2, TriangleAlert, Webhook } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { undo, useHistory } from '../../state/history';
import { deleteList, duplicateList, openList, refusalOfListName } from '../../state/lists';
import { useResults } from '../../state/results-store';
import { useWorkspace } from '../../state/workspace-store';
import { closeDrawer, openHook, useShell } from '../app/shell-store';
import { HookMark } from '../hooks/HookMarks';
import { Button, classes, Menu, MenuItem, MenuSeparator, showToast } from '../kit';
import { confirmDeletingList } from '../manage/confirm-deletion';
import styles from './ListRow.module.css';
import { NameDialog } from './NameDialog';
import { renameWithToast } from './rename-with-toast';

async function deleteWithToast(id: string, name: string): Promise<void> {
  if (!(await confirmDeletingList(id, name))) return;
  const step = deleteList(id);
  if (!step) return;
  // The button that had the focus goes with its row.
  requestAnimationFrame(() => document.querySelector<HTMLElement>('nav [aria-current="page"]')?.focus());
  const dismiss = showToast(`Deleted “${name}”.`, { label: 'Restore', run: () => undo(step) });
  // Once the step is undone or forgotten, the toast's button would do nothing.
  const stopWatching = useHistory.subscribe(({ done }) => {
    if (done.includes(step)) return;
    dismiss();
    stopWatching();
  });
}

function ListCount({ id }: { readonly id: string }): ReactElement {
  const count = useResults((results) => results.listCounts[id]);
  return (
    <span className={styles.count}>
      {count === 'error' ? <TriangleAlert size={13} role="img" aria-label="cannot be counted" /> : count}
    </span>
  );
}

export function ListRow({ id, isOnly }: { readonly id: string; readonly isOnly: boolean }): ReactElement {
  const name = useWorkspace((state) => state.directory.lists.find((list) => list.id === id)?.name ?? '');
  const isOpen = useWorkspace((state) => state.openListId === id);
  const typedName = useShell((shell) => (isOpen ? shell.typedName?.trim() : undefined));
  const [renaming, setRenaming] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging } =
    useSortable({ id });
  const { onKeyDown: _, ...pointerListeners } = listeners ?? {};

  useEffect(() => {
    if (isOpen) opener.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

  const menuButton = (
    <Button variant="quiet" aria-label={`Actions for ${name}`} className={styles.tool}>
      <Ellipsis size={15} aria-hidden />
    </Button>
  );
  return (
    <li
      ref={setNodeRef}
      className={classes(styles.row, isOpen && styles.open, isDragging && styles.dragging)}
      style={{ transform: transform ? `translateY(${transform.y}px)` : undefined, transition }}
    >
      <button
        ref={opener}
        type="button"
        className={styles.opener}
        aria-current={isOpen ? 'page' : undefined}
        {...pointerListeners}
        onClick={() => {
          openList(id);
          closeDrawer();
        }}
      >
        <span className={styles.name} title={name}>
          {typedName || name}
        </span>{' '}
        <HookMark listId={id} />
        <ListCount id={id} />
      </button>
      <div className={styles.tools}>
        <button
          ref={setActivatorNodeRef}
          type="button"
          className={classes(styles.tool, styles.grip)}
          aria-label={`Move ${name}`}
          {...attributes}
          {...listeners}
        >
          <GripVertical size={14} aria-hidden />
        </button>
        <Menu trigger={menuButton}>
          <MenuItem icon={Pencil} onAction={() => setRenaming(true)}>
            Rename…
          </MenuItem>
          <MenuItem icon={Copy} onAction={() => duplicateList(id)}>
            Duplicate
          </MenuItem>
          <MenuItem icon={Webhook} onAction={() => openHook(id)}>
            Webhook…
          </MenuItem>
          <MenuSeparator />
          <MenuItem
            icon={Trash2}
            danger
            isDisabled={isOnly}
            hint={isOnly ? 'The only list' : undefined}
            onAction={() => void deleteWithToast(id, name)}
          >
            Delete
          </MenuItem>
        </Menu>
      </div>
      {renaming && (
        <NameDialog
          title="Rename list"
          name={name}
          refusalOf={(typed) => refusalOfListName(id, typed)}
          onRename={(typed) => renameWithToast(id, typed)}
          onClose={() => setRenaming(false)}
        />
      )}
    </li>
  );
}
