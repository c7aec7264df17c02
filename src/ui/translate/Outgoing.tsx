import {
  Check,
  CircleAlert,
  CircleSlash,
  Copy,
  Ellipsis,
  EqualApproximately,
  type LucideIcon,
} from 'lucide-react';
import { type ReactElement, type RefObject, useEffect, useId, useState } from 'react';
import type { Dialect } from '../../dialects/dialect';
import { DIALECTS } from '../../dialects/dialects';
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
import type { Answer } from './translator';
import type { Answers } from './use-translations';

type Standing = Verdict | 'working' | 'failed';

const STANDINGS: Readonly<Record<Standing, { icon: LucideIcon; label: string; meaning: string }>> = {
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
  working: { icon: Ellipsis, label: 'Working', meaning: 'is being written…' },
  failed: { icon: CircleAlert, label: 'Failed', meaning: 'could not be written.' },
};

function standingOf(answer: Answer | undefined): Standing {
  if (!answer) return 'working';
  return answer.translation ? verdictOf(answer.translation.notes) : 'failed';
}

const NOTHING_YET = { text: '', notes: [] };

function Glance({ answer }: { readonly answer?: Answer }): ReactElement {
  const verdict = standingOf(answer);
  const { icon: Icon, label } = STANDINGS[verdict];
  return (
    <span className={styles.glance} data-verdict={verdict}>
      <Icon size={13} aria-hidden /> {label}
    </span>
  );
}

interface OutgoingProps {
  readonly answers: Answers;
  readonly dialect: Dialect;
  /** Holds the translation. */
  readonly box: RefObject<HTMLTextAreaElement | null>;
}

export function Outgoing({ answers, dialect, box }: OutgoingProps): ReactElement {
  const group = useId();
  const behind = useFilter((state) => state.behind);
  const listId = useWorkspace((state) => state.openListId);
  const answer = answers.get(dialect.name);
  const { text, notes } = answer?.translation ?? NOTHING_YET;
  const verdict = standingOf(answer);
  const hasMarks = marksRows(notes);
  useEffect(() => {
    useTranslating.setState({ marking: hasMarks ? { listId, dialect: dialect.name } : undefined });
  }, [hasMarks, listId, dialect]);

  return (
    <div className={styles.columns}>
      <div role="radiogroup" aria-label="Dialect" className={styles.dialects}>
        {DIALECTS.map((each) => (
          <label key={each.name} className={styles.dialect}>
            <input
              type="radio"
              name={group}
              checked={each === dialect}
              onChange={() => useTranslating.setState({ to: each.name })}
            />
            {each.title} <Glance answer={answers.get(each.name)} />
          </label>
        ))}
      </div>
      <div className={styles.translation}>
        {behind && <p className={shared.warning}>The RPN is unfinished, so this is the last good filter.</p>}
        <p role="status" className={styles.verdict} data-verdict={verdict}>
          <strong>{dialect.title}</strong> {STANDINGS[verdict].meaning} {answer?.failure}
        </p>
        <textarea
          key={dialect.name}
          ref={box}
          aria-label={`This list in ${dialect.title}`}
          placeholder={answer?.translation && 'No conditions, so there is nothing to copy.'}
          readOnly
          value={text}
          className={classes(parts.code, styles.box)}
        />
        <NoteGroups notes={notes} />
      </div>
    </div>
  );
}

export function OutgoingActions({ answers, dialect, box }: OutgoingProps): ReactElement {
  const { text, notes } = answers.get(dialect.name)?.translation ?? NOTHING_YET;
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
