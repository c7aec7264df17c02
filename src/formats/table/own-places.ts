import type { IsoDay } from '../../model/days';
import type { Draft } from '../draft';
import { FormatError } from '../format-error';
import { MAX_DEPTH, TOO_DEEP } from '../limits';
import { digest } from '../unique-ids';
import { listInCell } from '../write-csv';
import type { Row } from './grid';
import type { RowValues } from './own-cells';
import type { AllDetails } from './own-details';
import type { CellReader, Table } from './table';

interface Placed {
  draft: Draft;
  /** Absent for a container that only a path tells of. */
  readonly row?: Row;
  readonly values?: RowValues;
  inInbox?: boolean;
  /** Of a container that a row's details tell of. */
  readonly goalIds?: readonly string[];
  /** Its parent has no row. */
  isCutOff?: boolean;
  keepsPlace?: boolean;
}

const keyOf = (titles: readonly string[]): string => JSON.stringify(titles);

/** A list's rows often leave out the containers above them. Those are made again: from the details, else from `path`. */
export class OwnPlaces {
  private readonly parentId: CellReader<string>;
  private readonly path: (row: Row) => string[];
  private readonly scheduled: CellReader<IsoDay>;
  private readonly containers = new Map<string, Placed>();
  private readonly missingIds = new Map<string, string>();
  /** Containers that the details tell of. Each takes its place in the order with the first row below it. */
  private readonly waiting = new Map<unknown, Placed>();
  private readonly placed: Placed[] = [];

  constructor(
    private readonly table: Table,
    private readonly details: AllDetails,
  ) {
    const [path] = table.take('path');
    this.path = ({ cells }) => listInCell(cells[path?.index ?? -1] ?? '', 'path');
    this.parentId = table.text('parentId');
    this.scheduled = table.day('inheritedScheduleDate');
  }

  private containerAt(titles: readonly string[]): Placed | undefined {
    const title = titles.at(-1);
    if (title === undefined || (titles.length === 1 && title === 'Inbox')) return undefined;
    if (titles.length > MAX_DEPTH) throw new FormatError(TOO_DEEP);
    const path = keyOf(titles);
    const known = this.containers.get(path);
    if (known) return known;
    const parent = this.containerAt(titles.slice(0, -1))?.draft.key;
    this.placeWaiting(parent);
    const id = this.missingIds.get(path);
    const made = {
      draft: {
        key: id ?? digest(path),
        identity: `container:${digest(path)}`,
        type: 'category',
        title,
        parent,
      },
      inInbox: titles[0] === 'Inbox',
    } as const;
    this.containers.set(path, made);
    this.placed.push(made);
    return made;
  }

  private placeWaiting(id: string | undefined): void {
    for (let entry = this.waiting.get(id); entry; entry = this.waiting.get(entry.draft.parent)) {
      this.waiting.delete(entry.draft.key);
      this.placed.push(entry);
    }
  }

  /** A date that a row only inherits belongs to the container that was left out. */
  private handUp(container: Placed, { dueDate, scheduleDate, endDate }: Draft, row: Row, due?: IsoDay): void {
    const scheduled = this.scheduled(row);
    if (due && due !== dueDate && due !== endDate) container.draft = { ...container.draft, dueDate: due };
    if (scheduled && scheduled !== scheduleDate)
      container.draft = { ...container.draft, scheduleDate: scheduled };
  }

  /** Makes the containers that the details tell of, and gives their ids. */
  private makeLeftOut(rowIds: ReadonlySet<string | undefined>): Set<string> {
    const told = new Map(
      [...this.details.values()].flatMap(({ above = [] }) => above).map((each) => [each.id, each]),
    );
    const made = [...told.values()].flatMap(({ id, path, parentId, goalIds = [], ...values }) => {
      if (rowIds.has(id)) return [];
      const entry: Placed = {
        draft: { ...values, key: id, identity: `container:${id}` },
        inInbox: path.length > 0,
        goalIds,
      };
      this.containers.set(keyOf([...path, values.title]), entry);
      this.waiting.set(id, entry);
      return { id, entry, path, parentId };
    });
    for (const { entry, path, parentId } of made) {
      const isThere = parentId === undefined || rowIds.has(parentId) || told.has(parentId);
      entry.draft = { ...entry.draft, parent: isThere ? parentId : this.containerAt(path)?.draft.key };
    }
    return new Set(made.map(({ id }) => id));
  }

  /** What only a link tells of is archived, so that no list gains work that the file lacks. */
  private addLinked(): void {
    const ids = new Set(this.placed.map(({ draft }) => draft.key));
    for (const { id, type, title } of [...this.details.values()].flatMap(({ linked = [] }) => linked)) {
      if (ids.has(id)) continue;
      ids.add(id);
      const draft = { key: id, identity: `container:${id}`, type, title, archived: type !== 'contact' };
      this.placed.push({ draft, inInbox: false });
    }
  }

  private isPathEdited(row: Row): boolean {
    const told = this.details.get(row);
    return told !== undefined && told.path !== digest(keyOf(this.path(row)));
  }

  /** An edited path outranks the parent's id. */
  private parentOf(row: Row): string | undefined {
    return this.isPathEdited(row) ? undefined : this.parentId(row);
  }

  arrange(rows: readonly (Placed & { readonly row: Row })[]): Placed[] {
    const ids = new Set(rows.map(({ draft }) => draft.key));
    for (const entry of rows) {
      const { draft, row } = entry;
      if (draft.type === 'project' || draft.type === 'category')
        this.containers.set(keyOf([...this.path(row), draft.title]), entry);
      const parentId = this.parentOf(row);
      if (parentId && !ids.has(parentId) && !this.missingIds.has(keyOf(this.path(row))))
        this.missingIds.set(keyOf(this.path(row)), parentId);
    }
    const leftOut = this.makeLeftOut(ids);
    for (const entry of rows) {
      const { draft, row, values } = entry;
      const [path, told] = [this.path(row), this.details.get(row)];
      const parentId = this.parentOf(row);
      entry.isCutOff = parentId !== undefined && !ids.has(parentId);
      entry.keepsPlace = entry.isCutOff && told?.parent?.id === parentId;
      const nearest = entry.keepsPlace ? told?.parent?.nearest : parentId;
      const isThere = nearest !== undefined && (ids.has(nearest) || leftOut.has(nearest));
      const container = isThere ? undefined : this.containerAt(path);
      const parent = isThere ? nearest : container?.draft.key;
      if (container && !container.row && !told) this.handUp(container, draft, row, values?.due);
      if (parentId && parent !== parentId)
        this.table.report(
          row,
          `The parent of “${draft.title}”, ${parentId}, is not in the file. It was put in ${path.join(' / ') || 'the top level'}.`,
        );
      entry.draft = { ...draft, parent };
      if (!parent) entry.inInbox = path.length > 0;
      this.placeWaiting(parent);
      this.placed.push(entry);
    }
    this.addLinked();
    return this.placed;
  }
}
