import { CircleCheck, LoaderCircle, TriangleAlert } from 'lucide-react';
import { type ReactElement, type Ref, useState } from 'react';
import type { Attempt } from '../../hooks/status';
import { testHook } from '../../state/hook-actions';
import { Button, classes, TextField, WithCode } from '../kit';
import styles from './dialog.module.css';
import { isUnencrypted } from './words';

interface Outcome {
  readonly tone: 'quiet' | 'good' | 'error';
  readonly headline: string;
  readonly detail?: string;
}

const ICONS = { quiet: LoaderCircle, good: CircleCheck, error: TriangleAlert };
const SENDING: Outcome = { tone: 'quiet', headline: 'Sending the test…' };

function describe({ status, tookMs, problem }: Attempt): Outcome {
  if (problem) return { tone: 'error', headline: 'The test failed', detail: problem.message };
  const detail = `The receiver answered ${status} in ${Math.round(tookMs).toLocaleString('en')} ms.`;
  return { tone: 'good', headline: 'The test arrived', detail };
}

function TestOutcome({ tone, headline, detail }: Outcome): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={classes(styles.summary, styles.outcome, styles[tone])}>
      <Icon size={18} aria-hidden />
      <div>
        <strong>{headline}</strong>
        {detail && (
          <p>
            <WithCode message={detail} />
          </p>
        )}
      </div>
    </div>
  );
}

interface UrlFieldProps {
  readonly listId: string;
  readonly text: string;
  readonly error?: string;
  readonly inputRef: Ref<HTMLInputElement>;
  readonly autoFocus: boolean;
  onChange(text: string): void;
  /** Gives the URL if it is sound, and else shows why not. */
  check(): string | undefined;
}

/** The URL, and a test of it. An outcome shows only beside the text that it is about. */
export function UrlField({ listId, text, check, ...field }: UrlFieldProps): ReactElement {
  const [tested, setTested] = useState<{ readonly url: string; readonly outcome: Outcome }>();
  const outcome = tested?.url === text.trim() ? tested.outcome : undefined;

  async function test(): Promise<void> {
    const url = check();
    if (url === undefined || outcome === SENDING) return;
    const own = { url, outcome: SENDING };
    setTested(own);
    const result = await testHook(listId, url).then(
      describe,
      ({ message }: Error): Outcome => ({
        tone: 'error',
        headline: 'The test was not sent',
        detail: message,
      }),
    );
    setTested((latest) => (latest === own ? { url, outcome: result } : latest));
  }

  return (
    <>
      <div className={styles.row}>
        <TextField
          {...field}
          label="URL"
          className={styles.grows}
          inputMode="url"
          spellCheck="false"
          placeholder="https://example.com/hook"
          value={text}
        />
        <div className={styles.beside}>
          <Button onPress={() => void test()}>Send a test</Button>
        </div>
      </div>
      {isUnencrypted(text.trim()) && (
        <p className={classes(styles.help, styles.caution)}>
          With http://, your items cross the network unencrypted.
        </p>
      )}
      <div role="status" aria-label="Test outcome">
        {outcome && <TestOutcome {...outcome} />}
      </div>
    </>
  );
}
