import type { GroupRow, ItemRow, Result } from '../engine/query';
import type { Field } from '../language/fields';
import type { Catalog } from '../model/catalog';
import { isoDay } from '../model/days';
import type { Item } from '../model/item';
import type { Settings } from '../model/settings';
import { type ItemRecord, keysOf, recordKeys, recordOf, valueOfCell } from './records';
import { DETAILS_COLUMN } from './row-details';
import { csvRow } from './write-csv';
import { DetailsWriter } from './write-details';

export interface RowSetting {
  readonly fields: readonly Field[];
  itemWith(id: string): Item | undefined;
}

export interface CsvSetting extends RowSetting {
  readonly catalog: Catalog;
  readonly settings: Settings;
}

const ROWS_AT_A_TIME = 2000;

function* allRows(result: Result, names: readonly string[]): Iterable<ItemRow | GroupRow> {
  for (let offset = 0; offset < result.summary.rowCount; offset += ROWS_AT_A_TIME)
    yield* result.rows(offset, ROWS_AT_A_TIME, names);
}

export function* itemRows(result: Result, names: readonly string[]): Iterable<ItemRow> {
  for (const row of allRows(result, names)) if (row.kind === 'item') yield row;
}

function* records(result: Result, { fields, itemWith }: RowSetting): Iterable<ItemRecord> {
  const names = fields.map(({ name }) => name);
  for (const row of itemRows(result, names)) yield recordOf(row, fields, itemWith(row.id) ?? {});
}

export function* jsonLines(
  result: Result,
  setting: RowSetting,
  stringify: (record: ItemRecord) => string = JSON.stringify,
): Iterable<string> {
  yield `{"totalCount":${result.summary.totalCount},"nodes":[`;
  let held: string | undefined;
  for (const record of records(result, setting)) {
    if (held) yield `${held},`;
    held = stringify(record);
  }
  if (held) yield held;
  yield ']}';
}

export function* csvLines(result: Result, setting: CsvSetting): Iterable<string> {
  const { fields, itemWith } = setting;
  const keys = [...recordKeys(fields), DETAILS_COLUMN];
  yield csvRow(keys, (key) => key);
  const headings = new Map(keysOf(fields).map((key, at) => [fields[at]?.name, key]));
  const ids = new Set(Array.from(itemRows(result, []), ({ id }) => id));
  const writer = new DetailsWriter({
    ...setting,
    hasRow: (id) => ids.has(id),
    headingOf: (fieldId) => headings.get(`field:${fieldId}`) ?? '',
  });
  for (const record of records(result, setting)) {
    const item = itemWith(String(record.id));
    const details = item && JSON.stringify(writer.detailsOf(item, record));
    yield csvRow(keys, (key) => (key === DETAILS_COLUMN ? details : record[key]));
  }
}

/** One line that Markdown shows as it is: no emphasis, link, image, HTML or block of its own. */
export function markdownText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/[\\`*_[\]<>&~|#$]|^[-+=]/g, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

function headingOf(row: GroupRow, fields: readonly Field[]): string {
  const field = fields.find(({ name }) => name === row.field);
  const value = [(field && valueOfCell(row.value, field)) ?? []].flat().join(' / ');
  return `${field?.label ?? row.field}: ${value || 'none'}`;
}

export function* markdownLines(result: Result, { fields }: RowSetting, title: string): Iterable<string> {
  yield `# ${markdownText(title)}`;
  let isFirst = true;
  for (const row of allRows(result, ['dueDate'])) {
    if (isFirst || row.kind === 'group') yield '';
    isFirst = row.kind === 'group';
    if (row.kind === 'group') yield `## ${markdownText(headingOf(row, fields))}`;
    else {
      const due = typeof row.cells.dueDate === 'number' ? ` (due ${isoDay(row.cells.dueDate)})` : '';
      yield `- [${row.done ? 'x' : ' '}] ${markdownText(row.title)}${due}`;
    }
  }
}
