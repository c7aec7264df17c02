import { analyse } from '../language/check';
import { MOST_CHARACTERS } from '../language/limits';
import { parse } from '../language/parse';
import type { Group } from '../model/filter';
import { DEFAULT_OPTIONS } from '../model/saved-list';
import { asksFor } from './asks-for';
import { type Dialect, DialectError, type Note, type Options, type Surroundings } from './dialect';
import { distinctNotes } from './notes';
import { Reader } from './reading/reader';
import { TRUE } from './reading/rpn';
import { lower } from './writing/lower';

export interface Read {
  /** In RPN. */
  readonly text: string;
  readonly filter: Group;
  /** Only those that the source sets or needs. */
  readonly options: Options;
  readonly notes: readonly Note[];
}

/** Other dialects take more room than RPN to say the same. */
export const LONGEST_SOURCE = 10 * MOST_CHARACTERS;

/** Throws a `DialectError` that names what cannot be read. */
export function readFilter(dialect: Dialect, source: string, surroundings: Surroundings): Read {
  if (source.length > LONGEST_SOURCE)
    throw new DialectError('This filter is over 1,000,000 characters long.');
  const reader = new Reader(surroundings);
  const rpn = dialect.read(source, reader);
  const text = rpn === TRUE && !dialect.isOurs ? '' : rpn;
  const { options, directory } = reader;
  const { filter, diagnostics } = parse(text);
  if (!filter)
    throw new DialectError(diagnostics.find(({ severity }) => severity === 'error')?.message ?? '');

  const logic = lower(filter, reader);
  for (const option of ['completed', 'archived'] as const) {
    if ((options[option] ?? 'hide') === 'hide' && asksFor(option, logic, directory))
      options[option] = 'include';
  }
  if (options.completed === 'include') reader.notes.push(...reader.notesIfDoneShown);
  const faults =
    surroundings.directory && !surroundings.hasNoItems
      ? analyse(text, directory, { ...DEFAULT_OPTIONS, ...options }).diagnostics
      : diagnostics;
  for (const { severity, message, fixes } of faults) {
    if (severity === 'error') throw new DialectError(message);
    // What is still hidden was not asked for, as in "is not done".
    if (!fixes.some((fix) => 'show' in fix)) reader.doubt(message);
  }
  return { text, filter, options, notes: distinctNotes(reader.notes) };
}
