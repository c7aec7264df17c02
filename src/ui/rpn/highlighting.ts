import type { Extension } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { tokensOf } from '../../language/tokenize';
import { colourOf } from './colours';

function coloursInView({ state, visibleRanges }: EditorView): DecorationSet {
  const marks = tokensOf(state.doc.toString())
    .filter((token) => visibleRanges.some(({ from, to }) => token.to > from && token.from < to))
    .flatMap((token) => {
      const colour = colourOf(token);
      return colour ? Decoration.mark({ class: colour }).range(token.from, token.to) : [];
    });
  return Decoration.set(marks);
}

export const highlighting: Extension = ViewPlugin.define(
  (view) => ({
    colours: coloursInView(view),
    update({ docChanged, viewportChanged }: ViewUpdate): void {
      if (docChanged || viewportChanged) this.colours = coloursInView(view);
    },
  }),
  { decorations: (plugin) => plugin.colours },
);
