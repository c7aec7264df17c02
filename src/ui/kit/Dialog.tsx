import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { Button } from './Button';
import { classes } from './classes';
import styles from './Dialog.module.css';

interface DialogProps {
  /** The heading, and the accessible name. */
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
  /** Buttons that stay in view below the content. */
  readonly footer?: ReactNode;
  readonly medium?: boolean;
  readonly wide?: boolean;
  readonly role?: 'dialog' | 'alertdialog';
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, onClose, children, footer, medium, wide, role }: DialogProps): ReactElement {
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={onClose} className={styles.scrim}>
      <Modal className={classes(styles.modal, medium && styles.medium, wide && styles.wide)}>
        <AriaDialog role={role} className={styles.dialog}>
          <div className={styles.head}>
            <Heading slot="title" className={styles.title}>
              {title}
            </Heading>
            <Button variant="quiet" aria-label="Close" className={styles.close} onPress={onClose}>
              <X size={16} aria-hidden />
            </Button>
          </div>
          <div className={styles.body}>{children}</div>
          {footer && <div className={styles.foot}>{footer}</div>}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
