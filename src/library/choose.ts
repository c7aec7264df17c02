import { type Dialect, DialectError, type Note, type Options, type Surroundings } from '../dialects/dialect';
import { NO_NAMES } from '../dialects/no-names';
import { analyse } from '../language/check';
import { parse } from '../language/parse';
import { print } from '../language/print';
import type { Clock } from '../model/clock';
import { parseDay, WEEKDAYS } from '../model/days';
import type { Group } from '../model/filter';
import { type ListOptions, unfolded, VISIBILITIES } from '../model/saved-list';
import { isObject } from '../model/shapes';
import type { Directory } from '../model/workspace';
import { errorAt, ListsmithError, placeIn } from './error';
import { findList } from './find-list';
import { filters, type Opened } from './handles';
import { aMoment, aString, type Check, type Checked, oneOf, refuse, taking } from './options';
import { accepted } from './parse';
import type { FilterWarning } from './types';

const aFilter: Check<string | Group> = (value, name) => {
  if (typeof value === 'string') return value;
  return isObject(value) && 'warnings' in value
    ? filters.open(value, name)
    : refuse(name, 'text, or a filter from parse()', value);
};

/** The options that `query` and `translate` share. */
export const FILTER_CHECKS = {
  filter: aFilter,
  from: aString,
  list: aString,
  completed: oneOf(VISIBILITIES),
  archived: oneOf(VISIBILITIES),
  now: aMoment,
  selectedDate: taking('a day such as 2026-04-06', (value) =>
    typeof value === 'string' && parseDay(value) !== undefined ? value : undefined,
  ),
  weekStart: oneOf(WEEKDAYS),
};

interface Reading {
  readonly filter: Group;
  /** Only those that the list, the filter or the caller sets. */
  readonly options: Options;
  readonly warnings: FilterWarning[];
  /** The RPN that the caller or the list wrote, in which a fault has a place. */
  readonly text?: string;
  readonly listName?: string;
}

interface Chosen extends Reading {
  readonly directory: Directory;
  readonly clock: Clock;
}

export async function dialectCalled(value: unknown, option: string): Promise<Dialect> {
  const { DIALECTS } = await import('../dialects/dialects');
  return (
    DIALECTS.find(({ name }) => name === value) ??
    refuse(option, `one of ${DIALECTS.map(({ name }) => name).join(', ')}`, value)
  );
}

export function warningOf({ kind, message, isDoubt }: Note): FilterWarning {
  if (isDoubt) return { kind: 'doubtful', message };
  return { kind: kind === 'left-out' ? 'differs' : kind, message };
}

async function readIn(from: string, text: string, surroundings: Surroundings): Promise<Reading> {
  const [dialect, { readFilter }] = await Promise.all([
    dialectCalled(from, 'from'),
    import('../dialects/read-filter'),
  ]);
  try {
    const { filter, options, notes } = readFilter(dialect, text, surroundings);
    return { filter, options, warnings: notes.map(warningOf) };
  } catch (error) {
    if (!(error instanceof DialectError)) throw error;
    const { message, at } = error;
    throw errorAt('filter', message, at === undefined ? undefined : placeIn(text, { from: at, to: at + 1 }));
  }
}

function readOwn(
  directory: Directory,
  typed: string,
  name: string | undefined,
  shown: Options,
  defaults: ListOptions,
): Reading {
  const doubts: FilterWarning[] = [];
  const list =
    name === undefined
      ? undefined
      : findList(directory.lists, name, (message) => doubts.push({ kind: 'doubtful', message }));
  const text = list?.text ?? typed;
  const options = { ...(list && unfolded(list.options)), ...shown };
  const parsed = analyse(text, directory, { ...defaults, ...options }, list?.id);
  const { filter, warnings } = accepted(text, parsed, list?.name);
  return { filter, options, warnings: [...doubts, ...warnings], text, listName: list?.name };
}

/** The filter that the options name, with what it is to be run or written against. It is checked against `defaults`. */
export async function choose(
  given: Checked<typeof FILTER_CHECKS>,
  workspace: Opened | undefined,
  defaults: ListOptions,
): Promise<Chosen> {
  const { filter, from = 'rpn', list, completed, archived, selectedDate, weekStart } = given;
  if (filter !== undefined && list !== undefined)
    throw new ListsmithError('option', 'Give `filter` or `list`, not both.');
  if (from !== 'rpn' && typeof filter !== 'string')
    throw new ListsmithError('option', '`from` needs the text to read, as `filter`.');
  const text = typeof filter === 'object' ? print(filter) : (filter ?? '');
  const shown = { ...(completed && { completed }), ...(archived && { archived }) };
  const clock = { now: given.now ?? Date.now(), selectedDate };
  const own = (workspace ?? NO_NAMES).settings;
  const settings = weekStart ? { ...own, weekStart } : own;
  const directory = { ...(workspace?.engine.directory() ?? NO_NAMES), settings };

  if (from === 'rpn' && workspace)
    return { ...readOwn(directory, text, list, shown, defaults), directory, clock };
  // The dialect would tell only where an error starts, and not where a doubt is.
  const placed = from === 'rpn' && { warnings: accepted(text, parse(text)).warnings };
  const reading = await readIn(from, text, { directory, clock, hasNoItems: !workspace });
  return { ...reading, ...placed, options: { ...reading.options, ...shown }, directory, clock };
}
