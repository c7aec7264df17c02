import type { Engine } from '../engine/engine';
import { FilterError } from '../engine/query';
import { renamesIn } from '../engine/renames';
import type { ItemRecord } from '../formats/records';
import type { Moment } from '../model/days';
import { entryEditsBetween, isSame } from '../model/edit';
import type { SeenOutline } from '../storage/hook-records';
import type { Reading } from '../storage/workspaces';
import { matchIdsOf, recordsOf } from './asking';
import { withEarlierMeanings } from './meanings';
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

/** A new catalog or new settings empty the engine's cache, so it is given only what differs. */
function change(engine: Engine, from: SeenOutline, to: SeenOutline): void {
  if (!isSame(from.catalog, to.catalog)) engine.setCatalog(to.catalog);
  if (!isSame(from.settings, to.settings)) engine.setSettings(to.settings);
  engine.setLists(to.lists);
}

async function eventsOf(
  engine: Engine,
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
 * the filters as they were meant, which makes the events. Then the filters change, which makes none.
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
  seen.outline = { catalog, settings, lists };

  const earlier = withEarlierMeanings(seen.outline, outline, renames);
  change(engine, outline, earlier);
  const matches = new Map<Watch, readonly string[]>();
  for (const watch of watches) {
    const list = earlier.lists.find(({ id }) => id === watch.listId);
    const ids = list && watch.members && (await matchIdsOf(engine, list, now));
    if (Array.isArray(ids)) matches.set(watch, ids);
  }

  change(engine, earlier, seen.outline);
  const meansTheSame = isSame(earlier, seen.outline);
  const events = new Map<Watch, ListEvent[]>();
  for (const watch of watches) {
    const matched = matches.get(watch);
    if (matched && watch.members)
      events.set(watch, await eventsOf(engine, watch.members, matched, before, now));
    const list = lists.find(({ id }) => id === watch.listId);
    if (!list || (matched && meansTheSame)) continue;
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
