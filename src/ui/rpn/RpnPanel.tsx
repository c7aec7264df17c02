import type { ReactElement } from 'react';
import { useFilter } from '../../state/filter-store';
import { reloadApp } from '../../state/updates';
import { Button } from '../kit';
import { TranslateOffer } from '../translate/Translate';
import editorStyles from './editor.module.css';
import { ProblemList } from './ProblemList';
import styles from './RpnPanel.module.css';
import { StackAtCursor } from './StackAtCursor';
import { useEditor } from './use-editor';

/** The filter as text. It fills the height that it is given, and never grows with what is typed. */
export function RpnPanel(): ReactElement {
  const { mount, editor, hasFailed } = useEditor();
  const canFormat = useFilter(({ text, behind }) => !behind && text !== '');

  return (
    <div className={styles.panel}>
      <div className={styles.header}>
        <h2>RPN filter</h2>
        <Button
          variant="link"
          className={styles.format}
          aria-keyshortcuts="Shift+Alt+F"
          isDisabled={!canFormat}
          onPress={() => editor?.format()}
        >
          Format
        </Button>
      </div>
      <div className={styles.middle}>
        <div ref={mount} className={editorStyles.editor} />
        {hasFailed && (
          <p role="alert" className={styles.failed}>
            Colours and completion did not load. You can still type here.
            <Button variant="link" onPress={reloadApp}>
              Reload
            </Button>
          </p>
        )}
        <TranslateOffer />
        {editor && <ProblemList editor={editor} />}
      </div>
      <StackAtCursor />
    </div>
  );
}
