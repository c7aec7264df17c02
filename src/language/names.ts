import { foldName, type Named } from '../model/catalog';
import type { Container, Directory } from '../model/workspace';
import { memoised } from './memo';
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

const pathText = memoised((path: Container['path']) => path.join(' › ') || undefined);

const SOURCES: Readonly<Record<NameKind, (directory: Directory) => Name[]>> = {
  label: ({ catalog }) => [
    ...catalog.labels.map(({ title, color, groupId }) => ({
      name: title,
      color,
      detail: catalog.labelGroups.find(({ id }) => id === groupId)?.title,
    })),
    ...catalog.labelGroups.map(({ title }) => ({ name: `${title}:`, detail: 'Any label of the group' })),
  ],
  container: ({ containers }) => [
    { name: INBOX },
    ...containers.map(({ title, path }) => ({ name: title, detail: pathText(path) })),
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
  return Object.hasOwn(SOURCES, kind);
}

const indexesOf = memoised((_: object) => new Map<NameKind, ReadonlyMap<string, Name>>());

/** The names of one kind, each once, by their folded form. */
export function namesOf(kind: NameKind, directory: Directory): ReadonlyMap<string, Name> {
  // The directory is new with each keystroke, but not its containers, which can be very many.
  const indexes = indexesOf(kind === 'container' ? directory.containers : directory);
  const known = indexes.get(kind);
  if (known) return known;
  const index = new Map<string, Name>();
  for (const entry of SOURCES[kind](directory)) {
    const key = foldName(entry.name);
    if (key !== '' && !index.has(key)) index.set(key, entry);
  }
  indexes.set(kind, index);
  return index;
}
