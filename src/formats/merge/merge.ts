import { type Catalog, foldName } from '../../model/catalog';
import { type DataEdit, editBetween, entryEditsBetween } from '../../model/edit';
import type { Item } from '../../model/item';
import type { SavedList } from '../../model/saved-list';
import type { WorkspaceData } from '../../model/workspace';
import { breakCycles } from '../break-cycles';
import { checkItemCount } from '../limits';
import type { EventLog, FileData } from '../reading';
import { replay } from '../tools/linear/webhooks/replay';
import { withEditedCells } from './edited-cells';
import { joinCatalogs, type PairedCatalog, pairCatalogs } from './join-catalogs';
import { isOurs, pairItems, withTableApart } from './pair-items';
import { Pairing } from './pairing';
import { translated } from './translate-item';
import { isNewerHere, isPlacedHere, type Knowledge, updateItem } from './update-item';

export interface MergeCounts {
  readonly added: number;
  readonly updated: number;
  /** The file's items that are already here as it has them. */
  readonly unchanged: number;
  /** The items here that the file does not have. They stay. */
  readonly onlyHere: number;
  readonly lists: number;
  /** There for a file of events. */
  readonly events?: {
    readonly removed: number;
    readonly firstRemoved: readonly string[];
    /** The items that were changed here after their last event, which is therefore not applied. */
    readonly newerHere: number;
  };
}

export interface Merge {
  readonly edit: DataEdit;
  readonly inverse: DataEdit;
  /** The file's lists whose names are new here. */
  readonly lists: readonly SavedList[];
  readonly counts: MergeCounts;
}

/** The workspace as a merge leaves it. */
interface Outcome extends Pick<Merge, 'lists'> {
  readonly items: ReadonlyMap<string, Item>;
  readonly catalog: Catalog;
  /** The ids of the items that the file speaks of. */
  readonly named: ReadonlySet<string>;
  readonly newer?: ReadonlySet<string>;
}

const TITLES_TOLD = 3;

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

function joined(here: WorkspaceData, before: ReadonlyMap<string, Item>, file: FileData): Outcome {
  const incoming = withTableApart(here.items, file.items);
  const { pairing, namesakes } = pairItems(here.items, incoming, file.rowNotes);
  const paired = pairCatalogs(here.catalog, file.catalog);
  const pairedLists = new Pairing(here.lists, file.lists).by(({ name }) => foldName(name)).settle();
  const knowledge = knowledgeOf(incoming, pairing, paired);
  const links = new Set(file.catalog.fields.flatMap(({ id, type }) => (type === 'link' ? id : [])));
  const ranks = (items: readonly Item[], pick: typeof Math.max): number =>
    items.reduce((found, { rank = 0 }) => pick(found, rank), 0);
  const lastRank = ranks(here.items, Math.max) - ranks(incoming, Math.min) + 1;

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

  const catalog = joinCatalogs(here.catalog, file.catalog, paired, {
    container: pairing.idOf,
    list: pairedLists.idOf,
  });
  return { items: after, catalog, lists: pairedLists.singles(), named: knowledge.ids.dependsOn };
}

function replayed(here: WorkspaceData, before: ReadonlyMap<string, Item>, log: EventLog): Outcome {
  const base = log.base && joined(here, before, log.base);
  const start = base ? { ...here, items: [...base.items.values()], catalog: base.catalog } : here;
  const { data, named, newer } = replay(start, log);
  return {
    items: new Map(data.items.map((item) => [item.id, item])),
    catalog: data.catalog,
    lists: base?.lists ?? [],
    named: new Set([...(base?.named ?? []), ...named]),
    newer,
  };
}

/** What it takes to bring a file into a workspace, and to take it out again. Only an event ever deletes. */
export function merge(here: WorkspaceData, file: FileData): Merge {
  const before = new Map(here.items.map((item) => [item.id, item]));
  const {
    items: after,
    catalog,
    lists,
    named,
    newer,
  } = file.log ? replayed(here, before, file.log) : joined(here, before, file);
  const removed = here.items.filter(({ id }) => !after.has(id));
  const edits = [...after.values(), ...removed].flatMap(
    ({ id }) => editBetween(before.get(id), after.get(id)) ?? [],
  );
  const edited = new Set(edits.map(({ id }) => id));
  const left = here.items.filter(({ id }) => !edited.has(id));
  const unchanged = left.filter(({ id }) => named.has(id)).length;
  const added = after.size - before.size + removed.length;
  return {
    edit: { items: edits, entries: entryEditsBetween(here.catalog, catalog) },
    inverse: {
      items: edits.flatMap(({ id }) => editBetween(after.get(id), before.get(id)) ?? []),
      entries: entryEditsBetween(catalog, here.catalog),
    },
    lists,
    counts: {
      added,
      updated: edits.length - added - removed.length,
      unchanged,
      onlyHere: left.length - unchanged,
      lists: lists.length,
      ...(file.log && {
        events: {
          removed: removed.length,
          firstRemoved: removed.slice(0, TITLES_TOLD).map(({ title }) => title),
          newerHere: newer?.size ?? 0,
        },
      }),
    },
  };
}
