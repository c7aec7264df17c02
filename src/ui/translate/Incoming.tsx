import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import type { DialectError } from '../../dialects/dialect';
import { DIALECTS } from '../../dialects/dialects';
import type { Read } from '../../dialects/read-filter';
import { DEFAULT_OPTIONS } from '../../model/saved-list';
import { useWorkspace } from '../../state/workspace-store';
import { Matches, PreviewSentence } from '../guide/FilterPreview';
import { FilterText } from '../guide/FilterText';
import shared from '../guide/guide.module.css';
import { Button, classes, WithCode } from '../kit';
import { Select } from '../manage/controls';
import styles from './Incoming.module.css';
import { NoteGroups } from './NoteGroups';
import parts from './parts.module.css';
import { describeOptions, excerptAt, type Reading } from './reading';
import { useTranslating } from './translate-store';

/** Enough to judge a filter by, and leave its matches within reach. */
const LONGEST_SHOWN = 1000;

function Result({ read }: { readonly read: Read }): ReactElement {
  const { text, filter, notes } = read;
  const options = useMemo(() => ({ ...DEFAULT_OPTIONS, ...read.options }), [read]);
  const catalog = useWorkspace((state) => state.directory.catalog);
  const set = describeOptions(options, catalog);
  return (
    <>
      <div className={styles.sentence}>
        <PreviewSentence filter={filter} options={options} />
      </div>
      {text.trim() !== '' && (
        <p className={parts.code}>
          <FilterText text={text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text} />
        </p>
      )}
      {set.length > 0 && (
        <ul aria-label="Options that it sets" className={styles.options}>
          {set.map((option) => (
            <li key={option}>{option}</li>
          ))}
        </ul>
      )}
      <NoteGroups notes={notes} />
      <Matches filter={filter} options={options} />
    </>
  );
}

interface FaultProps {
  readonly reading: Reading;
  readonly error: DialectError;
  readonly select: (from: number, to: number) => void;
}

function Fault({ reading: { source, dialect, recognised }, error, select }: FaultProps): ReactElement {
  const { at, message } = error;
  const place = at === undefined ? undefined : { at, ...excerptAt(source, at) };
  const switchDialect = (): void => {
    useTranslating.setState({ from: undefined });
    select(0, 0);
  };
  return (
    <div className={classes(shared.error, styles.fault)}>
      <p role="alert">
        {dialect && <strong>This cannot be read as {dialect.title}. </strong>}
        <WithCode message={message} />
      </p>
      {place && (
        <>
          <code className={styles.excerpt}>
            {place.before}
            <mark>{place.fault || ' '}</mark>
            {place.after}
          </code>
          <Button onPress={() => select(place.at, place.at + place.fault.length)}>
            Go to line {place.line}, column {place.column}
          </Button>
        </>
      )}
      {recognised && recognised !== dialect && (
        <Button onPress={switchDialect}>Read it as {recognised.title}</Button>
      )}
    </div>
  );
}

interface IncomingProps {
  readonly reading: Reading;
  /** False when the user is moving between the tabs. */
  readonly takesFocus: boolean;
}

export function Incoming({ reading, takesFocus }: IncomingProps): ReactElement {
  const source = useTranslating((state) => state.source);
  const from = useTranslating((state) => state.from);
  const box = useRef<HTMLTextAreaElement>(null);
  const { dialect, recognised, read, error } = reading;
  useEffect(() => {
    if (!takesFocus) return;
    box.current?.focus();
    box.current?.select();
  }, [takesFocus]);
  const select = (start: number, end: number): void => {
    // A browser scrolls to the caret as the box takes the focus, but not to a selection.
    box.current?.setSelectionRange(start, start);
    box.current?.focus();
    box.current?.setSelectionRange(start, end);
  };
  return (
    <div className={styles.columns}>
      <div className={styles.source}>
        <textarea
          ref={box}
          aria-label="Filter to translate"
          aria-invalid={error !== undefined}
          placeholder="Paste a filter from another tool"
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          className={classes(parts.code, styles.box)}
          value={source}
          onChange={({ target }) => useTranslating.setState({ source: target.value })}
        />
        <Select
          label="Dialect"
          value={from ?? ''}
          options={[
            ['', recognised ? `${recognised.title} (recognised)` : 'Recognise it for me'],
            ...DIALECTS.map(({ name, title }) => [name, title] as const),
          ]}
          onChange={(name) => useTranslating.setState({ from: name || undefined })}
        />
        {dialect && (
          <p className={classes(shared.prose, styles.hint)}>
            <WithCode message={dialect.takes} />
          </p>
        )}
        <fieldset className={styles.examples}>
          <legend className={styles.hint}>Try an example</legend>
          {DIALECTS.map(({ name, title, example }) => (
            <Button key={name} onPress={() => useTranslating.setState({ source: example, from: undefined })}>
              {title}
            </Button>
          ))}
        </fieldset>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: nothing else here lets a keyboard scroll the preview. */}
      <section aria-label="Preview" tabIndex={0} className={classes(shared.stack, styles.preview)}>
        {read && <Result read={read} />}
        {error && <Fault reading={reading} error={error} select={select} />}
        {!read && !error && (
          <p className={styles.empty}>
            What the filter says, and what it finds, shows here. Nothing changes until you choose to keep it.
          </p>
        )}
      </section>
    </div>
  );
}
