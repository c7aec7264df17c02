import { parseKnown } from '../../src/language/parse';
import { DEFAULT_OPTIONS, type SavedList } from '../../src/model/saved-list';

const FILTERS = [
  'type:task',
  '+today dueDate today <= ||',
  'dueDate today <',
  'dueIn7Days *backburner ! &&',
  '@quick @easy || <=~15m &&',
  '@waiting',
  '#Inbox',
  '#Work *isStarred &&',
  '#Home isUnscheduled &&',
  'isNextStep',
  'missingNextStep',
  'assignee:me statusType:started &&',
  'status:"In review"',
  'title:invoice note:invoice ||',
  'title/^(call|ask)/i',
  'parent(*isStarred) dueDate ! &&',
  'type:project anyChild(dueDate today <) &&',
  'field:Points 5 >= @bug &&',
  '*stale',
  'creationDate -7d >=',
];

/** Twenty lists. The first, which opens, is sorted and grouped. */
export const savedLists: readonly SavedList[] = FILTERS.map((text, index) => ({
  id: `list${index}`,
  name: `List ${index + 1}`,
  text,
  filter: parseKnown(text),
  options:
    index > 0
      ? DEFAULT_OPTIONS
      : { ...DEFAULT_OPTIONS, sort: [{ field: 'dueDate' }, { field: 'title' }], groupBy: 'priority' },
}));
