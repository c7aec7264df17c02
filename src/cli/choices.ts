import { CODE_PAGES } from '../formats/code-pages';
import type { Choices } from '../formats/reading';
import { ROLES } from '../formats/table/roles';
import type { ChoiceNames } from '../library/check-choices';
import { Failure } from './failure';
import type { Flags } from './flags';

export const CHOICE_FLAGS = ['date-order', 'column', 'rows', 'done-status', 'sheet', 'encoding'] as const;
export const REPEATABLE_FLAGS = ['column', 'done-status'] as const;

export const CHOICE_NAMES: ChoiceNames = {
  sheet: '--sheet',
  column: '--column',
  status: '--done-status',
  dateOrders: '--date-order day-first or --date-order month-first',
};

function readRole(text: string): [string, string] {
  const at = text.lastIndexOf('=');
  const role = Object.keys(ROLES).find(
    (key) =>
      key.toLowerCase() ===
      text
        .slice(at + 1)
        .trim()
        .toLowerCase(),
  );
  if (at < 1 || !role)
    throw new Failure(
      `--column takes HEADING=ROLE, not “${text}”. The roles are ${Object.keys(ROLES).join(', ')}.`,
    );
  return [text.slice(0, at).trim(), role];
}

export function readChoices(flags: Flags<(typeof CHOICE_FLAGS)[number]>): Choices {
  const statuses = flags.texts('done-status');
  return {
    dateOrder: flags.choice('date-order', ['day-first', 'month-first']),
    roles: Object.fromEntries(flags.texts('column').map(readRole)),
    rowsAre: flags.choice('rows', ['tasks', 'contacts']),
    doneStatuses: statuses.length > 0 ? statuses.filter(Boolean) : undefined,
    sheet: flags.text('sheet'),
    encoding: flags.choice('encoding', Object.keys(CODE_PAGES)),
  };
}
