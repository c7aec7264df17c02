import { CircleAlert, TriangleAlert } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { Button, classes, IconButton, WithCode } from '../kit';
import type { Editor } from './editor';
import styles from './ProblemList.module.css';
import { useProblems } from './use-problems';

/** The errors and warnings, each with its fixes. It also marks them in the editor. */
export function ProblemList({ editor }: { readonly editor: Editor }): ReactElement {
  const problems = useProblems();
  const { text, shown } = problems;
  const isCurrent = (): boolean => editor.text() === text;
  useEffect(() => {
    if (editor.text() === problems.text) editor.markProblems(problems);
  }, [editor, problems]);
  // The list takes its room from the editor, and would cover the line being typed.
  const count = shown.length;
  useEffect(() => {
    if (count > 0) editor.keepCaretInView?.();
  }, [editor, count]);

  return (
    <div className={styles.problems} aria-live="polite">
      {shown.length > 0 && (
        <ul aria-label="Problems">
          {shown.map((problem) => {
            const { severity, from, to, message, fixes } = problem;
            return (
              <li key={`${from} ${to} ${message}`} className={classes(styles.problem, styles[severity])}>
                <IconButton
                  icon={severity === 'error' ? CircleAlert : TriangleAlert}
                  label={`Go to the ${severity}`}
                  className={styles.go}
                  onPress={() => isCurrent() && editor.reveal(problem)}
                />
                <div className={styles.body}>
                  <p>
                    <WithCode message={message} />
                  </p>
                  {fixes.map((fix) => (
                    <Button
                      key={fix.label}
                      className={styles.fix}
                      onPress={() => isCurrent() && editor.applyFix(fix)}
                    >
                      <span>
                        <WithCode message={fix.label} />
                      </span>
                    </Button>
                  ))}
                </div>
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}
