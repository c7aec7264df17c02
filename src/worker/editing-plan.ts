import type { Engine } from '../engine/engine';
import { renamesIn } from '../engine/renames';
import { renameInBlocks } from '../language/rename-blocks';
import type { Moment } from '../model/days';
import { Draft, GONE, type Plan } from '../model/edit-draft';
import { putEntry, removeEntry } from '../model/edit-entries';
import { addItem, changeItems, deleteItems } from '../model/edit-items';
import { moveItems } from '../model/edit-places';
import { Refusal } from '../model/edit-request';
import type { Item } from '../model/item';
import type { Replay, Request } from './editing-request';

/** What a request comes to, with `ids` for its targets. Throws a `Refusal`, and changes nothing. */
export function planOf(
  engine: Engine,
  request: Exclude<Request, Replay>,
  ids: readonly string[],
  now: Moment,
): Plan {
  const { store } = engine;
  const over = request.kind === 'change' ? request.change.shown?.over : undefined;
  const revived = over && !store.withId(over.id) ? over : undefined;
  const withId = (id: string): Item | undefined => (id === revived?.id ? revived : store.withId(id));
  const draft = new Draft(revived ? { items: store.items, withId } : store, engine.catalog, now);
  // Some of a selection may have been deleted since it was picked.
  const present = ids.filter((id) => draft.get(id));
  if (present.length === 0 && ids.length > 0) throw new Refusal(GONE);
  if (request.kind === 'add') addItem(draft, request.id, request.values);
  else if (request.kind === 'change') changeItems(draft, present, request.change);
  else if (request.kind === 'delete') deleteItems(draft, present);
  else if (request.kind === 'move') moveItems(draft, present, request.destination);
  else if (request.kind === 'putEntry') putEntry(draft, request.collection, request.entry);
  else removeEntry(draft, request.collection, request.id);

  const plan = draft.plan();
  if (revived) {
    const items = plan.edit.items.map((edit) => (edit.id === revived.id ? { ...edit, over } : edit));
    return { ...plan, edit: { ...plan.edit, items } };
  }
  const renames = renamesIn(engine, plan.edit);
  if (renames.length === 0) return plan;
  draft.catalog = renameInBlocks(draft.catalog, renames);
  return draft.plan();
}
