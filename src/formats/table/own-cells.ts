import { isoTime, MINUTE_MS, parseMonth, parseTime } from '../../model/days';
import { type Item, STATUS_TYPES } from '../../model/item';
import type { Draft } from '../draft';
import { type EntryDetails, type RowDetails, UNSHOWN, WORKED_OUT } from '../row-details';
import { digest } from '../unique-ids';
import { withoutUnset } from '../without-unset';
import { listInCell } from '../write-csv';
import { isBlank, type Row } from './grid';
import type { CellReader, Table, TableColumn } from './table';

/** Untrimmed, so that what was written comes back. */
export function verbatim(table: Table, which: string | TableColumn): CellReader<string> {
  const [column] = table.take(which);
  return ({ cells }) => (column && cells[column.index]) || undefined;
}

function oneOf<Value extends string | number>(
  table: Table,
  heading: string,
  values: readonly Value[],
): CellReader<Value> {
  return table.read(heading, `one of ${values.join(', ')}`, (cell) =>
    values.find((value) => String(value) === cell.toLowerCase().replace(/[.,]0+$/, '')),
  );
}

export function listReader(table: Table, heading: string): (row: Row) => string[] {
  const cell = verbatim(table, heading);
  return (row) => listInCell(cell(row) ?? '', heading);
}

/** Gives each text the details written for it. An edited text takes those of the one in whose place it is. */
export function detailsFor(
  texts: readonly string[],
  told: readonly EntryDetails[] = [],
): Omit<EntryDetails, 'of'>[] {
  const free = new Set(told);
  const take = (entry: EntryDetails | undefined): EntryDetails | undefined =>
    entry && free.delete(entry) ? entry : undefined;
  return texts
    .map(digest)
    .map((key) => take(told.find((entry) => entry.of === key && free.has(entry))))
    .map((entry, at) => entry ?? take(told[at]) ?? {});
}

type Values = Record<string, unknown>;
type Column = readonly [key: keyof Item, heading: string, read: CellReader<unknown>];

function valueColumns(table: Table): Column[] {
  const text = (heading: string): CellReader<string> => verbatim(table, heading);
  const minutes = (heading: string): CellReader<number> => table.duration(heading, MINUTE_MS);
  const column = (
    key: keyof Item,
    reader: (heading: string) => CellReader<unknown>,
    heading: string = key,
  ): Column => [key, heading, reader(heading)];
  const [day, moment, flag] = [table.day.bind(table), table.moment.bind(table), table.flag.bind(table)];
  const days = [
    'scheduleDate',
    'startDate',
    'endDate',
    'reviewDate',
    'plannedWeek',
    'firstScheduled',
    'doneDate',
  ] as const;
  return [
    ...(['title', 'note', 'status'] as const).map((key) => column(key, text)),
    ...days.map((key) => column(key, day)),
    ...(['createdAt', 'updatedAt', 'doneAt'] as const).map((key) => column(key, moment)),
    column('dueDate', day, table.has('ownDueDate') ? 'ownDueDate' : 'dueDate'),
    column('done', flag, 'isDone'),
    column('archived', flag, 'isArchived'),
    column('estimateMs', minutes, 'estimate'),
    column('trackedMs', minutes, 'minutesTracked'),
    column('rewardPoints', (heading) => table.number(heading)),
    column('type', (heading) => oneOf(table, heading, ['task', 'project', 'category', 'contact'])),
    column('priority', (heading) => oneOf(table, heading, [-1, 0, 1, 2, 3])),
    column('frog', (heading) => oneOf(table, heading, ['baby', 'normal', 'monster'])),
    column('statusType', (heading) => oneOf(table, heading, STATUS_TYPES)),
    column('plannedMonth', (heading) =>
      table.read(heading, 'a month', (cell) => (parseMonth(cell) === undefined ? undefined : cell)),
    ),
    column('time', (heading) =>
      table.read(heading, 'a time of day', (cell) => {
        const time = parseTime(cell.replace(/(:\d\d):00$/, '$1'));
        return time === undefined ? undefined : isoTime(time);
      }),
    ),
  ];
}

/** Puts the item's own value in place of each that its cell only showed, unless the cell was edited. */
function restore(values: Values, { shown = {}, own = {} }: RowDetails): void {
  const isDayEdited = shown.doneDate !== undefined && values.doneDate !== shown.doneDate;
  for (const key of WORKED_OUT)
    if ((key in shown || key in own) && values[key] === shown[key]) values[key] = own[key];
  // The moment would outrank the day.
  if (isDayEdited && values.doneDate) values.doneAt = undefined;
  for (const key of UNSHOWN) values[key] = own[key];
}

/** `isDone` and `statusType` both tell whether it is done. The one that was edited counts. */
function settleStage(values: Values, details: RowDetails | undefined): void {
  const stage = values.statusType;
  const saysDone = stage === 'done' || stage === 'canceled';
  if (details && stage && Boolean(values.done) === Boolean(details.shown?.done)) values.done = saysDone;
  // “todo” and “done” are what an item with no type of status shows.
  const isImplied = (stage === 'todo' || stage === 'done') && details?.own?.statusType !== stage;
  if (isImplied || saysDone !== Boolean(values.done)) values.statusType = undefined;
}

export interface RowValues {
  readonly draft: Draft;
  /** What the row does not tell, since the column is gone or the cell cannot be read. */
  readonly untold: readonly (keyof Item)[];
  /** The `dueDate` cell, which may show an inherited day. */
  readonly due?: string;
  readonly packageId?: string;
}

/** Reads the cells that name nothing in the catalog. */
export function valuesReader(table: Table): (row: Row, details: RowDetails | undefined) => RowValues {
  const columns = valueColumns(table).map(([key, heading, read]) => ({
    key,
    read,
    index: table.take(heading)[0]?.index,
  }));
  const [id, checklist, dependsOn] = [
    verbatim(table, 'id'),
    listReader(table, 'checklist'),
    listReader(table, 'dependsOn'),
  ];
  const [dueColumn] = table.has('ownDueDate') ? table.take('dueDate') : [];
  const [workedColumn] = table.take('workedOnDate');
  const [dueOf, workedOn] = [table.day(dueColumn), table.date(workedColumn)];
  return (row, details) => {
    const isTold = (index: number | undefined, value: unknown): boolean =>
      index !== undefined && (value !== undefined || isBlank(row.cells[index]));
    const values: Values = {};
    const untold = new Set<keyof Item>();
    for (const { key, read, index } of columns) {
      values[key] = read(row);
      if (!isTold(index, values[key])) untold.add(key);
    }
    values.trackedMs ||= undefined;
    values.rewardPoints ||= undefined;
    const [due, worked] = [dueOf(row), workedOn(row)];
    values.workedOnAt =
      worked && worked.day === details?.workedOnDate ? details.own?.workedOnAt : worked?.moment;
    if (!isTold(workedColumn?.index, worked)) untold.add('workedOnAt');
    if (details) {
      restore(values, details);
      const isDueEdited = due !== details.shown?.dueDate;
      if (dueColumn && isDueEdited && isTold(dueColumn.index, due)) values.dueDate = due;
      else if (!dueColumn && values.dueDate === details.shown?.dueDate && !table.has('ownDueDate'))
        untold.add('dueDate');
      if (untold.has('done')) values.done = details.shown?.done;
    }
    settleStage(values, details);
    const entries = checklist(row);
    const titles = entries.map((entry) => entry.replace(/^\[[x ]\] /, ''));
    const rest = detailsFor(titles, details?.checklist);
    const draft = withoutUnset({
      ...values,
      line: row.line,
      key: id(row),
      title: String(values.title ?? ''),
      checklist: titles.map((title, at) =>
        withoutUnset({ title, done: entries[at]?.startsWith('[x] '), estimateMs: rest[at]?.estimateMs }),
      ),
      dependsOn: dependsOn(row),
    });
    return { draft, untold: [...untold], due, packageId: details?.own?.packageId };
  };
}
