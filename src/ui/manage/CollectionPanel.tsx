import { Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { fold } from '../../language/completion/match';
import type { Named } from '../../model/catalog';
import { todayOf } from '../../model/clock';
import type { Collection, EntryOf } from '../../model/edit-request';
import { useClock } from '../../state/clock-store';
import { useReadOnly } from '../../state/sync-store';
import { useWorkspace } from '../../state/workspace-store';
import { counted } from '../counted';
import shared from '../guide/guide.module.css';
import { Button, classes, IconButton, LabelChip, TextField, WithCode } from '../kit';
import { ReadOnlyNote } from '../sync/ReadOnlyNote';
import styles from './CollectionPanel.module.css';
import { COLLECTIONS } from './collections';
import { deleteEntry } from './delete-entry';
import { describeEntry } from './describe-entry';
import { EntryDialog } from './EntryDialog';

const PAGE = 100;
const SEARCH_FROM = 9;

const { compare } = new Intl.Collator(undefined, { numeric: true });

/** Sections follow the day and blocks the calendar; the rest are looked up by name. */
function inOrder(
  collection: Collection,
  entries: readonly EntryOf<Collection>[],
): readonly EntryOf<Collection>[] {
  const keyOf = (entry: EntryOf<Collection>): string =>
    'date' in entry ? entry.date + entry.time : entry.title;
  return collection === 'sections'
    ? entries
    : entries.toSorted((left, right) => compare(keyOf(left), keyOf(right)));
}

interface CollectionPanelProps {
  readonly collection: Collection;
  /** Says what a change did, or why it was refused. */
  readonly onOutcome: (message: string) => void;
}

export function CollectionPanel({ collection, onOutcome }: CollectionPanelProps): ReactElement {
  const { title, noun, help } = COLLECTIONS[collection];
  const directory = useWorkspace((state) => state.directory);
  const today = useClock(todayOf);
  const isReadOnly = useReadOnly();
  const [search, setSearch] = useState('');
  const [most, setMost] = useState(PAGE);
  const [editing, setEditing] = useState<{ readonly saved?: EntryOf<Collection> }>();
  const addButton = useRef<HTMLButtonElement>(null);

  const entries = directory.catalog[collection];
  const query = fold(search.trim());
  const found = inOrder(collection, entries)
    .map((entry) => ({ entry, detail: describeEntry(collection, entry, directory, today) }))
    .filter(({ entry, detail }) => fold(`${entry.title} ${detail}`).includes(query));

  async function remove(entry: Named): Promise<void> {
    const outcome = await deleteEntry(collection, entry);
    if (outcome === undefined) return;
    onOutcome(outcome);
    // The button that had the focus goes with its row.
    addButton.current?.focus();
  }

  return (
    <>
      <p className={classes(shared.prose, shared.quiet)}>
        <WithCode message={help} />
      </p>
      <div className={styles.tools}>
        {(entries.length >= SEARCH_FROM || search !== '') && (
          <TextField
            type="search"
            label={`Search ${title.toLowerCase()}`}
            hideLabel
            placeholder="Search…"
            className={styles.search}
            value={search}
            onChange={setSearch}
          />
        )}
        {isReadOnly ? (
          <ReadOnlyNote what={title} />
        ) : (
          <Button ref={addButton} onPress={() => setEditing({})}>
            <Plus size={13} aria-hidden />
            Add {noun}
          </Button>
        )}
      </div>
      <div className={styles.scroller}>
        <ul aria-label={title} className={styles.entries}>
          {found.slice(0, most).map(({ entry, detail }) => {
            const name = 'date' in entry ? `${entry.title}, ${detail}` : entry.title;
            return (
              <li key={entry.id}>
                <button
                  type="button"
                  aria-label={`Edit ${name}`}
                  className={styles.entry}
                  disabled={isReadOnly}
                  onClick={() => setEditing({ saved: entry })}
                >
                  <span className={styles.words}>
                    {collection === 'labels' ? (
                      <LabelChip title={entry.title} color={'color' in entry ? entry.color : undefined} />
                    ) : (
                      <span className={styles.name}>{entry.title}</span>
                    )}{' '}
                    <span className={styles.detail}>{detail}</span>
                  </span>
                  {!isReadOnly && <Pencil size={14} aria-hidden className={styles.pencil} />}
                </button>
                {!isReadOnly && (
                  <IconButton
                    icon={Trash2}
                    label={`Delete ${name}`}
                    tooltip="Delete"
                    onPress={() => void remove(entry)}
                  />
                )}
              </li>
            );
          })}
        </ul>
        {found.length === 0 && (
          <p className={styles.none}>{query ? 'Nothing matches that.' : `No ${title.toLowerCase()} yet.`}</p>
        )}
        {found.length > most && (
          <Button variant="link" onPress={() => setMost(most + PAGE)}>
            Show more ({counted(found.length - most, 'is left', 'are left')})
          </Button>
        )}
      </div>
      {editing && (
        <EntryDialog
          collection={collection}
          saved={editing.saved}
          onSaved={onOutcome}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}
