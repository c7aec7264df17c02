import type { ReactElement } from 'react';
import { create } from 'zustand';
import { reachOfDeleting, type Target } from '../../state/items';
import { useSelection } from '../../state/selection';
import { useWorkspace } from '../../state/workspace-store';
import { counted } from '../counted';
import { onDemand } from '../guide/on-demand';
import { showToast } from '../kit';
import { type Handles, type Users, usersOf } from './users';

export interface Deletion extends Users {
  /** Completes "Delete …?": "the label “quick”". */
  readonly what: string;
  /** What else goes or changes with it, in whole sentences. */
  readonly effects: readonly string[];
}

const useQuestion = create<{ deletion?: Deletion; answer?: (confirmed: boolean) => void }>(() => ({}));

/** Shows what relies on a thing, and resolves to whether to delete it. When nothing does, it asks nothing. */
export async function confirmDeletion(
  what: string,
  handles: Handles,
  effects: readonly string[] = [],
): Promise<boolean> {
  const users = usersOf(handles, useWorkspace.getState().directory);
  if (users.lists.length + users.timeBlocks.length + effects.length === 0) return true;
  const confirmed = await new Promise<boolean>((answer) =>
    useQuestion.setState({ deletion: { what, effects, ...users }, answer }),
  );
  useQuestion.setState({}, true);
  return confirmed;
}

export function confirmDeletingList(id: string, name: string): Promise<boolean> {
  return confirmDeletion(`the list “${name}”`, {
    names: [{ kind: 'list', name }],
    blockKind: 'list',
    ids: [id],
  });
}

async function confirmReach(target: Target): Promise<boolean> {
  const ids = new Set(target === 'all' ? [] : target);
  // Without a trip to the worker, so that the deletion keeps its place among the keys pressed.
  if (target !== 'all' && !useWorkspace.getState().directory.containers.some(({ id }) => ids.has(id)))
    return true;
  const { targetCount, belowCount, containers } = await reachOfDeleting(target);
  const [first] = containers;
  if (!first) return true;
  const names = containers.map(({ title }) => ({ kind: 'container', name: title }) as const);
  return confirmDeletion(
    targetCount === 1 ? `“${first.title}”` : counted(targetCount, 'item'),
    { names, blockKind: 'container', ids: containers.map(({ id }) => id) },
    belowCount > 0 ? [`${counted(belowCount, 'item')} inside will go too.`] : [],
  );
}

/** Ask it before `deleteItems`. Tasks alone go without a question. */
export async function confirmDeletingItems(target: Target): Promise<boolean> {
  if (target !== 'all') return confirmReach(target);
  // If the list or its filter changes during the wait, "every match" is no longer what was picked.
  const selection = { hasLapsed: useSelection.getState().picked !== 'all' };
  const stopWatching = useSelection.subscribe(({ picked }) => {
    selection.hasLapsed ||= picked !== 'all';
  });
  const confirmed = await confirmReach(target).finally(stopWatching);
  if (confirmed && selection.hasLapsed) showToast('The list changed meanwhile, so nothing was deleted.');
  return confirmed && !selection.hasLapsed;
}

const DeletionDialog = onDemand(async () => (await import('./DeletionDialog')).DeletionDialog);

/** Mounted once. */
export function DeletionQuestion(): ReactElement | null {
  const { deletion, answer } = useQuestion();
  if (!deletion || !answer) return null;
  return <DeletionDialog deletion={deletion} onConfirm={() => answer(true)} onClose={() => answer(false)} />;
}
