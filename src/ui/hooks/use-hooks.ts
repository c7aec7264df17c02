import { useShallow } from 'zustand/react/shallow';
import type { HookStatus } from '../../hooks/status';
import { useHookStatuses } from '../../state/hooks-store';
import { useWorkspace } from '../../state/workspace-store';
import { isWatching, type Standing, standingOf } from './standing';

/** Undefined for a list with no webhook, and until the worker has said. */
export function useStanding(listId: string): Standing | undefined {
  const hook = useWorkspace((state) => state.directory.lists.find(({ id }) => id === listId)?.hook);
  const statuses = useHookStatuses();
  const status = statuses?.find((other) => other.listId === listId);
  return hook && statuses && standingOf(hook, status);
}

export interface WatchedList {
  readonly name: string;
  readonly status: HookStatus;
}

/** The lists whose changes become events. */
export function useWatchedLists(): WatchedList[] {
  const statuses = (useHookStatuses() ?? []).filter(isWatching);
  const names = useWorkspace(
    useShallow(({ directory }) =>
      statuses.map(({ listId }) => directory.lists.find(({ id, hook }) => hook && id === listId)?.name),
    ),
  );
  return statuses.flatMap((status, index) => {
    const name = names[index];
    return name === undefined ? [] : { name, status };
  });
}
