import type { Fix, Span } from '../../language/diagnostic';
import type { Problems } from './use-problems';

export const PLACEHOLDER = 'Values first, then their operator: dueDate today <=\nCtrl+Space lists the words.';

export const CANNOT_FORMAT =
  'Only a filter with no errors, and well within the length limit, can be formatted.';

/** Where the user was in the editor that another takes over from. */
export interface Place {
  readonly anchor: number;
  readonly head: number;
  readonly hasFocus: boolean;
}

/** What the panel asks of an editor: of CodeMirror, or of the plain box that serves until that has loaded. */
export interface Editor {
  text(): string;
  format(): void;
  applyFix(fix: Fix): void;
  reveal(span: Span): void;
  markProblems(problems: Problems): void;
  keepCaretInView?(): void;
  destroy(): void;
}
