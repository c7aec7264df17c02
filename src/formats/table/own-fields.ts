import { type CustomField, type FieldType, foldName } from '../../model/catalog';
import { parseDay } from '../../model/days';
import type { FieldValue, Item } from '../../model/item';
import { groupBy } from '../merge/pairing';
import { DETAILS_COLUMN } from '../row-details';
import { digest, UniqueIds } from '../unique-ids';
import { withoutUnset } from '../without-unset';
import { listInCell } from '../write-csv';
import type { Row } from './grid';
import { verbatim } from './own-cells';
import type { AllDetails } from './own-details';
import type { CellReader, Table, TableColumn } from './table';

const FIELD_PREFIX = 'field:';

export type JsonNodes = readonly Readonly<Record<string, unknown>>[];

interface OwnField {
  readonly field: CustomField;
  readonly column: TableColumn;
  /** A link can be read only once the items are known. */
  readerAmong(items: readonly Item[]): CellReader<FieldValue>;
}

/** For a field whose type is not told. JSON shows it; in CSV a type counts only if writing the values again gives the same cells. */
function typeOfField(cells: readonly string[], jsonValue: unknown): FieldType {
  if (Array.isArray(jsonValue)) return 'choices';
  const all = (test: (cell: string) => boolean): boolean => cells.length > 0 && cells.every(test);
  if (all((cell) => parseDay(cell) !== undefined)) return 'day';
  if (typeof jsonValue === 'string') return 'text';
  if (all((cell) => cell === 'true' || cell === 'false')) return 'checkbox';
  return all((cell) => Number.isFinite(Number(cell)) && String(Number(cell)) === cell) ? 'number' : 'text';
}

/** A title stands for the item that the row linked to, and else for the one item that has it. */
function linkReader(
  table: Table,
  column: TableColumn,
  linksOf: (row: Row) => readonly (readonly [string, string])[],
  items: readonly Item[],
): CellReader<FieldValue> {
  const [text, byTitle, ids] = [
    verbatim(table, column),
    groupBy(items, ({ title }) => title),
    new Set(items.map(({ id }) => id)),
  ];
  return (row) => {
    const free = [...linksOf(row)];
    const linked = listInCell(text(row) ?? '', '').flatMap((title) => {
      const at = free.findIndex(([, key]) => key === digest(title));
      const found =
        at < 0
          ? (byTitle.get(title) ?? []).map(({ id }) => id)
          : free.splice(at, 1).flatMap(([id]) => (ids.has(id) ? id : []));
      if (found.length === 1) return found;
      const cause = found.length > 1 ? 'is the title of several rows' : 'is not in the file';
      table.report(row, `“${title}” under “${column.name}” ${cause}.`);
      return [];
    });
    // An item with no title does not show in the cell.
    const unseen = free.flatMap(([id, key]) => (key === digest('') && ids.has(id) ? id : []));
    return linked.length + unseen.length > 0 ? [...new Set([...linked, ...unseen])] : undefined;
  };
}

function readerOf(table: Table, column: TableColumn, type: FieldType): CellReader<FieldValue> {
  if (type === 'day') return table.day(column);
  if (type === 'checkbox') return table.flag(column);
  const text = verbatim(table, column);
  if (type === 'choices') return (row) => listInCell(text(row) ?? '', '');
  if (type !== 'number') return text;
  const typed = table.number(column);
  return (row) => {
    const cell = text(row);
    return Number.isFinite(Number(cell)) && String(Number(cell)) === cell ? Number(cell) : typed(row);
  };
}

/** `headings` are as written: the table's own have their spaces tidied. */
export function ownFields(
  table: Table,
  headings: readonly string[],
  details: AllDetails,
  nodes: JsonNodes,
): OwnField[] {
  const told = new Map<string, CustomField>();
  const types = new Map<string, FieldType>();
  for (const each of details.values()) {
    for (const { heading, ...field } of each.fields ?? []) told.set(heading, field);
    for (const [heading, type] of Object.entries(each.types ?? {})) types.set(heading, type);
  }
  const toldHeadings = [...told.keys(), ...types.keys()];
  const ids = new UniqueIds();
  return table.columns
    .filter(({ heading }) => foldName(heading).startsWith(FIELD_PREFIX))
    .flatMap((column) => {
      const written = headings[column.index] ?? '';
      const heading = toldHeadings.includes(written)
        ? written
        : (toldHeadings.find((each) => foldName(each) === foldName(column.heading)) ?? column.heading);
      const known = told.get(heading);
      const text = verbatim(table, column);
      const cells = table.rows.flatMap((row) => text(row) ?? []);
      const toldType = known?.type ?? types.get(heading);
      // The row that told of an empty field was deleted, and a guess would double the field in a merge.
      if (!toldType && table.has(DETAILS_COLUMN) && cells.length === 0) return [];
      const guessed = typeOfField(cells, nodes.find((node) => node?.[heading] !== null)?.[heading]);
      const type =
        toldType ?? (guessed === 'checkbox' && cells.length < table.rows.length ? 'text' : guessed);
      const chosen =
        type === 'choices' ? cells.flatMap((cell) => listInCell(cell, '')) : type === 'choice' ? cells : [];
      const title = known?.title ?? heading.slice(FIELD_PREFIX.length);
      const field = withoutUnset({
        id: ids.take(known?.id ?? `${FIELD_PREFIX}${title.toLowerCase()}`),
        title,
        type,
        choices: [...new Set([...(known?.choices ?? []), ...chosen])],
      });
      const readerAmong = (items: readonly Item[]): CellReader<FieldValue> =>
        type === 'link'
          ? linkReader(table, column, (row) => details.get(row)?.links?.[heading] ?? [], items)
          : readerOf(table, column, type);
      return { field, column, readerAmong };
    });
}
