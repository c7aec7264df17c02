import type { Query } from '../engine/query';
import { type WorkspaceFile, workspaceLines } from '../formats/workspace-file/file';
import { type CsvSetting, csvLines, jsonLines, markdownLines } from '../formats/write-rows';
import { fieldsOf } from '../language/fields';
import { unfolded } from '../model/saved-list';
import { current } from './open-answerer';

export type RowFormat = 'csv' | 'json' | 'md';

const PIECE_LENGTH = 1_000_000;

/** The browser keeps the pieces, on disk if need be, and the page gets only a handle on them. */
function blobOf(lines: Iterable<string>, type: string, start = '', lineEnd = '\n'): Blob {
  const pieces: Blob[] = [];
  let piece = start;
  for (const line of lines) {
    piece += line + lineEnd;
    if (piece.length < PIECE_LENGTH) continue;
    pieces.push(new Blob([piece]));
    piece = '';
  }
  return new Blob([...pieces, piece], { type });
}

/** The page gives the parts of which it has the latest state. */
function exportWorkspace(fromPage: Omit<WorkspaceFile, 'items' | 'catalog'>): Blob {
  const { store, catalog } = current().engine;
  return blobOf(workspaceLines({ ...fromPage, catalog, items: store.items }), 'application/json');
}

async function exportRows(query: Query, format: RowFormat, title: string): Promise<Blob> {
  const { engine } = current();
  const { store, catalog } = engine;
  const { settings } = engine.directory();
  const setting: CsvSetting = {
    fields: fieldsOf(catalog),
    catalog,
    settings,
    itemWith: (id) => store.withId(id),
  };
  const result = await engine.run({ ...query, options: unfolded(query.options) });
  // Without a byte-order mark, Excel does not read the file as UTF-8.
  if (format === 'csv') return blobOf(csvLines(result, setting), 'text/csv', '\ufeff', '\r\n');
  if (format === 'json') return blobOf(jsonLines(result, setting), 'application/json');
  return blobOf(markdownLines(result, setting, title), 'text/markdown');
}

export const exportingDoor = { exportWorkspace, exportRows };
