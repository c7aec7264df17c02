import { FormatError } from '../formats/format-error';
import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/limits';
import type { NamedBytes } from '../formats/unpack';
import { isObject } from '../model/shapes';
import { ListsmithError } from './error';
import { readLocal } from './host';
import { isA, refuse } from './options';

const SOURCES = 'a path, bytes, a Blob, { name, text } or { name, bytes }';
/** With a scheme or a login. */
const ADDRESS = /^\s*[a-z][a-z\d+.-]+:\/\/|^[^\s/\\:]{2,}:.+@[^@]+\//i;
const CONTENT = /[\n\0]|^\s*(\{\s*"|\[\s*[{[\]])/;

function bytesIn(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return isA('ArrayBuffer', value) ? new Uint8Array(value as ArrayBuffer) : undefined;
}

const isBlob = (value: unknown): value is Blob =>
  isObject(value) && typeof value.arrayBuffer === 'function' && typeof value.size === 'number';

/** It fails for a file that has gone, or for a buffer that was handed to a worker. */
async function contentOf(source: Record<string, unknown>): Promise<Uint8Array | undefined> {
  if (!isBlob(source)) return bytesIn(source) ?? bytesIn(source.bytes);
  if (source.size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
  return bytesIn(await source.arrayBuffer());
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
  if (typeof source === 'string' && source !== '') return readNamed(source);
  if (!isObject(source)) refuse('source', SOURCES, source);
  if (typeof source.href === 'string') return readNamed(source.href);
  const name = typeof source.name === 'string' && source.name ? source.name : fallbackName;
  if (typeof source.text === 'string') return { name, bytes: new TextEncoder().encode(source.text) };
  const bytes = await contentOf(source).catch((error: Error) => {
    throw new FormatError(`Cannot read ${name}. ${error.message}`);
  });
  return { name, bytes: bytes ?? refuse('source', SOURCES, source) };
}
