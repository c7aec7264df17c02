import type { IsoDay, Moment } from '../../model/days';
import { collect } from '../collect';
import type { Draft } from '../draft';
import { FormatError } from '../format-error';
import { checkTableSize } from '../limits';
import type { Circumstances, DateOrder, Problem, Reading } from '../reading';
import { remembering } from '../remembering';
import { meansNothing, parseFlag, splitList } from './cells';
import { Convention } from './conventions';
import { type DateValue, looksLikeDate, orderShownBy, parseDate } from './dates';
import { findHeader, foldHeading, type Grid, isBlank, type Row } from './grid';
import { type DecimalMark, markShownBy, parseDuration, parseNumber } from './numbers';

export interface TableColumn {
  readonly index: number;
  readonly heading: string;
  /** The heading, with a number after it if that repeats. */
  readonly name: string;
}

/** A heading, the headings that a column has had in different versions, or the column itself. */
export type Which = string | readonly (string | TableColumn)[] | TableColumn | undefined;

/** Gives undefined for an empty cell or a missing column, and for a bad value, which it reports. */
export type CellReader<Value> = (row: Row) => Value | undefined;

function columnsOf(headings: readonly string[]): TableColumn[] {
  const counts = new Map<string, number>();
  const names = new Set<string>();
  return headings.map((cell, index) => {
    const heading = cell.trim().replace(/\s+/g, ' ') || `Column ${index + 1}`;
    const key = heading.toLowerCase();
    let [name, count] = [heading, counts.get(key) ?? 1];
    while (names.has(name.toLowerCase())) name = `${heading} ${++count}`;
    counts.set(key, count);
    names.add(name.toLowerCase());
    return { index, heading, name };
  });
}

const quoted = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

/** The rows under a header. Make a reader for each column once, then call it for every row. */
export class Table {
  readonly columns: readonly TableColumn[];
  readonly rows: readonly Row[];
  private readonly problems: Problem[];
  private readonly byHeading = new Map<string, TableColumn[]>();
  private readonly used = new Set<TableColumn>();
  private readonly ambiguous = new Map<string, string>();
  private readonly orders: Convention<DateOrder>;
  private readonly marks: Convention<DecimalMark>;

  constructor(
    private readonly grid: Grid,
    header: Row,
    private readonly circumstances: Circumstances,
  ) {
    const { rows, problems } = grid.read((share) => circumstances.onProgress?.(share * 0.4));
    const isHeader = ({ cells }: Row): boolean =>
      cells.length > 1 && header.cells.every((cell, index) => cell === cells[index]);
    this.rows = rows.filter((row) => row.line > header.line && !isHeader(row));
    this.problems = [...problems];
    this.columns = columnsOf(header.cells);
    const width = this.columns.length;
    checkTableSize(this.rows.length, width);
    for (const column of this.columns) {
      const key = foldHeading(column.heading);
      if (!this.byHeading.get(key)?.push(column)) this.byHeading.set(key, [column]);
    }
    for (const row of this.rows) {
      if (row.cells.length <= width) continue;
      const extra = row.cells.slice(width).filter((cell) => !isBlank(cell));
      if (extra.length > 0)
        this.report(row, `The row has more cells than the header. Left out: ${quoted(extra.join(', '))}.`);
    }
    const valuesAt = (index: number): string[] => this.values({ index });
    this.orders = new Convention(width, valuesAt, orderShownBy, looksLikeDate);
    this.marks = new Convention(
      width,
      valuesAt,
      markShownBy,
      (cell) => (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined,
    );
  }

  /** Every column with the heading. From then on they count as used, and do not become custom fields. */
  take(which: Which): readonly TableColumn[] {
    const columns = [which ?? []]
      .flat()
      .flatMap((one) => (typeof one === 'string' ? (this.byHeading.get(foldHeading(one)) ?? []) : one));
    for (const column of columns) this.used.add(column);
    return columns;
  }

  has(heading: string): boolean {
    return this.byHeading.has(foldHeading(heading));
  }

  unused(): TableColumn[] {
    return this.columns.filter((column) => !this.used.has(column));
  }

  /** The column's cells that are not empty, trimmed. */
  values({ index }: Pick<TableColumn, 'index'>, most = Infinity): string[] {
    const values: string[] = [];
    for (const { cells } of this.rows) {
      const value = cells[index]?.trim();
      if (value && values.push(value) >= most) break;
    }
    return values;
  }

  report({ line }: Row, message: string): void {
    this.problems.push({ line, message });
  }

  /** Of several columns, the first that is filled counts. `expected` ends the sentence “… is not”. */
  read<Value>(
    which: Which,
    expected: string,
    parse: (cell: string, column: TableColumn, row: Row) => Value | null | undefined,
  ): CellReader<Value> {
    const columns = this.take(which);
    if (columns.length === 0) return () => undefined;
    return (row) => {
      for (const column of columns) {
        const cell = row.cells[column.index]?.trim();
        if (!cell) continue;
        // Null is a value that is rightly left unset.
        const value = parse(cell, column, row);
        if (value === undefined && !meansNothing(cell))
          this.report(row, `${quoted(cell)} under “${column.name}” is not ${expected}, and was left out.`);
        return value ?? undefined;
      }
      return undefined;
    };
  }

  text(which: Which): CellReader<string> {
    return this.read(which, 'text', (cell) => (cell.includes('\r') ? cell.replace(/\r\n?/g, '\n') : cell));
  }

  /** A text from each filled column of the heading. */
  texts(which: Which): (row: Row) => string[] {
    const readers = this.take(which).map((column) => this.text(column));
    return (row) => readers.map((read) => read(row)).filter((text) => text !== undefined);
  }

  list(which: Which, separator?: RegExp): (row: Row) => string[] {
    const texts = this.texts(which);
    const split = remembering((cell) => splitList(cell, separator));
    return (row) => ([] as string[]).concat(...texts(row).map(split));
  }

  flag(which: Which): CellReader<boolean> {
    return this.read(which, 'yes or no', parseFlag);
  }

  private numberParser(): (cell: string, column: TableColumn, row: Row) => number | undefined {
    let isReported = false;
    return (cell, { index, name }, row) => {
      const shown = markShownBy(cell);
      if (shown !== 'either') return parseNumber(cell, shown ?? '.');
      const { delimiter } = this.grid;
      const isTyped = !delimiter && cell.includes('.');
      if (isTyped && this.marks.inColumn(index) !== ',') return parseNumber(cell, '.');
      const known = this.marks.inColumn(index) ?? this.marks.inFile();
      const number = parseNumber(cell, known ?? (delimiter === ';' ? ',' : '.'));
      // In a sheet, such a cell can be a true number among ones typed as text.
      if ((!known || isTyped) && !isReported)
        this.report(
          row,
          `The file does not show its decimal mark. ${quoted(cell)} under “${name}” was read as ${number}, and the column’s other numbers likewise.`,
        );
      isReported = true;
      return number;
    };
  }

  number(which: Which): CellReader<number> {
    return this.read(which, 'a number', this.numberParser());
  }

  /** Milliseconds. `unitMs` is the unit of a bare number. */
  duration(which: Which, unitMs: number): CellReader<number> {
    const numberOf = this.numberParser();
    return this.read(which, 'a length of time', (written, column, row) => {
      // ClickUp puts a space before the opening quote, so a spreadsheet saves the quotes as part of the cell.
      const cell = written.replace(/^"(.+)"$/, '$1');
      const number = numberOf(cell, column, row);
      if (number === undefined) return parseDuration(cell);
      return number < 0 ? undefined : Math.round(number * unitMs);
    });
  }

  /** `usualOrder` is for a tool that always writes one order. It applies where nothing else tells. */
  date(which: Which, usualOrder?: DateOrder): CellReader<DateValue> {
    const chosen = this.circumstances.choices.dateOrder;
    let isReported = false;
    const parsed = new Map<string, DateValue | undefined>();
    return this.read(which, 'a date', (cell, { index, name }, row) => {
      const key = `${index} ${cell}`;
      if (parsed.has(key)) return parsed.get(key);
      const shown = orderShownBy(cell);
      const order =
        shown === 'either'
          ? (this.orders.inColumn(index) ?? chosen ?? this.orders.inFile() ?? usualOrder)
          : (shown ?? 'day-first');
      if (!order) {
        if (!this.ambiguous.has(name)) this.ambiguous.set(name, cell);
        return null;
      }
      if (shown && chosen && order !== chosen && !isReported) {
        this.report(
          row,
          `${quoted(cell)} under “${name}” was read ${order}, since the column has dates that cannot be ${chosen}.`,
        );
        isReported = true;
      }
      const value = parseDate(cell, order);
      if (parsed.size < 10_000) parsed.set(key, value);
      return value;
    });
  }

  day(which: Which, usualOrder?: DateOrder): CellReader<IsoDay> {
    const date = this.date(which, usualOrder);
    return (row) => date(row)?.day;
  }

  moment(which: Which, usualOrder?: DateOrder): CellReader<Moment> {
    const date = this.date(which, usualOrder);
    return (row) => date(row)?.moment;
  }

  /** Reports progress on the way, and drops the rows for which `convert` gives undefined. */
  map<Result>(convert: (row: Row) => Result | undefined): Result[] {
    const results: Result[] = [];
    this.rows.forEach((row, position) => {
      if (position % 4096 === 0) this.circumstances.onProgress?.(0.4 + (0.4 * position) / this.rows.length);
      const result = convert(row);
      if (result !== undefined) results.push(result);
    });
    return results;
  }

  /** `collect`, with this table's problems and its ambiguous dates. */
  finish(source: string, drafts: readonly Draft[]): Reading {
    const reading = collect(
      source,
      drafts,
      this.problems.toSorted((left, right) => (left.line ?? 0) - (right.line ?? 0)),
    );
    return { ...reading, ...this.ambiguity() };
  }

  reported(): readonly Problem[] {
    return this.problems;
  }

  /** The dates read so far that could be day first or month first. */
  ambiguity(): Pick<Reading, 'guesses'> {
    const [sample] = this.ambiguous.values();
    return sample ? { guesses: { ambiguousDates: { columns: [...this.ambiguous.keys()], sample } } } : {};
  }
}

/** The table under the first row that has all of these headings. */
export function openTable(
  { grid }: { readonly grid?: Grid },
  headings: readonly string[],
  circumstances: Circumstances,
): Table {
  const header = findHeader(grid, headings);
  if (!grid || !header) throw new FormatError(`It has no header with ${headings.join(', ')}.`);
  return new Table(grid, header, circumstances);
}
