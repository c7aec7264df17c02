import { type ReactElement, useEffect, useRef, useState } from 'react';
import { ID_LISTS } from '../../model/edit-request';
import { changeItems, type Target } from '../../state/items';
import { counted } from '../counted';
import type { Closable } from '../guide/on-demand';
import { Button, Dialog } from '../kit';
import { type Outcome, report } from './actions';
import styles from './BulkActions.module.css';
import { enterControl } from './enter-control';
import { PropertyControl } from './PropertyControl';
import type { Property, Value } from './properties';
import { isSet } from './property-values';
import { writeProperty } from './write-property';

interface BulkDialogProps extends Closable {
  readonly property: Property;
  readonly target: Target;
  readonly count: number;
  readonly onDone: () => void;
}

/** Gives many items one value of a property, or takes it from them. */
export function BulkDialog({ property, target, count, onClose, onDone }: BulkDialogProps): ReactElement {
  const { key, label, control, required } = property;
  const isFlag = control.kind === 'flag';
  const isList = ID_LISTS.some((list) => list === key);
  const [value, setValue] = useState<Value>(isFlag || undefined);
  const [refusal, setRefusal] = useState<string>();
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => enterControl(body.current), []);

  async function run(edit: () => Outcome): Promise<void> {
    const says = (changed: number): string => `${label} changed on ${counted(changed, 'item')}.`;
    if (await report(edit, says, setRefusal)) onDone();
  }
  const withValue = (edit: () => Outcome) => (): void => {
    if (body.current?.querySelector('[aria-invalid="true"]')) return;
    if (isSet(value)) void run(edit);
    else setRefusal('Give a value first.');
  };
  const set = withValue(() => writeProperty(target, property, value));
  const changeList = (how: 'add' | 'remove'): (() => void) =>
    withValue(() => changeItems(target, { [how]: { [key]: value } }, `changing ${label}`));

  const footer = (
    <>
      {!required && (
        <Button
          className={styles.clear}
          onPress={() => run(() => writeProperty(target, property, undefined))}
        >
          {isFlag ? 'Turn off' : 'Clear'}
        </Button>
      )}
      <Button variant={isList ? 'outline' : 'primary'} onPress={set}>
        {isFlag ? 'Turn on' : isList ? 'Replace' : 'Set'}
      </Button>
      {isList && (
        <>
          <Button onPress={changeList('remove')}>Remove</Button>
          <Button variant="primary" onPress={changeList('add')}>
            Add
          </Button>
        </>
      )}
    </>
  );
  return (
    <Dialog title={`${label} of ${counted(count, 'item')}`} onClose={onClose} footer={footer}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: Enter in the box inside, which has read its text by then */}
      <div
        ref={body}
        className={styles.editor}
        onKeyUp={({ key }) => key === 'Enter' && control.kind === 'typed' && isSet(value) && set()}
      >
        {isFlag ? (
          <p>Turn “{label}” on or off for all of them.</p>
        ) : (
          <PropertyControl
            property={property}
            value={value}
            closesOnPick
            onChange={(next) => {
              setValue(next);
              setRefusal(undefined);
            }}
          />
        )}
        {refusal && (
          <p role="alert" className={styles.refusal}>
            {refusal}
          </p>
        )}
      </div>
    </Dialog>
  );
}
