import { type ReactElement, useState } from 'react';
import { syncNow } from '../../state/sync';
import { changeLogin } from '../../state/sync-actions';
import { useSync } from '../../state/sync-store';
import type { Link } from '../../worker/sync-link';
import type { Closable } from '../guide/on-demand';
import { Button, classes, Dialog, WithCode } from '../kit';
import { Conflicts } from './Conflicts';
import { LoginFields } from './LoginFields';
import { Problem } from './Problem';
import { StopQuestion } from './StopQuestion';
import { STATE_ICONS } from './SyncStatus';
import { standingOf } from './standing';
import styles from './sync.module.css';
import { useAttempt } from './use-attempt';

type LinkProps = { readonly link: Link };

function LoginForm({ link, onClose }: LinkProps & Closable): ReactElement {
  const [typed, setTyped] = useState({ user: link.user, password: '', keep: link.keepsPassword });
  const { isBusy, failure, attempt, reset } = useAttempt(onClose);
  return (
    <form
      className={styles.stack}
      onSubmit={(event) => {
        event.preventDefault();
        attempt(() => changeLogin({ ...typed, address: link.address }));
      }}
    >
      <LoginFields
        address={link.address}
        typed={typed}
        focusesPassword
        onChange={(values) => {
          setTyped({ ...typed, ...values });
          reset();
        }}
      />
      {failure && <Problem message={failure.message} />}
      <div className={styles.buttons}>
        <Button variant="primary" type="submit">
          Connect
        </Button>
        {isBusy && <progress aria-label="Checking the connection" className={styles.progress} />}
      </div>
    </form>
  );
}

function Summary({ link }: LinkProps): ReactElement {
  const sync = useSync();
  const { state, text } = standingOf(sync);
  const Icon = STATE_ICONS[state];
  const failure = sync.activity?.state === 'failed' ? sync.activity.failure : undefined;
  const usual =
    link.mode === 'follow'
      ? 'This workspace follows a Marvin account. Its items are read-only, and its lists are yours to edit.'
      : 'To add a device, choose “Join a synced workspace” there, with this address and login.';
  return (
    <div className={classes(styles.summary, styles[state])}>
      <Icon size={18} aria-hidden />
      <strong>{text}</strong>
      {state !== 'locked' && <Button onPress={syncNow}>{failure ? 'Try now' : 'Sync now'}</Button>}
      <p>
        <WithCode
          message={
            failure?.message ??
            (state === 'locked' ? 'It is not kept on this device, so enter it to go on.' : usual)
          }
        />
      </p>
    </div>
  );
}

interface ConnectedDialogProps extends LinkProps, Closable {
  readonly onConnectAnother: () => void;
}

export function ConnectedDialog({ link, onConnectAnother, onClose }: ConnectedDialogProps): ReactElement {
  const lacksLogin = useSync(
    ({ activity }) =>
      activity?.state === 'locked' ||
      (activity?.state === 'failed' && ['login', 'forbidden'].includes(activity.failure.kind)),
  );
  const [asksLogin, setAsksLogin] = useState(lacksLogin);
  const [isStopping, setStopping] = useState(false);
  const footer = (
    <>
      <Button className={styles.apart} onPress={() => setStopping(true)}>
        {link.mode === 'follow' ? 'Stop following' : 'Stop syncing'}
      </Button>
      <Button onPress={onConnectAnother}>Join or follow another</Button>
    </>
  );
  return (
    <Dialog title="Sync" onClose={onClose} footer={footer}>
      <div className={styles.stack}>
        <Summary link={link} />
        <dl className={styles.facts}>
          <dt>Database</dt>
          <dd>{link.address}</dd>
          {!asksLogin && (
            <>
              <dt>Login</dt>
              <dd>
                {link.user === ''
                  ? 'None'
                  : `${link.user}, password ${link.keepsPassword ? 'kept on this device' : 'not stored'}`}
                <Button variant="link" aria-label="Change the login" onPress={() => setAsksLogin(true)}>
                  Change
                </Button>
              </dd>
            </>
          )}
        </dl>
        {asksLogin && <LoginForm link={link} onClose={onClose} />}
        {link.mode === 'sync' && <Conflicts link={link} />}
      </div>
      {isStopping && <StopQuestion link={link} onStop={onClose} onClose={() => setStopping(false)} />}
    </Dialog>
  );
}
