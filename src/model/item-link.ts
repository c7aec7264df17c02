/** What a link to an item names. Another device knows a synced workspace by another id. */
export interface ItemLink {
  readonly itemId: string;
  readonly listId?: string;
  readonly workspaceId?: string;
}

export function itemFragment({ itemId, listId, workspaceId }: Required<ItemLink>): string {
  return `#${new URLSearchParams({ item: itemId, in: listId, workspace: workspaceId })}`;
}

/** Undefined for a fragment of any other kind. */
export function readItemFragment(fragment: string): ItemLink | undefined {
  if (!fragment.startsWith('#item=')) return undefined;
  const parts = new URLSearchParams(fragment.slice(1));
  return {
    itemId: parts.get('item') ?? '',
    listId: parts.get('in') ?? undefined,
    workspaceId: parts.get('workspace') ?? undefined,
  };
}
