import { CornerDownRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PlacedItem } from '../../state/item-reading';
import { useWorkspace } from '../../state/workspace-store';
import { classes } from '../kit';
import styles from './Details.module.css';
import { idOfProperty, propertiesOf } from './properties';
import { isSet, readProperty } from './property-values';
import { useInherited } from './use-inherited';
import { ValueText } from './ValueText';

/** What an item has, for a workspace in which it cannot be edited. */
export function ReadOnlyDetails({ item }: { readonly item: PlacedItem }): ReactElement {
  const fields = useWorkspace((state) => state.directory.catalog.fields);
  const inherited = useInherited(item.inherited);
  const shown = propertiesOf({ fields }).filter(
    (property) =>
      property.key !== 'title' && (isSet(readProperty(item, property)) || inherited[property.key]),
  );
  return (
    <dl className={styles.details}>
      {shown.map((property) => (
        <div
          key={idOfProperty(property)}
          className={classes(styles.row, property.topic === 'Text' && styles.block)}
        >
          <dt title={`A filter reads it with ${property.word}`} className={styles.name}>
            {property.label}
          </dt>
          <dd className={styles.fixed}>
            <ValueText property={property} value={readProperty(item, property)} />
          </dd>
          {inherited[property.key] && (
            <dd className={styles.inherited}>
              <CornerDownRight size={12} role="img" aria-label="inherited" />
              {inherited[property.key]}
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}
