import { Draft } from '../../model/edit-draft';
import { deleteItems } from '../../model/edit-items';
import type { WorkspaceData } from '../../model/workspace';

/** Deletes as the page does: with all below, and every dependency and link that names one of them. */
export function withoutItems(data: WorkspaceData, ids: ReadonlySet<string>): WorkspaceData {
  if (ids.size === 0) return data;
  const byId = new Map(data.items.map((item) => [item.id, item]));
  // Deleting stamps nothing, so it needs no clock.
  const draft = new Draft({ items: data.items, withId: (id) => byId.get(id) }, data.catalog, 0);
  deleteItems(draft, [...ids]);
  return { ...data, items: data.items.flatMap(({ id }) => draft.get(id) ?? []), catalog: draft.catalog };
}
