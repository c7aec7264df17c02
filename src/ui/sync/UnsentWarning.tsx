import type { ReactElement } from 'react';
import { useSync } from '../../state/sync-store';
import { counted } from '../counted';
import styles from './status.module.css';

/** For a question whose answer ends the connection. */
export function UnsentWarning({ outcome }: { readonly outcome: string }): ReactElement | null {
  const queued = useSync(({ link }) => link?.queued ?? 0);
  const isUploading = useSync(({ link }) => link?.isUploading);
  if (isUploading)
    return (
      <p className={styles.unsent}>The first upload has not finished. What the server lacks {outcome}.</p>
    );
  if (queued === 0) return null;
  return (
    <p className={styles.unsent}>
      {counted(queued, 'edit has', 'edits have')} not reached the server, and {outcome}.
    </p>
  );
}
