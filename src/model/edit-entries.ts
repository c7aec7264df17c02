import type { Named } from './catalog';
import { withCustomFields, withValues } from './edit';
import { checkNumbers, refuse } from './edit-checks';
import type { Draft } from './edit-draft';
import type { Collection } from './edit-request';
import { usesEntry } from './entry-uses';
import type { Item } from './item';

const LIST_OF = {
  labels: 'labelIds',
  goals: 'goalIds',
  sections: 'sectionIds',
  people: 'assigneeIds',
} as const;

function replace(draft: Draft, collection: Collection, entries: readonly Named[]): void {
  draft.catalog = { ...draft.catalog, [collection]: entries };
}

/** A time block whose label or container is gone has no filter. */
export function unhookBlocks(
  draft: Draft,
  kind: 'label' | 'container',
  isGone: (id: string) => boolean,
): void {
  const blocks = draft.catalog.timeBlocks.map((block) =>
    block.filter?.kind === kind && isGone(block.filter.id) ? withValues(block, { filter: null }) : block,
  );
  replace(draft, 'timeBlocks', blocks);
}

export function putEntry(draft: Draft, collection: Collection, entry: Named): void {
  if (!entry.title.trim()) refuse('A name cannot be empty.');
  checkNumbers(entry);
  const entries: readonly Named[] = draft.catalog[collection];
  const found = entries.findIndex(({ id }) => id === entry.id);
  replace(draft, collection, entries.toSpliced(found < 0 ? entries.length : found, 1, withValues(entry, {})));
}

function without(item: Item, collection: keyof typeof LIST_OF | 'fields', id: string): Item {
  if (collection === 'fields') return withCustomFields(item, { [id]: null });
  const left = item[LIST_OF[collection]]?.filter((other) => other !== id) ?? [];
  const cleaned = withValues(item, { [LIST_OF[collection]]: left.length > 0 ? left : null });
  if (collection !== 'people') return cleaned;
  return withValues(cleaned, {
    creatorId: item.creatorId === id ? null : item.creatorId,
    comments: item.comments?.map((comment) =>
      comment.authorId === id ? withValues(comment, { authorId: null }) : comment,
    ),
  });
}

export function removeEntry(draft: Draft, collection: Collection, id: string): void {
  const { catalog } = draft;
  const left = (catalog[collection] as readonly Named[]).filter((entry) => entry.id !== id);
  replace(draft, collection, left);
  if (collection === 'labelGroups') {
    const freed = catalog.labels.map((label) =>
      label.groupId === id ? withValues(label, { groupId: null }) : label,
    );
    replace(draft, 'labels', freed);
  } else if (collection !== 'timeBlocks') {
    if (collection === 'labels') unhookBlocks(draft, 'label', (labelId) => labelId === id);
    const uses = usesEntry(catalog, collection, id);
    for (const item of draft.source.items.filter(uses)) draft.put(without(item, collection, id));
  }
}
