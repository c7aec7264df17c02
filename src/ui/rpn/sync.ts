import { Annotation, EditorState, type Extension, type Transaction } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { smallestChange } from '../../language/assist/smallest-change';
import { type FilterState, typeText, useFilter } from '../../state/filter-store';
import { noticePaste } from './pasting';

/** Makes a change a step of its own in the history. It completes "Undo …". */
export const stepLabel = Annotation.define<string>();

const fromStore = Annotation.define<true>();

const LABELS_BY_EVENT = { 'input.paste': 'pasting', 'input.drop': 'dropping text', 'delete.cut': 'cutting' };

function labelOf(transaction: Transaction): string | undefined {
  const byEvent = Object.entries(LABELS_BY_EVENT).find(([event]) => transaction.isUserEvent(event));
  return transaction.annotation(stepLabel) ?? byEvent?.[1];
}

const toStore = EditorView.updateListener.of(({ state, transactions }) => {
  const own = transactions.findLast((one) => one.docChanged && !one.annotation(fromStore));
  if (!own) return;
  typeText(state.doc.toString(), labelOf(own));
  noticePaste(own);
});

function follow(view: EditorView, { text, listId, origin }: FilterState, before: FilterState): void {
  if (origin === 'rpn') return;
  const shown = view.state.doc.toString();
  const isOtherList = listId !== before.listId;
  if (text === shown && !isOtherList) return;
  const changes = view.state.changes(smallestChange(shown, text));
  view.dispatch({
    changes,
    selection: isOtherList ? { anchor: text.length } : view.state.selection.map(changes, 1),
    annotations: fromStore.of(true),
  });
  if (isOtherList) view.scrollDOM.scrollTop = 0;
}

const followingStore = ViewPlugin.define((view) => ({
  destroy: useFilter.subscribe((state, before) => follow(view, state, before)),
}));

/** Keeps the editor's text and the store's the same, character for character. */
export const sync: Extension = [
  // By default `\r\n` would count as one character, and every later offset would be out of step.
  EditorState.lineSeparator.of('\n'),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
  toStore,
  followingStore,
];
