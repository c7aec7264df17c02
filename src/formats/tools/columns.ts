import type { Priority } from '../../model/item';
import type { PersonDraft } from '../draft';
import type { Circumstances } from '../reading';
import type { Source } from '../source';
import { isTotal, meansNothing, wordSet } from '../table/cells';
import type { Row } from '../table/grid';
import { foldHeading } from '../table/grid';
import { parseNumber } from '../table/numbers';
import type { CellReader, Table, Which } from '../table/table';
import { openTable } from '../table/table';
import { headingsOf, type Marks } from './headers';

const PRIORITY_NAMES: readonly (readonly [Priority, ReadonlySet<string>])[] = [
  [3, wordSet('highest, urgent, blocker, höchste, la plus haute, más alta, muy alta, altíssima, mais alta')],
  [2, wordSet('high, critical, hoch, haute, élevée, alta, hoog, высокий')],
  [1, wordSet('medium, normal, major, mittel, moyenne, media, gemiddeld, средний')],
  [
    -1,
    wordSet(
      'low, lowest, minor, trivial, niedrig, niedrigste, basse, faible, baja, baixa, bassa, laag, низкий',
    ),
  ],
];

/** For tools in which people name their own priorities. */
export function priorityNamed(name: string | undefined): Priority | undefined {
  const folded = foldHeading(name ?? '');
  return PRIORITY_NAMES.find(([, names]) => names.has(folded))?.[0];
}

/** A spreadsheet may have saved `1` as `1.0`. */
function plainNumber(cell: string): string {
  return cell.replace(/^(-?\d+)[.,]0+$/, '$1');
}

export function oneOf<Value>(
  table: Table,
  which: Which,
  values: ReadonlyMap<string, Value>,
): CellReader<Value> {
  return table.read(which, `one of ${[...values.keys()].join(', ')}`, (cell) =>
    values.get(String(parseNumber(cell, '.') ?? plainNumber(cell.normalize('NFKC'))).toLowerCase()),
  );
}

/** A long id that a spreadsheet has rounded to `7.18656E+14` names nothing any more. */
export function idOf(table: Table, which: Which): CellReader<string> {
  return table.read(which, 'an id', (cell) =>
    /^\d([.,]\d+)?E\+\d+$/i.test(cell) || meansNothing(cell) ? null : plainNumber(cell),
  );
}

/** Every item needs a title, so one without is given a stand-in. */
export function titleOf(table: Table, which: Which): (row: Row) => string {
  const text = table.text(which);
  return (row) => {
    const title = text(row);
    if (!title) table.report(row, 'The row has no title, so it is called “Untitled”.');
    return title ?? 'Untitled';
  };
}

const namesNoTask = (title = ''): boolean => isTotal(title) || /^`*$/.test(title);

/** Maps the rows that are tasks. One with neither a title nor an id, such as a row of totals, is reported. */
export function mapTasks<Result>(
  table: Table,
  title: Which,
  id: Which,
  convert: (row: Row) => Result | undefined,
): Result[] {
  const [titleText, idText] = [table.text(title), table.text(id)];
  return table.map((row) => {
    if (!namesNoTask(titleText(row)) || /\d/.test(idText(row) ?? '')) return convert(row);
    table.report(row, 'The row has no id and names no task, so it was left out.');
    return undefined;
  });
}

/** Whether the cell holds anything: a date marks an item as done even if it cannot be read. */
export function isFilled(table: Table, which: Which): (row: Row) => boolean {
  const text = table.text(which);
  return (row) => !meansNothing(text(row) ?? '-');
}

export function personNamed(text: string | undefined): PersonDraft {
  return text && /^[^\s@]+@[^\s@]+$/.test(text) ? { email: text } : { name: text };
}

type Values<Readers> = {
  readonly [Name in keyof Readers]: Readers[Name] extends (row: Row) => infer Value ? Value : never;
};

/** Reads each of a row's cells once, so that a bad one is reported once. */
export function rowReader<Readers extends Record<string, (row: Row) => unknown>>(
  readers: Readers,
): (row: Row) => Values<Readers> {
  const entries = Object.entries(readers);
  // Copies of one object share its shape, which keeps them small and quick to read.
  const blank: Record<string, unknown> = Object.fromEntries(entries.map(([name]) => [name, undefined]));
  return (row) => {
    const values = { ...blank };
    for (const [name, read] of entries) values[name] = read(row);
    return values as Values<Readers>;
  };
}

export function openToolTable(source: Source, marks: Marks, circumstances: Circumstances): Table {
  return openTable(source, headingsOf(source, marks) ?? marks.flat(), circumstances);
}
