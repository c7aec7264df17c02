import { existsSync } from 'node:fs';
import { FormatError, type NamedBytes, readFiles } from '../formats/read-file';
import type { Circumstances, Problem } from '../formats/reading';
import { checkChoices } from '../library/check-choices';
import { readPath } from '../library/read-path';
import type { WorkspaceData } from '../model/workspace';
import { isAddress } from './addresses';
import { CHOICE_NAMES } from './choices';
import { Failure } from './failure';
import { oneLine, report } from './terminal';

const MAX_PROBLEMS_SHOWN = 20;

function reportProblems(problems: readonly Problem[]): void {
  for (const { file, line, message } of problems.slice(0, MAX_PROBLEMS_SHOWN)) {
    const place = [file, line && `line ${line}`].filter(Boolean).join(', ');
    report('warning', oneLine(place ? `${place}: ${message}` : message));
  }
  const rest = problems.length - MAX_PROBLEMS_SHOWN;
  if (rest > 0) report('warning', `And ${rest} more. The page’s import preview lists them.`);
}

/** A second path that is no file is most often a piece of a filter that the shell has split. */
export function existingPaths(
  paths: readonly string[],
  advice = "Quote a filter: --filter='@a @b &&'",
): readonly string[] {
  if (paths.length > 1 && paths.some(isAddress))
    throw new Failure(`A database is read alone: give one address and no file. ${advice}`);
  const extra = paths.slice(1).find((path) => !existsSync(path));
  if (extra === undefined) return paths;
  throw new Failure(`Unexpected “${extra}”. There is no such file. ${advice}`);
}

async function loadAddress(address: string, { choices }: Circumstances): Promise<WorkspaceData> {
  const { data, warnings } = await (await import('./load-database')).loadDatabase(address);
  checkChoices(choices, undefined, CHOICE_NAMES);
  reportProblems(warnings.map((message) => ({ message })));
  return data;
}

async function loadPaths(paths: readonly string[], circumstances: Circumstances): Promise<WorkspaceData> {
  const files: NamedBytes[] = [];
  for (const path of paths) files.push(await readPath(path));
  const { data, problems, guesses } = await readFiles(files, circumstances);
  checkChoices(circumstances.choices, guesses, CHOICE_NAMES);
  reportProblems(problems);
  if (guesses?.encoding && !circumstances.choices.encoding)
    report('warning', 'To read it in another code page, give --encoding.');
  return data;
}

/** `paths` names files, or one database. */
export function loadFiles(paths: readonly string[], circumstances: Circumstances): Promise<WorkspaceData> {
  const address = paths.find(isAddress);
  const loading = address ? loadAddress(address, circumstances) : loadPaths(paths, circumstances);
  return loading.catch((error: unknown) => {
    throw error instanceof FormatError ? new Failure(error.message) : error;
  });
}
