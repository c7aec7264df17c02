import { ChevronsDownUp, ChevronsUpDown, Plus, TriangleAlert } from 'lucide-react';
import { memo, type ReactElement, useId } from 'react';
import { type FilterNode, isTerm } from '../../model/filter';
import { useResults } from '../../state/results-store';
import { useWorkspace } from '../../state/workspace-store';
import { useOutlook } from '../editors/use-outlook';
import { classes, IconButton, WithCode } from '../kit';
import { useTranslating } from '../translate/translate-store';
import { addCondition } from './actions';
import { BlockControls } from './BlockControls';
import { setCollapsed, useBuilder } from './builder-store';
import { Handle } from './Handle';
import styles from './Line.module.css';
import { bodyOf } from './lines';
import { nameOf } from './naming';
import { RowMenu } from './RowMenu';
import { noteOn, silenceOf } from './row-note';
import { TermControls } from './TermControls';

function Count({ id }: { readonly id: string }): ReactElement {
  const count = useResults(({ nodeCounts }) => nodeCounts[id]?.count);
  const of = useResults(({ nodeCounts }) => nodeCounts[id]?.of ?? 0);
  if (count === undefined) return <span className={styles.count} />;
  const text = `${count.toLocaleString()} of ${of.toLocaleString()} pass`;
  return (
    <span className={styles.count} role="img" aria-label={text} title={text}>
      <span className={styles.meter}>
        <span style={{ width: count === 0 ? 0 : `max(2px, ${(100 * count) / of}%)` }} />
      </span>
      <span className={styles.figure}>{count.toLocaleString()}</span>
    </span>
  );
}

interface NodeLineProps {
  readonly node: FilterNode;
  readonly isChild: boolean;
  readonly isRoot: boolean;
  readonly muted: boolean;
}

/** A row, or the head of a block. It is drawn again only when its own node changes. */
export const NodeLineView = memo(({ node, isChild, isRoot, muted }: NodeLineProps): ReactElement => {
  const outlook = useOutlook();
  const isCollapsed = useBuilder(({ collapsed }) => !isRoot && collapsed.has(node.id));
  const note = useWorkspace(({ directory }) => noteOn(node, directory));
  const marks = useTranslating(
    ({ marks }) => marks?.byRow.get(node.id) ?? (isCollapsed ? marks?.byBlock.get(node.id) : undefined),
  );
  const marksId = useId();
  const name = isRoot ? 'Whole filter' : nameOf(node, outlook);
  const body = bodyOf(node);
  const silence = silenceOf(node, muted);
  return (
    <>
      {isChild && <Handle node={node} name={name} describedBy={marks && marksId} />}
      <div className={classes(styles.controls, !isChild && styles.fixed)}>
        {isTerm(node) ? (
          <TermControls row={node} outlook={outlook} />
        ) : (
          <BlockControls block={node} isCollapsed={isCollapsed} outlook={outlook} />
        )}
        {!isRoot && !isTerm(node) && (
          <span className={classes(styles.blockTools, isCollapsed && styles.shown)}>
            {body && (
              <IconButton
                icon={Plus}
                label={`Add to ${name}`}
                tooltip="Add a condition inside"
                className={styles.tool}
                onPress={() => addCondition(body)}
              />
            )}
            <IconButton
              icon={isCollapsed ? ChevronsUpDown : ChevronsDownUp}
              label={`${isCollapsed ? 'Expand' : 'Collapse'} ${name}`}
              tooltip={isCollapsed ? 'Expand' : 'Collapse'}
              className={styles.tool}
              onPress={() => setCollapsed(node.id, !isCollapsed)}
            />
          </span>
        )}
        {note && (
          <span className={styles.note}>
            <TriangleAlert size={13} aria-hidden /> {note}
          </span>
        )}
        {marks && (
          <div id={marksId} className={styles.marks}>
            {marks.map(({ kind, text }) => (
              <p key={text} data-kind={kind}>
                <WithCode message={text} />
              </p>
            ))}
          </div>
        )}
      </div>
      {silence ? !isRoot && <span className={styles.silence}>{silence}</span> : <Count id={node.id} />}
      <RowMenu node={node} name={name} isChild={isChild} />
    </>
  );
});
