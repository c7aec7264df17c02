import { foldName } from '../../model/catalog';
import { type DataEdit, editBetween, entryEditsBetween } from '../../model/edit';
import type { FieldValue, Item } from '../../model/item';
import type { SavedList } from '../../model/saved-list';
import type { WorkspaceData } from '../../model/workspace';
import { breakCycles } from '../break-cycles';
import { checkItemCount } from '../limits';
import type { FileData } from '../reading';
import { withoutUnset } from '../without-unset';
import { withEditedCells } from './edited-cells';
import { joinCatalogs, type PairedCatalog, pairCatalogs } from './join-catalogs';
import { isOurs, keyOf, pairItems, withTableApart } from './pair-items';
import { Pairing } from './pairing';
import { isNewerHere, isPlacedHere, type Knowledge, updateItem } from './update-item';

export interface MergeCounts {
  readonly added: number;
  readonly updated: number;
  /** The file's items that are already here as it has them. */
  readonly unchanged: number;
  /** The items here that the file does not have. They stay. */
  readonly onlyHere: number;
  readonly lists: number;
}

export interface Merge {
  readonly edit: DataEdit;
  readonly inverse: DataEdit;
  /** The file's lists whose names are new here. */
  readonly lists: readonly SavedList[];
  readonly counts: MergeCounts;
}

type IdOf = (id: string | undefined) => string | undefined;

/** The file's item with the ids that it and all that it names have here. */
function translated(item: Item, idOf: IdOf, paired: PairedCatalog, links: ReadonlySet<string>): Item {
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

function knowledgeOf(items: readonly Item[], pairing: Pairing<Item>, paired: PairedCatalog): Knowledge {
  const fields = new Set<string>();
  for (const item of items) for (const field in item) fields.add(field);
  const ids = {
    dependsOn: pairing.known(),
    labelIds: paired.labels.known(),
    sectionIds: paired.sections.known(),
    goalIds: paired.goals.known(),
    assigneeIds: paired.people.known(),
  };
  return { fields, customFields: paired.fields.known(), ids };
}

/** The ids of the items that lie inside themselves. */
function inCycles(byId: ReadonlyMap<string, Item>): Set<string> {
  const items = [...byId.values()];
  const ring = new Set(breakCycles(items, []).flatMap((item, at) => (item === items[at] ? [] : item.id)));
  for (const id of ring) ring.add(byId.get(id)?.parentId ?? id);
  return ring;
}

/** What it takes to bring a file into a workspace, and to take it out again. Nothing is ever deleted. */
export function merge(here: WorkspaceData, file: FileData): Merge {
  const incoming = withTableApart(here.items, file.items);
  const { pairing, namesakes } = pairItems(here.items, incoming, file.rowNotes);
  const paired = pairCatalogs(here.catalog, file.catalog);
  const pairedLists = new Pairing(here.lists, file.lists).by(({ name }) => foldName(name)).settle();
  const knowledge = knowledgeOf(incoming, pairing, paired);
  const links = new Set(file.catalog.fields.flatMap(({ id, type }) => (type === 'link' ? id : [])));
  const ranks = (items: readonly Item[], pick: typeof Math.max): number =>
    items.reduce((found, { rank = 0 }) => pick(found, rank), 0);
  const lastRank = ranks(here.items, Math.max) - ranks(incoming, Math.min) + 1;

  const before = new Map(here.items.map((item) => [item.id, item]));
  const after = new Map(before);
  /** A list's rows often leave out the task above a subtask. */
  const hasParentLeftOut = ({ parentId = '' }: Item): boolean =>
    before.get(parentId)?.type === 'task' && !knowledge.ids.dependsOn.has(parentId);
  const fields = file.catalog.fields.map((field) => ({
    ...field,
    id: paired.fields.idOf(field.id) ?? field.id,
  }));
  const keepingPlace = new Map<string, () => Item>();
  for (const original of incoming) {
    if (namesakes.has(original.id)) continue;
    const [known, note] = [pairing.partnerOf(original.id), file.rowNotes?.get(original.id)];
    const item = {
      ...translated({ ...original, ...(known && note?.own) }, pairing.idOf, paired, links),
      rank: lastRank + (original.rank ?? 0),
    };
    const update = (old: Item, keepsPlace: boolean): Item => {
      if (!note) return updateItem(old, item, knowledge, keepsPlace);
      const told = fields.filter(
        ({ id }) => !note.unreadFields.some((each) => paired.fields.idOf(each) === id),
      );
      const edited = withEditedCells(old, item, {
        untold: note.untold,
        fields: told,
        ids: knowledge.ids,
        keepsPlace,
      });
      // What was done here since the export is kept, as in any merge.
      return isNewerHere(old, edited) ? updateItem(old, edited, knowledge, keepsPlace) : edited;
    };
    const keepsPlace =
      known !== undefined &&
      known.parentId !== item.parentId &&
      (note?.keepsPlace ||
        isPlacedHere(known, item, knowledge) ||
        (isOurs(original) && hasParentLeftOut(known)));
    if (keepsPlace) keepingPlace.set(item.id, () => update(known, false));
    after.set(item.id, known ? update(known, keepsPlace) : item);
  }
  checkItemCount(after.size);
  // A move made here and one made in the source can close a ring. Then the source's counts.
  while (keepingPlace.size > 0) {
    const yielding = [...inCycles(after)].filter((id) => keepingPlace.has(id));
    if (yielding.length === 0) break;
    for (const id of yielding) {
      after.set(id, keepingPlace.get(id)?.() as Item);
      keepingPlace.delete(id);
    }
  }

  const edits = [...after.values()].flatMap((item) => editBetween(before.get(item.id), item) ?? []);
  const catalog = joinCatalogs(here.catalog, file.catalog, paired, {
    container: pairing.idOf,
    list: pairedLists.idOf,
  });
  const lists = pairedLists.singles();
  const added = after.size - before.size;
  return {
    edit: { items: edits, entries: entryEditsBetween(here.catalog, catalog) },
    inverse: {
      items: edits.flatMap(({ id }) => editBetween(after.get(id), before.get(id)) ?? []),
      entries: entryEditsBetween(catalog, here.catalog),
    },
    lists,
    counts: {
      added,
      updated: edits.length - added,
      unchanged: incoming.length - edits.length,
      onlyHere: after.size - incoming.length,
      lists: lists.length,
    },
  };
}
