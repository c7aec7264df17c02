import { isSame, withValues } from '../../model/edit';
import { type FilterNode, partsOf } from '../../model/filter';
import type { SavedList } from '../../model/saved-list';

/** A smart list as Marvin last gave it. Where the workspace's own differs from this, the user has edited it. */
export type GivenList = Omit<SavedList, 'filter'>;

export interface ListUpdate {
  readonly put: readonly SavedList[];
  readonly removedIds: readonly string[];
  readonly given: readonly GivenList[];
}

const MARVINS_OPTIONS = ['sort', 'groupBy', 'limit'] as const;

const hasMuted = (node: FilterNode): boolean => node.muted === true || partsOf(node).some(hasMuted);

/** A muted condition is an edit that the text does not show. */
const hasOwnFilter = (list: SavedList, given: GivenList): boolean =>
  list.text !== given.text || hasMuted(list.filter);

function isUntouched(list: SavedList, given: GivenList): boolean {
  const options = new Map(Object.entries(given.options));
  const own = Object.entries(list.options).filter(([, value]) => value !== undefined);
  return (
    list.name === given.name &&
    !list.hook &&
    !hasOwnFilter(list, given) &&
    own.length === options.size &&
    own.every(([name, value]) => isSame(value, options.get(name)))
  );
}

/** The name, the filter and each option follow Marvin for as long as the user leaves them alone. */
function updated(list: SavedList, given: GivenList, next: SavedList): SavedList {
  const followed = MARVINS_OPTIONS.filter((name) => isSame(list.options[name], given.options[name]));
  const isFollowed = !hasOwnFilter(list, given);
  return withValues(list, {
    ...(list.name === given.name && { name: next.name }),
    ...(isFollowed && next.text !== given.text && { text: next.text, filter: next.filter }),
    ...(isFollowed && !isSame(next.notices, given.notices) && { notices: next.notices }),
    options: withValues(list.options, Object.fromEntries(followed.map((name) => [name, next.options[name]]))),
  });
}

/** What to write so that the workspace's lists take up what has changed in Marvin's. */
export function followLists(
  stored: readonly SavedList[],
  given: readonly GivenList[],
  marvins: readonly SavedList[],
): ListUpdate {
  const storedById = new Map(stored.map((list) => [list.id, list]));
  const left = new Map(given.map((list) => [list.id, list]));
  const put = marvins.flatMap((next) => {
    const [list, before] = [storedById.get(next.id), left.get(next.id)];
    left.delete(next.id);
    if (!before) return list ? [] : next;
    const after = list && updated(list, before, next);
    return after && !isSame(after, list) ? after : [];
  });
  const removed = [...left.values()].filter((before) => {
    const list = storedById.get(before.id);
    return list && isUntouched(list, before);
  });
  // The others are remembered, in case they come back from Marvin's trash.
  for (const { id } of removed) left.delete(id);
  return {
    put,
    removedIds: removed.map(({ id }) => id),
    given: [...marvins.map(({ filter: _, ...list }) => list), ...left.values()],
  };
}
