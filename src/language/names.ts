import type { Named } from '../model/catalog';
import { type Joined, packedFormOf } from '../model/packed-containers';
import type { Container, Directory } from '../model/workspace';
import { memoised } from './memo';
import { indexOfNames, NameIndex } from './name-index';
import { linesOf } from './name-lines';
import { INBOX } from './vocabulary/places';
import { ME } from './vocabulary/status';
import type { ArgumentKind, NameKind } from './vocabulary/word';

/** One of the user's own names, as it follows a word's prefix. */
export interface Name {
  readonly name: string;
  /** Where it is, or what it is: "Work › Clients", "Label group". */
  readonly detail?: string;
  readonly color?: string;
}

const titles = (things: readonly Named[]): Name[] => things.map(({ title }) => ({ name: title }));

/** The directory is new with each keystroke, but not its containers, which can be very many. */
const containerNames = memoised((containers: readonly Container[]): NameIndex<Name> => {
  const nameAt = (place: number): Name => {
    const container = containers[place - 1];
    if (!container) return { name: INBOX };
    return {
      name: container.title,
      get detail() {
        return container.path.join(' › ') || undefined;
      },
    };
  };
  return new NameIndex(linesOfPlaces(containers), nameAt);
});

/** The Inbox, and then each container. */
export function placeLines(titles: readonly string[]): Joined {
  return linesOf([INBOX].concat(titles));
}

export function linesOfPlaces(containers: readonly Container[]): Joined {
  return packedFormOf(containers)?.lines ?? placeLines(containers.map(({ title }) => title));
}

const SOURCES: Readonly<Record<Exclude<NameKind, 'container'>, (directory: Directory) => Name[]>> = {
  label: ({ catalog }) => [
    ...catalog.labels.map(({ title, color, groupId }) => ({
      name: title,
      color,
      detail: catalog.labelGroups.find(({ id }) => id === groupId)?.title,
    })),
    ...catalog.labelGroups.map(({ title }) => ({ name: `${title}:`, detail: 'Any label of the group' })),
  ],
  section: ({ catalog }) => titles(catalog.sections),
  goal: ({ catalog }) => titles(catalog.goals),
  status: ({ statuses }) => statuses.map((name) => ({ name })),
  person: ({ catalog, settings }) => [
    ...(settings.meId === undefined ? [] : [{ name: ME }]),
    ...catalog.people.map(({ title, email }) => ({ name: title, detail: email })),
  ],
  field: ({ catalog }) => catalog.fields.map(({ title, type }) => ({ name: title, detail: type })),
  link: ({ catalog }) => titles(catalog.fields.filter(({ type }) => type === 'link')),
  list: ({ lists }) => lists.map(({ name }) => ({ name })),
};

export function isNameKind(kind: ArgumentKind): kind is NameKind {
  return kind === 'container' || Object.hasOwn(SOURCES, kind);
}

const indexesOf = memoised((_: Directory) => new Map<NameKind, NameIndex<Name>>());

export function namesOf(kind: NameKind, directory: Directory): NameIndex<Name> {
  if (kind === 'container') return containerNames(directory.containers);
  const indexes = indexesOf(directory);
  const index = indexes.get(kind) ?? indexOfNames(SOURCES[kind](directory));
  indexes.set(kind, index);
  return index;
}
