import { Star } from 'lucide-react';
import { type ReactElement, useCallback } from 'react';
import { Button } from 'react-aria-components';
import { newId } from '../../model/ids';
import { putCatalogEntry } from '../../state/catalog';
import { LabelChip } from '../kit';
import { asOneStep } from './actions';
import { Chooser } from './Chooser';
import styles from './controls.module.css';
import type { Scalar } from './formats';
import type { ControlProps } from './PropertyControl';
import type { Source, Value } from './properties';
import type { Options } from './SearchList';
import { findIn, optionOf, type Picked } from './sources';
import { useNames } from './use-names';

const STAR_COLORS = ['var(--star-yellow)', 'var(--star-orange)', 'var(--star-red)'];
const CLEAR = { key: 'none', label: 'None', value: {} };

interface PickedValueProps extends ControlProps {
  readonly source: Source;
  readonly several: boolean;
}

/** One thing or several, picked from a list: labels, people, a place, a priority. */
export function PickedValue(props: PickedValueProps): ReactElement {
  const { property, source, several, value, itemId, closesOnPick, whenUnset = 'None', onChange } = props;
  const values = [value ?? []].flat() as Scalar[];
  const names = useNames(source, values);
  const chosen = JSON.stringify(values.map((one, index) => optionOf(one, names[index]?.title ?? '')));
  const clears = !several && !property.required && values.length > 0;

  const find = useCallback(
    async (search: string): Promise<Options<Picked>> => {
      const found = (await findIn(source, search)).filter(({ value }) => !itemId || value.value !== itemId);
      if (search !== '') return found;
      // What is chosen must be in the list, or it could not be taken off.
      const unlisted = (JSON.parse(chosen) as Options<Picked>).filter(
        ({ key }) => several && !found.some((option) => option.key === key),
      );
      return [...(clears ? [CLEAR] : []), ...unlisted, ...found];
    },
    [source, itemId, chosen, clears, several],
  );

  function take(picked: Scalar | undefined): Promise<unknown> {
    if (!several || picked === undefined) return Promise.resolve(onChange(picked));
    const others = values.filter((other) => other !== picked);
    return Promise.resolve(onChange((others.length < values.length ? others : [...values, picked]) as Value));
  }
  function pick({ value: picked, creates }: Picked): void {
    if (creates === undefined || source.from !== 'catalog') return void take(picked);
    const entry = { id: newId(), title: creates };
    void asOneStep(() => Promise.all([putCatalogEntry(source.collection, entry), take(entry.id)]));
  }

  const text = names.map(({ title }) => title).join(', ');
  const star = property.key === 'priority' ? STAR_COLORS[Number(value) - 1] : undefined;
  return (
    <Chooser
      label={property.label}
      placeholder={source.from === 'catalog' || source.from === 'statuses' ? 'Search or create…' : undefined}
      find={find}
      chosenKeys={values.map((one) => optionOf(one, '').key)}
      staysOpen={several && !closesOnPick}
      onPick={pick}
    >
      <Button aria-label={`${property.label}: ${text || whenUnset}`} className={styles.value}>
        {star && <Star size={13} aria-hidden color={star} fill={star} />}
        {names.length === 0 && <span className={styles.none}>{whenUnset}</span>}
        {several
          ? names.map(({ title, color }, index) => (
              <LabelChip key={values[index]} title={title} color={color} />
            ))
          : text}
      </Button>
    </Chooser>
  );
}
