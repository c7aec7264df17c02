import { FormatError } from '../formats/format-error';
import type { Choices, Guesses } from '../formats/reading';

/** How the caller writes each choice: as a flag, or as an option. */
export interface ChoiceNames {
  readonly sheet: string;
  readonly column: string;
  readonly status: string;
  readonly dateOrders: string;
}

const listed = (names: readonly string[]): string =>
  names
    .slice(0, 40)
    .map((name) => `“${name}”`)
    .join(', ');

/** Throws a `FormatError` where a choice names what the file does not have, or where the file needs a choice. */
export function checkChoices(
  choices: Choices,
  { ambiguousDates, columns, statuses, sheets }: Guesses = {},
  names: ChoiceNames,
): void {
  function check(kind: keyof ChoiceNames, wanted: readonly string[], known?: readonly string[]): void {
    const missing = wanted.find(
      (name) => !known?.some((other) => other.toLowerCase() === name.trim().toLowerCase()),
    );
    if (missing === undefined) return;
    throw new FormatError(
      known
        ? `The file has no ${kind} called “${missing}”. It has ${listed(known)}.`
        : `${names[kind]} does not apply to this file.`,
    );
  }

  const [headings, statusNames] = [columns, statuses].map((things) => things?.map(({ name }) => name));
  check('sheet', choices.sheet === undefined ? [] : [choices.sheet], sheets?.names);
  check('column', Object.keys(choices.roles ?? {}), headings);
  check('status', choices.doneStatuses ?? [], statusNames);
  if (ambiguousDates)
    throw new FormatError(
      `The order of day and month cannot be told from the dates under ${listed(ambiguousDates.columns)}, such as ` +
        `${ambiguousDates.sample}. Give ${names.dateOrders}.`,
    );
}
