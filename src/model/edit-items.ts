import { editBetween, withCustomFields, withValues } from './edit';
import { checkDependencies, checkNumbers, checkPlaces, checkValues } from './edit-checks';
import type { Draft } from './edit-draft';
import { unhookBlocks } from './edit-entries';
import { putLast } from './edit-places';
import { ID_LISTS, type ItemChange, type NewItem } from './edit-request';
import { stamper } from './edit-stamps';
import type { Item, ItemKind, ItemType } from './item';

const TYPE_OF_KIND: Readonly<Record<ItemKind, ItemType>> = {
  milestone: 'task',
  event: 'task',
  folder: 'project',
  package: 'category',
  company: 'contact',
};

const isBlank = (value: unknown): boolean =>
  value === false || value === '' || (Array.isArray(value) && value.length === 0);

function blanksCleared(values: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, isBlank(value) ? null : value]),
  );
}

/** What the change makes of an item, before anything is stamped. */
function changer({ set = {}, fields = {}, add, remove }: ItemChange): (item: Item) => Item {
  checkValues(set);
  checkNumbers(fields);
  const values = blanksCleared({
    ...set,
    ...(set.kind && { type: TYPE_OF_KIND[set.kind] }),
    ...(set.parentId ? { inInbox: null } : set.inInbox && { parentId: null }),
  });
  const custom = Object.keys(fields).length > 0 && blanksCleared(fields);
  const lists = ID_LISTS.filter((list) => add?.[list] || remove?.[list]);
  return (before) => {
    let item = withValues(before, values);
    if (set.type && item.kind && TYPE_OF_KIND[item.kind] !== item.type)
      item = withValues(item, { kind: null });
    for (const list of lists) {
      const ids = new Set([...(item[list] ?? []), ...(add?.[list] ?? [])]);
      for (const id of remove?.[list] ?? []) ids.delete(id);
      item = withValues(item, { [list]: ids.size > 0 ? [...ids] : null });
    }
    return custom ? withCustomFields(item, custom) : item;
  };
}

export function addItem(draft: Draft, id: string, { fields, ...set }: NewItem): void {
  if (draft.get(id)) return;
  const blank: Item = { id, type: 'task', title: '', createdAt: draft.now };
  const given = changer({ set, fields })(blank);
  const homeless = given.parentId === undefined && set.inInbox === undefined && given.type === 'task';
  draft.put(stamper(draft)(blank, homeless ? { ...given, inInbox: true } : given));
  checkPlaces(draft, [id]);
  checkDependencies(draft, [id]);
  if (set.rank === undefined) putLast(draft, [id]);
}

export function changeItems(draft: Draft, ids: readonly string[], change: ItemChange): void {
  const [apply, stamp] = [changer(change), stamper(draft)];
  const changed: string[] = [];
  const moved: string[] = [];
  const changeOne = (id: string, make: typeof apply): void => {
    const before = draft.need(id);
    const unstamped = make(before);
    if (!editBetween(before, unstamped)) return;
    const after = stamp(before, unstamped);
    draft.put(after);
    changed.push(id);
    if (after.parentId !== before.parentId || after.inInbox !== before.inInbox) moved.push(id);
    const parent = after.done && !before.done && draft.get(after.parentId);
    if (parent && parent.type === 'task') draft.set(parent.id, { workedOnAt: draft.now });
  };

  for (const id of ids) changeOne(id, apply);
  if (change.set && 'archived' in change.set) {
    const follow = changer({ set: { archived: change.set.archived } });
    for (const id of draft.withAllBelow(ids)) changeOne(id, follow);
  }
  checkPlaces(draft, changed);
  checkDependencies(draft, changed);
  if (change.set?.rank === undefined) putLast(draft, moved);
}

export function deleteItems(draft: Draft, ids: readonly string[]): void {
  const gone = draft.withAllBelow(ids);
  const isGone = (id: string): boolean => gone.has(id);
  const remaining = (links: readonly string[]): readonly string[] | null => {
    const left = links.filter((id) => !isGone(id));
    return left.length > 0 ? left : null;
  };
  const linkFields = draft.catalog.fields.filter(({ type }) => type === 'link');
  draft.source.items.forEach(({ id, dependsOn, packageId, fields }) => {
    if (isGone(id)) {
      draft.remove(id);
      return;
    }
    if (dependsOn?.some(isGone)) draft.set(id, { dependsOn: remaining(dependsOn) });
    if (packageId !== undefined && isGone(packageId)) draft.set(id, { packageId: null });
    for (const field of linkFields) {
      const value = fields?.[field.id];
      const links = typeof value === 'string' ? [value] : value;
      if (Array.isArray(links) && links.some(isGone)) {
        draft.put(withCustomFields(draft.need(id), { [field.id]: remaining(links) }));
      }
    }
  });
  unhookBlocks(draft, 'container', isGone);
}
