import { type ReactElement, useRef, useState } from 'react';
import { useReadOnly } from '../../state/sync-store';
import { selectWorkspace, useWorkspace } from '../../state/workspace-store';
import type { ImportPreview } from '../../worker/import-preview';
import { Button, Dialog, TextField } from '../kit';
import { Corrections, DateQuestion } from './Corrections';
import { FilePicker } from './FilePicker';
import { finishAsNew, finishByMerging } from './finish';
import { MergeOutlook } from './MergeOutlook';
import { Preview } from './Preview';
import { Problems } from './Problems';
import { Radios } from './Radios';
import styles from './transfer.module.css';
import { useReading } from './use-reading';

interface ImportDialogProps {
  readonly files?: readonly File[];
  readonly onChoose: (files: readonly File[]) => void;
  readonly onClose: () => void;
}

const NO_FILES: readonly File[] = [];
const STAGES = { comparing: 'Comparing…', storing: 'Storing…' };

export function ImportDialog({ files = NO_FILES, onChoose, onClose }: ImportDialogProps): ReactElement {
  const { reading, isReading, percent, choices, choose } = useReading(files);
  const [into, setInto] = useState<'new' | 'open'>('new');
  const [typed, setTyped] = useState<{ readonly files: readonly File[]; readonly name: string }>();
  const [failed, setFailed] = useState<{ readonly preview: ImportPreview; readonly message: string }>();
  const [stage, setStage] = useState<keyof typeof STAGES>();
  const finishing = useRef<AbortController>(undefined);
  const openName = useWorkspace((state) => selectWorkspace(state)?.name);
  const isReadOnly = useReadOnly();

  const preview = reading?.preview;
  const problem = isReading
    ? undefined
    : (reading?.problem ?? (failed?.preview === preview ? failed?.message : undefined));
  const name = typed?.files === files ? typed.name : (preview?.name ?? '');
  const guesses = reading?.guesses ?? {};
  const isFinishing = stage !== undefined;
  const isUnanswered = guesses.ambiguousDates !== undefined && !choices.dateOrder;

  function finish(read: ImportPreview): void {
    finishing.current = new AbortController();
    const control = { signal: finishing.current.signal, onStoring: () => setStage('storing') };
    setStage(into === 'new' ? 'storing' : 'comparing');
    (into === 'new' ? finishAsNew(name.trim() || read.name) : finishByMerging(read.name, control)).then(
      onClose,
      ({ message }: Error) => {
        setStage(undefined);
        setFailed({ preview: read, message });
      },
    );
  }
  const close = (): void => {
    if (stage === 'storing') return;
    finishing.current?.abort();
    onClose();
  };

  const footer = (
    <>
      {isReading && <progress aria-label="Reading" max={100} value={percent} className={styles.progress} />}
      {stage && <progress aria-label={STAGES[stage]} className={styles.progress} />}
      {isUnanswered && !isReading && <p className={styles.hint}>First say how the dates are written.</p>}
      <Button onPress={close} isDisabled={stage === 'storing'}>
        Cancel
      </Button>
      {preview && (
        <Button
          variant="primary"
          onPress={() => finish(preview)}
          isDisabled={isFinishing || isReading || isUnanswered}
        >
          Finish import
        </Button>
      )}
    </>
  );
  const status = stage ? STAGES[stage] : isReading ? 'Reading…' : (preview?.format ?? 'Choose another file');
  return (
    <Dialog title="Import" wide={files.length > 0} onClose={close} footer={footer}>
      <div className={styles.steps}>
        <FilePicker files={files} status={status} isDisabled={isFinishing} onChoose={onChoose} />
        {problem !== undefined && (
          <p role="alert" className={styles.problem}>
            {problem} Nothing was changed.
          </p>
        )}
        <fieldset disabled={isFinishing} className={styles.steps}>
          {reading && <DateQuestion guesses={guesses} choices={choices} onChange={choose} />}
          {preview && <Preview preview={preview} />}
          {preview && preview.problemCount > 0 && <Problems preview={preview} isStale={isReading} />}
          {preview && (
            <Radios
              label="Where it goes"
              value={into}
              options={[
                ['new', 'A new workspace'],
                ...(isReadOnly ? [] : [['open', `Merge into “${openName}”`] as const]),
              ]}
              onChange={setInto}
            >
              {into === 'new' ? (
                <TextField
                  label="Workspace name"
                  value={name}
                  onChange={(text) => setTyped({ files, name: text })}
                />
              ) : (
                <MergeOutlook isStale={isReading} />
              )}
              {isReadOnly && (
                <p className={styles.aside}>“{openName}” follows Marvin, so nothing can be merged into it.</p>
              )}
            </Radios>
          )}
          {reading && <Corrections guesses={guesses} choices={choices} onChange={choose} />}
          <p className={styles.aside}>Files are read in this browser and sent nowhere.</p>
        </fieldset>
      </div>
    </Dialog>
  );
}
