import type { ReactElement } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { useStorageHealth } from '../../state/storage-health';
import { useWorkspace } from '../../state/workspace-store';
import { Editors } from '../editors/Editors';
import { GuideDialogs } from '../guide/GuideDialogs';
import { onDemand } from '../guide/on-demand';
import { DialogGuard, Guard, Toasts } from '../kit';
import { DeletionQuestion } from '../manage/confirm-deletion';
import { Results } from '../results/Results';
import { IncomingLink } from '../share/IncomingLink';
import { SyncStatus } from '../sync/SyncStatus';
import { DropAnywhere } from '../transfer/DropAnywhere';
import styles from './App.module.css';
import { Header } from './Header';
import { Notices } from './Notices';
import { Sidebar } from './Sidebar';
import { Starting } from './Starting';
import { closeDialog, closeDrawer, openDialog, useShell } from './shell-store';
import { useUndoKeys } from './undo-keys';
import { useNarrow } from './use-narrow';

const ImportDialog = onDemand(async () => (await import('../transfer/ImportDialog')).ImportDialog);
const ExportDialog = onDemand(async () => (await import('../transfer/ExportDialog')).ExportDialog);
const SettingsDialog = onDemand(async () => (await import('../settings/SettingsDialog')).SettingsDialog);
const StorageDialog = onDemand(async () => (await import('./StorageDialog')).StorageDialog);
const SyncDialog = onDemand(async () => (await import('../sync/SyncDialog')).SyncDialog);
const HookDialog = onDemand(async () => (await import('../hooks/HookDialog')).HookDialog);

const importFile = (files: readonly File[]): void => openDialog('import', files);

function Drawer(): ReactElement {
  const isOpen = useShell((shell) => shell.drawerOpen);
  return (
    <ModalOverlay isOpen={isOpen} isDismissable onOpenChange={closeDrawer} className={styles.scrim}>
      <Modal className={styles.drawer}>
        <Dialog aria-label="Sidebar" className={styles.drawerContent}>
          <Guard name="The sidebar" onClose={closeDrawer}>
            <Sidebar onClose={closeDrawer} />
          </Guard>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

function Page(): ReactElement {
  const narrow = useNarrow();
  const dialog = useShell((shell) => shell.dialog);
  const files = useShell((shell) => shell.files);
  const loading = useWorkspace((state) => state.phase === 'loading');
  useUndoKeys();
  return (
    <div className={styles.page} data-loading={loading || undefined}>
      {narrow ? (
        <>
          <Drawer />
          <SyncStatus />
        </>
      ) : (
        <Guard name="The sidebar">
          <Sidebar />
        </Guard>
      )}
      <main className={styles.main}>
        <Guard name="The header">
          <Header narrow={narrow} />
        </Guard>
        <Notices />
        <div className={styles.editors} data-shared-undo>
          <Editors />
        </div>
        <Guard name="The table">
          <Results />
        </Guard>
      </main>
      {dialog === 'import' && (
        <DialogGuard onClose={closeDialog}>
          <ImportDialog files={files} onChoose={importFile} onClose={closeDialog} />
        </DialogGuard>
      )}
      {dialog === 'export' && <ExportDialog onClose={closeDialog} />}
      {dialog === 'settings' && <SettingsDialog onClose={closeDialog} />}
      {dialog === 'storage' && <StorageDialog onClose={closeDialog} />}
      {dialog === 'sync' && <SyncDialog onClose={closeDialog} />}
      {dialog === 'hook' && <HookDialog onClose={closeDialog} />}
      <GuideDialogs />
      <DeletionQuestion />
      <IncomingLink />
      <DropAnywhere onDrop={importFile} />
      <Toasts />
    </div>
  );
}

export function App(): ReactElement {
  const opened = useWorkspace((state) => state.workspaceId !== '');
  const isRefused = useStorageHealth(({ obstacle, goesOnUnsaved }) => obstacle === 'newer' && !goesOnUnsaved);
  return <Guard name="Listsmith">{opened && !isRefused ? <Page /> : <Starting />}</Guard>;
}
