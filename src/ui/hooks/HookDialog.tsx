import { type FormEvent, type ReactElement, useEffect, useId, useRef, useState } from 'react';
import { refusalOfHookUrl } from '../../model/hook';
import type { SavedList } from '../../model/saved-list';
import { discardQueue, readHookSecret, removeHook, turnHookOff, turnHookOn } from '../../state/hook-actions';
import { useHookStatuses } from '../../state/hooks-store';
import { useWorkspace } from '../../state/workspace-store';
import { useShell } from '../app/shell-store';
import { counted } from '../counted';
import type { Closable } from '../guide/on-demand';
import { Button, Dialog, showToast } from '../kit';
import { Question } from '../kit/Question';
import { Problem } from '../sync/Problem';
import styles from './dialog.module.css';
import { HeldNotice, tellIfFailed } from './HookNotices';
import { Log } from './Log';
import { SecretField } from './SecretField';
import { Summary } from './Summary';
import { isWatching, standingOf } from './standing';
import { UrlField } from './UrlField';

function HookForm({ list, onClose }: Closable & { readonly list: SavedList }): ReactElement {
  const { id: listId, name, hook } = list;
  const status = useHookStatuses()?.find((other) => other.listId === listId);
  const [draft, setDraft] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const [isTurningOn, setTurningOn] = useState(false);
  const [asked, setAsked] = useState<'remove' | 'discard'>();
  const input = useRef<HTMLInputElement>(null);
  const formId = useId();

  useEffect(() => {
    readHookSecret(listId).catch(({ message }: Error) => setFailure(message));
  }, [listId]);

  const text = draft ?? hook?.url ?? '';
  const watching = hook !== undefined && isWatching(status);
  const isEdited = text.trim() !== hook?.url;
  const isRunning = watching && status.state !== 'disabled';
  const waiting = (status?.queued ?? 0) + (status?.held ?? 0);

  function check(): string | undefined {
    const why = refusalOfHookUrl(text.trim());
    setRefusal(why);
    if (why) input.current?.focus();
    return why ? undefined : text.trim();
  }
  async function turnOn(event: FormEvent): Promise<void> {
    event.preventDefault();
    const url = check();
    if (url === undefined || isTurningOn || (isRunning && !isEdited)) return;
    setFailure(undefined);
    setTurningOn(true);
    await turnHookOn(listId, url).then(
      () => setDraft((latest) => (latest === draft ? undefined : latest)),
      ({ message }: Error) => setFailure(`It was not turned on. ${message}`),
    );
    setTurningOn(false);
  }
  function remove(): void {
    onClose();
    tellIfFailed(removeHook(listId).then(() => showToast(`Removed the webhook of “${name}”.`)));
  }

  const submitText = isRunning ? 'Save the URL' : watching ? 'Turn on again' : 'Turn on';
  const footer = (
    <>
      {hook && (
        <Button className={styles.apart} onPress={() => setAsked('remove')}>
          Remove…
        </Button>
      )}
      {watching && <Button onPress={() => tellIfFailed(turnHookOff(listId))}>Turn off</Button>}
      {isRunning && !isEdited ? (
        <Button variant="primary" onPress={onClose}>
          Done
        </Button>
      ) : (
        <Button variant="primary" type="submit" form={formId}>
          {submitText}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title="Webhook" medium onClose={onClose} footer={footer}>
      <div className={styles.stack}>
        <p>
          Listsmith can POST to a URL when an item enters <strong>{name}</strong>, changes in it or leaves it.
          {!hook && ' It does so while the app is open, and sends nothing for what the list holds already.'}
        </p>
        {/* Events can outlast a webhook that another device removed, and would go to the next URL. */}
        {(hook || waiting > 0) && (
          <Summary
            standing={isTurningOn ? 'starting' : hook ? standingOf(hook, status) : 'off'}
            url={hook?.url ?? ''}
            status={status}
            onDiscard={() => setAsked('discard')}
          />
        )}
        {failure && <Problem message={failure} />}
        {watching && status.held > 0 && <HeldNotice name={name} status={status} />}
        <form id={formId} onSubmit={(event) => void turnOn(event)}>
          <UrlField
            listId={listId}
            text={text}
            error={refusal}
            inputRef={input}
            autoFocus={!hook}
            check={check}
            onChange={(typed) => {
              setDraft(typed);
              setRefusal(undefined);
            }}
          />
        </form>
        <SecretField listId={listId} secret={status?.secret ?? ''} />
        {status && (hook || status.log.length > 0) && <Log log={status.log} />}
      </div>
      {asked === 'remove' && (
        <Question
          title="Remove this webhook?"
          verb="Remove"
          onConfirm={remove}
          onClose={() => setAsked(undefined)}
        >
          Its URL leaves the list, on synced devices too, and this device forgets its secret and its log.
          {waiting > 0 && ` ${counted(waiting, 'queued event')} will not be sent.`}
        </Question>
      )}
      {asked === 'discard' && (
        <Question
          title={`Discard ${counted(waiting, 'event')}?`}
          verb="Discard"
          onConfirm={() => tellIfFailed(discardQueue(listId))}
          onClose={() => setAsked(undefined)}
        >
          The receiver will never hear of these changes.
        </Question>
      )}
    </Dialog>
  );
}

/** It closes if another tab or device deletes the list. */
export function HookDialog({ onClose }: Closable): ReactElement | undefined {
  const listId = useShell((shell) => shell.hookListId);
  const list = useWorkspace((state) => state.directory.lists.find(({ id }) => id === listId));
  const workspaceId = useWorkspace((state) => state.workspaceId);
  useEffect(() => {
    if (!list) onClose();
  }, [list, onClose]);
  return list && <HookForm key={`${workspaceId} ${listId}`} list={list} onClose={onClose} />;
}
