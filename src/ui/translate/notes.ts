import type { Note } from '../../dialects/dialect';
import { placesIn } from '../../language/tree';
import type { Group } from '../../model/filter';
import type { Marks, RowMark } from './translate-store';

export type Verdict = 'exact' | 'options' | 'differs' | 'partial';

export function verdictOf(notes: readonly Note[]): Verdict {
  const kinds = new Set(notes.map(({ kind }) => kind));
  if (kinds.has('left-out')) return 'partial';
  if (kinds.has('differs') || kinds.has('fixed-date')) return 'differs';
  return kinds.has('option') ? 'options' : 'exact';
}

/** A note about rows starts by quoting them. */
const QUOTED_ROWS = /^(?:`[^`]*`(?:, | and |(?=: )))+: /;
const MOST_QUOTED = 6;

/** The message, with a long run of quoted rows cut short. */
export function shortened(message: string): string {
  const lead = QUOTED_ROWS.exec(message)?.[0] ?? '';
  const rows = lead.match(/`[^`]*`/g) ?? [];
  if (rows.length <= MOST_QUOTED + 1) return message;
  const more = (rows.length - MOST_QUOTED).toLocaleString('en');
  return `${rows.slice(0, MOST_QUOTED).join(', ')} and ${more} more: ${message.slice(lead.length)}`;
}

/** The kinds that a row is marked for, gravest first, and what leads its reason. */
const LEADS = [
  ['left-out', 'Cannot go'],
  ['differs', 'Differs'],
  ['fixed-date', 'Fixed date'],
] as const;

export const marksRows = (notes: readonly Note[]): boolean =>
  notes.some(({ kind, nodeIds = [] }) => nodeIds.length > 0 && LEADS.some(([marked]) => marked === kind));

/** By the builder's lines, in their order. */
export function marksOf(filter: Group, notes: readonly Note[]): Marks {
  const places = placesIn(filter);
  const found = new Map<string, RowMark[]>();
  const byBlock = new Map<string, RowMark[]>();
  for (const [kind, lead] of LEADS) {
    const inside = [{ kind, text: `${lead}: something inside this.` }];
    for (const { message, nodeIds = [] } of notes.filter((note) => note.kind === kind)) {
      const text = `${lead}: ${message.replace(QUOTED_ROWS, '').replace(/^left out too, as /, 'it is ')}`;
      for (const id of nodeIds) {
        const place = places.get(id);
        // A function and its inside share one line.
        const line = place?.parent?.node.kind === 'relation' ? place.parent : place;
        if (!line) continue;
        const marks = found.get(line.node.id) ?? [];
        if (!marks.some((mark) => mark.text === text)) found.set(line.node.id, [...marks, { kind, text }]);
        for (let above = line.parent; above && !byBlock.has(above.node.id); above = above.parent)
          byBlock.set(above.node.id, inside);
      }
    }
  }
  const ids = [...places.keys()].filter((id) => found.has(id));
  return { byRow: new Map(ids.map((id) => [id, found.get(id) ?? []])), byBlock };
}
