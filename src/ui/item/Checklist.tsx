// biome-ignore-all lint/suspicious/noArrayIndexKey: an entry has nothing but its place to tell it apart
import { Plus, X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useRef } from 'react';
import { flushSync } from 'react-dom';
import type { ChecklistEntry } from '../../model/item';
import { IconButton } from '../kit';
import controls from './controls.module.css';
import styles from './entries.module.css';
import { DURATION } from './formats';
import { GrowingText } from './GrowingText';
import type { ControlProps } from './PropertyControl';
import { TypedInput } from './TypedInput';

function tidied({ title, done, estimateMs }: ChecklistEntry): ChecklistEntry {
  return { title, ...(done && { done }), ...(estimateMs ? { estimateMs } : {}) };
}

/** The last row is blank, and becomes an entry with its first letter. */
export function Checklist({
  value: entries,
  onChange,
}: ControlProps<readonly ChecklistEntry[]>): ReactElement {
  const list = useRef<HTMLUListElement>(null);
  const focusRow = (index: number): void => list.current?.querySelectorAll('textarea')[index]?.focus();

  function edit(index: number, values: Partial<ChecklistEntry>): void {
    const entry = tidied({ title: '', ...entries[index], ...values });
    onChange(entries.toSpliced(index, 1, entry), { isTyping: values.title !== undefined });
  }
  function replace(next: readonly ChecklistEntry[], focused: number): void {
    flushSync(() => onChange(next));
    focusRow(focused);
  }
  function onKeyDown(event: KeyboardEvent, index: number): void {
    const entry = entries[index];
    const to = index + (event.key === 'ArrowUp' ? -1 : event.key === 'ArrowDown' ? 1 : 0);
    if (entry && event.altKey && to !== index && entries[to]) {
      event.preventDefault();
      replace(entries.toSpliced(index, 1).toSpliced(to, 0, entry), to);
    } else if (event.key === 'Backspace' && entry?.title === '') {
      event.preventDefault();
      replace(entries.toSpliced(index, 1), Math.max(0, index - 1));
    }
  }

  return (
    <ul ref={list} className={styles.entries}>
      {[...entries, undefined].map((entry, index) => (
        <li key={index} className={styles.entry} data-done={entry?.done}>
          {entry ? (
            <label className={controls.flag}>
              <input
                type="checkbox"
                aria-label={`Tick entry ${index + 1}`}
                checked={entry.done === true}
                data-shared-undo
                onChange={(event) => edit(index, { done: event.target.checked })}
              />
            </label>
          ) : (
            <Plus size={15} aria-hidden className={styles.plus} />
          )}
          <GrowingText
            label={entry ? `Checklist entry ${index + 1}` : 'Next checklist entry'}
            placeholder={entry ? undefined : 'Add an entry…'}
            value={entry?.title ?? ''}
            data-shared-undo
            onChange={(title) => edit(index, { title })}
            onEnter={() => focusRow(index + 1)}
            onKeyDown={(event) => onKeyDown(event, index)}
          />
          {entry && (
            <>
              <div className={styles.estimate}>
                <TypedInput
                  label={`Estimate of entry ${index + 1}`}
                  placeholder="~"
                  format={DURATION}
                  value={entry.estimateMs}
                  onChange={(estimateMs) => edit(index, { estimateMs: Number(estimateMs ?? 0) })}
                />
              </div>
              <IconButton
                icon={X}
                label={`Remove entry ${index + 1}`}
                className={styles.remove}
                onPress={() => replace(entries.toSpliced(index, 1), index)}
              />
            </>
          )}
        </li>
      ))}
    </ul>
  );
}
