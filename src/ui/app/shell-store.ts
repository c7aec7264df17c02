import { create } from 'zustand';

interface Shell {
  /** Whether the sidebar is out, on a screen too narrow to keep it in view. */
  readonly drawerOpen: boolean;
  readonly dialog?:
    | 'import'
    | 'export'
    | 'settings'
    | 'reference'
    | 'gallery'
    | 'shortcuts'
    | 'storage'
    | 'sync'
    | 'hook';
  /** The list that the webhook dialog is about. */
  readonly hookListId?: string;
  /** The files that the import dialog shows. */
  readonly files?: readonly File[];
  /** A list has just been made, and its title is to take the focus. */
  readonly naming: boolean;
  /** What is being typed in the open list's title, until it is settled as the name. */
  readonly typedName?: string;
}

export const useShell = create<Shell>(() => ({ drawerOpen: false, naming: false }));

export function closeDrawer(): void {
  useShell.setState({ drawerOpen: false });
}

export function openDialog(dialog: Shell['dialog'], files?: readonly File[]): void {
  useShell.setState({ dialog, files, drawerOpen: false });
}

export function openHook(hookListId: string): void {
  useShell.setState({ dialog: 'hook', hookListId, drawerOpen: false });
}

export function closeDialog(): void {
  useShell.setState({ dialog: undefined, files: undefined });
}
