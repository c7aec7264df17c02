import type { Rename } from '../language/renames';
import { groupsNamed, INBOX } from '../language/vocabulary/places';
import { ME } from '../language/vocabulary/status';
import { type Catalog, findNamed, foldName, type Person } from '../model/catalog';
import { applyEdit, type DataEdit, editCatalog } from '../model/edit';
import type { Collection } from '../model/edit-request';
import { isContainer } from '../model/item';
import type { Engine } from './engine';
import type { ItemStore } from './item-store';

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
