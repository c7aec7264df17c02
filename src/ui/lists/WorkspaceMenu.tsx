import { ChevronDown, Pencil, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useSync } from '../../state/sync-store';
import { selectWorkspace, useWorkspace } from '../../state/workspace-store';
import { deleteWorkspace, openWorkspace, renameWorkspace } from '../../state/workspaces';
import type { WorkspaceSummary } from '../../storage/workspaces';
import { counted } from '../counted';
import { Button, Dialog, Menu, MenuItem, MenuSection, MenuSeparator, showToast } from '../kit';
import { UnsentWarning } from '../sync/UnsentWarning';
import { NameDialog } from './NameDialog';
import styles from './WorkspaceMenu.module.css';

interface DeleteDialogProps {
  readonly workspace: WorkspaceSummary;
  readonly onClose: () => void;
}

function DeleteDialog({ workspace: { name, itemCount }, onClose }: DeleteDialogProps): ReactElement {
  const listCount = useWorkspace((state) => state.directory.lists.length);
  const mode = useSync(({ link }) => link?.mode);
  const remove = (): void => {
    onClose();
    deleteWorkspace().then(
      () => showToast(`Deleted “${name}”.`),
      (error: Error) => showToast(`“${name}” was not deleted. ${error.message}`),
    );
  };
  const footer = (
    <>
      <Button autoFocus onPress={onClose}>
        Cancel
      </Button>
      <Button variant="danger" onPress={remove}>
        Delete workspace
      </Button>
    </>
  );
  return (
    <Dialog role="alertdialog" title={`Delete “${name}”?`} onClose={onClose} footer={footer}>
      Its {counted(itemCount, 'item')} and {counted(listCount, 'list')} will be removed from this browser for
      good.
      {mode === 'sync' && ' The copy on the server stays, and so do those on your other devices.'}
      {mode === 'follow' && ' Your Marvin account is not changed.'}
      <UnsentWarning outcome="will be lost" />
    </Dialog>
  );
}

function switchTo({ id, name }: WorkspaceSummary): void {
  if (id === useWorkspace.getState().workspaceId) return;
  openWorkspace(id).catch((error: Error) => showToast(`“${name}” could not be opened. ${error.message}`));
}

export function WorkspaceMenu(): ReactElement | null {
  const workspaces = useWorkspace((state) => state.workspaces);
  const open = useWorkspace(selectWorkspace);
  const [dialog, setDialog] = useState<'rename' | 'delete'>();
  const close = (): void => setDialog(undefined);
  if (!open) return null;
  const trigger = (
    <Button aria-label={`Workspace: ${open.name}`} className={styles.switcher}>
      <span>{open.name}</span>
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        <MenuSection title="Workspaces" selectionMode="single" selectedKeys={[open.id]}>
          {workspaces.map((workspace) => (
            <MenuItem
              key={workspace.id}
              id={workspace.id}
              hint={counted(workspace.itemCount, 'item')}
              onAction={() => switchTo(workspace)}
            >
              {workspace.name}
            </MenuItem>
          ))}
        </MenuSection>
        <MenuSeparator />
        <MenuItem icon={Pencil} onAction={() => setDialog('rename')}>
          Rename workspace…
        </MenuItem>
        <MenuItem icon={Trash2} danger onAction={() => setDialog('delete')}>
          Delete workspace…
        </MenuItem>
      </Menu>
      {dialog === 'rename' && (
        <NameDialog title="Rename workspace" name={open.name} onRename={renameWorkspace} onClose={close} />
      )}
      {dialog === 'delete' && <DeleteDialog workspace={open} onClose={close} />}
    </>
  );
}
