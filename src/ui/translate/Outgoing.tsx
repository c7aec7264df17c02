import { Check, CircleSlash, Copy, Ellipsis, EqualApproximately, type LucideIcon } from 'lucide-react';
import { type ReactElement, type RefObject, useEffect, useId, useState } from 'react';
import type { Dialect } from '../../dialects/dialect';
import type { Translation } from '../../dialects/write-filter';
import { useFilter } from '../../state/filter-store';
import { useWorkspace } from '../../state/workspace-store';
import shared from '../guide/guide.module.css';
import { Button, classes } from '../kit';
import { COPY_REFUSED, copyText } from '../share/clipboard';
import { NoteGroups } from './NoteGroups';
import { marksRows, type Verdict, verdictOf } from './notes';
import styles from './Outgoing.module.css';
import parts from './parts.module.css';
import { useTranslating } from './translate-store';
import { translate, useSubject, useTranslations } from './use-translation';

const VERDICTS: Readonly<Record<Verdict, { icon: LucideIcon; label: string; meaning: string }>> = {
  exact: { icon: Check, label: 'Exact', meaning: 'carries this list exactly.' },
  options: {
    icon: Check,
    label: 'Exact but for options',
    meaning: 'carries every condition exactly, but not all of the list’s options.',
  },
  differs: {
    icon: EqualApproximately,
    label: 'With differences',
    meaning: 'carries every condition, but may not always match the same items.',
  },
  partial: {
    icon: CircleSlash,
    label: 'In part',
    meaning: 'cannot take every condition, so the result matches more than the list.',
  },
};

function Glance({ translation }: { readonly translation?: Translation }): ReactElement {
  const verdict = translation && verdictOf(translation.notes);
  const { icon: Icon, label } = verdict ? VERDICTS[verdict] : { icon: Ellipsis, label: 'Working' };
  return (
    <span className={styles.glance} data-verdict={verdict}>
      <Icon size={13} aria-hidden /> {label}
    </span>
  );
}

interface OutgoingProps {
  readonly dialect: Dialect;
  /** Holds the translation. */
  readonly box: RefObject<HTMLTextAreaElement | null>;
}

export function Outgoing({ dialect, box }: OutgoingProps): ReactElement {
  const group = useId();
  const behind = useFilter((state) => state.behind);
  const listId = useWorkspace((state) => state.openListId);
  const subject = useSubject();
  const { text, notes } = translate(dialect, subject);
  const translations = useTranslations(subject);
  const verdict = verdictOf(notes);
  const hasMarks = marksRows(notes);
  useEffect(() => {
    useTranslating.setState({ marking: hasMarks ? { listId, dialect: dialect.name } : undefined });
  }, [hasMarks, listId, dialect]);

  return (
    <div className={styles.columns}>
      <div role="radiogroup" aria-label="Dialect" className={styles.dialects}>
        {[...translations].map(([each, translation]) => (
          <label key={each.name} className={styles.dialect}>
            <input
              type="radio"
              name={group}
              checked={each === dialect}
              onChange={() => useTranslating.setState({ to: each.name })}
            />
            {each.title} <Glance translation={translation} />
          </label>
        ))}
      </div>
      <div className={styles.translation}>
        {behind && <p className={shared.warning}>The RPN is unfinished, so this is the last good filter.</p>}
        <p role="status" className={styles.verdict} data-verdict={verdict}>
          <strong>{dialect.title}</strong> {VERDICTS[verdict].meaning}
        </p>
        <textarea
          key={dialect.name}
          ref={box}
          aria-label={`This list in ${dialect.title}`}
          placeholder="No conditions, so there is nothing to copy."
          readOnly
          value={text}
          className={classes(parts.code, styles.box)}
        />
        <NoteGroups notes={notes} />
      </div>
    </div>
  );
}

export function OutgoingActions({ dialect, box }: OutgoingProps): ReactElement {
  const { text, notes } = translate(dialect, useSubject());
  const [copy, setCopy] = useState<{ readonly text: string; readonly isDone: boolean }>();
  const isPartial = verdictOf(notes) === 'partial';
  async function copyOrSelect(): Promise<void> {
    const isDone = await copyText(text);
    setCopy({ text, isDone });
    if (isDone) return;
    box.current?.focus();
    box.current?.select();
  }
  const outcome = copy?.text === text ? copy : undefined;
  const Icon = outcome?.isDone ? Check : Copy;
  const copied = isPartial ? 'Copied, without the conditions that are left out.' : 'Copied.';
  const hint = marksRows(notes) && 'Close this to see the rows marked in the visual filter.';
  return (
    <>
      <p role="status" className={parts.aside}>
        {outcome ? (outcome.isDone ? copied : COPY_REFUSED) : hint}
      </p>
      <Button variant="primary" isDisabled={text === ''} onPress={() => void copyOrSelect()}>
        <Icon size={14} aria-hidden />
        {isPartial ? 'Copy, though it matches more' : `Copy as ${dialect.title}`}
      </Button>
    </>
  );
}
