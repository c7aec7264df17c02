import { type InputHTMLAttributes, type ReactElement, useRef } from 'react';
import { parseDuration } from '../../language/durations';
import { parseMoment, wallClockOf } from '../../language/moments';
import { isNameKind } from '../../language/names';
import { argumentProblem } from '../../language/spelling';
import type { ArgumentKind } from '../../language/vocabulary/word';
import { isoTime, MINUTE_MS, parseTime } from '../../model/days';
import type { WordNode } from '../../model/filter';
import { useFocusRequest } from './builder-store';
import styles from './controls.module.css';
import { NamePicker } from './NamePicker';
import { Picker } from './Picker';
import { reworded } from './terms';

interface FieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  readonly label: string;
  readonly value: string;
  readonly nodeId?: string;
  readonly onChange: (value: string) => void;
}

/** An input that grows with its text. */
function Field({ label, nodeId, onChange, ...input }: FieldProps): ReactElement {
  const ref = useRef<HTMLInputElement>(null);
  useFocusRequest(nodeId, 'value', () => {
    ref.current?.focus();
    ref.current?.select();
  });
  return (
    <input
      ref={ref}
      aria-label={label}
      className={styles.input}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      onChange={(event) => onChange(event.target.value)}
      {...input}
    />
  );
}

const UNITS = { m: 'minutes', h: 'hours', s: 'seconds' } as const;

/** `1h30m` has no one unit, so it shows as 90 minutes. */
function splitDuration(text: string): readonly [amount: string, unit: keyof typeof UNITS] {
  const [, amount, unit] = /^([^hms]*)([hms])$/.exec(text) ?? [];
  if (amount !== undefined && (unit === 'h' || unit === 'm' || unit === 's')) return [amount, unit];
  const milliseconds = parseDuration(text) ?? 0;
  return milliseconds % MINUTE_MS === 0
    ? [String(milliseconds / MINUTE_MS), 'm']
    : [String(milliseconds / 1000), 's'];
}

/** Inputs want `08:00` where the language allows `8:00`. */
const padHour = (text: string): string =>
  text.replace(/(?<=^|T)\d:\d\d/, (time) => isoTime(parseTime(time) ?? 0));

interface ArgumentProps {
  readonly node: WordNode;
  readonly kind: ArgumentKind;
  /** `inputId` is given for a keystroke. */
  readonly onChange: (node: WordNode, inputId?: string) => void;
}

/** The right control for what follows a word's prefix. */
export function Argument({ node, kind, onChange }: ArgumentProps): ReactElement {
  const { argument: value = '', flags = '', id } = node;
  const pick = (argument: string): void => onChange(reworded(node, { argument }));
  const type = (argument: string): void => onChange(reworded(node, { argument }), id);
  if (isNameKind(kind)) return <NamePicker node={node} kind={kind} onPick={pick} />;

  const isInvalid = value !== '' && argumentProblem(kind, value, flags) !== undefined;
  const field = { nodeId: id, value, onChange: type, 'aria-invalid': isInvalid };
  switch (kind) {
    case 'text':
    case 'quoted':
      return <Field {...field} label="Text" placeholder="some text" />;
    case 'integer':
    case 'number':
      return <Field {...field} label="Number" type="number" step={kind === 'number' ? 'any' : 1} />;
    case 'day':
      return <Field {...field} label="Date" type="date" max="9999-12-31" />;
    case 'time':
      return <Field {...field} label="Time" type="time" value={padHour(value)} />;
    case 'moment': {
      const moment = parseMoment(value);
      return (
        <Field
          {...field}
          label="Date and time"
          type="datetime-local"
          max="9999-12-31T23:59"
          step="any"
          value={value.endsWith('Z') && moment !== undefined ? wallClockOf(moment) : padHour(value)}
        />
      );
    }
    case 'regex':
      return (
        <span className={styles.regex}>
          /<Field {...field} label="Pattern" placeholder="^call|mail" />/
          <Field
            label="Flags"
            title="Flags: i ignores letter case"
            value={flags}
            onChange={(typed) => onChange(reworded(node, { flags: typed }), id)}
          />
        </span>
      );
    case 'duration': {
      const [amount, unit] = splitDuration(value);
      return (
        <>
          <Field
            {...field}
            label="Duration"
            type="number"
            min={0}
            step="any"
            value={amount}
            onChange={(typed) => type(typed + unit)}
          />
          <Picker
            label="Unit"
            text={UNITS[unit]}
            look="value"
            selectedKey={unit}
            options={() => Object.entries(UNITS).map(([key, label]) => ({ key, label, value: key }))}
            onPick={(picked) => pick(amount + picked)}
          />
        </>
      );
    }
  }
}
