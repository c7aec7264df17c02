import { type ReactElement, useEffect, useState } from 'react';
import type { HookStatus } from '../../hooks/status';
import type { Moment } from '../../model/days';
import { retryHook } from '../../state/hook-actions';
import { counted } from '../counted';
import { Button, classes, WithCode } from '../kit';
import styles from './dialog.module.css';
import { iconOf } from './HookMarks';
import { tellIfFailed } from './HookNotices';
import { STANDINGS, type Standing } from './standing';
import { summaryOf, waitUntil } from './words';

function Countdown({ to }: { readonly to: Moment }): string {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return ` Next try ${waitUntil(to, now)}.`;
}

interface SummaryProps {
  readonly standing: Standing;
  readonly url: string;
  readonly status?: HookStatus;
  onDiscard(): void;
}

/** How the webhook stands, and its queue. */
export function Summary({ standing, url, status, onDiscard }: SummaryProps): ReactElement {
  const [headline, detail] = summaryOf(standing, url, status);
  const tone = standing === 'foreign' ? 'warning' : standing === 'held' ? 'good' : STANDINGS[standing].tone;
  const Icon = iconOf(standing);
  // Held events have their own question, which a hook that is off does not ask.
  const queued = status ? status.queued + (status.state === 'off' ? status.held : 0) : 0;
  return (
    <div className={classes(styles.summary, styles[tone])}>
      <Icon size={18} aria-hidden />
      <div role="status" aria-label="Webhook state">
        <strong>{headline}</strong>
        <p>
          <WithCode message={detail} />
        </p>
      </div>
      {status && queued > 0 && (
        <div className={styles.queue}>
          <span>
            {counted(queued, 'event')} queued.
            {standing === 'failing' && status.nextTryAt !== undefined && (
              <Countdown key={status.nextTryAt} to={status.nextTryAt} />
            )}
          </span>
          {status.nextTryAt !== undefined && (
            <Button onPress={() => tellIfFailed(retryHook(status.listId))}>Try now</Button>
          )}
          <Button onPress={onDiscard}>Discard…</Button>
        </div>
      )}
    </div>
  );
}
