import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { workspaceLines } from '../../src/formats/workspace-file/file';
import type { WorkspaceData } from '../../src/model/workspace';
import { savedLists } from './saved-lists';

/** A line at a time, since a million items are more than one string holds with ease. */
function writeLines(path: string, lines: Iterable<string>): string {
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(path, 'w');
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < 2 ** 20) continue;
    writeSync(file, chunk);
    chunk = '';
  }
  writeSync(file, chunk);
  closeSync(file);
  return path;
}

/** The seeded workspace with its twenty lists, as a file for the Import dialog. */
export function writeWorkspaceFile(path: string, workspace: WorkspaceData): string {
  const data = { ...workspace, lists: savedLists };
  return writeLines(
    path,
    workspaceLines({ ...data, name: `${data.items.length} items`, openListId: savedLists[0]?.id }),
  );
}
