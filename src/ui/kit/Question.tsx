import type { ReactElement, ReactNode } from 'react';
import { Button } from './Button';
import { Dialog } from './Dialog';

interface QuestionProps {
  readonly title: string;
  /** The text of the button that says yes. */
  readonly verb: string;
  readonly children: ReactNode;
  onConfirm(): void;
  onClose(): void;
}

/** Asks before something that cannot be taken back. */
export function Question({ title, verb, children, onConfirm, onClose }: QuestionProps): ReactElement {
  const confirm = (): void => {
    onClose();
    onConfirm();
  };
  const footer = (
    <>
      <Button autoFocus onPress={onClose}>
        Cancel
      </Button>
      <Button variant="danger" onPress={confirm}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog role="alertdialog" title={title} onClose={onClose} footer={footer}>
      {children}
    </Dialog>
  );
}
