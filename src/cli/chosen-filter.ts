import type { Options } from '../dialects/dialect';
import { rpn } from '../dialects/rpn';
import { analyse } from '../language/check';
import { ListsmithError } from '../library/error';
import { findList } from '../library/find-list';
import type { Clock } from '../model/clock';
import type { Group } from '../model/filter';
import {
  DEFAULT_OPTIONS,
  type ListOptions,
  type SavedList,
  unfolded,
  VISIBILITIES,
} from '../model/saved-list';
import type { Directory } from '../model/workspace';
import { withCaret } from './caret';
import { dialectOf, readIn } from './dialect-flags';
import { Failure } from './failure';
import type { Flags } from './flags';
import { report } from './terminal';

export const FILTER_FLAGS = ['filter', 'list', 'from', 'completed', 'archived'] as const;

export interface ChosenFilter {
  readonly filter: Group;
  /** Only those that the list, the filter or a flag sets. */
  readonly options: Options;
}

function listCalled(lists: readonly SavedList[], name: string): SavedList {
  try {
    return findList(lists, name, (message) => report('warning', message));
  } catch (error) {
    throw error instanceof ListsmithError ? new Failure(error.message) : error;
  }
}

function checkedFilter(text: string, directory: Directory, options: ListOptions, listId?: string): Group {
  const { filter, diagnostics } = analyse(text, directory, options, listId);
  const explained = diagnostics.map((diagnostic) => {
    const advice = diagnostic.fixes.map((fix) =>
      'show' in fix ? `\n  Show them with --${fix.show} include` : `\n  Fix: ${fix.label}`,
    );
    return { ...diagnostic, message: withCaret(diagnostic.message, text, diagnostic) + advice.join('') };
  });
  const last = explained.findLast(({ severity }) => severity === 'error');
  for (const diagnostic of explained)
    if (diagnostic !== last) report(diagnostic.severity, diagnostic.message);
  if (!filter) throw new Failure(last?.message ?? 'The filter cannot be read.');
  return filter;
}

/** Checks the flags at once, ahead of a file that may take long to load. The filter is checked against `defaults`. */
export function chooseFilter(
  flags: Flags<(typeof FILTER_FLAGS)[number]>,
  defaults = DEFAULT_OPTIONS,
): (directory: Directory, clock: Clock, hasFile: boolean) => ChosenFilter {
  const [text, listName, dialect] = [flags.text('filter'), flags.text('list'), dialectOf(flags, 'from')];
  if (text !== undefined && listName !== undefined) throw new Failure('Give --filter or --list, not both.');
  if (dialect && dialect !== rpn && text === undefined)
    throw new Failure(`--from ${dialect.name} needs the text to read: --filter=TEXT`);
  const [completed, archived] = [
    flags.choice('completed', VISIBILITIES),
    flags.choice('archived', VISIBILITIES),
  ];
  const flagged = { ...(completed && { completed }), ...(archived && { archived }) };

  return (directory, clock, hasFile) => {
    if (!hasFile || (dialect && dialect !== rpn)) {
      const { filter, options } = readIn(dialect ?? rpn, text ?? '', {
        clock,
        directory,
        hasNoItems: !hasFile,
      });
      return { filter, options: { ...options, ...flagged } };
    }
    const list = listName === undefined ? undefined : listCalled(directory.lists, listName);
    const options = { ...(list && unfolded(list.options)), ...flagged };
    return {
      filter: checkedFilter(list?.text ?? text ?? '', directory, { ...defaults, ...options }, list?.id),
      options,
    };
  };
}
