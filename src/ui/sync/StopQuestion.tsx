import type { ReactElement } from 'react';
import { stopSyncing } from '../../state/sync-actions';
import type { Link } from '../../worker/sync-link';
import { counted } from '../counted';
import type { Closable } from '../guide/on-demand';
import { Button, Dialog, showToast } from '../kit';
import { UnsentWarning } from './UnsentWarning';

interface StopQuestionProps extends Closable {
  readonly link: Link;
  readonly onStop: () => void;
}

export function StopQuestion({ link, onStop, onClose }: StopQuestionProps): ReactElement {
  const follows = link.mode === 'follow';
  const doing = follows ? 'following' : 'syncing';
  function stop(): void {
    onStop();
    stopSyncing().then(
      () => showToast(`Stopped ${doing}. The workspace stays in this browser.`),
      (error: Error) => showToast(`Could not stop ${doing}. ${error.message}`),
    );
  }
  const footer = (
    <>
      <Button autoFocus onPress={onClose}>
        Cancel
      </Button>
      <Button variant="primary" onPress={stop}>
        Stop
      </Button>
    </>
  );
  return (
    <Dialog role="alertdialog" title={`Stop ${doing}?`} onClose={onClose} footer={footer}>
      {follows
        ? 'The workspace stays in this browser as it is now, and its items become editable. Marvin is not changed.'
        : 'The workspace stays in this browser, and the server keeps its copy. They are no longer kept in step.'}
      {link.conflicts > 0 && ` This device forgets its list of ${counted(link.conflicts, 'conflict')}.`}
      <UnsentWarning outcome="will stay on this device only" />
    </Dialog>
  );
}
