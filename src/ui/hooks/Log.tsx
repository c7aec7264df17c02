import { ChevronRight } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Attempt } from '../../hooks/status';
import { counted } from '../counted';
import { Button, classes, WithCode } from '../kit';
import styles from './log.module.css';
import { outcomeOf } from './words';

const FIRST_SHOWN = 6;
const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium' });
const DAY = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short' });
const WHOLE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

function Entry({ attempt }: { readonly attempt: Attempt }): ReactElement {
  const { id, at, action, itemId, title, number, tookMs, problem } = attempt;
  const isToday = new Date(at).toDateString() === new Date().toDateString();
  const subject = action === 'test' ? 'No item' : title || 'Untitled';
  return (
    <details className={styles.entry}>
      <summary>
        <ChevronRight size={13} aria-hidden />
        <span className={styles.time}>{(isToday ? TIME : DAY).format(at)}</span>{' '}
        <code className={classes(styles.action, styles[action])}>{action}</code>{' '}
        <span className={styles.title} title={subject}>
          {subject}
        </span>{' '}
        <span className={classes(styles.outcome, problem && styles.failed)}>
          {outcomeOf(attempt)}
          {number > 1 && `, try ${number}`}
        </span>
      </summary>
      <dl>
        <dt>Delivery</dt>
        <dd>
          <code>{id}</code>
        </dd>
        {itemId && (
          <>
            <dt>Item</dt>
            <dd>{subject}</dd>
            <dt>Item id</dt>
            <dd>
              <code>{itemId}</code>
            </dd>
          </>
        )}
        <dt>Try {number}</dt>
        <dd>
          {WHOLE.format(at)}, took {Math.round(tookMs).toLocaleString('en')} ms
        </dd>
        {problem && (
          <>
            <dt>Cause</dt>
            <dd>
              <WithCode message={problem.message} />
            </dd>
          </>
        )}
      </dl>
    </details>
  );
}

/** Each try at a delivery, newest first. */
export function Log({ log }: { readonly log: readonly Attempt[] }): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  return (
    <section className={styles.log}>
      <h3>Log</h3>
      {log.length === 0 ? (
        <p>Nothing has been sent from this device yet.</p>
      ) : (
        <ul aria-label="Log">
          {log.slice(0, showsAll ? undefined : FIRST_SHOWN).map((attempt) => (
            <li key={`${attempt.id} ${attempt.at} ${attempt.number}`}>
              <Entry attempt={attempt} />
            </li>
          ))}
        </ul>
      )}
      {log.length > FIRST_SHOWN && (
        <Button variant="link" onPress={() => setShowsAll(!showsAll)}>
          {showsAll
            ? 'Show fewer'
            : `Show ${counted(log.length - FIRST_SHOWN, 'earlier try', 'earlier tries')}`}
        </Button>
      )}
    </section>
  );
}
