import type { Extension, Transaction } from '@codemirror/state';
import { ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { usePointing } from '../../state/pointing';
import { useCaret } from './caret-store';

const PAUSE_MS = 1500;

const isTyped = (transaction: Transaction): boolean =>
  ['input.type', 'input.complete', 'input.line', 'delete'].some((event) => transaction.isUserEvent(event));

/** Tells the rest of the panel, and the builder, where the cursor is. */
export const caretTracking: Extension = ViewPlugin.define((view) => {
  let pause: ReturnType<typeof setTimeout> | undefined;
  useCaret.setState({ at: view.state.selection.main.head, isTyping: false });
  return {
    update({ state, docChanged, selectionSet, focusChanged, transactions }: ViewUpdate): void {
      const at = state.selection.main.head;
      const hasMoved = selectionSet && at !== useCaret.getState().at;
      if (!docChanged && !hasMoved && !focusChanged) return;
      const isTyping = view.hasFocus && transactions.some(isTyped);
      clearTimeout(pause);
      if (isTyping) pause = setTimeout(() => useCaret.setState({ isTyping: false }), PAUSE_MS);
      useCaret.setState({ at, isTyping });
      usePointing.setState({ cursor: view.hasFocus ? at : undefined });
    },
    destroy(): void {
      clearTimeout(pause);
      usePointing.setState({ cursor: undefined });
    },
  };
});
