import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { analyse } from '../../language/check';
import type { Fix, Span } from '../../language/diagnostic';
import { formatting } from '../../language/format';
import { setOptions } from '../../state/lists';
import { useWorkspace } from '../../state/workspace-store';
import { showToast } from '../kit';
import { element, withCode } from './dom';
import { CANNOT_FORMAT } from './editor';
import { stepLabel } from './sync';
import type { Problems } from './use-problems';

const withoutBackticks = (message: string): string => message.replaceAll('`', '');

export function format(view: EditorView): boolean {
  const text = view.state.doc.toString();
  const changes = formatting(text);
  if (changes) view.dispatch({ changes, annotations: stepLabel.of('formatting') });
  else showToast(CANNOT_FORMAT);
  return true;
}

export function applyFix(view: EditorView, fix: Fix): void {
  const announcement = EditorView.announce.of(`Applied: ${withoutBackticks(fix.label)}`);
  if ('show' in fix) {
    setOptions({ [fix.show]: 'include' });
    view.dispatch({ effects: announcement });
  } else {
    view.dispatch({
      changes: fix.change,
      selection: { anchor: fix.change.from + fix.change.insert.length },
      scrollIntoView: true,
      effects: announcement,
      annotations: stepLabel.of('the fix'),
    });
  }
  view.focus();
}

/** It does not wait for the pause after typing that brings a problem into view. */
export function applyFirstFix(view: EditorView): boolean {
  const { directory, options, openListId } = useWorkspace.getState();
  const { diagnostics } = analyse(view.state.doc.toString(), directory, options, openListId);
  const [fix] = diagnostics.flatMap(({ fixes }) => fixes);
  if (fix) applyFix(view, fix);
  else view.dispatch({ effects: EditorView.announce.of('There is no fix to apply.') });
  return true;
}

export function reveal(view: EditorView, { from, to }: Span): void {
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}

export function markProblems(view: EditorView, { shown }: Problems): void {
  const marks = shown.map(({ from, to, severity, message }) => ({
    from,
    to,
    severity,
    message: withoutBackticks(message),
    renderMessage: () => element('span', '', ...withCode(message)),
  }));
  view.dispatch(setDiagnostics(view.state, marks));
}
