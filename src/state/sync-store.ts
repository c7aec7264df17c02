import { create } from 'zustand';
import type { Activity } from '../sync/runner';
import type { Link } from '../worker/sync-link';

/** All of it is about the open workspace. */
export interface SyncState {
  /** Absent when the workspace has no connection. */
  readonly link?: Link;
  /** What the tab that syncs is doing, once it has said. */
  readonly activity?: Activity;
  /** This page has edits that the link's count does not include yet. */
  readonly isAhead?: boolean;
}

export const useSync = create<SyncState>(() => ({}));

const selectReadOnly = ({ link }: SyncState): boolean => link?.mode === 'follow';

/** Whether items and the catalog belong to a followed account. Lists and settings can always be edited. */
export function useReadOnly(): boolean {
  return useSync(selectReadOnly);
}

export function isReadOnly(): boolean {
  return selectReadOnly(useSync.getState());
}
