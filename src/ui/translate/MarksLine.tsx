import { Check, TriangleAlert, X } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import { rpn } from '../../dialects/rpn';
import { placesIn } from '../../language/tree';
import { requestFocus, setCollapsed } from '../builder/builder-store';
import { counted } from '../counted';
import { useCalm } from '../editors/use-calm';
import type { Closable } from '../guide/on-demand';
import { Button, IconButton } from '../kit';
import styles from './MarksLine.module.css';
import { marksOf, verdictOf } from './notes';
import { dialectNamed } from './reading';
import { type Marks, useTranslating } from './translate-store';
import { useSubject, useTranslations } from './use-translations';

function summaryOf({ byRow }: Marks): string {
  const lost = [...byRow.values()].filter(([gravest]) => gravest?.kind === 'left-out').length;
  const differing = byRow.size - lost;
  if (differing === 0) return `${counted(lost, 'condition')} cannot go`;
  if (lost === 0) return `${counted(differing, 'condition goes', 'conditions go')} with a difference`;
  return `${counted(lost, 'condition')} cannot go, and ${counted(differing, 'differs', 'differ')}`;
}

/** Keeps the builder's marks true for as long as it is shown, and names their dialect. */
export function MarksLine({ name, onClose }: Closable & { readonly name: string }): ReactElement | null {
  const dialect = dialectNamed(name) ?? rpn;
  const subject = useCalm(useSubject());
  const answer = useTranslations(subject, [name]).get(name);
  const marks = useMemo(
    () => answer?.translation && marksOf(answer.subject.filter, answer.translation.notes),
    [answer],
  );
  useEffect(() => useTranslating.setState({ marks }), [marks]);
  useEffect(() => () => useTranslating.setState({ marks: undefined }), []);

  const visited = useRef('');
  if (answer?.failure !== undefined) throw new Error(answer.failure);
  if (!marks) return null;

  const ids = [...marks.byRow.keys()];
  function goToNext(): void {
    visited.current = ids[(ids.indexOf(visited.current) + 1) % ids.length] ?? '';
    const place = placesIn(subject.filter).get(visited.current);
    for (let above = place?.parent; above; above = above.parent) setCollapsed(above.node.id, false);
    requestFocus(visited.current, 'handle');
  }
  function dismiss(): void {
    const [first] = subject.filter.children;
    requestFocus((first ?? subject.filter).id, first ? 'handle' : 'add');
    onClose();
  }

  const isClear = ids.length === 0;
  // A difference need not be about any one row.
  const isExact = ['exact', 'options'].includes(verdictOf(answer?.translation?.notes ?? []));
  const unmarked = isExact ? 'every condition now goes exactly' : 'no row is marked, but it still differs';
  const Icon = isExact ? Check : TriangleAlert;
  return (
    <div className={styles.line} data-exact={isExact || undefined}>
      <Icon size={14} aria-hidden />
      <p role="status">
        <strong>{dialect.title}:</strong> {isClear ? unmarked : summaryOf(marks)}.
      </p>
      <div className={styles.actions}>
        {!isClear && (
          <Button variant="link" aria-label="Next marked row" onPress={goToNext}>
            Next
          </Button>
        )}
        <Button variant="link" onPress={() => useTranslating.setState({ direction: 'out', to: name })}>
          Show translation
        </Button>
        <IconButton icon={X} label="Hide the marks" onPress={dismiss} />
      </div>
    </div>
  );
}
