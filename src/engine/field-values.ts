import type { Column, Context, Mask } from '../language/context';
import { type Cell, type Field, findField, type OneOfSource, type TextSource } from '../language/fields';
import { memoised } from '../language/memo';
import type { ConditionWord } from '../language/vocabulary/word';
import { type Catalog, foldName } from '../model/catalog';
import type { Item } from '../model/item';
import type { Evaluator } from './evaluator';
import type { Sources } from './item-context';
import { containerOf, holdersOf, pathOf, rankPaths } from './paths';
import { compareText, type Ranks, rankNumbers, rankTexts } from './ranks';
import { compareFully, compareValues, manualValue, type SortValue } from './rows/sort-values';
import { INBOX } from './tree';

/** One field of every item: how to show it, and how to sort and group by it. */
export interface Values {
  cellAt(index: number): Cell;
  /** The cell holds something that comes from an ancestor. */
  isInherited?(index: number): boolean;
  ranks(): Ranks;
  /** Ranking would collate every item's text, for the first time. */
  isUnranked?(): boolean;
  /** All that the ranks depend on. They outlive an edit that leaves these as they were. */
  rankInputs(): readonly unknown[];
  /** Null where the rank is `MISSING`. Under `compare`, these are in the order of the ranks. */
  sortValueAt(index: number): SortValue | null;
  compare(left: SortValue, right: SortValue): number;
  /** Names the value, where the sort value changes although the value does not. */
  identityAt?(index: number): unknown;
}

function numberValues(column: Column, toCell: (value: number) => Cell): Values {
  const read = <Value>(index: number, convert: (value: number) => Value): Value | undefined =>
    Number.isNaN(column[index]) ? undefined : convert(column[index] as number);
  return {
    cellAt: (index) => read(index, toCell),
    ranks: () => rankNumbers(column),
    rankInputs: () => [column],
    sortValueAt: (index) => read(index, (value) => [value]) ?? null,
    compare: compareValues,
  };
}

/** For each item, the nearest ancestor that passes; negative where none does. */
function nearestAbove({ store }: Sources, passes: (index: number) => boolean): Int32Array {
  const { parents, order } = store.tree;
  const nearest = new Int32Array(store.size);
  for (const index of order) {
    const parent = parents[index] as number;
    nearest[index] = parent < 0 || passes(parent) ? parent : (nearest[parent] as number);
  }
  return nearest;
}

/** How the values of a text field sort. */
const textOrderOf = memoised(({ choices = [], ignoreCase }: TextSource) => {
  const places = new Map(choices.map((choice, place) => [choice, place]));
  const byChoice = (left: string, right: string): number =>
    (places.get(left) ?? places.size) - (places.get(right) ?? places.size) || compareFully(left, right);
  const compare = places.size > 0 ? byChoice : compareFully;
  /** Sorted, so that the same labels in another order make the same group. */
  const join = (texts: string | readonly string[] = ''): string | undefined => {
    const joined = typeof texts === 'string' ? texts : texts.filter(Boolean).sort(compare).join('\n');
    return (ignoreCase ? foldName(joined) : joined) || undefined;
  };
  return { compare, join };
});

/** The store knows a reader by its identity, so each is made once for a catalog. */
const readersIn = memoised((catalog: Catalog) =>
  memoised((source: TextSource) => {
    const { join } = textOrderOf(source);
    const own = (item: Item): ReturnType<TextSource['read']> => source.read(item, catalog);
    return { own, joined: (item: Item): string | undefined => join(own(item)) };
  }),
);
const idAndTitle = ({ id, title }: Item): string[] => [id, title];

function textValues(sources: Sources, field: Field, source: TextSource): Values {
  const { store, catalog, memo } = sources;
  const { read, linksToItems, inherited } = source;
  const ownTextsAt = (index: number): string[] => {
    const texts = [read(store.peek(index), catalog) ?? []].flat();
    return (
      linksToItems
        ? texts.flatMap((id) => store.indexOf(id) ?? []).map((linked) => store.peek(linked).title)
        : texts
    ).filter(Boolean);
  };
  const givers = inherited
    ? memo.remember(`givers ${field.name}`, () =>
        nearestAbove(sources, (index) => ownTextsAt(index).length > 0),
      )
    : undefined;
  const textsAt = (index: number): string[] => {
    if (!givers) return ownTextsAt(index);
    const texts = new Set<string>();
    for (let at = index; at >= 0; at = givers[at] as number)
      for (const text of ownTextsAt(at)) texts.add(text);
    return [...texts];
  };
  const { compare, join } = textOrderOf(source);
  const readers = readersIn(catalog)(source);
  const isOwn = !inherited && !linksToItems;
  const joinedAt = (index: number): string | undefined => join(textsAt(index));
  return {
    cellAt: (index) => {
      const texts = textsAt(index);
      return field.type === 'texts' && texts.length > 0 ? texts : texts[0];
    },
    isInherited: givers && ((index) => textsAt(index).length > new Set(ownTextsAt(index)).size),
    ranks: () => (isOwn ? store.ranks(readers.joined, compare) : rankTexts(store.size, joinedAt, compare)),
    isUnranked: () => isOwn && !store.hasRanked(readers.joined),
    rankInputs: () => [
      store.stamp(readers.own),
      linksToItems && store.stamp(idAndTitle),
      inherited && store.tree,
    ],
    sortValueAt: (index) => {
      const joined = joinedAt(index);
      return joined === undefined ? null : [joined];
    },
    compare: (left, right) => compareValues(left, right, () => compare),
  };
}

/** A title, then the three parts of its manual place. */
const PARTS_OF_A_CONTAINER = 4;

function pathValues({ store }: Sources): Values {
  const inputs = [store.tree, store.stamp(containerOf)];
  const holders = holdersOf(store);
  return {
    cellAt: (index) => {
      const path = pathOf(store, holders, index);
      return path.length > 0 ? path : undefined;
    },
    ranks: () => rankPaths(store, holders),
    rankInputs: () => inputs,
    sortValueAt: (index) => {
      const containers: SortValue[] = [];
      let holder = holders[index] as number;
      for (; holder >= 0; holder = holders[holder] as number) {
        containers.push([store.peek(holder).title, ...manualValue(store.peek(holder))]);
      }
      return holder === INBOX || containers.length > 0 ? [holder, ...containers.reverse().flat()] : null;
    },
    compare: (left, right) =>
      compareValues(left, right, (part) => (part % PARTS_OF_A_CONTAINER === 1 ? compareText : undefined)),
    identityAt: (index) => {
      const holder = holders[index] as number;
      return holder < 0 ? holder : store.peek(holder).id;
    },
  };
}

const holding = (context: Context, { match }: Pick<ConditionWord, 'match'>): Mask =>
  match?.(context, { text: '', flags: '' }) ?? context.any();

/** The number of the choice that holds. */
function choiceColumn(context: Context, { choices }: OneOfSource): Column {
  return choices.reduce(
    (column, [, word], number) => context.choose(holding(context, word), number, column),
    context.choose(context.any(), 0, Number.NaN),
  );
}

/** Undefined when the workspace has no such field. */
export function valuesOf(evaluator: Evaluator, name: string): Values | undefined {
  const { sources, context } = evaluator;
  const found = findField(sources.catalog, name);
  if (!found) return undefined;
  const { field, source } = found;
  const kept = (build: () => Column): Column => sources.memo.remember(`field ${name}`, build);
  switch (source.kind) {
    case 'path':
      return pathValues(sources);
    case 'text':
      return textValues(sources, field, source);
    case 'oneOf':
      return numberValues(
        kept(() => choiceColumn(context, source)),
        (number) => source.choices[number]?.[0],
      );
    case 'condition':
      return numberValues(
        kept(() => context.choose(holding(context, source), 1, Number.NaN)),
        () => true,
      );
    case 'numeric': {
      const values = numberValues(
        kept(() => source.column(context)),
        Number,
      );
      const own = field.own === undefined ? undefined : valuesOf(evaluator, field.own);
      return { ...values, isInherited: own && ((index) => own.cellAt(index) !== values.cellAt(index)) };
    }
  }
}

/** Undefined when the workspace has no such field. */
export function ranksOf(evaluator: Evaluator, name: string): Ranks | undefined {
  const { memo } = evaluator.sources;
  return memo.remember(`ranks ${name}`, () => {
    const values = valuesOf(evaluator, name);
    return values && memo.derive(`ranks ${name}`, values.rankInputs(), values.ranks);
  });
}
