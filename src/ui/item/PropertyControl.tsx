import type { ReactElement } from 'react';
import type { ChecklistEntry, Comment } from '../../model/item';
import { Checklist } from './Checklist';
import { Comments } from './Comments';
import styles from './controls.module.css';
import type { Scalar } from './formats';
import { GrowingText } from './GrowingText';
import { PickedValue } from './PickedValue';
import type { Property, Value } from './properties';
import { TypedInput } from './TypedInput';
import type { Manner } from './write-property';

export interface ControlProps<Held extends Value = Value> {
  readonly property: Property;
  readonly value: Held;
  readonly onChange: (value: Value, manner?: Manner) => unknown;
  /** The item being edited, which its own pickers leave out. */
  readonly itemId?: string;
  /** For where an open list would cover the button that comes next. */
  readonly closesOnPick?: boolean;
  /** Shown in place of "None". */
  readonly whenUnset?: string;
}

/** The control for a property's type. It stores nothing itself. */
export function PropertyControl(props: ControlProps): ReactElement {
  const { property, value, onChange } = props;
  const { control, label } = property;
  switch (control.kind) {
    case 'text':
      return (
        <GrowingText
          label={label}
          placeholder={property.key === 'note' ? 'Write a note…' : 'None'}
          value={String(value ?? '')}
          data-shared-undo
          onChange={(text) => onChange(text, { isTyping: true })}
        />
      );
    case 'flag':
      return (
        <label className={styles.flag}>
          <input
            type="checkbox"
            aria-label={label}
            checked={value === true}
            data-shared-undo
            onChange={(event) => onChange(event.target.checked)}
          />
        </label>
      );
    case 'typed':
      return (
        <TypedInput
          label={label}
          format={control.format}
          placeholder={props.whenUnset}
          value={value as Scalar | undefined}
          onChange={(typed, began) => onChange(typed, { began })}
        />
      );
    case 'one':
    case 'several':
      return <PickedValue {...props} source={control.source} several={control.kind === 'several'} />;
    case 'checklist':
      return <Checklist {...props} value={(value ?? []) as readonly ChecklistEntry[]} />;
    case 'comments':
      return <Comments {...props} value={(value ?? []) as readonly Comment[]} />;
  }
}
