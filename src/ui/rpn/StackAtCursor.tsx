import { type ReactElement, useEffect, useId, useMemo, useState } from 'react';
import { type StackEntry, type StackView, viewStack } from '../../language/assist/stack-view';
import { countParts } from '../../state/asking';
import { useClock } from '../../state/clock-store';
import { useFilter } from '../../state/filter-store';
import { useResults } from '../../state/results-store';
import { useWorkspace } from '../../state/workspace-store';
import { useCalm } from '../editors/use-calm';
import { classes } from '../kit';
import { useCaret } from './caret-store';
import styles from './StackAtCursor.module.css';
import { typeLabel } from './type-label';

/** Node ids are new with each keystroke; by this an entry keeps its count until the next arrives. */
const keyOf = ({ from, says }: StackEntry): string => `${from} ${says}`;

function useCounts({ entries, conditions }: StackView): ReadonlyMap<string, number | undefined> {
  const [counts, setCounts] = useState(new Map<string, number | undefined>());
  // A new ticket means that the items, the options or another list may have changed.
  const ticket = useCalm(useResults((state) => state.ticket));
  useEffect(() => {
    if (ticket === 0 || !entries.some(({ nodeId }) => nodeId)) return;
    let isWanted = true;
    void countParts(conditions).then((byId) => {
      if (isWanted)
        setCounts(new Map(entries.map((entry) => [keyOf(entry), byId[entry.nodeId ?? '']?.count])));
    });
    return () => {
      isWanted = false;
    };
  }, [entries, conditions, ticket]);
  return counts;
}

export function StackAtCursor(): ReactElement {
  const headingId = useId();
  const text = useCalm(useFilter((state) => state.text));
  const at = useCalm(useCaret((caret) => caret.at));
  const isTyping = useCaret((caret) => caret.isTyping);
  const catalog = useWorkspace((state) => state.directory.catalog);
  const settings = useWorkspace((state) => state.directory.settings);
  const clock = useClock();
  const view = useMemo(
    () => viewStack(text, at, { catalog, settings, clock }),
    [text, at, catalog, settings, clock],
  );
  const counts = useCounts(view);

  function factsOf(entry: StackEntry): string {
    if (entry.type === 'unread' && isTyping) return '…';
    const fact = entry.date ?? counts.get(keyOf(entry))?.toLocaleString('en');
    return typeLabel(entry.type) + (fact === undefined ? '' : ` · ${fact}`);
  }

  return (
    <div className={styles.stack}>
      <h3 id={headingId}>Stack at the cursor</h3>
      <ol aria-labelledby={headingId} tabIndex={view.entries.length > 3 ? 0 : undefined}>
        {view.entries.map((entry) => (
          <li
            key={entry.from}
            className={classes(styles.entry, styles[entry.type], entry.outside && styles.outside)}
          >
            <span className={styles.says} title={entry.says}>
              {entry.says}
            </span>{' '}
            <span className={styles.facts}>{factsOf(entry)}</span>
          </li>
        ))}
        {view.more > 0 && <li className={styles.note}>and {view.more.toLocaleString('en')} more below</li>}
        {view.entries.length === 0 && (
          <li className={styles.note}>
            Empty. Each word puts a value here, and an operator joins or compares those on top.
          </li>
        )}
      </ol>
    </div>
  );
}
