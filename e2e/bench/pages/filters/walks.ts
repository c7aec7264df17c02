import type { Item } from '../../../../src/model/item';
import { type Predicate, TODAY } from './cases';

/** Built once and not timed, like the engine's own index of the tree. */
export interface Family {
  readonly byId: ReadonlyMap<string | undefined, Item>;
  readonly children: ReadonlyMap<string, readonly Item[]>;
}

const parentKey = (item: Item): string => item.parentId ?? (item.inInbox ? 'Inbox' : 'Top');

export function familyOf(items: readonly Item[]): Family {
  const children = new Map<string, Item[]>();
  for (const item of items) {
    const siblings = children.get(parentKey(item));
    if (siblings) siblings.push(item);
    else children.set(parentKey(item), [item]);
  }
  return { byId: new Map(items.map((item) => [item.id, item])), children };
}

function memoised<Result>(compute: (id: string) => Result): (id: string) => Result {
  const results = new Map<string, Result>();
  return (id) => {
    const known = results.get(id);
    if (known !== undefined) return known;
    const result = compute(id);
    results.set(id, result);
    return result;
  };
}

type Walk = (family: Family) => Predicate;

function anyAncestor(test: Predicate): Walk {
  return ({ byId }) => {
    const isBelow = ({ parentId }: Item): boolean => parentId !== undefined && isAtOrBelow(parentId);
    const isAtOrBelow = memoised((id): boolean => {
      const item = byId.get(id) as Item;
      return Boolean(test(item)) || isBelow(item);
    });
    return isBelow;
  };
}

const isStarred: Predicate = (item) => (item.priority ?? 0) > 0;
const isOverdue: Predicate = ({ dueDate }) => dueDate !== undefined && dueDate < TODAY;
const isOpenBug: Predicate = (item) => !item.done && item.labelIds?.includes('bug');

/** Each with its hand-written walk, whose memo starts empty. */
export const TREE_CASES: readonly (readonly [rpn: string, walk: Walk])[] = [
  [
    'parent(*isStarred)',
    ({ byId }) => {
      const passes = memoised((id) => isStarred(byId.get(id) as Item));
      return ({ parentId }) => parentId !== undefined && passes(parentId);
    },
  ],
  ['anyAncestor(@urgent)', anyAncestor((item) => item.labelIds?.includes('urgent'))],
  ['#Work', anyAncestor((item) => item.type !== 'task' && item.title === 'Work')],
  ['anyAncestor(ownDueDate today <)', anyAncestor(isOverdue)],
  [
    'anyChild(@bug)',
    ({ children }) =>
      ({ id }) =>
        children.get(id)?.some(isOpenBug),
  ],
  [
    'anyDescendant(@bug)',
    ({ children }) => {
      const isAbove = ({ id }: Item): boolean => children.has(id) && holdsOne(id);
      const holdsOne = memoised((id): boolean =>
        Boolean(children.get(id)?.some((child) => isOpenBug(child) || isAbove(child))),
      );
      return isAbove;
    },
  ],
  [
    'anySibling(@bug)',
    ({ children }) => {
      const bugsIn = memoised((key) => children.get(key)?.filter(isOpenBug).length ?? 0);
      return (item) => bugsIn(parentKey(item)) > (isOpenBug(item) ? 1 : 0);
    },
  ],
];
