import type { Item } from '../../../../src/model/item';
import type { WorkspaceData } from '../../../../src/model/workspace';
import { benchWorkspace } from '../../workspace';
import { BEFORE_EDIT, type Case, EDIT_CASES, FIELD_CASES, NOW, REGEX_CASES, TEXT_CASES } from './cases';
import { BY_HAND } from './peer-names';
import { inOneShape, inScope, peersOf } from './peers';
import { type Entry, Race, type Timing } from './race';
import { familyOf, TREE_CASES } from './walks';

export type Kind = 'fields' | 'text' | 'regex' | 'tree' | 'edit';
export type Shape = 'siblings' | 'levels';

const ITEMS_PER_LEVEL = 100;

/** As they come from a file or a database: strings built by joining would slow whoever reads them first. */
function parsed(data: WorkspaceData): WorkspaceData {
  return { ...data, items: data.items.map((item): Item => JSON.parse(JSON.stringify(item))) };
}

function treeEntries(items: readonly Item[]): Entry[] {
  const family = familyOf(items);
  return TREE_CASES.map(([rpn, walk]) => {
    const predicate = (): ((item: Item) => unknown) => {
      const passes = walk(family);
      return (item) => inScope(item) && passes(item);
    };
    return { rpn, peers: [{ name: BY_HAND, predicate }] };
  });
}

async function raceAll(data: WorkspaceData, entries: readonly Entry[], rounds: number): Promise<Timing[]> {
  const race = new Race(data, rounds);
  const timings: Timing[] = [];
  for (const entry of entries) timings.push(await race.run(entry));
  race.close();
  return timings;
}

async function raceFilters(size: number, rounds: number): Promise<Record<Kind, Timing[]>> {
  const data = parsed(benchWorkspace(size, NOW));
  const records = data.items.map(inOneShape);
  const entryOf = (each: Case): Entry => ({ rpn: each[0].rpn, peers: peersOf(each, records) });
  const edits = EDIT_CASES.map((each) => ({ ...entryOf(each), before: BEFORE_EDIT.rpn }));
  return {
    fields: await raceAll(data, FIELD_CASES.map(entryOf), rounds),
    text: await raceAll(data, TEXT_CASES.map(entryOf), rounds),
    regex: await raceAll(data, REGEX_CASES.map(entryOf), rounds),
    tree: await raceAll(data, treeEntries(data.items), rounds),
    edit: await raceAll(data, edits, rounds),
  };
}

/** The same items, all under the first, or a hundred to each level. */
function raceShape(shape: Shape, size: number, rounds: number): Promise<Timing[]> {
  const usual = benchWorkspace(size, NOW);
  const parentOf = (index: number): number =>
    shape === 'siblings' ? 0 : Math.floor((index - 1) / ITEMS_PER_LEVEL) * ITEMS_PER_LEVEL;
  const items = usual.items.map((item, index) =>
    index === 0 ? item : { ...item, inInbox: undefined, parentId: usual.items[parentOf(index)]?.id },
  );
  const data = parsed({ ...usual, items });
  return raceAll(data, treeEntries(data.items), rounds);
}

const races = { raceFilters, raceShape };
Object.assign(window, { races });

declare global {
  interface Window {
    readonly races: typeof races;
  }
}
