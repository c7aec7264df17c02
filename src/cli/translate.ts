import { NO_NAMES } from '../dialects/no-names';
import { writeFilter } from '../dialects/write-filter';
import { Engine } from '../engine/engine';
import { NOTHING_HIDDEN } from '../library/nothing-hidden';
import { runRegex } from '../library/run-regex';
import { CHOICE_FLAGS, REPEATABLE_FLAGS, readChoices } from './choices';
import { chooseFilter, FILTER_FLAGS } from './chosen-filter';
import { CLOCK_FLAGS, readClock } from './clock-flags';
import { DIALECT_NAMES, dialectOf } from './dialect-flags';
import { Failure } from './failure';
import { readFlags } from './flags';
import { existingPaths, loadFiles } from './load-file';
import { harmless, printLines, report } from './terminal';

const FLAGS = ['to', ...FILTER_FLAGS, ...CLOCK_FLAGS, ...CHOICE_FLAGS] as const;

export async function translate(args: readonly string[]): Promise<void> {
  const flags = readFlags(args, FLAGS, REPEATABLE_FLAGS);
  const paths = existingPaths(flags.positionals);
  const target = dialectOf(flags, 'to');
  if (!target) throw new Failure(`Give --to, with one of ${DIALECT_NAMES.join(', ')}.`);
  if (flags.text('filter') === undefined && (flags.text('list') === undefined || paths.length === 0))
    throw new Failure('Give --filter=TEXT, or a file and --list NAME.');
  const filterOver = chooseFilter(flags, NOTHING_HIDDEN);
  const { clock, settings } = readClock(flags);

  const hasFile = paths.length > 0;
  const data = hasFile ? await loadFiles(paths, { now: clock.now, choices: readChoices(flags) }) : undefined;
  const names = data ? new Engine(data, runRegex).directory() : NO_NAMES;
  const directory = { ...names, settings: { ...names.settings, ...settings } };
  const { filter, options } = filterOver(directory, clock, hasFile);
  const { text, notes } = writeFilter(target, filter, options, { directory, clock });

  // A script would take a wider filter for the right one, so none is printed.
  const leftOut = notes.filter(({ kind }) => kind === 'left-out').map(({ message }) => `\n  ${message}`);
  if (leftOut.length > 0)
    throw new Failure(`${target.title} cannot carry all of this filter.${leftOut.join('')}`);
  for (const { message } of notes) report('warning', message);
  await printLines([process.stdout.isTTY ? harmless(text) : text]);
}
