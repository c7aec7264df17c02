import { useMemo } from 'react';
import { locateFailure, whileTyping } from '../../language/assist/problems';
import { analyse } from '../../language/check';
import type { Diagnostic } from '../../language/diagnostic';
import { useFilter } from '../../state/filter-store';
import { useResults } from '../../state/results-store';
import { useWorkspace } from '../../state/workspace-store';
import { useCalm } from '../editors/use-calm';
import { useCaret } from './caret-store';

export interface Problems {
  /** The text that they are about, which can be a keystroke behind the editor's. */
  readonly text: string;
  readonly shown: readonly Diagnostic[];
}

/** The errors and warnings to show now. They are found after the keystroke has been drawn. */
export function useProblems(): Problems {
  const text = useCalm(useFilter((state) => state.text));
  const directory = useCalm(useWorkspace((state) => state.directory));
  const options = useCalm(useWorkspace((state) => state.options));
  const listId = useCalm(useFilter((state) => state.listId));
  const failure = useResults((state) => state.error);
  const typingAt = useCalm(useCaret(({ at, isTyping }) => (isTyping ? at : undefined)));

  const analysed = useMemo(
    () => analyse(text, directory, options, listId),
    [text, directory, options, listId],
  );
  return useMemo(() => {
    const located = analysed.filter && failure !== undefined ? locateFailure(text, failure) : undefined;
    const found =
      typingAt === undefined ? analysed.diagnostics : whileTyping(analysed.diagnostics, text, typingAt);
    return { text, shown: located ? [located, ...found] : found };
  }, [analysed, text, failure, typingAt]);
}
