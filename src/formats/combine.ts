import {
  type Catalog,
  type CustomField,
  foldName,
  joinChoiceIds,
  type Named,
  type Person,
  type TimeBlock,
} from '../model/catalog';
import { type FieldValue, type Item, isContainer } from '../model/item';
import type { SavedList } from '../model/saved-list';
import type { WorkspaceData } from '../model/workspace';
import { ANY_TABLE, keyIn, tableOf } from './table-keys';
import { UniqueIds } from './unique-ids';
import { withoutUnset } from './without-unset';

type Renumber = (id: string) => string;

/** One list made of the lists of several files. */
class Joined<Thing extends { readonly id: string }> {
  readonly things = new Map<string, Thing>();
  private readonly ids = new UniqueIds();
  private readonly idsByKey = new Map<string, string>();

  constructor(
    /** Things of different files that share a key are one. */
    private readonly keysOf: (thing: Thing) => readonly string[],
    /** Gives undefined if the two are not one after all. */
    private readonly join: (known: Thing, thing: Thing) => Thing | undefined = (known) => known,
  ) {}

  add(
    things: readonly Thing[],
    adapt: (thing: Thing, renumber: Renumber) => Thing = (thing) => thing,
  ): Renumber {
    const newIds = new Map<string, string>();
    const added: Thing[] = [];
    for (const thing of things) {
      const [joined] = this.keysOf(thing).flatMap((key) => {
        const known = this.things.get(this.idsByKey.get(key) ?? '');
        return (known && this.join(known, thing)) ?? [];
      });
      if (joined) this.things.set(joined.id, joined);
      else added.push(thing);
      newIds.set(thing.id, joined?.id ?? this.ids.take(thing.id));
    }
    const renumber: Renumber = (id) => newIds.get(id) ?? id;
    for (const thing of added) {
      const id = renumber(thing.id);
      this.things.set(id, withoutUnset({ ...adapt(thing, renumber), id }));
      for (const key of this.keysOf(thing)) if (!this.idsByKey.has(key)) this.idsByKey.set(key, id);
    }
    return renumber;
  }

  all(): Thing[] {
    return [...this.things.values()];
  }
}

const byTitle = ({ title }: Named): string[] => [foldName(title)];
const isPlainText = ({ type }: CustomField): boolean => type === 'text' || type === 'choice';

function joinPeople(known: Person, { email }: Person): Person | undefined {
  const differ = known.email && email && foldName(known.email) !== foldName(email);
  return differ ? undefined : withoutUnset({ ...known, email: known.email ?? email });
}

function joinFields(known: CustomField, field: CustomField): CustomField {
  if (known.type !== field.type)
    return withoutUnset({
      id: known.id,
      title: known.title,
      type: 'text',
      choiceIds: joinChoiceIds(known, field),
    });
  return withoutUnset({
    ...known,
    choices: [...new Set([...(known.choices ?? []), ...(field.choices ?? [])])],
    choiceIds: joinChoiceIds(known, field),
  });
}

/** Fields of one name but two types both stay, and a filter must be able to tell them apart. */
function withDistinctTitles(fields: readonly CustomField[]): CustomField[] {
  const seen = new UniqueIds();
  return fields.map((field) =>
    seen.take(foldName(field.title)) === foldName(field.title)
      ? field
      : { ...field, title: `${field.title} (${field.type})` },
  );
}

/** Makes one workspace of several. Ids that clash get a number, and the first file's settings count. */
export function combine(first: WorkspaceData, others: readonly WorkspaceData[]): WorkspaceData {
  if (others.length === 0) return first;
  const [labelGroups, goals, sections] = [
    new Joined<Named>(byTitle),
    new Joined<Named>(byTitle),
    new Joined<Named>(byTitle),
  ];
  const labels = new Joined<Catalog['labels'][number]>(byTitle);
  const people = new Joined<Person>(
    (person) => [...(person.email ? [foldName(person.email)] : []), ...byTitle(person)],
    joinPeople,
  );
  const fields = new Joined<CustomField>(
    (field) => [`${isPlainText(field) ? 'text' : field.type} ${foldName(field.title)}`],
    joinFields,
  );
  const items = new Joined<Item>((item) =>
    isContainer(item) && item.sourceKey ? [`${item.sourceKey} ${item.title}`] : [],
  );
  const [lists, timeBlocks] = [new Joined<SavedList>(() => []), new Joined<TimeBlock>(() => [])];
  const sourceKeys = new UniqueIds();
  let firstRank = 0;

  for (const [position, data] of [first, ...others].entries()) {
    const isRow = (item: Item): boolean => tableOf(item) === ANY_TABLE;
    const isApart = data.items.some((item) => isRow(item) && sourceKeys.has(item.sourceKey ?? ''));
    const { catalog } = data;
    const group = labelGroups.add(catalog.labelGroups);
    const label = labels.add(catalog.labels, (each) => ({
      ...each,
      groupId: each.groupId && group(each.groupId),
    }));
    const [goal, section] = [goals.add(catalog.goals), sections.add(catalog.sections)];
    const [person, field] = [people.add(catalog.people), fields.add(catalog.fields)];
    const links = new Set(catalog.fields.filter(({ type }) => type === 'link').map(({ id }) => id));
    const all = (ids: readonly string[] | undefined, renumber: Renumber): string[] | undefined =>
      ids && [...new Set(ids.map(renumber))];
    const container = items.add(data.items, (each, item) => ({
      ...each,
      sourceKey:
        each.sourceKey &&
        sourceKeys.take(isApart && isRow(each) ? keyIn(ANY_TABLE + (position + 1), each) : each.sourceKey),
      rank: firstRank + (each.rank ?? 0),
      parentId: each.parentId && item(each.parentId),
      packageId: each.packageId && item(each.packageId),
      dependsOn: all(each.dependsOn, item),
      labelIds: all(each.labelIds, label),
      sectionIds: all(each.sectionIds, section),
      goalIds: all(each.goalIds, goal),
      assigneeIds: all(each.assigneeIds, person),
      creatorId: each.creatorId && person(each.creatorId),
      comments: each.comments?.map((comment) =>
        withoutUnset({ ...comment, authorId: comment.authorId && person(comment.authorId) }),
      ),
      fields:
        each.fields &&
        Object.fromEntries(
          Object.entries(each.fields).map(([id, value]): [string, FieldValue] => [
            field(id),
            links.has(id) && Array.isArray(value) ? value.map(item) : value,
          ]),
        ),
    }));
    const renumbers = { label, container, list: lists.add(data.lists) };
    timeBlocks.add(catalog.timeBlocks, ({ filter, ...block }) => ({
      ...block,
      filter: filter && filter.kind !== 'own' ? { ...filter, id: renumbers[filter.kind](filter.id) } : filter,
    }));
    firstRank += 1 + data.items.reduce((most, { rank = 0 }) => Math.max(most, rank), 0);
  }
  return {
    items: items.all(),
    lists: lists.all(),
    settings: first.settings,
    catalog: {
      labels: labels.all(),
      labelGroups: labelGroups.all(),
      goals: goals.all(),
      sections: sections.all(),
      timeBlocks: timeBlocks.all(),
      people: people.all(),
      fields: withDistinctTitles(fields.all()),
    },
  };
}
