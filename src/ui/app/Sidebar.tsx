import { Check, Info, LoaderCircle, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useSaving } from '../../state/saving';
import { useWorkspace } from '../../state/workspace-store';
import { HelpLinks } from '../editors/HelpLinks';
import { Button, classes, IconButton } from '../kit';
import { SavedLists } from '../lists/SavedLists';
import { WorkspaceMenu } from '../lists/WorkspaceMenu';
import { SyncStatus } from '../sync/SyncStatus';
import styles from './Sidebar.module.css';
import { openDialog } from './shell-store';

const SAVE_STATES = {
  saved: { Icon: Check, text: 'Saved in this browser' },
  saving: { Icon: LoaderCircle, text: 'Saving in this browser' },
  failed: { Icon: TriangleAlert, text: 'Not saved' },
};

function SaveState(): ReactElement {
  const loading = useWorkspace((state) => state.phase === 'loading');
  const workspaceId = useWorkspace((state) => state.workspaceId);
  const state = useSaving(({ unsaved, problems }) => {
    if (problems[workspaceId]) return 'failed';
    return unsaved.some((change) => change.workspaceId === workspaceId) ? 'saving' : 'saved';
  });
  const { Icon, text } = loading ? { Icon: LoaderCircle, text: 'Opening…' } : SAVE_STATES[state];
  return (
    <div className={styles.storage}>
      <p className={classes(styles.saveState, state === 'failed' && styles.failed)}>
        <Icon size={13} aria-hidden />
        {text}
      </p>
      <IconButton icon={Info} label="About storage" onPress={() => openDialog('storage')} />
    </div>
  );
}

/** With `onClose` it is a drawer, and has a button to close it. */
export function Sidebar({ onClose }: { readonly onClose?: () => void }): ReactElement {
  return (
    <nav aria-label="Lists" className={styles.sidebar}>
      <div className={styles.brand}>
        Listsmith
        {onClose && <IconButton icon={X} label="Close the sidebar" onPress={onClose} />}
      </div>
      <WorkspaceMenu />
      {!onClose && <SyncStatus />}
      <SavedLists />
      <div className={styles.foot}>
        <Button variant="quiet" onPress={() => openDialog('import')}>
          Import
        </Button>
        <Button variant="quiet" onPress={() => openDialog('export')}>
          Export
        </Button>
        <Button variant="quiet" onPress={() => openDialog('sync')}>
          Sync
        </Button>
        <HelpLinks />
        <Button variant="quiet" onPress={() => openDialog('settings')}>
          Settings
        </Button>
        <SaveState />
      </div>
    </nav>
  );
}
