import {
  Archive,
  ArchiveRestore,
  Circle,
  CircleCheck,
  CornerDownRight,
  Ellipsis,
  Trash2,
  X,
} from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { type PlacedItem, useRevivable } from '../../state/item-reading';
import { archiveItems, changeItems, completeItems, deleteItems } from '../../state/items';
import { useReadOnly } from '../../state/sync-store';
import { counted } from '../counted';
import type { Closable } from '../guide/on-demand';
import { IconButton, Menu, MenuItem, MenuSeparator, showToast } from '../kit';
import { confirmDeletingItems } from '../manage/confirm-deletion';
import { report } from './actions';
import { GrowingText } from './GrowingText';
import styles from './PanelContents.module.css';
import { QuickAddBox } from './QuickAddBox';
import { useLeaving } from './use-leaving';

type HeadProps = Closable & { readonly item: PlacedItem };

/** Stored when the typing ends, since a project's new title rewrites the filters that name it. */
function Title({ item }: Pick<HeadProps, 'item'>): ReactElement {
  const [draft, setDraft] = useState<string>();
  // The title that was sent shows until the item has been read again.
  const [sent, setSent] = useState<{ title: string; over: string }>();
  if (sent && sent.over !== item.title) setSent(undefined);
  const isReadOnly = useReadOnly();
  const revivable = useRevivable(item);
  const stored = sent?.title ?? item.title;
  const [beforeDraft, setBeforeDraft] = useState(stored);
  if (draft === undefined && beforeDraft !== stored) setBeforeDraft(stored);

  async function finish(): Promise<void> {
    const title = draft?.trim();
    setDraft(undefined);
    if (title === undefined || title === stored) return;
    if (title === '') return void showToast('A title cannot be empty, so the old one stays.');
    setSent({ title, over: item.title });
    const change = { set: { title }, shown: { set: { title: beforeDraft }, over: revivable() } };
    const refused = await changeItems([item.id], change, `renaming ${stored}`);
    if (refused === undefined) return;
    setSent(undefined);
    showToast(refused);
  }
  useLeaving(finish);

  return (
    <GrowingText
      label="Title"
      placeholder="Untitled"
      readOnly={isReadOnly}
      className={styles.title}
      value={draft ?? stored}
      data-shared-undo={draft === undefined || undefined}
      onChange={setDraft}
      onEnter={finish}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || draft === undefined) return;
        event.stopPropagation();
        setDraft(undefined);
      }}
    />
  );
}

export function PanelHead({ item, onClose }: HeadProps): ReactElement {
  const [isAdding, setAdding] = useState(false);
  const more = useRef<HTMLButtonElement>(null);
  const isReadOnly = useReadOnly();
  const { id, done, archived } = item;
  const path = item.path.join(' › ') || 'Top level';
  const name = `“${item.title || 'Untitled'}”`;
  const withInside =
    (did: string) =>
    (changed: number): string =>
      `${did} ${name}${changed > 1 ? ` and ${counted(changed - 1, 'item')} inside it` : ''}.`;
  return (
    <div className={styles.head}>
      <div className={styles.top}>
        <p title={path} className={styles.path}>
          {path}
        </p>
        {archived && <span className={styles.state}>Archived</span>}
        <IconButton
          icon={done ? CircleCheck : Circle}
          label={done ? 'Reopen' : 'Complete'}
          className={done ? styles.done : undefined}
          isDisabled={isReadOnly}
          onPress={() =>
            report(
              () => completeItems([id], !done),
              () => `${done ? 'Reopened' : 'Completed'} ${name}.`,
            )
          }
        />
        <Menu
          placement="bottom end"
          trigger={
            <IconButton ref={more} icon={Ellipsis} label="More for this item" isDisabled={isReadOnly} />
          }
        >
          <MenuItem icon={CornerDownRight} onAction={() => setAdding(true)}>
            Add an item inside
          </MenuItem>
          <MenuItem
            icon={archived ? ArchiveRestore : Archive}
            onAction={() =>
              report(() => archiveItems([id], !archived), withInside(archived ? 'Unarchived' : 'Archived'))
            }
          >
            {archived ? 'Unarchive' : 'Archive'}
          </MenuItem>
          <MenuSeparator />
          <MenuItem
            icon={Trash2}
            danger
            onAction={async () => {
              if (!(await confirmDeletingItems([id]))) return;
              if (await report(() => deleteItems([id]), withInside('Deleted'))) onClose();
            }}
          >
            Delete
          </MenuItem>
        </Menu>
        <IconButton icon={X} label="Close the panel" onPress={onClose} />
      </div>
      <Title item={item} />
      {isAdding && (
        <div className={styles.inside}>
          <QuickAddBox
            parent={item}
            onCancel={() => {
              more.current?.focus();
              setAdding(false);
            }}
          />
        </div>
      )}
    </div>
  );
}
