import { foldName } from '../model/catalog';
import { isSame } from '../model/edit';
import type { Item } from '../model/item';
import type { Container, Directory } from '../model/workspace';
import type { ItemStore } from './item-store';
import type { Tally } from './patches';
import { containerOf, containersOf } from './paths';
import { compareText } from './ranks';

type Names = Pick<Directory, 'containers' | 'statuses' | 'doneStatuses'>;

const statusOf = (item: Item): string | undefined => item.status || undefined;

const openStatusOf = (item: Item): string | undefined => (item.done ? undefined : statusOf(item));

function statusesOf(spellings: Tally): string[] {
  // Sorted first, so that the spelling that is shown does not depend on the order of the items.
  const byName = new Map([...spellings.keys()].sort().map((status) => [foldName(status), status]));
  return [...byName.values()].sort(compareText);
}

function areAlike(left: readonly Container[], right: readonly Container[]): boolean {
  const isAlike = ({ id, title, type, path }: Container, other: Container): boolean =>
    id === other.id &&
    title === other.title &&
    type === other.type &&
    path.length === other.path.length &&
    path.every((step, level) => step === other.path[level]);
  return left.length === right.length && left.every((one, place) => isAlike(one, right[place] as Container));
}

/** The names that items bring to the directory, read again only after an edit that may have changed them. */
export class ItemNames {
  private names: Names = { containers: [], statuses: [] };
  private readonly readFrom = new Map<keyof Names, readonly object[]>();

  of(store: ItemStore): Names {
    const [all, ofOpen] = [store.tally(statusOf), store.tally(openStatusOf)];
    this.follow('containers', [store.tree, store.stamp(containerOf)], () => containersOf(store), areAlike);
    this.follow('statuses', [all], () => statusesOf(all));
    this.follow('doneStatuses', [this.names.statuses, ofOpen], () => {
      const open = new Set(Array.from(ofOpen.keys(), foldName));
      return this.names.statuses.filter((status) => !open.has(foldName(status)));
    });
    return this.names;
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
