import type { Catalog, Named } from './catalog';
import type { Collection, Values } from './edit-request';
import type { Item } from './item';

type Fields = Readonly<Record<string, unknown>>;

/**
 * One edit of an item or a catalog entry. It is plain JSON and names only what was touched, so it leaves
 * other work on the same record alone, and applying it twice is the same as applying it once.
 */
export type RecordEdit<Thing extends Named> = {
  readonly id: string;
  /** The record as its editor saw it. An edit of fields brings it back, if it has been deleted meanwhile. */
  readonly over?: Thing;
} & (
  | { readonly add: Thing }
  | { readonly remove: true }
  /** `fields` holds custom fields. In both, null clears. */
  | { readonly set: Fields; readonly fields?: Fields }
);

export type ItemEdit = RecordEdit<Item>;
/** `index` is where an added entry goes. */
export type EntryEdit = RecordEdit<Named> & { readonly collection: Collection; readonly index: number };

/** All that one step does to the items and the catalog. */
export interface DataEdit {
  readonly items: readonly ItemEdit[];
  readonly entries: readonly EntryEdit[];
}

export function isSame(left: unknown, right: unknown): boolean {
  return left === right || (typeof left === 'object' && JSON.stringify(left) === JSON.stringify(right));
}

export function withValues<Thing extends object>(thing: Thing, values: Values<Thing> | Fields): Thing {
  const merged = Object.entries({ ...thing, ...values });
  return Object.fromEntries(merged.filter(([, value]) => value !== null && value !== undefined)) as Thing;
}

export function withCustomFields<Thing extends Named & { readonly fields?: Fields }>(
  thing: Thing,
  values: Fields,
): Thing {
  const fields = withValues(thing.fields ?? {}, values);
  return withValues(thing, { fields: Object.keys(fields).length > 0 ? fields : null });
}

/** Undefined stands for a record that is not there. */
export function applyEdit<Thing extends Named>(
  thing: Thing | undefined,
  edit: RecordEdit<Thing>,
): Thing | undefined {
  if ('add' in edit) return thing ?? edit.add;
  const base = thing ?? edit.over;
  if ('remove' in edit || !base) return undefined;
  const changed = withValues(base, edit.set);
  return edit.fields ? withCustomFields(changed, edit.fields) : changed;
}

function differences(before: object = {}, after: object = {}, except?: string): Fields | undefined {
  const values = new Map(Object.entries(before));
  const changed: [string, unknown][] = [];
  for (const [field, value] of Object.entries(after)) {
    if (field !== except && !isSame(values.get(field), value)) changed.push([field, value ?? null]);
    values.delete(field);
  }
  for (const [field, value] of values)
    if (field !== except && value !== undefined) changed.push([field, null]);
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

/** Undefined when they are alike. Swap the two for the inverse. */
export function editBetween<Thing extends Named & { readonly fields?: Fields }>(
  before: Thing | undefined,
  after: Thing | undefined,
): RecordEdit<Thing> | undefined {
  if (before === after) return undefined;
  if (!after) return before && { id: before.id, remove: true };
  if (!before) return { id: after.id, add: after };
  const set = differences(before, after, 'fields');
  const fields = differences(before.fields, after.fields);
  return set || fields ? { id: after.id, set: set ?? {}, ...(fields && { fields }) } : undefined;
}

export function entryEditsBetween(before: Catalog, after: Catalog): EntryEdit[] {
  return (Object.keys(after) as Collection[]).flatMap((collection) => {
    const left = new Map<string, Named>(before[collection].map((entry) => [entry.id, entry]));
    const pairs = after[collection].map((entry): [Named | undefined, Named | undefined] => {
      const old = left.get(entry.id);
      left.delete(entry.id);
      return [old, entry];
    });
    for (const removed of left.values()) pairs.push([removed, undefined]);
    return pairs.flatMap(([old, entry], index) => {
      const edit = editBetween(old, entry);
      return edit ? { ...edit, collection, index } : [];
    });
  });
}

/** The same catalog when there are no edits. */
export function editCatalog(catalog: Catalog, edits: readonly EntryEdit[]): Catalog {
  let edited = catalog;
  for (const edit of edits) {
    const entries: Named[] = [...edited[edit.collection]];
    const found = entries.findIndex(({ id }) => id === edit.id);
    const entry = applyEdit(found < 0 ? undefined : entries.splice(found, 1)[0], edit);
    if (entry) entries.splice(found < 0 ? edit.index : found, 0, entry);
    edited = { ...edited, [edit.collection]: entries };
  }
  return edited;
}

/** The edit with what it was made over, for storage, where another tab or device can get in first. */
export function madeOver(
  { items, entries }: DataEdit,
  catalog: Catalog,
  withId: (id: string) => Item | undefined,
): DataEdit {
  return {
    items: items.map((edit) => ({ ...edit, over: withId(edit.id) ?? edit.over })),
    entries: entries.map((edit) => ({
      ...edit,
      over: catalog[edit.collection].find(({ id }) => id === edit.id),
    })),
  };
}
