import stringWidth from 'string-width';
import type { ListedField } from '../api/schemas/field-list';
import { oneLine } from './terminal';

const HEADINGS = ['Field', 'Type', 'In RPN', 'Operators'];
/** A longer cell shifts the rest of its own line, and is never cut: it is there to be copied. */
const WIDEST_COLUMN = 32;

function cellsOf({ name, type, isList, words: [word = '', ...others], operators }: ListedField): string[] {
  return [name, isList ? `[${type}]` : type, others.length > 0 ? `${word} …` : word, operators.join(' ')];
}

/** For people: a line for each field. */
export function fieldTableLines(fields: readonly ListedField[]): string[] {
  const rows = [HEADINGS, ...fields.map((field) => cellsOf(field).map(oneLine))];
  const widths = HEADINGS.map((_, at) =>
    Math.min(WIDEST_COLUMN, Math.max(...rows.map((cells) => stringWidth(cells[at] ?? '')))),
  );
  const padded = (cell: string, at: number): string =>
    cell + ' '.repeat(Math.max(0, (widths[at] ?? 0) - stringWidth(cell)));
  return rows.map((cells) => cells.map(padded).join('  ').trimEnd());
}
