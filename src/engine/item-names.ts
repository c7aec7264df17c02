import { foldName } from '../model/catalog';
import { isSame } from '../model/edit';
import type { Item } from '../model/item';
import type { Directory } from '../model/workspace';
import type { ItemStore } from './item-store';
import { containerOf, containersOf } from './paths';
import { compareText } from './ranks';

type Names = Pick<Directory, 'containers' | 'statuses' | 'doneStatuses'>;

const statusOf = (item: Item): string | undefined => item.status;

const openStatusOf = (item: Item): string | undefined => (item.done ? undefined : item.status);

function statusesOf({ items }: ItemStore, read = statusOf): string[] {
  const spellings = new Set<string>();
  for (const item of items) {
    const status = read(item);
    if (status) spellings.add(status);
  }
  // Sorted first, so that the spelling that is shown does not depend on the order of the items.
  const byName = new Map([...spellings].sort().map((status) => [foldName(status), status]));
  return [...byName.values()].sort(compareText);
}

/** The names that items bring to the directory, read again only after an edit that may have changed them. */
export class ItemNames {
  private names: Names = { containers: [], statuses: [] };
  private readonly readFrom = new Map<keyof Names, readonly object[]>();

  of(store: ItemStore): Names {
    this.follow('containers', [store.tree, store.stamp(containerOf)], () => containersOf(store));
    this.follow('statuses', [store.stamp(statusOf)], () => statusesOf(store));
    this.follow('doneStatuses', [this.names.statuses, store.stamp(openStatusOf)], () => {
      const open = new Set(statusesOf(store, openStatusOf).map(foldName));
      return this.names.statuses.filter((status) => !open.has(foldName(status)));
    });
    return this.names;
  }

  private follow<Part extends keyof Names>(
    part: Part,
    inputs: readonly object[],
    read: () => Names[Part],
  ): void {
    if (this.readFrom.get(part)?.every((input, place) => input === inputs[place])) return;
    this.readFrom.set(part, inputs);
    const value = read();
    if (!isSame(value, this.names[part])) this.names = { ...this.names, [part]: value };
  }
}
