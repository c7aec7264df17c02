import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { TextField } from '../kit';
import { Checkbox } from '../manage/controls';
import { isExposed } from './exposure';
import styles from './sync.module.css';

export interface Typed {
  readonly user: string;
  readonly password: string;
  readonly keep: boolean;
}

interface LoginFieldsProps {
  readonly address: string;
  readonly typed: Typed;
  readonly focusesPassword?: boolean;
  readonly onChange: (values: Partial<Typed>) => void;
}

/** The inputs have no `name`, so that no submission of the form could put them in a URL. */
export function LoginFields({ address, typed, focusesPassword, onChange }: LoginFieldsProps): ReactElement {
  return (
    <>
      <div className={styles.pair}>
        <TextField
          label="User"
          autoComplete="username"
          spellCheck="false"
          value={typed.user}
          onChange={(user) => onChange({ user })}
        />
        <TextField
          label="Password"
          type="password"
          autoComplete="current-password"
          autoFocus={focusesPassword}
          value={typed.password}
          onChange={(password) => onChange({ password })}
        />
      </div>
      <div>
        <Checkbox
          label="Keep the password on this device"
          checked={typed.keep}
          onChange={(keep) => onChange({ keep })}
        />
        <p className={styles.help}>
          {typed.keep
            ? 'It is stored in this browser, unencrypted. Anyone who uses this browser can read it.'
            : 'Otherwise Listsmith asks for it again after a reload.'}
        </p>
      </div>
      {isExposed(address) && (
        <p role="note" className={styles.warning}>
          <TriangleAlert size={15} aria-hidden />
          This address is plain HTTP: anyone on the network can read the login and your tasks. Use HTTPS if
          the server has it.
        </p>
      )}
    </>
  );
}
