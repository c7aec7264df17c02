import { choose, dialectCalled, FILTER_CHECKS, warningOf } from './choose';
import { ListsmithError } from './error';
import { workspaces } from './handles';
import { NOTHING_HIDDEN } from './nothing-hidden';
import { aString, readOptions } from './options';
import type { TranslateOptions, Translation } from './types';

const CHECKS = {
  ...FILTER_CHECKS,
  to: aString,
  workspace: workspaces.open,
} satisfies Record<keyof TranslateOptions, unknown>;

export async function translate(given: TranslateOptions): Promise<Translation> {
  const { to, workspace, ...rest } = readOptions(given, CHECKS);
  if (rest.filter === undefined && (rest.list === undefined || !workspace))
    throw new ListsmithError('option', 'Give `filter`, or `workspace` and `list`.');
  const [target, { writeFilter }] = await Promise.all([
    dialectCalled(to, 'to'),
    import('../dialects/write-filter'),
  ]);
  const { filter, options, warnings, directory, clock } = await choose(rest, workspace, NOTHING_HIDDEN);
  const { text, notes } = writeFilter(target, filter, options, { directory, clock });

  // A program would take a wider filter for the right one, so none is given.
  const leftOut = notes.filter(({ kind }) => kind === 'left-out').map(({ message }) => ` ${message}`);
  if (leftOut.length > 0)
    throw new ListsmithError(
      'translation',
      `${target.title} cannot carry all of this filter.${leftOut.join('')}`,
    );
  return { text, warnings: [...warnings, ...notes.map(warningOf)] };
}
