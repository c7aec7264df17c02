import { CODE_PAGES } from './code-pages';
import { decodeText } from './decode-text';
import { FormatError } from './format-error';
import { type ParsedJson, parseJson, withoutWrapping } from './json-text';
import type { Choices, Guesses } from './reading';
import type { Grid } from './table/grid';
import { startsWith, type UnpackedFile } from './unpack';

/** A file, unpacked and decoded once for all the formats that may want to look at it. */
export interface Source extends ParsedJson {
  /** The file's own name, with no folder. */
  readonly name: string;
  /** Empty for a spreadsheet. */
  readonly text: string;
  /** Undefined unless the text is a JSON list or object. JSON Lines arrive as a list. */
  readonly json: unknown;
  /** For a spreadsheet, and any text but JSON. See `hasHeadings` and `openTable`. */
  readonly grid?: Grid;
  readonly guesses?: Guesses;
}

/** Files that people pick by mistake, by their first bytes. */
const BINARY_KINDS: readonly (readonly [string, readonly number[]])[] = [
  ['an old Excel file (.xls) or one with a password', [0xd0, 0xcf, 0x11, 0xe0]],
  ['an xz archive', [0xfd, 0x37, 0x7a, 0x58, 0x5a]],
  ['a 7z archive', [0x37, 0x7a, 0xbc, 0xaf]],
  ['a PDF document', [0x25, 0x50, 0x44, 0x46, 0x2d]],
  ['a PNG image', [0x89, 0x50, 0x4e, 0x47]],
  ['a JPEG image', [0xff, 0xd8, 0xff]],
];

export async function openSource(file: UnpackedFile, choices: Choices): Promise<Source> {
  const name = file.name.replace(/.*[/\\]/s, '');
  if (file.workbook) {
    const sheet = await (await import('./table/xlsx')).openWorkbook(file.workbook, choices.sheet);
    return { name, text: '', json: undefined, ...sheet };
  }
  const [kind] = BINARY_KINDS.find(([, signature]) => startsWith(file.bytes, signature)) ?? [];
  if (kind)
    throw new FormatError(
      `It is ${kind}. Listsmith reads exports such as CSV, xlsx and JSON, also in a zip.`,
    );
  const { text: decoded, codePage } = decodeText(file.bytes, choices.encoding);
  // Old Windows programs end a file with Ctrl+Z, and some programs add a second byte-order mark.
  const text = withoutWrapping(
    decoded.slice(Number(decoded.startsWith('\ufeff')), decoded.endsWith('\x1a') ? -1 : undefined),
  );
  if (text.trim() === '') throw new FormatError('It is empty.');
  if (text.slice(0, 2000).split('\0').length > 3)
    throw new FormatError('It is not text, or not in UTF-8, UTF-16 or a code page.');
  const parsed = parseJson(text) ?? {
    json: undefined,
    problems: [],
    grid: (await import('./table/csv')).csvGrid(text),
  };
  if (!codePage) return { name, text, ...parsed };
  const message = `The file is not UTF-8, and was read as ${codePage} (${CODE_PAGES[codePage]}).`;
  const problems = choices.encoding === codePage ? parsed.problems : [{ message }, ...parsed.problems];
  return { name, text, ...parsed, problems, guesses: { encoding: codePage } };
}
