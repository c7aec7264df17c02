import type { ItemLink } from '../model/item-link';
import { worker } from '../worker/client';
import { openList } from './lists';
import { useWorkspace } from './workspace-store';
import { openWorkspace } from './workspaces';

/**
 * Opens the link's workspace and list, and resolves to what this browser lacks, if anything. A synced
 * workspace has another id on each device, so for an unknown one the item is looked for in the open one.
 */
export async function followItemLink(link: ItemLink): Promise<'workspace' | 'item' | 'list' | undefined> {
  const { workspaces, workspaceId } = useWorkspace.getState();
  const wantedId = link.workspaceId ?? workspaceId;
  const isKnown = workspaces.some(({ id }) => id === wantedId);
  if (isKnown && wantedId !== workspaceId) await openWorkspace(wantedId);
  const [item] = await worker.itemsWithIds([link.itemId]);
  const list = useWorkspace.getState().directory.lists.find(({ id }) => id === link.listId);
  if (list && (isKnown || item)) openList(list.id);
  if (!item) return isKnown ? 'item' : 'workspace';
  return list || link.listId === undefined ? undefined : 'list';
}
