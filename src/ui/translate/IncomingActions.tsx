import type { ReactElement } from 'react';
import { nextUndo, undo, useHistory } from '../../state/history';
import { createList } from '../../state/lists';
import { type Replacement, replaceList } from '../../state/replace-list';
import { useWorkspace } from '../../state/workspace-store';
import { Button } from '../kit';
import parts from './parts.module.css';
import { describeOptions, type Reading } from './reading';
import { useTranslating } from './translate-store';

/** Text that was pasted into the RPN editor was meant for here, so the list gets its own text back. */
function takeBackPaste(): void {
  const step = useTranslating.getState().paste?.step;
  if (step && step === nextUndo(useHistory.getState())) undo(step);
}

export function IncomingActions({ reading: { dialect, read } }: { readonly reading: Reading }): ReactElement {
  const options = useWorkspace((state) => state.options);
  const catalog = useWorkspace((state) => state.directory.catalog);
  const set = describeOptions(read?.options ?? {}, catalog);
  const dropped = describeOptions(options, catalog).filter((option) => !set.includes(option));

  const finish = (use: (list: Replacement, title: string) => void) => (): void => {
    if (!dialect || !read) return;
    const notices = read.notes.filter(({ kind }) => kind !== 'remark').map(({ message }) => message);
    takeBackPaste();
    use({ text: read.text, options: read.options, notices }, dialect.title);
    useTranslating.setState({ direction: undefined, source: '', from: undefined, paste: undefined });
  };
  return (
    <>
      {read && dropped.length > 0 && (
        <p className={parts.aside}>Replacing drops this list’s options: {dropped.join('; ')}.</p>
      )}
      <Button
        isDisabled={!read}
        onPress={finish((list, title) => createList({ ...list, name: `From ${title}` }))}
      >
        Keep as another list
      </Button>
      <Button
        variant="primary"
        isDisabled={!read}
        onPress={finish((list, title) => replaceList(list, `translating from ${title}`))}
      >
        Replace this list
      </Button>
    </>
  );
}
