import {
  type Catalog,
  type CustomField,
  foldName,
  joinChoiceIds,
  type Named,
  type Person,
} from '../../model/catalog';
import { isSame } from '../../model/edit';
import type { Collection, EntryOf } from '../../model/edit-request';
import { withoutUnset } from '../without-unset';
import { Pairing } from './pairing';

export type PairedCatalog = { readonly [Name in Collection]: Pairing<EntryOf<Name>> };

/** Shorter ids, such as 1 and 2, recur in unrelated sources. */
const LEAST_TELLING_ID = 10;

const titleOf = ({ title }: Named): string => foldName(title);

function pair<Thing extends Named>(
  here: readonly Thing[],
  incoming: readonly Thing[],
  nameOf: (thing: Thing) => string = titleOf,
  fits: (known: Thing, thing: Thing) => boolean = () => true,
): Pairing<Thing> {
  const wasRenamed = (known: Thing, thing: Thing): boolean =>
    (thing.id.length >= LEAST_TELLING_ID || thing.id === titleOf(thing)) && fits(known, thing);
  return new Pairing(here, incoming)
    .by((thing) => `${thing.id}\n${nameOf(thing)}`, fits)
    .by(nameOf, fits)
    .by(({ id }) => id, wasRenamed);
}

const addressOf = ({ email }: Person): string | undefined => email && foldName(email);
const mayBeOne = (known: Person, person: Person): boolean =>
  !known.email || !person.email || addressOf(known) === addressOf(person);

/** Whether a column holds text or a choice is a guess, which can differ between two exports. */
const familyOf = ({ type }: CustomField): string => (type === 'choice' ? 'text' : type);
const typedTitle = (field: CustomField): string => `${field.title} (${field.type})`;
const fieldName = (field: CustomField): string => titleOf(field).replace(` (${field.type})`, '');

export function pairCatalogs(here: Catalog, incoming: Catalog): PairedCatalog {
  return {
    labels: pair(here.labels, incoming.labels).settle(),
    labelGroups: pair(here.labelGroups, incoming.labelGroups).settle(),
    goals: pair(here.goals, incoming.goals).settle(),
    sections: pair(here.sections, incoming.sections).settle(),
    timeBlocks: pair(
      here.timeBlocks,
      incoming.timeBlocks,
      (block) => block.date + block.time + block.title,
    ).settle(),
    people: pair(here.people, incoming.people, titleOf, mayBeOne).by(addressOf).settle(),
    fields: pair(
      here.fields,
      incoming.fields,
      fieldName,
      (known, field) => familyOf(known) === familyOf(field),
    ).settle(),
  };
}

function joinFields(
  here: readonly CustomField[],
  incoming: readonly CustomField[],
  paired: Pairing<CustomField>,
): CustomField[] {
  const byId = new Map(incoming.map((field) => [paired.idOf(field.id), field]));
  const widened = here.map((known): CustomField => {
    const field = byId.get(known.id);
    if (!field) return known;
    const choiceIds = joinChoiceIds(known, field);
    const kept = isSame(choiceIds, known.choiceIds) ? known : { ...known, choiceIds };
    if (known.type === 'text') return kept;
    if (field.type === 'text')
      return withoutUnset({ id: known.id, title: known.title, type: 'text', choiceIds });
    const choices = [...new Set([...(known.choices ?? []), ...(field.choices ?? [])])];
    return choices.length > (known.choices?.length ?? 0) ? { ...kept, choices } : kept;
  });
  const titles = new Set(here.map(titleOf));
  const added = paired
    .singles()
    .map((field) => (titles.has(titleOf(field)) ? { ...field, title: typedTitle(field) } : field));
  return [...widened, ...added];
}

type IdOf = (id: string) => string | undefined;

/** What is here keeps its name and colour, since filters use them. */
export function joinCatalogs(
  here: Catalog,
  incoming: Catalog,
  paired: PairedCatalog,
  elsewhere: { readonly container: IdOf; readonly list: IdOf },
): Catalog {
  const idsOf = { ...elsewhere, label: paired.labels.idOf };
  const labels = paired.labels
    .singles()
    .map((label) => withoutUnset({ ...label, groupId: paired.labelGroups.idOf(label.groupId) }));
  const timeBlocks = paired.timeBlocks.singles().map((block) => {
    const { filter } = block;
    if (!filter || filter.kind === 'own') return block;
    return { ...block, filter: { ...filter, id: idsOf[filter.kind](filter.id) ?? filter.id } };
  });
  return {
    labels: [...here.labels, ...labels],
    labelGroups: [...here.labelGroups, ...paired.labelGroups.singles()],
    goals: [...here.goals, ...paired.goals.singles()],
    sections: [...here.sections, ...paired.sections.singles()],
    timeBlocks: [...here.timeBlocks, ...timeBlocks],
    people: [...here.people, ...paired.people.singles()],
    fields: joinFields(here.fields, incoming.fields, paired.fields),
  };
}
