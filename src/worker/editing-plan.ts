import type { Engine } from '../engine/engine';
import type { ItemStore } from '../engine/item-store';
import { renameInBlocks } from '../language/rename-blocks';
import type { Rename } from '../language/renames';
import { groupsNamed, INBOX } from '../language/vocabulary/places';
import { ME } from '../language/vocabulary/status';
import { type Catalog, findNamed, foldName, type Person } from '../model/catalog';
import type { Moment } from '../model/days';
import { applyEdit, type DataEdit, editCatalog } from '../model/edit';
import { Draft, GONE, type Plan } from '../model/edit-draft';
import { putEntry, removeEntry } from '../model/edit-entries';
import { addItem, changeItems, deleteItems } from '../model/edit-items';
import { moveItems } from '../model/edit-places';
import { type Collection, Refusal } from '../model/edit-request';
import { type Item, isContainer } from '../model/item';
import type { Replay, Request } from './editing-request';

const KIND_OF: Readonly<Partial<Record<Collection, Rename['kind']>>> = {
  labels: 'label',
  labelGroups: 'label',
  goals: 'goal',
  sections: 'section',
  people: 'person',
  fields: 'field',
};

function rename(kind: Rename['kind'], name: string, to: string, isStillUsed: () => boolean): Rename[] {
  if (name === to) return [];
  return [{ kind, name, to, oldNameRemains: foldName(name) !== foldName(to) && isStillUsed() }];
}

function containerRenames(store: ItemStore, { items }: DataEdit): Rename[] {
  const retitled = new Map<string, Rename>();
  const ids = new Set<string>();
  for (const edit of items) {
    const before = 'set' in edit && 'title' in edit.set && store.withId(edit.id);
    const after = before && applyEdit(before, edit);
    if (!before || !after || !isContainer(before) || !isContainer(after)) continue;
    ids.add(edit.id);
    retitled.set(`${foldName(before.title)}\n${after.title}`, {
      kind: 'container',
      name: before.title,
      to: after.title,
    });
  }
  if (retitled.size === 0) return [];
  const staying = store.items.filter((item) => isContainer(item) && !ids.has(item.id));
  const used = new Set([INBOX, ...staying.map(({ title }) => title)].map(foldName));
  return [...retitled.values()].flatMap(({ kind, name, to }) =>
    rename(kind, name, to, () => used.has(foldName(name))),
  );
}

function entryRenames(catalog: Catalog, { entries }: DataEdit): Rename[] {
  const edited = editCatalog(catalog, entries);
  return entries.flatMap(({ collection, id }) => {
    const kind = KIND_OF[collection];
    const left: readonly Person[] = edited[collection];
    const before: Person | undefined = catalog[collection].find((entry) => entry.id === id);
    const after = left.find((entry) => entry.id === id);
    if (!kind || !before || !after) return [];
    // These two names stood for something else: a group, and the person in the settings.
    if (collection === 'labels' && groupsNamed(catalog, before.title).length > 0) return [];
    if (collection === 'people' && foldName(before.title) === ME) return [];
    const mark = collection === 'labelGroups' ? ':' : '';
    const isUsed = (name: string) => (): boolean =>
      findNamed(left, name).length > 0 || left.some(({ email = '' }) => foldName(email) === foldName(name));
    return [
      ...rename(kind, before.title + mark, after.title + mark, isUsed(before.title)),
      ...(before.email ? rename(kind, before.email, after.email ?? after.title, isUsed(before.email)) : []),
    ];
  });
}

/** The names in filters that an edit changes. Ask before applying it. */
export function renamesIn({ store, catalog }: Engine, edit: DataEdit): Rename[] {
  return [...containerRenames(store, edit), ...entryRenames(catalog, edit)];
}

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
