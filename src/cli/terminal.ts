import { once } from 'node:events';

/** Escape sequences, and the marks that make a terminal show text in another order. */
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Keeps line breaks and tabs, and shows any other control character as �. */
export function harmless(text: string): string {
  return text
    .replace(/\r\n/g, '\n')
    .replace(CONTROLS, (control) => ('\n\t'.includes(control) ? control : '\ufffd'));
}

export function oneLine(text: string): string {
  return harmless(text).replace(/[\n\t]/g, ' ');
}

const escaped = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The same JSON value, with the control characters that `JSON.stringify` lets through escaped too. */
export function harmlessJson(value: unknown): string {
  return JSON.stringify(value).replace(CONTROLS, escaped);
}

/** As `harmlessJson`, indented. */
export function harmlessJsonLines(value: unknown): string[] {
  return JSON.stringify(value, null, 2)
    .split('\n')
    .map((line) => line.replace(CONTROLS, escaped));
}

export function report(kind: 'error' | 'warning', message: string): void {
  process.stderr.write(`${kind}: ${harmless(message)}\n`);
}

const CHUNK_LENGTH = 65_536;

/** Writes no faster than the reader reads, so that a long answer never piles up in memory. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  }
  process.stdout.write(chunk);
}
