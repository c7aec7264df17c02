import type { ReactElement } from 'react';
import { sendHeld, skipHeld } from '../../state/hook-actions';
import { Notice } from '../app/Notice';
import { openHook } from '../app/shell-store';
import { counted } from '../counted';
import { showToast } from '../kit';
import { useWatchedLists, type WatchedList } from './use-hooks';

export function tellIfFailed(work: Promise<unknown>): void {
  work.catch(({ message }: Error) => showToast(`That did not work. ${message}`));
}

export function HeldNotice({ name, status: { listId, held } }: WatchedList): ReactElement {
  const actions = {
    [`Send ${held.toLocaleString('en')}`]: () => tellIfFailed(sendHeld(listId)),
    Skip: () => tellIfFailed(skipHeld(listId)),
  };
  return (
    <Notice role="status" actions={actions}>
      <strong>
        Send {counted(held, 'event')} to the webhook of “{name}”?
      </strong>{' '}
      Many items changed at once. Later events wait until you choose.
    </Notice>
  );
}

function DisabledNotice({ name, status: { listId, queued, failures } }: WatchedList): ReactElement {
  return (
    <Notice role="alert" actions={{ 'Show why': () => openHook(listId) }}>
      <strong>The webhook of “{name}” is disabled.</strong> It failed {failures} times in a row.
      {queued > 0 && ` ${counted(queued, 'event is', 'events are')} queued.`}
    </Notice>
  );
}

/** What any list's webhook cannot go on without. */
export function HookNotices(): ReactElement[] {
  return useWatchedLists().flatMap((list) => {
    const { listId, state, held } = list.status;
    if (state === 'disabled') return <DisabledNotice key={listId} {...list} />;
    return held > 0 ? <HeldNotice key={listId} {...list} /> : [];
  });
}
