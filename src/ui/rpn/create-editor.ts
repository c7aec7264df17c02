import { standardKeymap } from '@codemirror/commands';
import { forEachDiagnostic, linter } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import { highlightSpecialChars, type KeyBinding, keymap, type Rect, tooltips } from '@codemirror/view';
import { EditorView } from 'codemirror';
import { useFilter } from '../../state/filter-store';
import { caretTracking } from './caret';
import { applyFirstFix, applyFix, format, markProblems, reveal } from './commands';
import { completion } from './completion';
import { type Editor, PLACEHOLDER, type Place } from './editor';
import { help } from './help';
import { highlighting } from './highlighting';
import { rowMark } from './row-mark';
import { sync } from './sync';

/** Unlike the usual command, it neither adds indentation nor trims spaces: the text is what was typed. */
function insertLine(view: EditorView): boolean {
  view.dispatch(view.state.replaceSelection('\n'), { scrollIntoView: true, userEvent: 'input.line' });
  return true;
}

/** By the key's place: on a Mac, Option and F type another character. */
const isFormatKey = ({ code, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  code === 'KeyF' && shiftKey && altKey && !ctrlKey && !metaKey;

const KEYS: readonly KeyBinding[] = [
  { key: 'Enter', run: insertLine, shift: insertLine },
  { key: 'Mod-.', run: applyFirstFix },
  { any: (view, event) => isFormatKey(event) && format(view) },
  ...standardKeymap,
];

const TOOLTIP_MARGIN = 8;

function tooltipSpace(): Rect {
  const { clientWidth, clientHeight } = document.documentElement;
  return { left: TOOLTIP_MARGIN, top: 0, right: clientWidth - TOOLTIP_MARGIN, bottom: clientHeight };
}

function attributesOf({ state }: { readonly state: EditorState }): Record<string, string> {
  let hasError = false;
  forEachDiagnostic(state, ({ severity }) => {
    hasError ||= severity === 'error';
  });
  return {
    'aria-label': 'RPN filter',
    'aria-invalid': String(hasError),
    tabindex: '0',
    // Drawn by the style sheet, so that an empty editor holds no text.
    ...(state.doc.length === 0 && { 'aria-placeholder': PLACEHOLDER }),
  };
}

/** It has no history of its own: the page takes the undo keys, for the one that both editors share. */
function createView(parent: HTMLElement, place?: Place): EditorView {
  const { text } = useFilter.getState();
  return new EditorView({
    parent,
    doc: text,
    selection: place ?? { anchor: text.length },
    extensions: [
      sync,
      caretTracking,
      highlighting,
      rowMark,
      completion,
      help,
      linter(null),
      tooltips({ tooltipSpace }),
      highlightSpecialChars(),
      keymap.of(KEYS),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of(attributesOf),
    ],
  });
}

export function createEditor(parent: HTMLElement, place?: Place): Editor {
  const view = createView(parent, place);
  const keepCaretInView = (): void => {
    if (view.hasFocus) view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) });
  };
  if (place?.hasFocus) view.focus();
  keepCaretInView();
  return {
    text: () => view.state.doc.toString(),
    format: () => format(view),
    applyFix: (fix) => applyFix(view, fix),
    reveal: (span) => reveal(view, span),
    markProblems: (problems) => markProblems(view, problems),
    keepCaretInView,
    destroy: () => view.destroy(),
  };
}
