import type { Result } from '../engine/query';
import { type CsvSetting, csvLines, itemRows, jsonLines } from '../formats/write-rows';
import type { DayNumber } from '../model/days';
import { tableLines } from './table';
import { harmless, harmlessJson, oneLine } from './terminal';

export const OUTPUT_FORMATS = ['table', 'ids', 'json', 'csv'] as const;
type OutputFormat = (typeof OUTPUT_FORMATS)[number];

interface Setting extends CsvSetting {
  readonly today: DayNumber;
}

function* idLines(result: Result): Iterable<string> {
  for (const { id } of itemRows(result, [])) yield oneLine(id);
}

/** CSV has no escapes, and a file or a pipe must get the text as it is. */
function* printedCsv(result: Result, setting: Setting): Iterable<string> {
  for (const line of csvLines(result, setting)) yield process.stdout.isTTY ? harmless(line) : line;
}

type Writer = (result: Result, setting: Setting) => Iterable<string>;

export const WRITERS: Readonly<Record<OutputFormat, Writer>> = {
  table: (result, { fields, today }) => tableLines(result, fields, today),
  ids: idLines,
  json: (result, setting) => jsonLines(result, setting, harmlessJson),
  csv: printedCsv,
};
