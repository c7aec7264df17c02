import { FormatError } from '../formats/format-error';
import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/limits';
import type { NamedBytes } from '../formats/unpack';
import { ListsmithError } from './error';
import { readLocal } from './host';
import { isRecord, refuse } from './options';

const SOURCES = 'a path, bytes, a Blob, { name, text } or { name, bytes }';
/** With a scheme or a login. */
const ADDRESS = /^\s*[a-z][a-z\d+.-]+:\/\/|^[^\s/\\:]{2,}:.+@[^@]+\//i;
const CONTENT = /[\n\0]|^\s*(\{\s*"|\[\s*[{[\]])/;

function bytesIn(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // Not `instanceof`, which fails for what another frame or a test runner's sandbox has made.
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

const isBlob = (value: unknown): value is Blob =>
  isRecord(value) && typeof value.arrayBuffer === 'function' && typeof value.size === 'number';

async function bytesOfBlob(blob: Blob, name: string): Promise<Uint8Array> {
  if (blob.size > MAX_FILE_BYTES) throw new FormatError(`Cannot read ${name}. ${TOO_LARGE}`);
  const buffer = await blob.arrayBuffer().catch((error: Error) => {
    throw new FormatError(`Cannot read ${name}. ${error.message}`);
  });
  return new Uint8Array(buffer);
}

/** The message repeats neither an address, which may hold a login, nor a file's content. */
function readNamed(file: string): Promise<NamedBytes> {
  if (CONTENT.test(file))
    throw new ListsmithError('option', 'A string is a path. Give the content of a file as { text }.');
  if (file.startsWith('file://') && URL.canParse(file)) return readLocal(new URL(file));
  if (ADDRESS.test(file))
    throw new ListsmithError('option', 'read() fetches nothing. Fetch the file, and give its Blob.');
  return readLocal(file);
}

/** `fallbackName` stands in messages for a source that has no name. */
export async function bytesOf(source: unknown, fallbackName: string): Promise<NamedBytes> {
  if (typeof source === 'string') return readNamed(source);
  if (!isRecord(source)) refuse('source', SOURCES, source);
  if (typeof source.href === 'string') return readNamed(source.href);
  const name = typeof source.name === 'string' && source.name ? source.name : fallbackName;
  if (typeof source.text === 'string') return { name, bytes: new TextEncoder().encode(source.text) };
  const bytes = isBlob(source) ? await bytesOfBlob(source, name) : (bytesIn(source) ?? bytesIn(source.bytes));
  return { name, bytes: bytes ?? refuse('source', SOURCES, source) };
}
