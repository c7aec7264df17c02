import { withCustomFields, withValues } from '../../model/edit';
import { ID_LISTS } from '../../model/edit-request';
import type { Item } from '../../model/item';
import { groupBy } from './pairing';

/** What a file is able to say. Whatever else an item has here, its source cannot know. */
export interface Knowledge {
  /** The fields that any of its items has. */
  readonly fields: ReadonlySet<string>;
  readonly customFields: ReadonlySet<string>;
  /** The ids, here, of what its lists of ids can hold. */
  readonly ids: Readonly<Record<(typeof ID_LISTS)[number], ReadonlySet<string>>>;
}

const COMPLETION = ['done', 'doneAt', 'doneDate', 'status', 'statusType'] as const;

/** Every edit here stamps the item, so one with no stamp is as its source gave it. */
export const isNewerHere = (known: Item, item: Item): boolean =>
  (known.updatedAt ?? -Infinity) > (item.updatedAt ?? -Infinity);

/** Whether it was put where it is by the user, somewhere that the file has no word for. */
export function isPlacedHere(known: Item, item: Item, { ids }: Knowledge): boolean {
  if (item.parentId === undefined) return isNewerHere(known, item);
  return known.parentId !== undefined && !ids.dependsOn.has(known.parentId) && isNewerHere(known, item);
}

function joined<Entry>(
  known: readonly Entry[] = [],
  given: readonly Entry[] = [],
  nameOf: (entry: Entry) => string,
  stays: (entry: Entry) => boolean,
): Entry[] | undefined {
  const names = new Set(given.map(nameOf));
  const all = [...given, ...known.filter((entry) => !names.has(nameOf(entry)) && stays(entry))];
  return all.length > 0 ? all : undefined;
}

/** Some files give only a comment's text. */
function withKnownAuthors(known: Item['comments'] = [], given: Item['comments'] = []): Item['comments'] {
  const byText = groupBy(known, ({ text }) => text);
  return given.map((comment) => ({ ...byText.get(comment.text)?.shift(), ...comment }));
}

/** The item here, brought up to date from the file's. docs/importing.md states the rules. */
export function updateItem(known: Item, item: Item, knowledge: Knowledge, keepsPlace: boolean): Item {
  const isNewer = isNewerHere(known, item);
  const isUnknown = (field: string): boolean => isNewer || !knowledge.fields.has(field);
  const isOwn = (field: string): boolean => isUnknown(field) || known.updatedAt !== undefined;
  const values: Record<string, unknown> = {};
  for (const field of Object.keys(known)) if (!isUnknown(field)) values[field] = null;
  Object.assign(values, item);

  if (isNewer && known.done && !item.done) for (const field of COMPLETION) values[field] = known[field];
  else if (known.done && !item.done) for (const field of COMPLETION) values[field] = item[field];
  for (const list of ID_LISTS) {
    // A file may hold only some of the items, so it cannot speak of a dependency on another.
    const mayLack = list === 'dependsOn' || isOwn(list);
    const stays = (id: string): boolean => isUnknown(list) || (mayLack && !knowledge.ids[list].has(id));
    const ids = joined(known[list], item[list], String, stays);
    const isAlike = ids?.length === known[list]?.length && ids?.every((id) => known[list]?.includes(id));
    values[list] = isAlike ? known[list] : ids;
  }
  const { parentId, inInbox } = keepsPlace ? known : item;
  const updated = withValues(known, {
    ...values,
    parentId,
    inInbox,
    // Most files give only a row's position, which shifts with each new row above it.
    rank: parentId === known.parentId ? known.rank : item.rank,
    sourceKey: known.sourceKey,
    updatedAt: isNewer ? known.updatedAt : item.updatedAt,
    checklist: joined(
      known.checklist,
      item.checklist,
      ({ title }) => title,
      () => isOwn('checklist'),
    ),
    comments: joined(
      known.comments,
      withKnownAuthors(known.comments, item.comments),
      ({ text }) => text,
      () => isOwn('comments'),
    ),
    fields: known.fields,
  });
  const cleared = Object.keys(known.fields ?? {}).filter((id) => !isNewer && knowledge.customFields.has(id));
  return withCustomFields(updated, {
    ...Object.fromEntries(cleared.map((id) => [id, null])),
    ...item.fields,
  });
}
