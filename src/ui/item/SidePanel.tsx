import { type ReactElement, useRef } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { showItem, useSelection } from '../../state/selection';
import { useNarrow } from '../app/use-narrow';
import { onDemand } from '../guide/on-demand';
import { focusResults } from './focus-results';
import styles from './SidePanel.module.css';

const NAME = 'Selected item';
const PanelContents = onDemand(async () => (await import('./PanelContents')).PanelContents, 'The side panel');

function close(): void {
  focusResults();
  showItem(undefined);
}

/** About the active item: beside the rows, or a sheet over a narrow page. */
export function SidePanel(): ReactElement | null {
  const itemId = useSelection((selection) => selection.activeId);
  const narrow = useNarrow();
  const frame = useRef<HTMLElement>(null);
  if (itemId === undefined) return null;
  const contents = <PanelContents itemId={itemId} frame={frame} onClose={close} />;
  if (narrow) {
    return (
      <ModalOverlay isOpen isDismissable onOpenChange={close} className={styles.scrim}>
        <Modal className={styles.sheet}>
          <Dialog ref={frame} aria-label={NAME} className={styles.frame}>
            {contents}
          </Dialog>
        </Modal>
      </ModalOverlay>
    );
  }
  return (
    <aside
      ref={frame}
      aria-label={NAME}
      className={styles.panel}
      onKeyDown={({ key, nativeEvent, currentTarget, target }) => {
        // Keys also bubble here from the panel's pop-ups, which close themselves.
        if (key === 'Escape' && !nativeEvent.isComposing && currentTarget.contains(target as Node)) close();
      }}
    >
      <div className={styles.frame}>{contents}</div>
    </aside>
  );
}
