import { useDraggable } from '@dnd-kit/core';
import { GripVertical } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useRef } from 'react';
import { type FilterNode, isTerm } from '../../model/filter';
import { classes } from '../kit';
import { focusNeighbour } from './actions';
import { setCollapsed, useFocusRequest } from './builder-store';
import { useDrag } from './dragging';
import styles from './Line.module.css';
import { commandsFor } from './row-commands';

function actionOf(key: string, node: FilterNode): (() => void) | undefined {
  if (key === 'ArrowUp' || key === 'ArrowDown') return () => focusNeighbour(node, key === 'ArrowUp' ? -1 : 1);
  if ((key === 'ArrowLeft' || key === 'ArrowRight') && !isTerm(node))
    return () => setCollapsed(node.id, key === 'ArrowLeft');
  const wanted = key === 'Backspace' ? 'delete' : key.toLowerCase();
  const command = commandsFor(node).find((one) => one.key.toLowerCase() === wanted);
  return command && (() => command.run(node));
}

interface HandleProps {
  readonly node: FilterNode;
  readonly name: string;
  /** The id of text about the row, to be read out before the instructions. */
  readonly describedBy?: string;
}

/** The one part of a line that starts a drag, so that a key in an input never does. It also takes the row's shortcuts. */
export function Handle({ node, name, describedBy }: HandleProps): ReactElement {
  const { attributes, listeners, setNodeRef, setActivatorNodeRef } = useDraggable({ id: node.id });
  const button = useRef<HTMLButtonElement | null>(null);
  useFocusRequest(node.id, 'handle', () => button.current?.focus());

  function onKeyDown(event: KeyboardEvent): void {
    if (useDrag.getState().node || event.ctrlKey || event.metaKey || event.altKey) return;
    const action = actionOf(event.key, node);
    if (action) {
      event.preventDefault();
      action();
    } else listeners?.onKeyDown?.(event);
  }

  return (
    <button
      ref={(element) => {
        button.current = element;
        setNodeRef(element);
        setActivatorNodeRef(element);
      }}
      type="button"
      {...attributes}
      {...listeners}
      aria-label={`Move: ${name}`}
      aria-describedby={[describedBy, attributes['aria-describedby']].filter(Boolean).join(' ')}
      className={classes(styles.tool, styles.handle)}
      onKeyDown={onKeyDown}
    >
      <GripVertical size={14} aria-hidden />
    </button>
  );
}
