import { useEffect, useState } from 'react';
import type { Item } from '../model/item';
import { worker } from '../worker/client';
import type { FindOptions, PlacedItem } from '../worker/editing-lookups';
import { useWorkspace } from './workspace-store';

export type { PlacedItem };

/** Gives the item for a draft to bring back, unless the draft ends because another workspace has opened. */
export function useRevivable({ path: _, inherited: __, ...item }: PlacedItem): () => Item | undefined {
  const [home] = useState(() => useWorkspace.getState().workspaceId);
  return () => (useWorkspace.getState().workspaceId === home ? item : undefined);
}

/** Asks again when the items change, and keeps the last answer meanwhile. */
function usePlacedItems(ids: readonly string[]): readonly PlacedItem[] | undefined {
  const key = JSON.stringify(ids);
  const revision = useWorkspace((state) => (state.phase === 'ready' ? state.revision : undefined));
  const [answer, setAnswer] = useState<{ key: string; items: readonly PlacedItem[] }>();
  useEffect(() => {
    let wanted = revision !== undefined;
    if (wanted)
      void worker.itemsWithIds(JSON.parse(key)).then((items) => wanted && setAnswer({ key, items }));
    return () => {
      wanted = false;
    };
  }, [key, revision]);
  return answer?.key === key ? answer.items : undefined;
}

/** Undefined while it is being read, and null when there is no such item. */
export function useItem(id: string | undefined): PlacedItem | null | undefined {
  const found = usePlacedItems(id === undefined ? [] : [id]);
  return found && (found[0] ?? null);
}

/** By id. An item that is gone, or is still being read, has no entry. */
export function useItemTitles(ids: readonly string[]): ReadonlyMap<string, string> {
  return new Map(usePlacedItems(ids)?.map(({ id, title }) => [id, title]));
}

/** Items whose title holds every word of the text: open ones first, and among them those that start with it. */
export function findItems(text: string, options: FindOptions): Promise<PlacedItem[]> {
  return worker.findItems(text, options);
}
