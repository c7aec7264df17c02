import {
  type Announcements,
  DndContext,
  DragOverlay,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { type ReactElement, useId, useRef } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import { createPortal } from 'react-dom';
import { useFilter } from '../../state/filter-store';
import { useOutlook } from '../editors/use-outlook';
import { TranslationMarks } from '../translate/Translate';
import styles from './Builder.module.css';
import { useBuilder } from './builder-store';
import { cancelDrag, endDrag, startDrag, stepByKey, useDrag } from './dragging';
import { LineList } from './LineList';
import { nameOf } from './naming';

const silent = (): undefined => undefined;

const ACCESSIBILITY = {
  // The library speaks of ids and pixels; `dragging.ts` speaks of rows and groups.
  announcements: {
    onDragStart: silent,
    onDragOver: silent,
    onDragEnd: silent,
    onDragCancel: silent,
  } satisfies Announcements,
  screenReaderInstructions: {
    draggable:
      'Space picks it up, the arrow keys move it, Space drops it and Escape cancels. D duplicates, N negates, M mutes, G wraps in a group, U unwraps and Delete deletes.',
  },
};
const BY_POINTER = { activationConstraint: { distance: 4 } };
const BY_KEYBOARD = {
  coordinateGetter: stepByKey,
  keyboardCodes: { start: ['Space', 'Enter'], end: ['Space', 'Enter'], cancel: ['Escape', 'Tab'] },
};

function Carried(): ReactElement | null {
  const { node, byKeyboard, refusal } = useDrag();
  const outlook = useOutlook();
  if (!node || byKeyboard) return null;
  return (
    <div className={styles.carried} data-refused={refusal !== undefined || undefined}>
      {refusal ?? nameOf(node, outlook)}
    </div>
  );
}

function Announcer(): ReactElement {
  const announcement = useBuilder((state) => state.announcement);
  return (
    <VisuallyHidden aria-live="assertive" aria-atomic>
      {announcement}
    </VisuallyHidden>
  );
}

export function Builder(): ReactElement {
  const headingId = useId();
  const behind = useFilter((state) => state.behind);
  const isEmpty = useFilter(({ filter }) => filter.children.length === 0);
  const scroller = useRef<HTMLDivElement>(null);
  const sensors = useSensors(useSensor(PointerSensor, BY_POINTER), useSensor(KeyboardSensor, BY_KEYBOARD));
  return (
    <section aria-labelledby={headingId} className={styles.panel}>
      <div className={styles.head}>
        <h2 id={headingId}>Visual filter</h2>
        {behind && <span className={styles.behind}>Behind the text: this is the last good filter</span>}
      </div>
      <TranslationMarks />
      <DndContext
        sensors={sensors}
        accessibility={ACCESSIBILITY}
        onDragStart={(event) => startDrag(event, scroller.current)}
        onDragEnd={endDrag}
        onDragCancel={cancelDrag}
      >
        <div ref={scroller} className={styles.scroller}>
          <LineList scroller={scroller} />
          {isEmpty && (
            <p className={styles.invitation}>
              With no condition, every item matches. Add one here, or type it as RPN.
            </p>
          )}
        </div>
        {createPortal(
          <DragOverlay dropAnimation={null}>
            <Carried />
          </DragOverlay>,
          document.body,
        )}
      </DndContext>
      <Announcer />
    </section>
  );
}
