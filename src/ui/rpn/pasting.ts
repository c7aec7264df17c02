import type { Transaction } from '@codemirror/state';
import { useFilter } from '../../state/filter-store';
import { nextUndo, useHistory } from '../../state/history';
import { useTranslating } from '../translate/translate-store';

/** A phone's keyboard pastes by typing, but more at a time than any key or suggestion does. */
const SHORTEST_TYPED_PASTE = 12;

/** Call it once the store has the change. Text that came at once and is not RPN may be another tool's. */
export function noticePaste(transaction: Transaction): void {
  const { text, behind } = useFilter.getState();
  if (!behind) return;
  let source = '';
  transaction.changes.iterChanges((_from, _to, _newFrom, _newTo, inserted) => {
    source += inserted.toString();
  });
  if (transaction.isUserEvent('input.paste') || transaction.isUserEvent('input.drop'))
    useTranslating.setState({ paste: { source, text, step: nextUndo(useHistory.getState()) } });
  else if (transaction.isUserEvent('input.type') && source.length >= SHORTEST_TYPED_PASTE)
    useTranslating.setState({ paste: { source, text } });
}
