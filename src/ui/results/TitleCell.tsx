import {
  Archive,
  Check,
  ChevronDown,
  ChevronRight,
  CornerDownRight,
  Flag,
  Folder,
  FolderOpen,
  Inbox,
  type LucideIcon,
  Package,
  User,
} from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import type { Branch, Highlight, ItemRow } from '../../engine/query';
import { useReadOnly } from '../../state/sync-store';
import { counted } from '../counted';
import { classes } from '../kit';
import styles from './cells.module.css';
import { Marked } from './Marked';
import { toggleDone, toggleFold } from './row-actions';

const ICONS: Readonly<Record<string, LucideIcon>> = {
  project: Flag,
  category: Folder,
  contact: User,
  package: Package,
  folder: FolderOpen,
};
/** Deeper levels would push the title out of its column. */
const MOST_INDENTS = 12;

function Kind({ row }: { readonly row: ItemRow }): ReactElement {
  const isReadOnly = useReadOnly();
  if (row.type === 'task') {
    return (
      <span className={styles.round}>
        <input
          type="checkbox"
          aria-label="Complete"
          tabIndex={-1}
          checked={row.done}
          disabled={isReadOnly}
          onChange={() => toggleDone(row)}
        />
        <Check size={10} strokeWidth={3.5} aria-hidden />
      </span>
    );
  }
  const kind = row.itemKind ?? row.type;
  const Icon = (row.done ? Check : (ICONS[kind] ?? ICONS[row.type])) as LucideIcon;
  return (
    <Icon
      size={14}
      role="img"
      aria-label={row.done ? `done ${kind}` : kind}
      className={classes(styles.type, row.done && styles.check)}
    />
  );
}

function Twisty({ row, branch }: { readonly row: ItemRow; readonly branch: Branch }): ReactElement {
  const indent = { '--level': Math.min(branch.level - 1, MOST_INDENTS) } as CSSProperties;
  if (branch.expanded === undefined) return <span className={styles.twisty} style={indent} />;
  const Icon = branch.expanded ? ChevronDown : ChevronRight;
  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={branch.expanded ? 'Collapse' : 'Expand'}
      className={styles.twisty}
      style={indent}
      onClick={() => toggleFold(row)}
    >
      <Icon size={14} aria-hidden />
    </button>
  );
}

function Tag({
  icon: Icon,
  children,
}: {
  readonly icon?: LucideIcon;
  readonly children: string;
}): ReactElement {
  return (
    <span title={children} className={styles.tag}>
      {Icon && <Icon size={11} aria-hidden />} <span className={styles.text}>{children}</span>
    </span>
  );
}

function BranchTags({ branch }: { readonly branch: Branch }): ReactElement {
  const { isPlaced, parentTitle, packageTitle, inInbox, expanded, matchesBelow } = branch;
  if (isPlaced)
    return (
      <Tag icon={CornerDownRight}>{`from ${parentTitle ?? (inInbox ? 'the Inbox' : 'the top level')}`}</Tag>
    );
  return (
    <>
      {inInbox && <Tag icon={Inbox}>Inbox</Tag>}
      {packageTitle !== undefined && <Tag icon={Package}>{`in ${packageTitle}`}</Tag>}
      {!expanded && matchesBelow > 0 && <Tag>{counted(matchesBelow, 'match', 'matches')}</Tag>}
    </>
  );
}

interface TitleCellProps {
  readonly row: ItemRow;
  readonly highlight?: Highlight;
  /** A match in a text that has no column. */
  readonly snippet?: Highlight;
}

export function TitleCell({ row, highlight, snippet }: TitleCellProps): ReactElement {
  const { title, done, archived, branch } = row;
  return (
    <>
      {branch && <Twisty row={row} branch={branch} />}
      <Kind row={row} />
      <span className={classes(styles.lines, snippet && styles.twoLines)}>
        <span title={title} className={classes(styles.text, done && styles.done, !title && styles.quiet)}>
          {highlight ? <Marked highlight={highlight} /> : title || 'Untitled'}
        </span>
        {snippet && (
          <span title={snippet.text} className={classes(styles.text, styles.snippet)}>
            {' '}
            <Marked highlight={snippet} />
          </span>
        )}
      </span>
      {branch?.isContext && <span role="img" aria-label="(context, not a match)" />}
      {archived && <Archive size={12} role="img" aria-label="archived" className={styles.quiet} />}
      {branch && <BranchTags branch={branch} />}
    </>
  );
}
