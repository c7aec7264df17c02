import Papa from 'papaparse';
import { pagedEngine, queryOf } from '../../engine/testing/engines';
import { fieldsOf } from '../../language/fields';
import { csvLines, jsonLines } from '../write-rows';

/** Categories and contacts are listed only by a filter that asks for them. */
export const ALL = 'type:task type:project || type:category || type:contact ||';

export const everything = (filter) => queryOf(filter, { completed: 'include', archived: 'include' });

async function linesOf(write, data, filter) {
  const engine = pagedEngine(data);
  const setting = { ...data, fields: fieldsOf(data.catalog), itemWith: (id) => engine.store.withId(id) };
  return [...write(await engine.run(everything(filter)), setting)].join('\r\n');
}

export const csvOf = (data, filter = ALL) => linesOf(csvLines, data, filter);

/** What each column's word comes to, by the item's id. */
export async function recordsOf(data) {
  const { nodes } = JSON.parse(await linesOf(jsonLines, data, ALL));
  return Object.fromEntries(nodes.map((node) => [node.id, node]));
}

/** Opens the CSV as a spreadsheet does, and saves what `change` makes of its rows. */
export function inSpreadsheet(csv, change) {
  return Papa.unparse(change(Papa.parse(csv, { header: true, delimiter: ',', newline: '\r\n' }).data));
}

export const withCell = (csv, id, heading, cell) =>
  inSpreadsheet(csv, (rows) => rows.map((row) => (row.id === id ? { ...row, [heading]: cell } : row)));

export const withoutColumn = (csv, heading) =>
  inSpreadsheet(csv, (rows) => rows.map(({ [heading]: _, ...row }) => row));
