import { nearest } from '../checks/nearest';
import { memoised } from '../memo';
import { fold, hasLettersInOrder } from './match';

/** Several times as many as are ever offered. */
const MOST_SCORED = 400;

interface Named {
  readonly name: string;
}

const shortestFirst = memoised((names: ReadonlyMap<string, Named>) =>
  Array.from(names.values(), (entry) => ({ entry, folded: fold(entry.name) })).sort(
    (left, right) => left.folded.length - right.folded.length,
  ),
);

/**
 * The names worth scoring against a folded query: all of them, unless there are very many. Then those that
 * start with it come first, then those that hold it, its letters, or a slip for it; of each, the shortest.
 */
export function shortlist<Entry extends Named>(query: string, names: ReadonlyMap<string, Entry>): Entry[] {
  if (names.size <= MOST_SCORED) return [...names.values()];
  const chosen = new Set<Entry>();
  if (query === '') {
    for (const entry of names.values()) if (chosen.add(entry).size === MOST_SCORED) break;
    return [...chosen];
  }
  const take = (passes: (folded: string) => boolean): void => {
    for (const { entry, folded } of shortestFirst(names)) {
      if (chosen.size === MOST_SCORED) return;
      if (passes(folded)) chosen.add(entry as Entry);
    }
  };
  take((folded) => folded.startsWith(query));
  take((folded) => folded.includes(query));
  const isHeld = chosen.size > 0;
  take((folded) => hasLettersInOrder(query, folded));
  if (!isHeld) take((folded) => nearest(query, [folded]) !== undefined);
  return [...chosen];
}
