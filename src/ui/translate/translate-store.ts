import { create } from 'zustand';
import type { Note } from '../../dialects/dialect';
import type { Step } from '../../state/history';

export type Direction = 'in' | 'out';

/** Text that was put into the RPN editor all at once, and left it with an error. */
export interface Paste {
  readonly source: string;
  /** The editor's whole text just after. */
  readonly text: string;
  /** The step that did nothing but paste it. */
  readonly step?: Step;
}

export interface RowMark {
  readonly kind: Note['kind'];
  readonly text: string;
}

export interface Marks {
  readonly byRow: ReadonlyMap<string, readonly RowMark[]>;
  /** For a block with marked rows inside, to show while it is collapsed. */
  readonly byBlock: ReadonlyMap<string, readonly RowMark[]>;
}

/** All that the first chunk knows of translating. Dialects are held by name, since they load on use. */
interface Translating {
  /** Present while the dialog is open. */
  readonly direction?: Direction;
  /** The text to read. It outlives the dialog, so that a stray Escape loses nothing. */
  readonly source: string;
  /** The dialect to read it as, when the user overrules the recognised one. */
  readonly from?: string;
  readonly to?: string;
  readonly paste?: Paste;
  /** Whose rows the builder marks, and for which dialect. */
  readonly marking?: { readonly listId: string; readonly dialect: string };
  readonly marks?: Marks;
}

export const useTranslating = create<Translating>(() => ({ source: '' }));

export function openTranslate(direction: Direction): void {
  useTranslating.setState({ direction });
}

export function closeTranslate(): void {
  useTranslating.setState({ direction: undefined });
}
