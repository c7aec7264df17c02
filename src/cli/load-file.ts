import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/limits';
import { FormatError, type NamedBytes, readFiles } from '../formats/read-file';
import type { Circumstances, Problem } from '../formats/reading';
import type { WorkspaceData } from '../model/workspace';
import { isAddress } from './addresses';
import { checkChoices } from './choices';
import { codeOf, Failure } from './failure';
import { oneLine, report } from './terminal';

const MAX_PROBLEMS_SHOWN = 20;

const CAUSES = new Map<unknown, string>([
  ['ENOENT', 'There is no such file.'],
  ['ENOTDIR', 'There is no such file.'],
  ['EISDIR', 'It is a folder.'],
  ['EACCES', 'You do not have permission.'],
]);

async function readBytes(path: string): Promise<NamedBytes> {
  const refusal = (cause: string): Failure => new Failure(`Cannot read ${path}. ${cause}`);
  const refuse = (error: Error): never => {
    throw refusal(CAUSES.get(codeOf(error)) ?? error.message);
  };
  const { size } = await stat(path).catch(refuse);
  if (size > MAX_FILE_BYTES) throw refusal(TOO_LARGE);
  return { name: path, bytes: await readFile(path).catch(refuse) };
}

function reportProblems(problems: readonly Problem[]): void {
  for (const { file, line, message } of problems.slice(0, MAX_PROBLEMS_SHOWN)) {
    const place = [file, line && `line ${line}`].filter(Boolean).join(', ');
    report('warning', oneLine(place ? `${place}: ${message}` : message));
  }
  const rest = problems.length - MAX_PROBLEMS_SHOWN;
  if (rest > 0) report('warning', `And ${rest} more. The page’s import preview lists them.`);
}

/** A second path that is no file is most often a piece of a filter that the shell has split. */
export function existingPaths(paths: readonly string[]): readonly string[] {
  if (paths.length > 1 && paths.some(isAddress))
    throw new Failure(
      "A database is read alone: give one address and no file. Quote a filter: --filter='@a @b &&'",
    );
  const extra = paths.slice(1).find((path) => !existsSync(path));
  if (extra === undefined) return paths;
  throw new Failure(`Unexpected “${extra}”. There is no such file. Quote a filter: --filter='@a @b &&'`);
}

async function loadAddress(address: string, { choices }: Circumstances): Promise<WorkspaceData> {
  const { data, warnings } = await (await import('./load-database')).loadDatabase(address);
  checkChoices(choices, undefined);
  reportProblems(warnings.map((message) => ({ message })));
  return data;
}

/** `paths` names files, or one database. */
export async function loadFiles(
  paths: readonly string[],
  circumstances: Circumstances,
): Promise<WorkspaceData> {
  const address = paths.find(isAddress);
  if (address) return loadAddress(address, circumstances);
  const files: NamedBytes[] = [];
  for (const path of paths) files.push(await readBytes(path));
  const { data, problems, guesses } = await readFiles(files, circumstances).catch((error: unknown) => {
    throw error instanceof FormatError ? new Failure(error.message) : error;
  });
  checkChoices(circumstances.choices, guesses);
  reportProblems(problems);
  if (guesses?.encoding && !circumstances.choices.encoding)
    report('warning', 'To read it in another code page, give --encoding.');
  return data;
}
