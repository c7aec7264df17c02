import { readFile, stat } from 'node:fs/promises';
import { FormatError } from '../formats/format-error';
import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/limits';
import type { NamedBytes } from '../formats/unpack';

const CAUSES = new Map<unknown, string>([
  ['ENOENT', 'There is no such file.'],
  ['ENOTDIR', 'There is no such file.'],
  ['EISDIR', 'It is a folder.'],
  ['EACCES', 'You do not have permission.'],
]);

/** Rejects with a `FormatError`. */
export async function readPath(path: string): Promise<NamedBytes> {
  const refusal = (cause: string): FormatError => new FormatError(`Cannot read ${path}. ${cause}`);
  const refuse = (error: NodeJS.ErrnoException): never => {
    throw refusal(CAUSES.get(error.code) ?? error.message);
  };
  const { size } = await stat(path).catch(refuse);
  if (size > MAX_FILE_BYTES) throw refusal(TOO_LARGE);
  return { name: path, bytes: await readFile(path).catch(refuse) };
}
