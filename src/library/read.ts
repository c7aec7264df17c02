import { CODE_PAGES } from '../formats/code-pages';
import { FormatError } from '../formats/format-error';
import type { Choices } from '../formats/reading';
import { ROLES } from '../formats/table/roles';
import type { NamedBytes } from '../formats/unpack';
import { type ChoiceNames, checkChoices } from './check-choices';
import { ListsmithError } from './error';
import { workspaces } from './handles';
import { runRegex } from './host';
import { aMoment, aString, type Check, isPlain, listOf, oneOf, readOptions, refuse } from './options';
import { bytesOf } from './sources';
import type { ReadOptions, Source, Workspace } from './types';

const CHOICE_NAMES: ChoiceNames = {
  sheet: '`sheet`',
  column: '`columns`',
  status: '`doneStatuses`',
  dateOrders: "dateOrder: 'day-first' or dateOrder: 'month-first'",
};

const aRole = oneOf(Object.keys(ROLES));

const rolesByHeading: Check<Record<string, string>> = (value, name) => {
  if (!isPlain(value)) refuse(name, "an object such as { Frist: 'dueDate' }", value);
  return Object.fromEntries(
    Object.entries(value).map(([heading, role]) => [heading.trim(), aRole(role, `${name}.${heading}`)]),
  );
};

const CHECKS = {
  dateOrder: oneOf(['day-first', 'month-first']),
  columns: rolesByHeading,
  rows: oneOf(['tasks', 'contacts']),
  doneStatuses: listOf(aString),
  sheet: aString,
  encoding: oneOf(Object.keys(CODE_PAGES)),
  now: aMoment,
} satisfies Record<keyof ReadOptions, unknown>;

async function open(sources: readonly unknown[], now: number, choices: Choices): Promise<Workspace> {
  const files: NamedBytes[] = [];
  for (const source of sources)
    files.push(await bytesOf(source, sources.length > 1 ? `file ${files.length + 1}` : 'an unnamed file'));
  const [{ readFiles }, { Engine }] = await Promise.all([
    import('../formats/read-file'),
    import('../engine/engine'),
  ]);
  const { data, problems, guesses } = await readFiles(files, { now, choices });
  checkChoices(choices, guesses, CHOICE_NAMES);
  return workspaces.make(
    {
      lists: data.lists.map(({ name }) => name),
      warnings: problems.map(({ message, file, line }) => ({
        message,
        ...(file && { file }),
        ...(line && { line }),
      })),
    },
    { engine: new Engine(data, runRegex), settings: data.settings },
  );
}

export async function read(source: Source | readonly Source[], options?: ReadOptions): Promise<Workspace> {
  const { now = Date.now(), columns, rows, ...same } = readOptions(options, CHECKS);
  return open([source].flat(), now, { ...same, roles: columns, rowsAre: rows }).catch((error: unknown) => {
    throw error instanceof FormatError ? new ListsmithError('file', error.message) : error;
  });
}
