// All that the library needs of Node. The build for browsers puts host.browser.ts in this file's place.
import { fileURLToPath } from 'node:url';
import { FormatError } from '../formats/format-error';
import type { NamedBytes } from '../formats/unpack';
import { readPath } from './read-path';

export { runRegex } from './run-regex';

function pathOf(url: URL): string {
  try {
    return fileURLToPath(url);
  } catch (error) {
    throw new FormatError(`Cannot read ${url.href}. ${(error as Error).message}.`);
  }
}

export async function readLocal(file: string | URL): Promise<NamedBytes> {
  return readPath(typeof file === 'string' ? file : pathOf(file));
}
