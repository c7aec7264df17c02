import { Eye, type LucideIcon, MonitorSmartphone, RefreshCw } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { connect } from '../../state/sync-actions';
import { useSync } from '../../state/sync-store';
import { selectWorkspace, useWorkspace } from '../../state/workspace-store';
import type { Way } from '../../sync/runner-connect';
import type { Closable } from '../guide/on-demand';
import { Button, Dialog, TextField, WithCode } from '../kit';
import { withLoginMoved } from './exposure';
import { LoginFields } from './LoginFields';
import { Problem } from './Problem';
import styles from './sync.module.css';
import { useAttempt } from './use-attempt';

interface Wording {
  readonly Icon: LucideIcon;
  readonly title: string;
  readonly summary: string;
  readonly example: string;
  readonly help: string;
}

const OWN_SERVER = 'https://couch.example.com/tasks';

const waysFor = (name: string): Readonly<Record<Way, Wording>> => ({
  sync: {
    Icon: RefreshCw,
    title: 'Sync this workspace',
    summary: `Keep “${name}” in step with your other devices.`,
    example: OWN_SERVER,
    help: 'A CouchDB database of its own: the server’s address, then a name. The server must allow this page through CORS.',
  },
  join: {
    Icon: MonitorSmartphone,
    title: 'Join a synced workspace',
    summary: 'Bring in a workspace that another device already syncs.',
    example: OWN_SERVER,
    help: 'The other device shows it under Sync. It arrives as a workspace of its own.',
  },
  follow: {
    Icon: Eye,
    title: 'Follow a Marvin account',
    summary: 'Try lists on today’s tasks. Nothing is written to Marvin.',
    example: 'https://syncServer/syncDatabase',
    help: 'Marvin shows these in the settings of its API strategy. The address is `syncServer`, a slash and `syncDatabase`; the login is `syncUser` and `syncPassword`.',
  },
});

export function ConnectDialog({ onClose }: Closable): ReactElement {
  const name = useWorkspace((state) => selectWorkspace(state)?.name ?? '');
  const [offered] = useState<readonly Way[]>(
    useSync.getState().link ? ['join', 'follow'] : ['sync', 'join', 'follow'],
  );
  const [way, setWay] = useState(offered[0] as Way);
  const [typed, setTyped] = useState({ address: '', user: '', password: '', keep: false });
  const { isBusy, failure, attempt, reset } = useAttempt(onClose);
  const id = useId();
  const ways = waysFor(name);

  function change(values: Partial<typeof typed>): void {
    setTyped({ ...typed, ...values });
    reset();
  }
  function submit(creates: boolean): void {
    const login = withLoginMoved(typed);
    setTyped(login);
    attempt(() => connect({ ...login, way, creates }));
  }

  const footer = (
    <>
      {isBusy && <progress aria-label="Checking the connection" className={styles.progress} />}
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={id}>
        Connect
      </Button>
    </>
  );
  return (
    <Dialog title="Sync" onClose={onClose} footer={footer}>
      <form
        id={id}
        className={styles.stack}
        onSubmit={(event) => {
          event.preventDefault();
          submit(false);
        }}
      >
        <fieldset aria-label="What to connect" className={styles.ways}>
          {(Object.entries(ways) as [Way, Wording][])
            .filter(([option]) => offered.includes(option))
            .map(([option, { Icon, title, summary }]) => (
              <label key={option} className={styles.way}>
                <Icon size={17} aria-hidden />
                <span>
                  <strong>{title}</strong>
                  <span id={`${id}-${option}`}>{summary}</span>
                </span>
                <input
                  type="radio"
                  name="way"
                  aria-label={title}
                  aria-describedby={`${id}-${option}`}
                  checked={option === way}
                  onChange={() => {
                    setWay(option);
                    reset();
                  }}
                />
              </label>
            ))}
        </fieldset>
        <div>
          <TextField
            label="Database address"
            inputMode="url"
            spellCheck="false"
            aria-describedby={`${id}-help`}
            placeholder={ways[way].example}
            value={typed.address}
            onChange={(address) => change({ address })}
            onBlur={() => setTyped(withLoginMoved)}
          />
          <p id={`${id}-help`} className={styles.help}>
            <WithCode message={ways[way].help} />
          </p>
        </div>
        <LoginFields address={typed.address} typed={typed} onChange={change} />
        {failure && (
          <Problem message={failure.message}>
            {failure.kind === 'missing' && way === 'sync' && (
              <Button onPress={() => submit(true)}>Create the database</Button>
            )}
          </Problem>
        )}
      </form>
    </Dialog>
  );
}
