import { type ReactElement, useEffect, useRef, useState } from 'react';
import { dismissConflicts, readConflicts } from '../../state/sync-actions';
import type { Overruled } from '../../storage/overruled';
import type { Conflicts as Found } from '../../worker/sync.worker';
import type { Link } from '../../worker/sync-link';
import { counted } from '../counted';
import { report } from '../item/actions';
import { Button, showToast } from '../kit';
import { Question } from '../kit/Question';
import { Conflict } from './Conflict';
import { subjectOf } from './conflict-words';
import styles from './conflicts.module.css';
import { confirmRestoring, restore } from './restore';

const PAGE = 20;

function Refusals({ refused }: Pick<Found, 'refused'>): ReactElement {
  return (
    <section className={styles.conflicts}>
      <h3>Refused by the server</h3>
      <p className={styles.field}>These stay queued, and each sync offers them again.</p>
      <ul>
        {refused.slice(0, PAGE).map((one) => (
          <li key={`${one.kind} ${one.recordId}`} className={styles.conflict}>
            <h4>{subjectOf(one)}</h4>
            <p className={styles.field}>{one.reason}</p>
          </li>
        ))}
      </ul>
      {refused.length > PAGE && (
        <p className={styles.field}>And {counted(refused.length - PAGE, 'other')}.</p>
      )}
    </section>
  );
}

/** The edits that lost a conflict, and those that the server would not take. */
export function Conflicts({ link }: { readonly link: Link }): ReactElement | null {
  const [found, setFound] = useState<Found>();
  const [most, setMost] = useState(PAGE);
  const [doubted, setDoubted] = useState<readonly Overruled[]>();
  const heading = useRef<HTMLHeadingElement>(null);
  // Each write to storage gives a new link.
  useEffect(() => {
    let isWanted = true;
    readConflicts(link.workspaceId).then(
      (read) => isWanted && setFound(read),
      ({ message }: Error) => showToast(`The conflicts could not be read. ${message}`),
    );
    return () => {
      isWanted = false;
    };
  }, [link]);
  if (!found) return null;
  const { overruled, refused } = found;

  function dismiss(some: readonly Overruled[]): void {
    // The button that has the focus goes with its entry.
    heading.current?.focus();
    dismissConflicts(
      link.workspaceId,
      some.map(({ id }) => id),
    ).catch(({ message }: Error) => showToast(`Not dismissed. ${message}`));
  }
  async function bringBack(lost: Overruled): Promise<void> {
    if (!(await confirmRestoring(lost))) return;
    const says = (): string => (lost.isDeletion ? 'Deleted it again.' : 'Restored the overruled value.');
    if (await report(() => restore(lost), says)) dismiss([lost]);
  }

  return (
    <>
      {refused.length > 0 && <Refusals refused={refused} />}
      <section className={styles.conflicts}>
        <div className={styles.head}>
          <h3 ref={heading} tabIndex={-1}>
            Conflicts
          </h3>
          {overruled.length > 1 && (
            <Button variant="link" onPress={() => setDoubted(overruled)}>
              Dismiss all {overruled.length.toLocaleString('en')}
            </Button>
          )}
        </div>
        <p className={styles.field}>
          {overruled.length === 0 && 'None. '}
          Of two edits to one field the later wins, and the other waits here.
        </p>
        {overruled.length > 0 && (
          <ul aria-label="Conflicts">
            {overruled.slice(0, most).map((lost) => (
              <Conflict
                key={lost.id}
                lost={lost}
                onRestore={() => void bringBack(lost)}
                onDismiss={() => dismiss([lost])}
              />
            ))}
          </ul>
        )}
        {overruled.length > most && (
          <Button variant="link" onPress={() => setMost(most + PAGE)}>
            Show more ({counted(overruled.length - most, 'is left', 'are left')})
          </Button>
        )}
      </section>
      {doubted && (
        <Question
          title={`Dismiss ${counted(doubted.length, 'conflict')}?`}
          verb="Dismiss all"
          onConfirm={() => dismiss(doubted)}
          onClose={() => setDoubted(undefined)}
        >
          The overruled edits can then no longer be restored, on any device.
        </Question>
      )}
    </>
  );
}
