import {
  CalendarClock,
  CircleSlash,
  EqualApproximately,
  Info,
  type LucideIcon,
  Settings2,
} from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Note } from '../../dialects/dialect';
import shared from '../guide/guide.module.css';
import { Button, WithCode } from '../kit';
import { shortened } from './notes';
import styles from './parts.module.css';

const KINDS: Readonly<Record<Note['kind'], readonly [title: string, icon: LucideIcon]>> = {
  'left-out': ['Left out', CircleSlash],
  differs: ['Differences', EqualApproximately],
  'fixed-date': ['Fixed dates', CalendarClock],
  option: ['Options not carried', Settings2],
  remark: ['Good to know', Info],
};

const FIRST_SHOWN = 12;
const MORE_AT_ONCE = 200;

interface NotesProps {
  readonly notes: readonly Note[];
}

function NoteGroup({ kind, notes }: NotesProps & Pick<Note, 'kind'>): ReactElement | null {
  const [shown, setShown] = useState(FIRST_SHOWN);
  if (notes.length === 0) return null;
  const [title, Icon] = KINDS[kind];
  return (
    <div className={styles.notes} data-kind={kind}>
      <h3>
        <Icon size={14} aria-hidden /> {title}
      </h3>
      <ul aria-label={title}>
        {notes.slice(0, shown).map(({ message }) => (
          <li key={message} className={shared.prose}>
            <WithCode message={shortened(message)} />
          </li>
        ))}
      </ul>
      {notes.length > FIRST_SHOWN && (
        <Button
          variant="link"
          onPress={() => setShown(shown < notes.length ? shown + MORE_AT_ONCE : FIRST_SHOWN)}
        >
          {shown < notes.length ? `Show more of the ${notes.length.toLocaleString('en')}` : 'Show fewer'}
        </Button>
      )}
    </div>
  );
}

/** Gravest first. */
export function NoteGroups({ notes }: NotesProps): ReactElement[] {
  return (Object.keys(KINDS) as Note['kind'][]).map((kind) => (
    <NoteGroup key={kind} kind={kind} notes={notes.filter((note) => note.kind === kind)} />
  ));
}
