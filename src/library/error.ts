import type { Span } from '../language/diagnostic';
import type { Place, ListsmithError as Promised } from './types';

export class ListsmithError extends Error {
  override readonly name: string = 'ListsmithError';

  constructor(
    readonly code: Promised['code'],
    message: string,
    readonly place: Place | undefined = undefined,
  ) {
    super(message);
  }
}

export function placeIn(text: string, { from, to }: Span): Place {
  const lines = text.slice(0, from).split('\n');
  const column = (lines.at(-1) ?? '').length + 1;
  return { start: from, end: Math.min(to, text.length), line: lines.length, column };
}

/** `listName` is the saved list whose text it is. */
export function errorAt(
  code: Promised['code'],
  message: string,
  place: Place | undefined,
  listName?: string,
): ListsmithError {
  const where = [
    listName !== undefined && `the list “${listName}”`,
    place && `line ${place.line}, column ${place.column}`,
  ].filter(Boolean);
  return new ListsmithError(code, where.length > 0 ? `In ${where.join(', ')}: ${message}` : message, place);
}
