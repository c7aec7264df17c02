import type { Container, Directory } from './workspace';

/** Texts end to end: number n goes from `starts[n]` up to `starts[n + 1]`. */
export interface Joined {
  readonly text: string;
  readonly starts: Uint32Array;
}

/** As objects, 80,000 containers would hold up the page for a third of a second on their way from the worker. */
export interface PackedContainers {
  readonly ids: Joined;
  readonly titles: Joined;
  /** The Inbox and then the titles, folded for searching: work that the page is spared. */
  readonly lines: Joined;
  readonly isCategory: Uint8Array;
  /** The number of the container that holds each, or one of the two below. */
  readonly holders: Int32Array;
}

export const IN_INBOX = -2;
export const AT_TOP = -1;

function join(texts: readonly string[]): Joined {
  const starts = new Uint32Array(texts.length + 1);
  for (let place = 0; place < texts.length; place++)
    starts[place + 1] = (starts[place] as number) + (texts[place] as string).length;
  return { text: texts.join(''), starts };
}

const textAt = ({ text, starts }: Joined, place: number): string =>
  text.slice(starts[place], starts[place + 1]);

export function packContainers(
  containers: readonly { readonly id: string; readonly title: string; readonly type: string }[],
  holders: Int32Array,
  linesOf: (titles: readonly string[]) => Joined,
): PackedContainers {
  const [ids, titles]: [string[], string[]] = [[], []];
  const isCategory = new Uint8Array(containers.length);
  containers.forEach(({ id, title, type }, place) => {
    ids.push(id);
    titles.push(title);
    isCategory[place] = Number(type === 'category');
  });
  return { ids: join(ids), titles: join(titles), lines: linesOf(titles), isCategory, holders };
}

export function haveSameNumbers(left: ArrayLike<number>, right: ArrayLike<number>): boolean {
  if (left.length !== right.length) return false;
  for (let place = 0; place < left.length; place++) if (left[place] !== right[place]) return false;
  return true;
}

export function arePackedAlike(left: PackedContainers, right: PackedContainers): boolean {
  const isAlike = (one: Joined, other: Joined): boolean =>
    one.text === other.text && haveSameNumbers(one.starts, other.starts);
  return (
    isAlike(left.ids, right.ids) &&
    isAlike(left.titles, right.titles) &&
    haveSameNumbers(left.isCategory, right.isCategory) &&
    haveSameNumbers(left.holders, right.holders)
  );
}

/** Holds no text of its own. Its fields are getters, which a spread or a message would not copy. */
class ContainerView implements Container {
  constructor(
    private readonly packed: PackedContainers,
    private readonly place: number,
  ) {}

  get id(): string {
    return textAt(this.packed.ids, this.place);
  }

  get title(): string {
    return textAt(this.packed.titles, this.place);
  }

  get type(): Container['type'] {
    return this.packed.isCategory[this.place] ? 'category' : 'project';
  }

  get path(): string[] {
    const { holders, titles } = this.packed;
    const path: string[] = [];
    let holder = holders[this.place] as number;
    for (; holder >= 0; holder = holders[holder] as number) path.push(textAt(titles, holder));
    if (holder === IN_INBOX) path.push('Inbox');
    return path.reverse();
  }
}

const sources = new WeakMap<readonly Container[], PackedContainers>();

export function unpackContainers(packed: PackedContainers): readonly Container[] {
  const containers = new Array<Container>(packed.holders.length);
  for (let place = 0; place < containers.length; place++)
    containers[place] = new ContainerView(packed, place);
  sources.set(containers, packed);
  return containers;
}

/** Undefined for containers that did not come from an engine. */
export function packedFormOf(containers: readonly Container[]): PackedContainers | undefined {
  return sources.get(containers);
}

/** An engine's directory, as it travels to the page. */
export interface PackedDirectory extends Omit<Directory, 'containers'> {
  readonly containers: PackedContainers;
}

export function packDirectory(directory: Directory): PackedDirectory {
  const containers = packedFormOf(directory.containers);
  if (!containers) throw new Error('Only the directory of an engine can be packed.');
  return { ...directory, containers };
}

export function unpackDirectory(packed: PackedDirectory): Directory {
  return { ...packed, containers: unpackContainers(packed.containers) };
}
