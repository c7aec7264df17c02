import { Copy, Eye, EyeOff } from 'lucide-react';
import { type FormEvent, type ReactElement, useRef, useState } from 'react';
import { renewHookSecret, setHookSecret } from '../../state/hook-actions';
import { Button, classes, IconButton, showToast, TextField } from '../kit';
import { COPY_REFUSED, copyText } from '../share/clipboard';
import styles from './dialog.module.css';
import { refusalOfSecret } from './words';

interface SecretFieldProps {
  readonly listId: string;
  readonly secret: string;
}

const DOTS = '•'.repeat(16);

export function SecretField({ listId, secret }: SecretFieldProps): ReactElement {
  const [isShown, setShown] = useState(false);
  /** What is typed in place of the secret, while it is being replaced. */
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<string>();
  const input = useRef<HTMLInputElement>(null);

  function edit(text: string | undefined): void {
    setDraft(text);
    setError(undefined);
    input.current?.focus();
  }
  async function copy(): Promise<void> {
    if (await copyText(secret)) return void showToast('Copied the secret.');
    setShown(true);
    showToast(COPY_REFUSED);
    requestAnimationFrame(() => input.current?.select());
  }
  function replace(event: FormEvent): void {
    event.preventDefault();
    if (draft === undefined) return;
    const own = draft.trim();
    const refusal = own === '' ? undefined : refusalOfSecret(own);
    if (refusal) return void setError(refusal);
    (own === '' ? renewHookSecret(listId) : setHookSecret(listId, own)).then(
      () => {
        edit(undefined);
        showToast('Replaced the secret. Give the new one to the receiver.');
      },
      ({ message }: Error) => setError(message),
    );
  }

  return (
    <form onSubmit={replace}>
      <div className={styles.row}>
        {/* Not a password box, which the browser would offer to save as a login. */}
        <TextField
          label={draft === undefined ? 'Secret' : 'New secret'}
          className={classes(styles.grows, styles.code)}
          inputRef={input}
          isReadOnly={draft === undefined}
          spellCheck="false"
          placeholder="Leave empty for a random one"
          value={draft ?? (isShown ? secret : DOTS)}
          onChange={edit}
          error={error}
        />
        {draft === undefined ? (
          <div key="reading" className={styles.beside}>
            <IconButton
              variant="outline"
              icon={isShown ? EyeOff : Eye}
              label={isShown ? 'Hide the secret' : 'Show the secret'}
              onPress={() => setShown(!isShown)}
            />
            <IconButton
              variant="outline"
              icon={Copy}
              label="Copy the secret"
              isDisabled={secret === ''}
              onPress={() => void copy()}
            />
            <Button onPress={() => edit('')}>Replace…</Button>
          </div>
        ) : (
          <div key="replacing" className={styles.beside}>
            <Button onPress={() => edit(undefined)}>Cancel</Button>
            <Button type="submit" variant="primary">
              Replace
            </Button>
          </div>
        )}
      </div>
      <p className={styles.help}>
        {draft === undefined
          ? 'It signs each request, and is never exported, shared or synced.'
          : 'The old secret stops working at once, for queued events too.'}
      </p>
    </form>
  );
}
