import { CloudAlert, CloudCheck, CloudOff, GitMerge, KeyRound, RefreshCw } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import { syncNow } from '../../state/sync';
import { useSync } from '../../state/sync-store';
import { Notice } from '../app/Notice';
import { openDialog } from '../app/shell-store';
import { counted } from '../counted';
import { Button, classes, WithCode } from '../kit';
import { standingOf } from './standing';
import styles from './status.module.css';

export const STATE_ICONS = {
  current: CloudCheck,
  syncing: RefreshCw,
  offline: CloudOff,
  locked: KeyRound,
  failed: CloudAlert,
};

const openSync = (): void => openDialog('sync');

/** Under the workspace's name, or on a narrow screen along the top. */
export function SyncStatus(): ReactElement | null {
  const sync = useSync();
  if (!sync.link) return null;
  const { state, text, share = 0 } = standingOf(sync);
  const Icon = STATE_ICONS[state];
  const { conflicts } = sync.link;
  return (
    <div className={styles.status}>
      {/* It changes with every edit, which is too often to be read out. Problems have a notice. */}
      <div
        role="status"
        aria-label="Sync state"
        aria-live="off"
        style={{ '--share': share } as CSSProperties}
      >
        <Button variant="quiet" className={classes(styles.pill, styles[state])} onPress={openSync}>
          <Icon size={14} aria-hidden />
          {text}
        </Button>
      </div>
      {conflicts > 0 && (
        <Button variant="quiet" className={classes(styles.pill, styles.conflicts)} onPress={openSync}>
          <GitMerge size={14} aria-hidden />
          {counted(conflicts, 'conflict')}
        </Button>
      )}
    </div>
  );
}

/** What keeps the workspace from syncing, unless it is only offline. */
export function SyncNotice(): ReactElement | null {
  const activity = useSync((sync) => sync.activity);
  const follows = useSync((sync) => sync.link?.mode === 'follow');
  const enter = { 'Enter password': openSync };
  if (activity?.state === 'locked') {
    return (
      <Notice role="status" actions={enter}>
        <strong>Enter the password to go on {follows ? 'following Marvin' : 'syncing'}.</strong>{' '}
        {follows
          ? 'These are the items as last received.'
          : 'Until then your edits are saved here and queued.'}
      </Notice>
    );
  }
  if (activity?.state !== 'failed' || activity.failure.kind === 'offline') return null;
  const { failure, retries } = activity;
  const isOfLogin = failure.kind === 'login' || failure.kind === 'forbidden';
  const isPartial = failure.kind === 'refused';
  const actions = {
    ...(isOfLogin && enter),
    ...(isPartial && { 'Show which': openSync }),
    'Try now': syncNow,
  };
  return (
    <Notice role="alert" actions={actions}>
      <strong>{isPartial ? 'Not all is synced.' : 'Not syncing.'}</strong>{' '}
      <WithCode message={failure.message} />
      {retries && ' Listsmith keeps trying.'}
    </Notice>
  );
}
