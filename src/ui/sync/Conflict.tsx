import type { ReactElement, ReactNode } from 'react';
import type { Catalog } from '../../model/catalog';
import { useWorkspace } from '../../state/workspace-store';
import type { Overruled } from '../../storage/overruled';
import { type Property, propertiesOf, type Value } from '../item/properties';
import { ValueText } from '../item/ValueText';
import { Button, LabelChip } from '../kit';
import { fieldName, subjectOf, valueText } from './conflict-words';
import styles from './conflicts.module.css';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function propertyOf({ kind, field, member }: Overruled, catalog: Catalog): Property | undefined {
  if (kind !== 'item') return undefined;
  return propertiesOf(catalog).find(
    ({ key, field: custom }) => key === field && (!custom || custom.id === member),
  );
}

function Values({ lost }: { readonly lost: Overruled }): ReactElement {
  const directory = useWorkspace((state) => state.directory);
  const property = propertyOf(lost, directory.catalog);
  function shown(value: unknown): ReactNode {
    if (lost.kind === 'labels' && lost.field === 'color' && typeof value === 'string')
      return <LabelChip title={value} color={value} />;
    if (!property) return valueText(lost, value, directory);
    if (property.field || lost.member === undefined)
      return <ValueText property={property} value={value as Value} />;
    return (
      <>
        {value ? 'With' : 'Without'} <ValueText property={property} value={[lost.member]} />
      </>
    );
  }
  return (
    <>
      <p className={styles.field}>{property?.label ?? fieldName(lost)}</p>
      <dl className={styles.values}>
        <dt>{lost.isGone ? 'Last' : 'Now'}</dt>
        <dd>{shown(lost.current)}</dd>
        <dt>Overruled</dt>
        <dd className={styles.lost}>{shown(lost.value)}</dd>
      </dl>
    </>
  );
}

interface ConflictProps {
  readonly lost: Overruled;
  onRestore(): void;
  onDismiss(): void;
}

export function Conflict({ lost, onRestore, onDismiss }: ConflictProps): ReactElement {
  return (
    <li className={styles.conflict}>
      <h4>{subjectOf(lost)}</h4>
      {lost.isDeletion ? (
        <p className={styles.field}>Deleted on one device while another edited it, so it was kept.</p>
      ) : (
        <Values lost={lost} />
      )}
      {lost.isGone && <p className={styles.field}>It has been deleted since.</p>}
      <div className={styles.foot}>
        <span>{WHEN.format(lost.at)}</span>
        {!lost.isGone && <Button onPress={onRestore}>{lost.isDeletion ? 'Delete again' : 'Restore'}</Button>}
        <Button variant="quiet" onPress={onDismiss}>
          Dismiss
        </Button>
      </div>
    </li>
  );
}
