import { CalendarDays } from 'lucide-react';
import { type ReactElement, useId, useRef, useState } from 'react';
import { classes, showToast } from '../kit';
import styles from './controls.module.css';
import type { Format, Scalar } from './formats';
import { useLeaving } from './use-leaving';
import { useToday } from './use-today';

interface TypedInputProps {
  readonly label: string;
  readonly format: Format;
  readonly value: Scalar | undefined;
  /** A draft also gives the value that it began from, since another may have arrived behind it. */
  readonly onChange: (value: Scalar | undefined, began?: { readonly value: Scalar | undefined }) => void;
  readonly placeholder?: string;
}

/** A day, time, duration or number. Half of one means something else, so it is stored when the typing ends. */
export function TypedInput({ label, format, value, onChange, placeholder }: TypedInputProps): ReactElement {
  const today = useToday();
  const [draft, setDraft] = useState<string>();
  const [began, setBegan] = useState({ value });
  const [isRefused, setRefused] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const hintId = useId();
  const shown = value === undefined ? '' : format.show(value, today);
  const typed = draft?.trim();
  const read = typed ? format.read(typed, today, value) : undefined;
  const isBad = Boolean(typed) && read === undefined;
  const reason = `“${typed}” is not ${format.wants}. Try ${format.examples}.`;

  function reset(): void {
    setDraft(undefined);
    setRefused(false);
  }
  function finish(): void {
    setRefused(isBad);
    if (isBad) return;
    // What is shown may be rounded, so the same text is no change.
    if (typed !== undefined && typed !== shown && read !== value) onChange(read, began);
    setDraft(undefined);
  }
  useLeaving(() => {
    if (isBad) showToast(`${label} is unchanged: ${reason}`);
    else finish();
  });

  const preview = read === undefined ? undefined : format.show(read, today);
  return (
    <div className={styles.typed}>
      <input
        aria-label={label}
        aria-invalid={isRefused}
        aria-describedby={hintId}
        autoComplete="off"
        spellCheck={false}
        className={styles.input}
        placeholder={placeholder ?? 'None'}
        value={draft ?? shown}
        data-shared-undo={draft === undefined || undefined}
        onFocus={(event) => event.target.select()}
        onChange={(event) => {
          if (draft === undefined) setBegan({ value });
          setDraft(event.target.value);
          setRefused(false);
        }}
        onBlur={finish}
        onKeyDown={(event) => {
          if (event.nativeEvent.isComposing || draft === undefined) return;
          if (event.key === 'Enter') finish();
          if (event.key !== 'Escape') return;
          event.stopPropagation();
          reset();
        }}
      />
      {format.picker && (
        <>
          {/* For the pointer only: from the keyboard, typing is quicker. */}
          <button
            type="button"
            tabIndex={-1}
            aria-label={`Calendar for ${label}`}
            className={styles.extra}
            onClick={() => picker.current?.showPicker()}
          >
            <CalendarDays size={14} aria-hidden />
          </button>
          <input
            ref={picker}
            type={format.picker[0]}
            className={styles.picker}
            value={value === undefined ? '' : format.picker[1](value)}
            onChange={(event) => {
              const picked = format.read(event.target.value, today);
              reset();
              if (picked !== undefined || event.target.value === '') onChange(picked);
            }}
          />
        </>
      )}
      <p
        id={hintId}
        role={isRefused ? 'alert' : undefined}
        className={classes(
          styles.hint,
          isRefused && styles.refused,
          (draft ?? shown) === (preview ?? shown) && shown !== '' && styles.needless,
        )}
      >
        {isRefused ? reason : (preview ?? `Such as ${format.examples}`)}
      </p>
    </div>
  );
}
