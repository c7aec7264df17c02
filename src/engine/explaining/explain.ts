import { titleOf } from '../../language/vocabulary/evidence';
import { type Item, type ItemType, isContainer } from '../../model/item';
import type { TreeOptions } from '../../model/saved-list';
import type { Engine } from '../engine';
import type { Evaluator } from '../evaluator';
import { has } from '../masks';
import type { Query } from '../query';
import { resultOf } from '../result';
import { matchesOf, scopeOf } from '../scope';
import { type Reason, reasonOf } from './explain-filter';
import { type Gate, gatesOf } from './explain-options';
import { witnessOf } from './witness';

/** What keeps a match from the rows. */
export type Concealment =
  | { readonly kind: 'limit'; readonly place: number }
  /** The closed items above it in the tree, and the title of the outermost. */
  | { readonly kind: 'branch'; readonly closedIds: readonly string[]; readonly title: string }
  | { readonly kind: 'collapsedGroup' }
  | { readonly kind: 'containersOnly' };

export interface Explanation {
  readonly itemId: string;
  readonly type: ItemType;
  /** It is among the matches: it passes the filter, and nothing is in `shutOutBy`. */
  readonly matches: boolean;
  /** Undefined for an empty filter. */
  readonly filter?: Reason;
  readonly shutOutBy: readonly Gate['kind'][];
  /** Empty unless it matches. */
  readonly concealedBy: readonly Concealment[];
}

function closedBranch(
  ancestors: readonly Item[],
  { depth = Infinity, toggled = [] }: TreeOptions,
): Concealment[] {
  const closed = ancestors.filter(({ id }, above) => above + 1 < depth === toggled.includes(id));
  const [outermost] = closed;
  return outermost
    ? [{ kind: 'branch', closedIds: closed.map(({ id }) => id), title: titleOf(outermost) }]
    : [];
}

function concealmentsOf(evaluator: Evaluator, query: Query, index: number): Concealment[] {
  const { limit, offset, tree, collapsed } = query.options;
  if (limit === undefined && !offset && !tree && !collapsed?.length) return [];
  const { item, lineage } = witnessOf(evaluator, index);
  const scope = scopeOf(evaluator.context, query);
  const result = resultOf(evaluator, matchesOf(evaluator, query, scope), scope, query.options);
  if (result.positionOf(item.id) !== undefined) return [];
  const standing = result.standingOf(item.id);
  const cut: Concealment[] = standing?.cut ? [{ kind: 'limit', place: standing.place }] : [];
  if (!tree) return cut.length > 0 ? cut : [{ kind: 'collapsedGroup' }];
  const switched: Concealment[] =
    tree.containersOnly && !isContainer(item) ? [{ kind: 'containersOnly' }] : [];
  return [...cut, ...switched, ...closedBranch(lineage().slice(1).reverse(), tree)];
}

/** Why an item is in a list, or is not. Undefined when the workspace has no such item. */
export async function explain(
  engine: Engine,
  query: Query,
  itemId: string,
): Promise<Explanation | undefined> {
  const evaluator = await engine.evaluatorFor(query);
  const { store } = evaluator.sources;
  const index = store.indexOf(itemId);
  if (index === undefined) return undefined;
  const filter = reasonOf(evaluator, query.filter, index);
  const shutOutBy = gatesOf(evaluator, query).flatMap(({ kind, mask }) => (has(mask, index) ? [] : kind));
  const matches = filter?.passes !== false && shutOutBy.length === 0;
  const concealedBy = matches ? concealmentsOf(evaluator, query, index) : [];
  return { itemId, type: store.at(index).type, matches, filter, shutOutBy, concealedBy };
}
