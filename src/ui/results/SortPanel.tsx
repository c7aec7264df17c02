import type { ReactElement } from 'react';
import { MOST_SORT_KEYS, type SortKey } from '../../model/saved-list';
import { setOptions } from '../../state/lists';
import { useWorkspace } from '../../state/workspace-store';
import { Button } from '../kit';
import { FieldList } from './FieldList';
import styles from './panels.module.css';

const sortBy = (sort: SortKey[]): void => setOptions({ sort }, 'sorting');

function RowCount({
  option,
  label,
}: {
  readonly option: 'limit' | 'offset';
  readonly label: string;
}): ReactElement {
  const count = useWorkspace(({ options }) => options[option]);
  const change = (typed: string): void => {
    if (/^\d*$/.test(typed))
      setOptions({ [option]: Number(typed) || undefined }, `changing the ${option}`, true);
  };
  return (
    <label className={styles.labelled}>
      {label}
      <input
        inputMode="numeric"
        autoComplete="off"
        placeholder="None"
        maxLength={7}
        className={styles.number}
        value={count ?? ''}
        onChange={({ target }) => change(target.value)}
      />
    </label>
  );
}

export function SortPanel(): ReactElement {
  const { sort, limitPerGroup = false, groupBy, tree } = useWorkspace((state) => state.options);
  const reverse = (key: SortKey): void =>
    sortBy(sort.map((other) => (other === key ? { ...key, descending: !key.descending } : other)));
  return (
    <>
      <h2 className={styles.heading}>Sort by</h2>
      {sort.length === 0 && <p className={styles.quiet}>With no key, rows follow the manual order.</p>}
      <FieldList<SortKey>
        name="Sort keys"
        entries={sort}
        onChange={sortBy}
        adding="Add sort key"
        newEntry={({ name, unit }) => ({ field: name, descending: unit === 'priority' })}
        most={MOST_SORT_KEYS}
      >
        {(key, label) => {
          const order = key.descending ? 'Descending' : 'Ascending';
          return (
            <Button aria-label={`${label}: ${order}`} onPress={() => reverse(key)}>
              {order}
            </Button>
          );
        }}
      </FieldList>
      <div className={styles.foot}>
        <RowCount option="limit" label="Limit" />
        <RowCount option="offset" label="Skip" />
        <label className={styles.labelled}>
          <input
            type="checkbox"
            checked={limitPerGroup}
            disabled={groupBy === undefined || tree !== undefined}
            onChange={({ target }) =>
              setOptions({ limitPerGroup: target.checked || undefined }, 'changing the limit')
            }
          />
          In each group
        </label>
      </div>
    </>
  );
}
