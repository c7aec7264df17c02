import { Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import styles from './status.module.css';

/** Stands in for the controls that a followed workspace does without. */
export function ReadOnlyNote({ what }: { readonly what: string }): ReactElement {
  return (
    <p className={styles.readOnly}>
      <Lock size={13} aria-hidden />
      {what} are read-only here: change them in Marvin.
    </p>
  );
}
