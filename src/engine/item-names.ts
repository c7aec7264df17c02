import { foldName } from '../model/catalog';
import { isSame } from '../model/edit';
import type { Item } from '../model/item';
import { arePackedAlike, type PackedContainers, unpackContainers } from '../model/packed-containers';
import type { Directory } from '../model/workspace';
import { containersIn, isSameOutline, type Outline, outlineOf } from './container-outline';
import type { ItemStore } from './item-store';
import { containerOf } from './paths';
import { compareText } from './ranks';

type Names = Pick<Directory, 'containers' | 'statuses' | 'doneStatuses'>;

const openStatusOf = (item: Item): string | undefined => (item.done ? undefined : item.status || undefined);

const doneStatusOf = (item: Item): string | undefined => (item.done ? item.status || undefined : undefined);

function statusesOf(spellings: readonly string[]): string[] {
  // Sorted first, so that the spelling that is shown does not depend on the order of the items.
  const byName = new Map(spellings.toSorted().map((status) => [foldName(status), status]));
  return [...byName.values()].sort(compareText);
}

/** The names that items bring to the directory, read again only after an edit that may have changed them. */
export class ItemNames {
  private names: Names = { containers: [], statuses: [] };
  private readonly readFrom = new Map<keyof Names, readonly object[]>();
  private outline?: Outline;
  private packed?: PackedContainers;

  of(store: ItemStore): Names {
    const [ofOpen, ofDone] = [store.tally(openStatusOf), store.tally(doneStatusOf)];
    this.follow(
      'containers',
      [store.tree, store.stamp(containerOf)],
      () => this.containersOf(store),
      Object.is,
    );
    this.follow('statuses', [ofOpen, ofDone], () => statusesOf([...ofOpen.keys(), ...ofDone.keys()]));
    this.follow('doneStatuses', [this.names.statuses, ofOpen], () => {
      const open = new Set(Array.from(ofOpen.keys(), foldName));
      return this.names.statuses.filter((status) => !open.has(foldName(status)));
    });
    return this.names;
  }

  /** The same array as last time, if they are alike. Most changes of the tree are of tasks, outside the outline. */
  private containersOf(store: ItemStore): Names['containers'] {
    const [outline, packed] = [this.outline, this.packed];
    this.outline = outlineOf(store);
    if (outline && isSameOutline(store, this.outline, outline)) return this.names.containers;
    const next = containersIn(store, this.outline);
    if (packed && arePackedAlike(packed, next)) return this.names.containers;
    this.packed = next;
    return unpackContainers(next);
  }

  private follow<Part extends keyof Names>(
    part: Part,
    inputs: readonly object[],
    read: () => Names[Part],
    isAlike: (left: Names[Part], right: Names[Part]) => boolean = isSame,
  ): void {
    if (this.readFrom.get(part)?.every((input, place) => input === inputs[place])) return;
    this.readFrom.set(part, inputs);
    const value = read();
    if (!isAlike(value, this.names[part])) this.names = { ...this.names, [part]: value };
  }
}
