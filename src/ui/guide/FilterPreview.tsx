import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { ItemRow } from '../../engine/query';
import { analyse } from '../../language/check';
import { sentence } from '../../language/describe';
import { isLive } from '../../language/meaning';
import type { Group } from '../../model/filter';
import type { ListOptions } from '../../model/saved-list';
import { askForPreview, type Preview } from '../../state/preview';
import { selectWorkspace, useWorkspace } from '../../state/workspace-store';
import { counted } from '../counted';
import { useOutlook } from '../editors/use-outlook';
import { WithCode } from '../kit';
import styles from './FilterPreview.module.css';
import shared from './guide.module.css';

interface Previewed {
  readonly filter: Group;
  readonly options: ListOptions;
}

const MOST_PROBLEMS = 5;

function Match({ row: { title, cells } }: { readonly row: ItemRow }): ReactElement {
  const { path } = cells;
  return (
    <li>
      <span>{title || 'Untitled'}</span>
      <span className={styles.place}>{Array.isArray(path) && path.at(-1)}</span>
    </li>
  );
}

export function Matches({ filter, options }: Previewed): ReactElement {
  const workspace = useWorkspace(selectWorkspace);
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => askForPreview(filter, options, setPreview), [filter, options]);
  if (preview?.kind === 'error') {
    return (
      <p role="alert" className={shared.error}>
        <WithCode message={preview.message} />
      </p>
    );
  }
  const rows = preview?.page.edges.map(({ node }) => node).filter((row) => row.kind === 'item') ?? [];
  const more = (preview?.summary.totalCount ?? 0) - rows.length;
  return (
    <div className={styles.matches}>
      <p aria-live="polite">
        {preview ? <strong>{counted(preview.summary.totalCount, 'match', 'matches')}</strong> : 'Looking'} in{' '}
        {workspace?.name}
      </p>
      {rows.length > 0 && (
        <ul aria-label="First matches">
          {rows.map((row) => (
            <Match key={row.id} row={row} />
          ))}
        </ul>
      )}
      {more > 0 && <p className={shared.quiet}>and {more.toLocaleString('en')} more</p>}
    </div>
  );
}

export function PreviewSentence({
  filter,
  options,
  lead,
}: Previewed & { readonly lead?: string }): ReactElement {
  const outlook = useOutlook();
  const pieces = useMemo(() => sentence(filter, options, outlook), [filter, options, outlook]);
  return (
    <p className={styles.sentence}>
      {lead}
      {pieces.map((piece, index) => (piece.strong ? <strong key={index}>{piece.text}</strong> : piece.text))}
    </p>
  );
}

/** What a filter that belongs to no list says, and what it would find in the open workspace. */
export function FilterPreview({
  text,
  filter,
  options,
}: Previewed & { readonly text: string }): ReactElement {
  const { directory, workspaceId } = useWorkspace();
  const { diagnostics } = useMemo(() => analyse(text, directory, options), [text, directory, options]);
  const problems = [...new Map(diagnostics.map((problem) => [problem.message, problem])).values()];
  const hasError = problems.some(({ severity }) => severity === 'error');
  return (
    <div className={shared.stack}>
      {problems.slice(0, MOST_PROBLEMS).map(({ message, severity }) => (
        <p key={message} className={shared[severity]}>
          <WithCode message={message} />
        </p>
      ))}
      {problems.length > MOST_PROBLEMS && (
        <p className={shared.quiet}>The editor will mark the other problems.</p>
      )}
      {(!hasError || isLive(filter)) && (
        <>
          <PreviewSentence lead={hasError ? 'As it last ran: ' : ''} filter={filter} options={options} />
          <Matches key={workspaceId} filter={filter} options={options} />
        </>
      )}
    </div>
  );
}
