import { type IsoTime, isoTime, type Moment, parseTime } from '../../model/days';
import { isObject } from '../../model/shapes';

/** Marvin's documents have no schema: any key can hold anything, so each is read through this file. */
export type Fields = Readonly<Record<string, unknown>>;

const NOT_SET: readonly unknown[] = [undefined, null, '', 'unassigned', 0, '0', false];
const END_OF_YEAR_9999 = Date.UTC(9999, 11, 31);

export function isSet(value: unknown): boolean {
  return !NOT_SET.includes(value);
}

export function flagOf(value: unknown): boolean {
  return isSet(value) && value !== 'false';
}

/** What the user wrote, or an id, as it stands: "0" and "unassigned" are titles like any other. */
export function textOf(value: unknown): string {
  return typeof value === 'string' || (typeof value === 'number' && value !== 0) ? String(value) : '';
}

/** An id or a keyword, where it is set. */
export function keyOf(value: unknown): string | undefined {
  return (isSet(value) && textOf(value)) || undefined;
}

/** One of a few fixed words, whatever its case and the spaces around it. */
export function choiceOf<Choice extends string>(
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  const exact = choices.find((choice) => choice === value);
  if (exact || typeof value !== 'string') return exact;
  const folded = value.trim().toLowerCase();
  return choices.find((choice) => choice.toLowerCase() === folded);
}

/** Zero counts as a number. */
export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function positiveOf(value: unknown): number | undefined {
  const number = numberOf(value);
  return number !== undefined && number > 0 ? number : undefined;
}

export function momentOf(value: unknown, unitMs = 1): Moment | undefined {
  const stamp = positiveOf(value) ?? Infinity;
  // Ten digits are seconds, as a script may write them: as milliseconds they would fall in 1970.
  const moment = stamp * (stamp >= 1e9 && stamp < 1e10 ? 1000 : unitMs);
  return moment < END_OF_YEAR_9999 ? moment : undefined;
}

export function timeOf(value: unknown): IsoTime | undefined {
  const minutes = parseTime(textOf(value).trim());
  return minutes === undefined ? undefined : isoTime(minutes);
}

/** Marvin keeps a collection as a list, or as a map from each entry's id. */
export function entriesOf(value: unknown): Fields[] {
  if (Array.isArray(value)) return value.filter(isObject);
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([_id, entry]) => (isObject(entry) ? [{ _id, ...entry }] : []));
}

/** A list of ids, or a map from id to `true`; without repeats. */
export function idsOf(value: unknown): string[] {
  const ids: unknown[] = isObject(value)
    ? Object.keys(value).filter((id) => flagOf(value[id]))
    : [value].flat();
  return [...new Set(ids.map(textOf))].filter(Boolean);
}
