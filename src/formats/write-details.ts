import type { Catalog, Named } from '../model/catalog';
import { MINUTE_MS } from '../model/days';
import { fieldValueOf } from '../model/field-value';
import { type Item, isContainer } from '../model/item';
import { DEFAULT_SETTINGS, type Settings } from '../model/settings';
import type { ItemRecord } from './records';
import {
  type EntryDetails,
  type LeftOut,
  NAMED_LISTS,
  type RowDetails,
  UNSHOWN,
  WORKED_OUT,
} from './row-details';
import { digest } from './unique-ids';
import { withoutUnset } from './without-unset';

type Collection = keyof NonNullable<RowDetails['catalog']>;

interface Workspace {
  readonly catalog: Catalog;
  readonly settings: Settings;
  itemWith(id: string): Item | undefined;
  hasRow(id: string): boolean;
  /** The heading of a custom field's column. */
  headingOf(fieldId: string): string;
}

const filled = <Shape extends object>(shape: Shape): Shape | undefined =>
  Object.keys(shape).length > 0 ? shape : undefined;

const textsIn = (record: ItemRecord, key: string): readonly string[] => record[key] as readonly string[];

function entryDetails(entries: readonly EntryDetails[] = []): EntryDetails[] | undefined {
  const all = entries.map(withoutUnset);
  return all.some((entry) => Object.keys(entry).length > 1) ? all : undefined;
}

function shownValue(record: ItemRecord, key: (typeof WORKED_OUT)[number]): unknown {
  if (key === 'trackedMs') return Math.round(Number(record.minutesTracked) * MINUTE_MS) || undefined;
  const value = record[key] ?? undefined;
  return value && (key === 'updatedAt' || key === 'doneAt') ? Date.parse(String(value)) : value;
}

function shownAndOwn(item: Item, record: ItemRecord): Record<'shown' | 'own', Record<string, unknown>> {
  const shown: Record<string, unknown> = { dueDate: record.dueDate ?? undefined, done: item.done };
  const own: Record<string, unknown> = { workedOnAt: item.workedOnAt };
  for (const key of WORKED_OUT) {
    const [value, stored] = [
      shownValue(record, key),
      key === 'trackedMs' ? item[key] || undefined : item[key],
    ];
    if (value !== stored) [shown[key], own[key]] = [value, stored];
  }
  if (item.statusType === 'todo' || item.statusType === 'done') own.statusType = item.statusType;
  for (const key of UNSHOWN) own[key] = item[key];
  return { shown, own };
}

/** Makes the details of each row in turn. It tells only of the names that the rows use. */
export class DetailsWriter {
  private isFirst = true;
  private readonly untold = new Map<Collection, Map<string, Named>>();
  /** The ids that a title does not lead back to. */
  private readonly unclear = new Map<Collection, Set<string>>();
  private readonly goalTitles: ReadonlyMap<string, string>;
  private readonly toldLinked = new Set<string>();
  private readonly toldAbove = new Set<string>();

  constructor(private readonly workspace: Workspace) {
    const { catalog } = workspace;
    for (const collection of ['labels', 'labelGroups', 'sections', 'goals', 'people'] as const) {
      const things: readonly Named[] = catalog[collection];
      const counts = new Map([['', 1]]);
      for (const { title } of things) counts.set(title, (counts.get(title) ?? 0) + 1);
      this.untold.set(collection, new Map(things.map((thing) => [thing.id, thing])));
      this.unclear.set(
        collection,
        new Set(things.flatMap(({ id, title }) => (counts.get(title) === 1 ? [] : id))),
      );
    }
    this.goalTitles = new Map(catalog.goals.map(({ id, title }) => [id, title]));
  }

  private tell<Name extends Collection>(
    collection: Name,
    ids: readonly (string | undefined)[] = [],
  ): Catalog[Name] {
    const untold = this.untold.get(collection);
    return ids.flatMap((id = '') => {
      const thing = untold?.get(id);
      untold?.delete(id);
      return thing ?? [];
    });
  }

  private ancestorsOf(item: Item): Item[] {
    const { itemWith } = this.workspace;
    const found = new Map<string, Item>();
    for (let at = itemWith(item.parentId ?? ''); at && !found.has(at.id); at = itemWith(at.parentId ?? ''))
      found.set(at.id, at);
    return [...found.values()];
  }

  private placeOf(item: Item, path: readonly string[]): Pick<RowDetails, 'parent' | 'above'> {
    const { hasRow } = this.workspace;
    if (item.parentId === undefined || hasRow(item.parentId)) return {};
    const holders = this.ancestorsOf(item).filter((each) => isContainer(each) || hasRow(each.id));
    const above: LeftOut[] = [];
    for (const [at, { id, type, title, dueDate, scheduleDate, goalIds }] of holders.entries()) {
      if (hasRow(id) || this.toldAbove.has(id)) break;
      this.toldAbove.add(id);
      const parentId = holders[at + 1]?.id;
      above.push(
        withoutUnset({
          id,
          type,
          title,
          parentId,
          path: path.slice(0, -at - 1),
          dueDate,
          scheduleDate,
          goalIds,
        }),
      );
    }
    return { parent: { id: item.parentId, nearest: holders[0]?.id }, above };
  }

  private fieldsOf(item: Item): Pick<RowDetails, 'types' | 'links' | 'linked' | 'fields'> {
    const { catalog, hasRow, headingOf, itemWith } = this.workspace;
    const used = catalog.fields.filter((field) => {
      const value = fieldValueOf(item, field);
      return typeof value === 'object' ? value.length > 0 : Boolean(value) || value === 0;
    });
    const linked: Pick<Item, 'id' | 'type' | 'title'>[] = [];
    const links = used
      .filter(({ type }) => type === 'link')
      .map((field) => {
        const targets = [fieldValueOf(item, field)].flat().flatMap((id) => itemWith(String(id)) ?? []);
        for (const { id, type, title } of targets) {
          if (hasRow(id) || this.toldLinked.has(id)) continue;
          this.toldLinked.add(id);
          linked.push({ id, type, title });
        }
        return [headingOf(field.id), targets.map(({ id, title }) => [id, digest(title)] as const)] as const;
      });
    return {
      types: filled(Object.fromEntries(used.map(({ id, type }) => [headingOf(id), type]))),
      links: filled(Object.fromEntries(links)),
      linked,
      fields: this.isFirst
        ? catalog.fields.map((field) => ({ ...field, heading: headingOf(field.id) }))
        : undefined,
    };
  }

  private namesOf(
    item: Item,
    inheritsGoals: boolean,
    above: readonly LeftOut[] = [],
  ): Pick<RowDetails, 'catalog' | 'settings'> {
    const { meId, ...settings } = this.workspace.settings;
    const labels = this.tell('labels', item.labelIds);
    const authors = item.comments?.map(({ authorId }) => authorId) ?? [];
    const people = this.tell('people', [...(item.assigneeIds ?? []), item.creatorId, ...authors]);
    const givers = [item, ...above, ...(inheritsGoals ? this.ancestorsOf(item) : [])];
    const catalog = withoutUnset({
      labels,
      labelGroups: this.tell(
        'labelGroups',
        labels.map(({ groupId }) => groupId),
      ),
      sections: this.tell('sections', item.sectionIds),
      goals: this.tell(
        'goals',
        givers.flatMap(({ goalIds = [] }) => goalIds),
      ),
      people,
    });
    const unusual = Object.entries(this.isFirst ? settings : {}).filter(
      ([key, value]) => value !== DEFAULT_SETTINGS[key as keyof Settings],
    );
    return {
      catalog: filled(catalog),
      settings: filled({
        ...Object.fromEntries(unusual),
        ...(people.some(({ id }) => id === meId) && { meId }),
      }),
    };
  }

  detailsOf(item: Item, record: ItemRecord): RowDetails {
    const { shown, own } = shownAndOwn(item, record);
    for (const { key, collection } of NAMED_LISTS)
      own[key] = item[key]?.filter((id) => this.unclear.get(collection)?.has(id));
    if (this.unclear.get('people')?.has(item.creatorId ?? '')) own.creatorId = item.creatorId;
    const ownGoals = item.goalIds?.map((id) => this.goalTitles.get(id));
    const inheritedGoals = textsIn(record, 'goal').filter((title) => !ownGoals?.includes(title));
    const path = textsIn(record, 'path');
    const place = this.placeOf(item, path);
    const details = withoutUnset({
      path: digest(JSON.stringify(path)),
      title: item.createdAt === undefined ? digest(item.title) : undefined,
      shown: filled(withoutUnset(shown)),
      workedOnDate: (record.workedOnDate as string | null) ?? undefined,
      own: filled(withoutUnset(own)),
      inheritedGoals,
      comments: entryDetails(
        item.comments?.flatMap(({ text, authorId, createdAt }) =>
          text ? { of: digest(text), authorId, createdAt } : [],
        ),
      ),
      checklist: entryDetails(
        item.checklist?.map(({ title, estimateMs }) => ({ of: digest(title), estimateMs })),
      ),
      ...place,
      ...this.fieldsOf(item),
      ...this.namesOf(item, inheritedGoals.length > 0, place.above),
    });
    this.isFirst = false;
    return details;
  }
}
