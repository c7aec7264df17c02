import { FilterError } from '../engine/query';
import { renamesIn } from '../engine/renames';
import type { ItemRecord } from '../formats/records';
import { type Rename, renameInTree } from '../language/renames';
import { listsNamed } from '../language/uses';
import type { Moment } from '../model/days';
import { entryEditsBetween, isSame } from '../model/edit';
import type { SavedList } from '../model/saved-list';
import type { Reading } from '../storage/workspaces';
import { matchIdsOf, recordsOf } from './asking';
import { Members } from './members';
import { type ListEvent, updatedFrom } from './payload';
import type { Seen } from './seen';

/** One hook's part in a look at the workspace. */
export interface Watch {
  readonly listId: string;
  /** Absent until they are first noted, and while the filter has no answer. */
  members?: Members;
  filterProblem?: string;
}

type Records = ReadonlyMap<string, ItemRecord>;

/** The lists as they were, in today's names. */
function respelt(
  old: readonly SavedList[],
  renames: readonly Rename[],
  lists: readonly SavedList[],
): SavedList[] {
  const kept = old.map((list) => ({ ...list, filter: renames.reduce(renameInTree, list.filter) }));
  // A time block's filter is in the catalog, and so has a renamed list's new name already.
  const aliases = kept.flatMap((list) => {
    const name = lists.find(({ id }) => id === list.id)?.name;
    return name !== undefined && listsNamed(old, name).length === 0 ? { ...list, name } : [];
  });
  return [...kept, ...aliases];
}

async function eventsOf(
  { engine }: Seen,
  members: Members,
  ids: readonly string[],
  before: Records,
  now: Moment,
): Promise<ListEvent[]> {
  const edited = [...before.keys()].filter((id) => members.has(id));
  const { entered, left } = members.become(ids);
  const after = await recordsOf(engine, [...entered, ...left, ...edited], now);
  const isNew = new Set(entered);
  const events = left.flatMap((id): ListEvent | [] => {
    const data = after.get(id) ?? before.get(id);
    return data ? { action: 'remove', data } : [];
  });
  for (const [id, data] of after) {
    const old = members.has(id) && before.get(id);
    const from = old && updatedFrom(old, data);
    if (isNew.has(id)) events.push({ action: 'create', data });
    else if (from) events.push({ action: 'update', data, updatedFrom: from });
  }
  return events;
}

/**
 * Brings what was seen, and each hook's members, up to the reading. First the items and the time move under
 * the lists as they were, which makes the events. Then the lists change, which makes none.
 */
export async function advance(
  seen: Seen,
  { pages, catalog, settings, lists }: Reading,
  watches: readonly Watch[],
  now: Moment,
): Promise<Map<Watch, ListEvent[]>> {
  const { engine, pageMap, outline } = seen;
  const items = pageMap.adopt(pages, (id) => engine.store.withId(id));
  const edit = { items, entries: entryEditsBetween(engine.catalog, catalog) };
  const editedMembers = items.flatMap(({ id }) =>
    watches.some(({ members }) => members?.has(id)) ? id : [],
  );
  const before = await recordsOf(engine, editedMembers, now);
  const renames = renamesIn(engine, edit);
  engine.apply({ items, entries: [] });
  if (!isSame(catalog, outline.catalog)) engine.setCatalog(catalog);
  if (!isSame(settings, outline.settings)) engine.setSettings(settings);
  seen.outline = { catalog, settings, lists };

  const events = new Map<Watch, ListEvent[]>();
  const settled = new Set<Watch>();
  const areListsAlike = renames.length === 0 && isSame(lists, outline.lists);
  const earlier = areListsAlike ? lists : respelt(outline.lists, renames, lists);
  engine.setLists(earlier);
  for (const watch of watches) {
    const list = earlier.find(({ id }) => id === watch.listId);
    if (!list || !watch.members) continue;
    const ids = await matchIdsOf(engine, list, now);
    if (ids instanceof FilterError) continue;
    events.set(watch, await eventsOf(seen, watch.members, ids, before, now));
    if (areListsAlike) settled.add(watch);
  }

  engine.setLists(lists);
  for (const watch of watches) {
    const list = lists.find(({ id }) => id === watch.listId);
    if (!list || settled.has(watch)) continue;
    const ids = await matchIdsOf(engine, list, now);
    if (ids instanceof FilterError) Object.assign(watch, { members: undefined, filterProblem: ids.message });
    else {
      watch.filterProblem = undefined;
      watch.members ??= Members.none();
      watch.members.become(ids);
    }
  }
  return events;
}
