import type { Engine } from '../engine/engine';
import { applyEdit, type DataEdit, madeOver } from '../model/edit';
import type { Request } from './editing-request';

/**
 * An edit with the records that its user was looking at. An open draft hides a value that arrives from another
 * device, so that value counts as unseen, and is listed as a conflict instead of being overwritten in silence.
 */
export function madeOverShown(edit: DataEdit, request: Request, { catalog, store }: Engine): DataEdit {
  if (request.kind === 'putEntry' && request.shown) {
    const { collection, shown } = request;
    const entries = [shown, ...catalog[collection].filter(({ id }) => id !== shown.id)];
    return madeOver(edit, { ...catalog, [collection]: entries }, (id) => store.withId(id));
  }
  const shown = request.kind === 'change' ? request.change.shown : undefined;
  return madeOver(edit, catalog, (id) =>
    shown ? applyEdit(store.withId(id), { id, set: {}, ...shown }) : store.withId(id),
  );
}
