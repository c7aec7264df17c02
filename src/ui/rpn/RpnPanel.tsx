import type { EditorView } from '@codemirror/view';
import { type ReactElement, useCallback, useState } from 'react';
import { useFilter } from '../../state/filter-store';
import { Button } from '../kit';
import { TranslateOffer } from '../translate/Translate';
import { format } from './commands';
import { createEditor } from './create-editor';
import editorStyles from './editor.module.css';
import { ProblemList } from './ProblemList';
import styles from './RpnPanel.module.css';
import { StackAtCursor } from './StackAtCursor';

/** The filter as text. It fills the height that it is given, and never grows with what is typed. */
export function RpnPanel(): ReactElement {
  const [view, setView] = useState<EditorView>();
  const canFormat = useFilter(({ text, behind }) => !behind && text !== '');
  const mount = useCallback((parent: HTMLDivElement) => {
    const editor = createEditor(parent);
    setView(editor);
    return () => editor.destroy();
  }, []);

  return (
    <div className={styles.panel}>
      <div className={styles.header}>
        <h2>RPN filter</h2>
        <Button
          variant="link"
          className={styles.format}
          aria-keyshortcuts="Shift+Alt+F"
          isDisabled={!canFormat}
          onPress={() => view && format(view)}
        >
          Format
        </Button>
      </div>
      <div className={styles.middle}>
        <div ref={mount} className={editorStyles.editor} />
        <TranslateOffer />
        {view && <ProblemList view={view} />}
      </div>
      <StackAtCursor />
    </div>
  );
}
