import type { ReactElement } from 'react';
import { useExports } from '../../state/export';
import { askForPersistence, useStorageHealth } from '../../state/storage-health';
import { useSync } from '../../state/sync-store';
import { useUpdates } from '../../state/updates';
import { useWorkspace } from '../../state/workspace-store';
import { counted } from '../counted';
import type { Closable } from '../guide/on-demand';
import { Button, Dialog } from '../kit';
import { downloadSetAside, exportCopy } from './rescue';
import styles from './StorageDialog.module.css';

const PERSISTENCE = {
  granted: 'Granted. The browser keeps this data until you clear it.',
  refused:
    'Not granted. The browser may clear this data when it runs short of room. Installing the app can help.',
  unasked: 'Not granted yet. Listsmith asks for it when you next change something.',
  unavailable: 'Not offered here. The browser may clear this data when it runs short of room.',
};

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function StorageDialog({ onClose }: Closable): ReactElement {
  const { persistence, setAside } = useStorageHealth();
  const workspaceId = useWorkspace((state) => state.workspaceId);
  const exportedAt = useExports((exports) => exports.lastExportAt[workspaceId]);
  const worksOffline = useUpdates((updates) => updates.worksOffline);
  const isSynced = useSync(({ link }) => link?.mode === 'sync');
  return (
    <Dialog title="Storage" onClose={onClose}>
      <p>
        {isSynced
          ? 'This workspace is kept in this browser, and synced with your server.'
          : 'Your data is kept in this browser and nowhere else.'}{' '}
        An export is your backup.
      </p>
      <dl className={styles.facts}>
        <dt>Last export of this workspace</dt>
        <dd>
          {exportedAt === undefined ? 'Never' : WHEN.format(exportedAt)}
          <Button onPress={exportCopy}>Export a copy</Button>
        </dd>
        <dt>Persistent storage</dt>
        <dd>
          {PERSISTENCE[persistence]}
          {(persistence === 'unasked' || persistence === 'refused') && (
            <Button onPress={askForPersistence}>Ask the browser</Button>
          )}
        </dd>
        <dt>Offline</dt>
        <dd>
          {worksOffline
            ? 'Ready. The app opens without a connection.'
            : 'Not ready. The app needs its server.'}
        </dd>
        {setAside.length > 0 && (
          <>
            <dt>Set aside</dt>
            <dd>
              {counted(setAside.length, 'damaged record')}
              <Button onPress={downloadSetAside}>Download</Button>
            </dd>
          </>
        )}
      </dl>
    </Dialog>
  );
}
