import { type Catalog, findNamed, foldName, type Label } from '../../../../model/catalog';
import { withValues } from '../../../../model/edit';
import type { Item } from '../../../../model/item';
import { withoutUnset } from '../../../without-unset';
import { colorOf, Entry } from '../../entry';
import type { Directory } from './directory';
import { isRemoval } from './events';
import { issueKeyOf, type KeptFields } from './kept-fields';
import { type Subject, titleAfter } from './subjects';

/** One from the API has a UUID, and one from the CSV its name as its id. Those made here have a `newId`. */
export const isImported = ({ id, title }: Label): boolean =>
  !/^[a-z\d]{12,21}$/.test(id) || id === foldName(title);

function labelOf({ labels }: Catalog, { id, names }: Subject): Label | undefined {
  return labels.find((label) => label.id === id) ?? labels.find(({ title }) => names.has(foldName(title)));
}

/** Adds and renames. */
export function withLabels(catalog: Catalog, subjects: readonly Subject[]): Catalog {
  const labels = [...catalog.labels];
  for (const subject of subjects) {
    const { id, name, last } = subject;
    if (!name || last.data.isGroup || findNamed(labels, name).length > 0) continue;
    const known = labelOf(catalog, subject);
    if (known) labels[catalog.labels.indexOf(known)] = { ...known, title: titleAfter(known.title, subject) };
    else if (!isRemoval(last))
      labels.push(withoutUnset({ id, title: name, color: colorOf(new Entry(last.data, []), 'color') }));
  }
  return { ...catalog, labels };
}

/** Takes deleted labels off the issues. Teams can each have a label of one name, which are one label here. */
export function dropRemovedLabels(
  items: Map<string, Item>,
  catalog: Catalog,
  subjects: readonly Subject[],
  directory: Directory,
  fields: KeptFields,
): void {
  for (const subject of subjects) {
    const { at = Infinity, data } = subject.last;
    const label = isRemoval(subject.last) && labelOf(catalog, subject);
    if (!label) continue;
    const team = directory.find('team', { id: data.teamId })?.name;
    const isInReach = (item: Item): boolean =>
      team ? fields.text(item, 'Team') === team : !data.teamId || label.id === subject.id;
    for (const item of items.values()) {
      if (!item.labelIds?.includes(label.id) || !issueKeyOf(item) || (item.updatedAt ?? 0) > at) continue;
      const left = item.labelIds.filter((id) => id !== label.id);
      if (isInReach(item)) items.set(item.id, withValues(item, { labelIds: left.length > 0 ? left : null }));
    }
  }
}
