import { foldName } from '../../model/catalog';
import { HOUR_MS, MINUTE_MS } from '../../model/days';
import type { Priority } from '../../model/item';
import type { ContainerDraft, Draft } from '../draft';
import type { Choices, Guesses } from '../reading';
import { remembering } from '../remembering';
import { meansNothing, parseJsonList, splitList } from './cells';
import type { Row } from './grid';
import { checklistIn, commentsIn, parseDone, personIn, priorityParser, statusTypeOf } from './meanings';
import type { Role } from './roles';
import type { CellReader, Table, TableColumn } from './table';

/** The columns that have a role. */
export type ColumnsOf = (role: Role) => readonly TableColumn[];
type Part = (row: Row) => Partial<Draft>;

/** Says once that a column's bare numbers were read in a way that its heading does not settle. */
function noteBareNumbers(
  table: Table,
  [column]: readonly TableColumn[],
  choices: Choices,
  meaning: string,
): void {
  if (
    !column ||
    Object.keys(choices.roles ?? {}).some((name) => name.toLowerCase() === column.name.toLowerCase())
  )
    return;
  const row = table.rows.find(({ cells }) => /^[\d.,]+$/.test(cells[column.index]?.trim() ?? ''));
  if (row)
    table.report(
      row,
      `Numbers under “${column.name}” were read ${meaning}. If that is wrong, give the column another role.`,
    );
}

export function effortPart(table: Table, of: ColumnsOf, choices: Choices): Part {
  const time = (role: 'estimate' | 'tracked'): CellReader<number> => {
    noteBareNumbers(
      table,
      of(role).filter(({ heading }) => !/min(u|s?\b)/i.test(heading)),
      choices,
      'as minutes',
    );
    const [minutes, hours] = [
      table.duration(of(role), MINUTE_MS),
      table.duration(of(`${role}Hours`), HOUR_MS),
    ];
    return (row) => minutes(row) || hours(row) || undefined;
  };
  const scale = (role: Role): CellReader<Priority> =>
    table.read(
      of(role),
      'a priority',
      priorityParser(
        of(role).flatMap((column) => table.values(column)),
        role === 'priorityRising',
      ),
    );
  noteBareNumbers(table, of('priority'), choices, 'with 1 as the highest priority');
  const [estimate, tracked, falling, rising] = [
    time('estimate'),
    time('tracked'),
    scale('priority'),
    scale('priorityRising'),
  ];
  return (row) => ({
    estimateMs: estimate(row),
    trackedMs: tracked(row),
    priority: falling(row) ?? rising(row),
  });
}

export function datesPart(table: Table, of: ColumnsOf): Part {
  const [due, start, end] = [table.day(of('dueDate')), table.day(of('startDate')), table.day(of('endDate'))];
  const [schedule, created, updated] = [
    table.date(of('scheduleDate')),
    table.moment(of('createdAt')),
    table.moment(of('updatedAt')),
  ];
  return (row) => {
    const scheduled = schedule(row);
    return {
      dueDate: due(row),
      startDate: start(row),
      endDate: end(row),
      scheduleDate: scheduled?.day,
      time: scheduled?.time === '00:00' ? undefined : scheduled?.time,
      createdAt: created(row),
      updatedAt: updated(row),
    };
  };
}

/** A cell that says whether a row is done outranks a date of completion, and that a status. */
export function progressPart(
  table: Table,
  of: ColumnsOf,
  choices: Choices,
): { read: Part; statuses: Guesses['statuses'] } {
  const chosen =
    choices.doneStatuses && new Set(choices.doneStatuses.map((name) => name.trim().toLowerCase()));
  const names = new Map(
    of('status')
      .flatMap((column) => table.values(column))
      .map((name) => [name.toLowerCase(), name]),
  );
  const statuses = new Map(
    [...names].map(([key, name]) => {
      const type = statusTypeOf(name);
      return [key, { name, type, done: chosen?.has(key) ?? (type === 'done' || type === 'canceled') }];
    }),
  );
  // In a column of shares, 100 is done; among ticks, 1 is.
  const whole = of('done').some((column) =>
    table.values(column).some((cell) => /^\d+$/.test(cell) && Number(cell) > 1),
  )
    ? 100
    : 1;
  const tick = table.read(of('done'), 'yes or no', (cell) =>
    /^\d+([.,]\d+)?$/.test(cell) ? Number(cell.replace(',', '.')) >= whole : parseDone(cell),
  );
  const [status, doneOn, doneText, archived] = [
    table.text(of('status')),
    table.date(of('doneAt')),
    table.text(of('doneAt')),
    table.flag(of('archived')),
  ];
  return {
    statuses:
      statuses.size > 0 ? [...statuses.values()].map(({ name, done }) => ({ name, done })) : undefined,
    read(row): Partial<Draft> {
      const known = statuses.get(status(row)?.toLowerCase() ?? '');
      const date = doneOn(row);
      // The date may be there and still unread, while its order is in question.
      const done = tick(row) ?? (/[1-9]/.test(doneText(row) ?? '') || known?.done === true);
      const endsIt = known?.type === 'done' || known?.type === 'canceled';
      return {
        done,
        status: known?.name,
        statusType: endsIt === done ? known?.type : undefined,
        doneAt: done && date?.time ? date.moment : undefined,
        doneDate: done && !date?.time ? date?.day : undefined,
        archived: archived(row),
      };
    },
  };
}

const isTagged = (cell: string): boolean => /^[#@]/.test(cell);

function splitTags(cells: string[]): string[] {
  if (!cells.some(isTagged)) return cells;
  return cells.flatMap((cell) => (isTagged(cell) ? cell.split(/(?:^| )[#@](?=\p{L})/u) : cell));
}

export function listsPart(table: Table, of: ColumnsOf): Part {
  const [labels, sections, assignees] = [
    table.list(of('labels')),
    table.texts(of('section')),
    table.list(of('assignees')),
  ];
  const [creator, checklists, comments] = [
    table.text(of('creator')),
    table.texts(of('checklist')),
    table.texts(of('comments')),
  ];
  return (row) => {
    const author = creator(row);
    return {
      labels: splitTags(labels(row)),
      sections: sections(row),
      assignees: assignees(row)
        .filter((name) => !meansNothing(name))
        .map(personIn),
      creator: author ? personIn(author) : undefined,
      checklist: checklists(row).flatMap(checklistIn),
      comments: comments(row).flatMap(commentsIn),
    };
  };
}

/** A slash with no space around it is a separator only where there is no other: `Work / CI/CD`. */
export function splitPath(cell: string): string[] {
  if (parseJsonList(cell)) return splitList(cell);
  const separator = [/[>›»]|::/, / \/ /, /\\/].find((pattern) => pattern.test(cell)) ?? /\//;
  return cell
    .split(separator)
    .map((title) => title.trim())
    .filter(Boolean);
}

export function pathReader(table: Table, of: ColumnsOf): (row: Row) => ContainerDraft[] {
  const [folders, path, projects] = [
    table.texts(of('folder')),
    table.text(of('path')),
    table.texts(of('project')),
  ];
  const spellings = new Map<string, string>();
  /** “HOME” is the container that an earlier row called “Home”. */
  const spelt = remembering((title): string => {
    const key = foldName(title);
    if (!spellings.has(key)) spellings.set(key, title);
    return spellings.get(key) ?? title;
  });
  const split = remembering(splitPath);
  return (row) => {
    const [above, between] = [folders(row), split(path(row) ?? '')];
    const titles = [...above, ...between, ...projects(row)].map(spelt);
    const firstProject = Math.max(above.length, titles.length - 1);
    if (titles.length === 1 && titles[0]?.toLowerCase() === 'inbox') return [];
    return titles.map((title, level) => ({ title, type: level < firstProject ? 'category' : 'project' }));
  };
}
