import { inheritanceOf } from '../../model/inheritance';
import type { FieldValue, Item } from '../../model/item';
import { DEFAULT_SETTINGS } from '../../model/settings';
import type { Circumstances, Reading, RowNote } from '../reading';
import { NAMED_LISTS, type RowDetails } from '../row-details';
import { withoutUnset } from '../without-unset';
import { isTotal } from './cells';
import { customFields } from './custom-fields';
import { findHeader, type Grid, isBlank, type Row } from './grid';
import { detailsFor, listReader, valuesReader, verbatim } from './own-cells';
import { readDetails } from './own-details';
import { type JsonNodes, ownFields } from './own-fields';
import { OwnNames } from './own-names';
import { OwnPlaces } from './own-places';
import { openTable, type Table } from './table';

/** Columns that are worked out from the others. */
const DERIVED = `numLabels scheduleWeek procrastinationCount creationDate updateDate numOpenTasks numDoneTasks
  numScheduledTasks numUnscheduledTasks numSubtasks numOpenSubtasks checklistProgress`.split(/\s+/);

const NEEDED = ['id', 'title'];
const LIST_COLUMNS = [
  ...NAMED_LISTS,
  { key: 'creatorId', heading: 'creator' },
  ...(['comments', 'checklist', 'dependsOn'] as const).map((key) => ({ key, heading: key })),
] as const;

/** Reads the cells that name labels, sections, goals and people. */
function namesReader(table: Table, names: OwnNames): (row: Row, details?: RowDetails) => Partial<Item> {
  const lists = NAMED_LISTS.map((list) => ({ ...list, read: listReader(table, list.heading) }));
  const [creator, comments] = [verbatim(table, 'creator'), listReader(table, 'comments')];
  return (row, details) => {
    const { own, inheritedGoals = [] } = details ?? {};
    const ids = lists.map(({ key, collection, read }) => {
      const titles = read(row).filter((title) => key !== 'goalIds' || !inheritedGoals.includes(title));
      return [key, names[collection].idsOf(titles, own?.[key])];
    });
    const texts = comments(row);
    return {
      ...Object.fromEntries(ids),
      creatorId: names.people.idsOf([creator(row) ?? []].flat(), [own?.creatorId ?? []].flat())[0],
      comments: detailsFor(texts, details?.comments).map(({ authorId, createdAt }, at) =>
        withoutUnset({
          text: texts[at] ?? '',
          authorId: names.people.has(authorId) ? authorId : undefined,
          createdAt,
        }),
      ),
    };
  };
}

/** What a row inherited from something that the file lacks becomes its own, so that filters still find it. */
function withOrphanedValues(
  item: Item,
  byId: ReadonlyMap<string, Item>,
  due: string | undefined,
  goalIds: readonly string[],
): Item {
  const ancestors: Item[] = [];
  for (let at = byId.get(item.parentId ?? ''); at; at = byId.get(at.parentId ?? '')) ancestors.push(at);
  const inherited = inheritanceOf(item, ancestors);
  const earliest = inherited.dueDate?.value ?? item.dueDate;
  const lost = goalIds.filter((id) => !inherited.goalIds.some(({ value }) => value === id));
  return withoutUnset({
    ...item,
    dueDate: due && (!earliest || due < earliest) ? due : item.dueDate,
    goalIds: [...new Set([...(item.goalIds ?? []), ...lost])],
  });
}

/** Reads what `listsmith query` and the page write as CSV or JSON. `nodes` are the rows, if it is JSON. */
export function readOwnRows(grid: Grid, nodes: JsonNodes, circumstances: Circumstances): Reading {
  const table = openTable({ grid }, NEEDED, circumstances);
  table.take(DERIVED);
  const details = readDetails(table);
  const names = new OwnNames([...details.values()]);
  const [valuesOf, namesOf, places] = [
    valuesReader(table),
    namesReader(table, names),
    new OwnPlaces(table, details),
  ];
  const [own, added] = [
    ownFields(table, findHeader(grid, NEEDED)?.cells ?? [], details, nodes),
    customFields(table),
  ];
  const placed = places.arrange(
    table.map((row) => {
      if (
        row === table.rows.at(-1) &&
        !details.has(row) &&
        isTotal(row.cells.find((cell) => !isBlank(cell)) ?? '')
      ) {
        table.report(row, 'The last row holds totals, and was left out.');
        return undefined;
      }
      const values = valuesOf(row, details.get(row));
      const dependsOn = values.draft.dependsOn?.filter((id) => id !== values.draft.key);
      return { row, values, draft: { ...values.draft, dependsOn, fields: added(row) } };
    }),
  );
  const { data, ...reading } = table.finish(
    'listsmith',
    placed.map(({ draft }) => draft),
  );
  const reportedBefore = table.reported().length;

  // Drafts cannot tell of goals, of a task at the top level, of namesakes, of a dependency on
  // itself, or of a field that no row fills.
  const ids = new Set(data.items.map(({ id }) => id));
  const readers = own.map((each) => ({ ...each, read: each.readerAmong(data.items) }));
  const gone = LIST_COLUMNS.flatMap(({ key, heading }) => (table.has(heading) ? [] : key));
  const notes = new Map<string, RowNote>();
  const exact = data.items.map((item, position): Item => {
    const { row, values, inInbox, goalIds, keepsPlace } = placed[position] ?? {};
    const told = row && details.get(row);
    const fields: Record<string, FieldValue | undefined> = { ...item.fields };
    const unread: string[] = [];
    for (const { field, column, read } of row ? readers : []) {
      fields[field.id] = row && read(row);
      if (fields[field.id] === undefined && !isBlank(row?.cells[column.index])) unread.push(field.id);
    }
    const filled = withoutUnset(fields) as Record<string, FieldValue>;
    if (told && values)
      notes.set(item.id, {
        title: told.title,
        keepsPlace,
        untold: [...gone, ...values.untold],
        unreadFields: unread,
      });
    return withoutUnset({
      ...item,
      inInbox: !item.parentId && (inInbox ?? item.inInbox),
      dependsOn: values?.draft.dependsOn?.includes(item.id)
        ? values.draft.dependsOn.filter((id) => ids.has(id))
        : item.dependsOn,
      packageId: ids.has(values?.packageId ?? '') ? values?.packageId : undefined,
      ...(row ? namesOf(row, told) : { goalIds: goalIds?.filter(names.goals.has) }),
      fields: Object.keys(filled).length > 0 ? filled : undefined,
    });
  });
  const byId = new Map(exact.map((item) => [item.id, item]));
  const items = exact.map((item, position) => {
    const { row, values, isCutOff } = placed[position] ?? {};
    const [told, note] = [row && details.get(row), notes.get(item.id)];
    if (!isCutOff || !told || !note) return item;
    notes.set(item.id, { ...note, own: { dueDate: item.dueDate, goalIds: item.goalIds } });
    return withOrphanedValues(item, byId, values?.due, names.goals.idsOf(told.inheritedGoals ?? []));
  });
  const fields = [...own.map(({ field }) => field), ...data.catalog.fields];
  return {
    ...reading,
    ...table.ambiguity(),
    problems: [...reading.problems, ...table.reported().slice(reportedBefore)],
    data: {
      ...data,
      items,
      catalog: { ...data.catalog, ...names.catalog(), fields },
      settings: [...details.values()].reduce((all, { settings }) => Object.assign(all, settings), {
        ...DEFAULT_SETTINGS,
      }),
      rowNotes: notes,
    },
  };
}
