import type { FieldValue, Item } from '../../model/item';
import { withoutUnset } from '../without-unset';
import type { PairedCatalog } from './join-catalogs';
import { keyOf } from './pair-items';

type IdOf = (id: string | undefined) => string | undefined;

/** The file's item with the ids that it and all that it names have here. */
export function translated(item: Item, idOf: IdOf, paired: PairedCatalog, links: ReadonlySet<string>): Item {
  const all = (ids: readonly string[] | undefined, of: IdOf): string[] | undefined =>
    ids?.flatMap((id) => of(id) ?? []);
  const fields = Object.entries(item.fields ?? {}).flatMap(([key, value]): [string, FieldValue][] => {
    const id = paired.fields.idOf(key);
    return id === undefined
      ? []
      : [[id, links.has(key) && Array.isArray(value) ? (all(value, idOf) ?? []) : value]];
  });
  const id = idOf(item.id) ?? item.id;
  return withoutUnset({
    ...item,
    id,
    sourceKey: id === item.id ? item.sourceKey : keyOf(item),
    parentId: idOf(item.parentId),
    packageId: idOf(item.packageId),
    dependsOn: all(item.dependsOn, idOf),
    labelIds: all(item.labelIds, paired.labels.idOf),
    sectionIds: all(item.sectionIds, paired.sections.idOf),
    goalIds: all(item.goalIds, paired.goals.idOf),
    assigneeIds: all(item.assigneeIds, paired.people.idOf),
    creatorId: paired.people.idOf(item.creatorId),
    comments: item.comments?.map((comment) =>
      withoutUnset({ ...comment, authorId: paired.people.idOf(comment.authorId) }),
    ),
    fields: fields.length > 0 ? Object.fromEntries(fields) : undefined,
  });
}
