import { History, SearchX, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import { showDuration } from '../../language/display';
import { useFilter } from '../../state/filter-store';
import { useResults } from '../../state/results-store';
import { clearPicked } from '../../state/selection';
import { useReadOnly, useSync } from '../../state/sync-store';
import { selectWorkspace, useWorkspace } from '../../state/workspace-store';
import { NearMisses } from '../explain/NearMisses';
import { WhyEmpty } from '../explain/WhyEmpty';
import { BulkBar } from '../item/BulkBar';
import { QuickAdd } from '../item/QuickAdd';
import { SidePanel } from '../item/SidePanel';
import { Button, classes, WithCode } from '../kit';
import { ReadOnlyNote } from '../sync/ReadOnlyNote';
import { Dragging } from './Dragging';
import { useGrid } from './grid-store';
import styles from './Results.module.css';
import { ResultsTable } from './ResultsTable';
import { ViewOptions } from './ViewOptions';

function ResultCount(): ReactElement {
  const summary = useResults((results) => results.summary);
  const failed = useResults((results) => results.error !== undefined);
  const areFirst = useWorkspace(
    ({ options: { offset, limitPerGroup, groupBy, tree } }) =>
      !offset && !(limitPerGroup && groupBy && !tree),
  );
  return (
    <p role="status" aria-label="Result count" className={styles.count}>
      {summary && (
        <>
          <strong>{summary.totalCount}</strong> of {summary.scopeCount}
          {summary.estimateMs > 0 && ` · ${showDuration(summary.estimateMs)}`}
          {summary.shownCount < summary.totalCount &&
            ` · ${areFirst ? 'first ' : ''}${summary.shownCount} shown`}
        </>
      )}
      {failed && 'No answer'}
    </p>
  );
}

/** Stands in for the rows when there are none. */
function NoRows(): ReactElement | null {
  const error = useResults((results) => results.error);
  const summary = useResults((results) => results.summary);
  const hasItems = useWorkspace((state) => selectWorkspace(state)?.itemCount !== 0);
  const completed = useWorkspace((state) => state.options.completed);
  const searches = useWorkspace((state) => Boolean(state.options.search?.trim()));
  const whenEmpty = useSync(({ link }) => link && 'Items show here as they arrive from the server.');
  if (error !== undefined) {
    return (
      <div role="alert" className={classes(styles.noRows, styles.failed)}>
        <TriangleAlert size={22} aria-hidden />
        <strong>This filter cannot be answered</strong>
        <p>
          <WithCode message={error} />
        </p>
      </div>
    );
  }
  if (summary?.rowCount !== 0) return null;
  if (summary.totalCount > 0 && summary.shownCount === 0)
    return <p className={styles.noRows}>The list skips all of its matches. Change that under Sort.</p>;
  if (summary.totalCount > 0)
    return <p className={styles.noRows}>The tree shows only containers, and none holds these matches.</p>;
  const scope = { hide: 'open ', include: '', only: 'done ' }[completed];
  return (
    <div className={styles.noRows}>
      <SearchX size={22} aria-hidden />
      <strong>{hasItems ? 'Nothing matches' : 'This workspace has no items'}</strong>
      <p>
        {hasItems
          ? `No ${scope}item passes this filter${searches ? ' and the search' : ''}.`
          : (whenEmpty ?? 'Add a task above, or drop a backup on this page to bring yours in.')}
      </p>
      {hasItems && <WhyEmpty />}
    </div>
  );
}

/** For fingers, which have no Ctrl or Shift. */
function PickSwitch(): ReactElement {
  const picking = useGrid((grid) => grid.picking);
  const toggle = (): void => {
    useGrid.setState({ picking: !picking });
    if (picking) clearPicked();
  };
  return (
    <Button
      aria-pressed={picking}
      className={classes(styles.forTouch, picking && styles.set)}
      onPress={toggle}
    >
      Pick
    </Button>
  );
}

function Announcer(): ReactElement {
  const announcement = useGrid((grid) => grid.announcement);
  return (
    <VisuallyHidden aria-live="assertive" aria-atomic>
      {announcement}
    </VisuallyHidden>
  );
}

function Rows(): ReactElement {
  const behind = useFilter((state) => state.behind);
  const busy = useResults((results) => results.busy);
  return (
    <div className={classes(styles.rows, behind && styles.behind, busy && styles.busy)}>
      <Dragging>
        <ResultsTable />
      </Dragging>
      <NoRows />
    </div>
  );
}

export function Results(): ReactElement {
  const isReadOnly = useReadOnly();
  const behind = useFilter((state) => state.behind);
  return (
    <div className={styles.results}>
      <div className={styles.table}>
        <div className={styles.toolbar}>
          <div className={styles.summary}>
            <ResultCount />
            <NearMisses />
          </div>
          <ViewOptions />
        </div>
        <div className={styles.tools}>
          {isReadOnly ? <ReadOnlyNote what="Items" /> : <QuickAdd />}
          {behind && (
            <p className={styles.note}>
              <History size={13} aria-hidden />
              The text is unfinished: these rows are from the last complete filter
            </p>
          )}
          {!isReadOnly && <PickSwitch />}
          {!isReadOnly && <BulkBar />}
        </div>
        <Rows />
        <Announcer />
      </div>
      <SidePanel />
    </div>
  );
}
