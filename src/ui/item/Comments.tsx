// biome-ignore-all lint/suspicious/noArrayIndexKey: a comment has nothing but its place to tell it apart
import { X } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { flushSync } from 'react-dom';
import { showMoment } from '../../language/display';
import type { Comment } from '../../model/item';
import { useWorkspace } from '../../state/workspace-store';
import { IconButton } from '../kit';
import styles from './entries.module.css';
import { GrowingText } from './GrowingText';
import type { ControlProps } from './PropertyControl';
import { useToday } from './use-today';

/** The last box is blank, and becomes a comment with its first letter. */
export function Comments({ value: comments, onChange }: ControlProps<readonly Comment[]>): ReactElement {
  const list = useRef<HTMLUListElement>(null);
  const people = useWorkspace((state) => state.directory.catalog.people);
  const meId = useWorkspace((state) => state.directory.settings.meId);
  const today = useToday();

  function edit(index: number, text: string): void {
    const comment = comments[index] ?? { createdAt: Date.now(), ...(meId && { authorId: meId }) };
    onChange(comments.toSpliced(index, 1, { ...comment, text }), { isTyping: true });
  }
  function remove(index: number): void {
    flushSync(() => onChange(comments.toSpliced(index, 1)));
    list.current?.querySelectorAll('textarea')[index]?.focus();
  }
  const bylineOf = ({ authorId, createdAt }: Comment): string =>
    [people.find(({ id }) => id === authorId)?.title, createdAt && showMoment(createdAt, today)]
      .filter(Boolean)
      .join(' · ');

  return (
    <ul ref={list} className={styles.entries}>
      {[...comments, undefined].map((comment, index) => (
        <li key={index} className={styles.comment}>
          <GrowingText
            label={comment ? `Comment ${index + 1}` : 'Next comment'}
            placeholder={comment ? undefined : 'Write a comment…'}
            value={comment?.text ?? ''}
            data-shared-undo
            onChange={(text) => edit(index, text)}
          />
          {comment && (
            <>
              <IconButton
                icon={X}
                label={`Remove comment ${index + 1}`}
                className={styles.remove}
                onPress={() => remove(index)}
              />
              <p className={styles.byline}>{bylineOf(comment)}</p>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}
