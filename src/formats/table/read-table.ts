import { FormatError } from '../format-error';
import type { Circumstances, Reading } from '../reading';
import type { Source } from '../source';
import { guessHeader } from './any-header';
import { readAnyTable } from './any-table';
import { hasHeadings } from './grid';
import { jsonGrid } from './json-grid';
import { readMarvinCsv } from './marvin-csv';
import { rowsOfOwnEvents } from './own-events';
import { readOwnRows } from './own-rows';

const OWN_HEADINGS = ['id', 'type', 'title', 'parentId', 'path', 'isDone'];

function kindOf({ json, lines, grid }: Source): string {
  if (json !== undefined) return lines ? 'JSON Lines' : 'JSON';
  if (!grid?.delimiter) return 'Spreadsheet';
  return grid.delimiter === '\t' ? 'TSV' : 'CSV';
}

/** Reads what no tool's format has recognised: our own rows, Marvin's, or any table. */
export function readTable(
  source: Source,
  circumstances: Circumstances,
): Reading & { readonly format: string } {
  const rows = rowsOfOwnEvents(source);
  if (rows) {
    const reading = readTable(rows, circumstances);
    return {
      ...reading,
      problems: [...rows.problems, ...reading.problems],
      format: 'Listsmith webhook events',
    };
  }
  const grid = source.grid ?? jsonGrid(source);
  if (!grid) throw new FormatError('It is JSON, but holds no list of tasks or contacts.');
  const kind = kindOf(source);
  if (hasHeadings({ grid }, OWN_HEADINGS)) {
    const nodes = (source.json as { nodes?: unknown } | undefined)?.nodes ?? source.json;
    return {
      ...readOwnRows(grid, Array.isArray(nodes) ? nodes : [], circumstances),
      format: `Listsmith rows (${kind})`,
    };
  }
  if (hasHeadings(source, ['TITLE', 'DONE', 'PATH', 'TIME_ESTIMATE', 'DURATION']))
    return { ...readMarvinCsv(source, circumstances), format: 'Amazing Marvin CSV' };
  const header = /^\s*<[?!a-z]/i.test(source.text) ? undefined : guessHeader(grid);
  if (!header)
    throw new FormatError(
      'It is text, but neither a table nor an export that Listsmith knows. A table needs a first row of headings, such as Title.',
    );
  const reading = readAnyTable(grid, header, circumstances);
  return { ...reading, format: `${kind} of ${reading.guesses?.rowsAre}` };
}
