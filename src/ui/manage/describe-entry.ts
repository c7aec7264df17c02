import { capitalise, showDay, showDuration } from '../../language/display';
import { print } from '../../language/print';
import type { CustomField, FieldType, TimeBlock, TimeBlockFilter } from '../../model/catalog';
import { type DayNumber, MINUTE_MS, parseDay, utcDateOf, WEEKDAYS } from '../../model/days';
import type { Collection, EntryOf } from '../../model/edit-request';
import type { Directory } from '../../model/workspace';
import { counted } from '../counted';

export const FIELD_TYPES: Readonly<Record<FieldType, string>> = {
  text: 'Text',
  number: 'Number',
  day: 'Date',
  checkbox: 'Checkbox',
  choice: 'One choice',
  choices: 'Several choices',
  link: 'Link to items',
};

export function hasChoices({ type }: CustomField): boolean {
  return type === 'choice' || type === 'choices';
}

/** "Every Monday at 08:00", "Fri 20 Mar at 14:00". */
export function whenOf({ date, time, weekly }: TimeBlock, today: DayNumber): string {
  const day = parseDay(date);
  if (day === undefined) return 'Never';
  if (!weekly) return `${showDay(day, today)} at ${time}`;
  const from = day >= today + 7 ? ` from ${showDay(day, today)}` : '';
  return `Every ${capitalise(WEEKDAYS[utcDateOf(day).getUTCDay()] ?? '')}${from} at ${time}`;
}

export function purposeOf(
  filter: TimeBlockFilter | undefined,
  { catalog, containers, lists }: Directory,
): string {
  if (!filter) return 'No filter';
  if (filter.kind === 'own') return print(filter.filter) || 'All items';
  const isIt = ({ id }: { readonly id: string }): boolean => id === filter.id;
  const [words, name] = {
    label: ['Labelled', catalog.labels.find(isIt)?.title],
    container: ['In', containers.find(isIt)?.title],
    list: ['On the list', lists.find(isIt)?.name],
  }[filter.kind];
  return name === undefined ? 'Its filter was deleted' : `${words} ${name}`;
}

type Details<Name extends Collection> = (
  entry: EntryOf<Name>,
  directory: Directory,
  today: DayNumber,
) => (string | false | undefined)[];

const DETAILS: { readonly [Name in Collection]: Details<Name> } = {
  labels: ({ groupId, backburner }, { catalog }) => [
    catalog.labelGroups.find(({ id }) => id === groupId)?.title,
    backburner && 'Backburner',
  ],
  labelGroups: ({ id }, { catalog }) => [
    counted(catalog.labels.filter(({ groupId }) => groupId === id).length, 'label'),
  ],
  goals: () => [],
  sections: () => [],
  timeBlocks: (block, directory, today) => [
    whenOf(block, today),
    showDuration(block.minutes * MINUTE_MS),
    purposeOf(block.filter, directory),
  ],
  people: ({ id, email }, { settings }) => [email, id === settings.meId && 'You'],
  fields: (field) => [FIELD_TYPES[field.type], hasChoices(field) && field.choices?.join(', ')],
};

/** What an entry's row says beside its name. */
export function describeEntry<Name extends Collection>(
  collection: Name,
  entry: EntryOf<Name>,
  directory: Directory,
  today: DayNumber,
): string {
  return DETAILS[collection](entry, directory, today).filter(Boolean).join(' · ');
}
