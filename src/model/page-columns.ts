import type { Item } from './item';

/** One field of the items of a page. */
export interface PageColumn {
  readonly field: string;
  readonly values: readonly unknown[] | Float64Array;
  /** Says which of the values each item has. Empty where each has its own, in order. */
  readonly codes: string;
}

// A code is 0 for no value, else the value's number from 1, in digits from `#` to `~`.
const FIRST_DIGIT = '#'.charCodeAt(0);
const BASE = 92;

export const MOST_ITEMS = BASE ** 2 - 1;

const digitsFor = (valueCount: number): number => (valueCount < BASE ? 1 : 2);

function codeAt(codes: string, valueCount: number, slot: number): number {
  if (digitsFor(valueCount) === 1) return codes.charCodeAt(slot) - FIRST_DIGIT;
  return (codes.charCodeAt(2 * slot) - FIRST_DIGIT) * BASE + codes.charCodeAt(2 * slot + 1) - FIRST_DIGIT;
}

export function valueAt({ values, codes }: PageColumn, slot: number): unknown {
  if (codes === '') return values[slot];
  const code = codeAt(codes, values.length, slot);
  return code === 0 ? undefined : values[code - 1];
}

/** Whether it tells, for each of so many items, which value it has. */
export function fitsSize({ values, codes }: PageColumn, size: number): boolean {
  if (codes === '') return values.length === size;
  if (codes.length !== size * digitsFor(values.length) || /[^#-~]/.test(codes)) return false;
  for (let slot = 0; slot < size; slot++)
    if (codeAt(codes, values.length, slot) > values.length) return false;
  return true;
}

const isSmallWhole = (value: unknown): boolean =>
  Number.isInteger(value) && Math.abs(value as number) < 2 ** 30;

/** In an array, the runtime may give each moment or fraction an object of its own. */
export function columnOf(field: string, values: readonly unknown[], codes = ''): PageColumn {
  const areWide = !values.every(isSmallWhole) && values.every((value) => typeof value === 'number');
  return { field, values: areWide ? new Float64Array(values) : values, codes };
}

function spell(codes: readonly number[], valueCount: number): string {
  const digits = digitsFor(valueCount) === 1 ? [...codes] : [];
  if (digits.length === 0) for (const code of codes) digits.push(Math.floor(code / BASE), code % BASE);
  return String.fromCharCode(...digits.map((digit) => FIRST_DIGIT + digit));
}

function coded(field: string, cells: readonly unknown[]): PageColumn {
  const values: unknown[] = [];
  // Apart, since a text can be the JSON of a list.
  const [ofPlain, ofObjects] = [new Map<unknown, number>(), new Map<unknown, number>()];
  const codes = cells.map((value) => {
    if (value === undefined) return 0;
    const known = typeof value === 'object' ? ofObjects : ofPlain;
    const key = typeof value === 'object' ? JSON.stringify(value) : value;
    let code = known.get(key);
    if (code === undefined) {
      code = values.push(value);
      known.set(key, code);
    }
    return code;
  });
  const hasFewRepeats = values.length * 2 > cells.length && !codes.includes(0);
  return hasFewRepeats ? columnOf(field, cells) : columnOf(field, values, spell(codes, values.length));
}

export function columnsOf(items: readonly Item[]): PageColumn[] {
  const cellsOf = new Map<string, unknown[]>();
  for (const [slot, item] of items.entries()) {
    for (const field in item) {
      const value = item[field as keyof Item];
      if (value === undefined) continue;
      let cells = cellsOf.get(field);
      if (!cells) {
        cells = items.map(() => undefined);
        cellsOf.set(field, cells);
      }
      cells[slot] = value;
    }
  }
  return Array.from(cellsOf, ([field, cells]) => coded(field, cells));
}
