import type { ItemStore } from '../engine/item-store';
import { has } from '../engine/masks';
import { INBOX } from '../engine/tree';
import type { TextReader } from '../language/context';
import type { Named } from '../model/catalog';
import { Draft } from '../model/edit-draft';
import type { Collection } from '../model/edit-request';
import { usesEntry } from '../model/entry-uses';
import { type Inheritance, inheritanceOf } from '../model/inheritance';
import { type Item, type ItemKind, type ItemType, isContainer, isOpen } from '../model/item';
import type { Targets } from './editing-request';
import { current } from './open-answerer';

export interface PlacedItem extends Item {
  /** The titles of the containers above it, outermost first. */
  readonly path: readonly string[];
  readonly inherited: Inheritance;
}

export interface FindOptions {
  readonly types?: readonly (ItemType | ItemKind)[];
  readonly limit: number;
}

const title: TextReader = (item) => item.title;

function placed(store: ItemStore, index: number): PlacedItem {
  const { parents } = store.tree;
  const item = store.at(index);
  const ancestors: Item[] = [];
  let above = parents[index] as number;
  for (; above >= 0; above = parents[above] as number) ancestors.push(store.at(above));
  const path = ancestors.filter(isContainer).map((container) => container.title);
  if (above === INBOX) path.push('Inbox');
  return { ...item, path: path.reverse(), inherited: inheritanceOf(item, ancestors) };
}

function itemsWithIds(ids: readonly string[]): PlacedItem[] {
  const { store } = current().engine;
  return ids.flatMap((id) => store.indexOf(id) ?? []).map((index) => placed(store, index));
}

function findItems(text: string, { types, limit }: FindOptions): PlacedItem[] {
  const { store } = current().engine;
  const words = text.trim().split(/\s+/);
  const holding = words.map((word) => store.containing(title, word, { ignoreCase: true, atStart: false }));
  const starting = store.containing(title, text.trim(), { ignoreCase: true, atStart: true });
  const tiers: number[][] = [[], [], [], []];
  for (const index of store.tree.order) {
    if (!holding.every((mask) => has(mask, index))) continue;
    const item = store.peek(index);
    if (types && !types.some((type) => type === item.type || type === item.kind)) continue;
    const tier = tiers[(isOpen(item) ? 0 : 2) + (has(starting, index) ? 0 : 1)] as number[];
    if (tier.length < limit) tier.push(index);
    else if (tier === tiers[0]) break;
  }
  return tiers
    .flat()
    .slice(0, limit)
    .map((index) => placed(store, index));
}

function countUses(collection: Collection, id: string): number {
  const { store, catalog } = current().engine;
  return store.items.map(usesEntry(catalog, collection, id)).filter(Boolean).length;
}

export interface DeletionReach {
  readonly targetCount: number;
  /** The other items that go, because they are below those. */
  readonly belowCount: number;
  /** The projects and categories among them all, the targets first. */
  readonly containers: readonly Named[];
}

async function reachOfDeleting(targets: Targets): Promise<DeletionReach> {
  const { engine } = current();
  const asked = 'clock' in targets ? (await engine.run(targets)).matchIds() : targets;
  const { store, catalog } = engine;
  const ids = asked.filter((id) => store.withId(id));
  const gone = new Draft(store, catalog, 0).withAllBelow(ids);
  const containers = [...new Set([...ids, ...gone])].flatMap((id) => {
    const item = store.withId(id);
    return item && isContainer(item) ? { id, title: item.title } : [];
  });
  return { targetCount: ids.length, belowCount: gone.size - ids.length, containers };
}

export const lookupsDoor = { itemsWithIds, findItems, countUses, reachOfDeleting };
