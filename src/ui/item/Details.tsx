import { CornerDownRight, Plus } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { PlacedItem } from '../../state/item-reading';
import { useWorkspace } from '../../state/workspace-store';
import { Button, classes } from '../kit';
import styles from './Details.module.css';
import { enterControl } from './enter-control';
import { PropertyChooser } from './PropertyChooser';
import { PropertyControl } from './PropertyControl';
import { idOfProperty, type Property, propertiesOf } from './properties';
import { isSet } from './property-values';
import { useEdits } from './use-edits';
import { useInherited } from './use-inherited';

/** Give it the item's id as its key. */
export function Details({ item }: { readonly item: PlacedItem }): ReactElement {
  const fields = useWorkspace((state) => state.directory.catalog.fields);
  // The title is edited in the panel's head.
  const properties = useMemo(() => propertiesOf({ fields }).filter(({ key }) => key !== 'title'), [fields]);
  const { read, write, refusal } = useEdits(item);
  const inherited = useInherited(item.inherited);
  // A row that was added or edited stays, even when it is cleared: the focus may be in it.
  const [kept, setKept] = useState<ReadonlySet<string>>(new Set());
  const [added, setAdded] = useState<Property>();
  const addedRow = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (added) enterControl(addedRow.current);
  }, [added]);

  const applies = ({ only = item.type }: Property): boolean => only === item.type;
  const isShown = (property: Property): boolean =>
    isSet(read(property)) ||
    Boolean(inherited[property.key]) ||
    kept.has(idOfProperty(property)) ||
    (applies(property) && property.common?.includes(item.type) === true);
  const keep = (property: Property): void => setKept((ids) => new Set(ids).add(idOfProperty(property)));

  function add(property: Property): void {
    keep(property);
    setAdded(property);
    if (property.control.kind === 'flag') void write(property, true);
  }

  const rowOf = (property: Property): ReactElement => (
    <div
      key={idOfProperty(property)}
      ref={property === added ? addedRow : undefined}
      className={classes(styles.row, property.topic === 'Text' && styles.block)}
    >
      <span aria-hidden title={`A filter reads it with ${property.word}`} className={styles.name}>
        {property.label}
      </span>
      <PropertyControl
        property={property}
        itemId={item.id}
        whenUnset={inherited[property.key] ? 'None of its own' : undefined}
        value={read(property)}
        onChange={(value, manner) => {
          keep(property);
          return write(property, value, manner);
        }}
      />
      {inherited[property.key] && (
        <p className={styles.inherited}>
          <CornerDownRight size={12} role="img" aria-label="inherited" />
          {inherited[property.key]}
        </p>
      )}
      {refusal?.id === idOfProperty(property) && (
        <p role="alert" className={styles.refusal}>
          {refusal.reason}
        </p>
      )}
    </div>
  );

  const shown = properties.filter(isShown);
  const inTopic = (name: string): Property[] => shown.filter(({ topic }) => topic === name);
  return (
    <div className={styles.details}>
      {shown.filter(({ topic }) => topic !== 'Text' && topic !== 'History').map(rowOf)}
      <PropertyChooser
        properties={properties.filter((property) => applies(property) && !shown.includes(property))}
        onPick={add}
      >
        <Button variant="link" className={styles.add}>
          <Plus size={14} aria-hidden />
          Add a property
        </Button>
      </PropertyChooser>
      {inTopic('Text').map(rowOf)}
      {inTopic('History').length > 0 && <div className={styles.history}>{inTopic('History').map(rowOf)}</div>}
    </div>
  );
}
