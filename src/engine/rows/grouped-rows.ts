import type { Column } from '../../language/context';
import { type Values, valuesOf } from '../field-values';
import type { Arrangement, Grouping } from './arrange';
import { digest } from './digest';
import type { Listing } from './listing';
import { criteriaOf, manualOrder } from './order';
import { totalsOf } from './totals';

interface Section {
  /** Where its items begin among those shown. */
  readonly start: number;
  readonly count: number;
  readonly estimateMs: number;
}

/** The shown matches and nothing else. */
export function itemListing({ evaluator, options, grouping, shown }: Arrangement): Listing {
  const { parents } = evaluator.sources.store.tree;
  return {
    entries: shown,
    order: {
      head: criteriaOf(evaluator, grouping ? [grouping, ...options.sort] : options.sort),
      step: [manualOrder(evaluator)],
      parentOf: (index) => parents[index] as number,
    },
    indexOf: (index) => index,
  };
}

function sectionsOf({ shown, matches }: Arrangement, { ranks }: Grouping, estimates: Column): Section[] {
  const { counts, sums } = totalsOf(matches, estimates, ranks);
  const rankAt = (place: number): number | undefined => ranks[shown[place] ?? -1];
  const sections: Section[] = [];
  for (let start = 0; start < shown.length; ) {
    const rank = rankAt(start) as number;
    const count = counts[rank + 1] as number;
    sections.push({ start, count, estimateMs: sums[rank + 1] as number });
    // A group is shown whole, unless a limit has cut it.
    if (rankAt(start + count - 1) === rank) start += count;
    else while (rankAt(start) === rank) start += 1;
  }
  return sections;
}

/** The entry `~n` is the header of the nth group. */
export function groupedListing(arrangement: Arrangement, grouping: Grouping, estimates: Column): Listing {
  const { evaluator, options, shown } = arrangement;
  const { field } = grouping;
  const values = valuesOf(evaluator, field) as Values;
  const sections = sectionsOf(arrangement, grouping, estimates);
  const collapsed = new Set(options.collapsed);
  // A digest, since a list stores these and a value can be as long as a note.
  const idAt = (index: number): string =>
    digest(JSON.stringify([field, (values.identityAt ?? values.sortValueAt)(index)]));
  const indexOf = (entry: number): number =>
    entry < 0 ? (shown[(sections[~entry] as Section).start] as number) : entry;

  const entries = new Int32Array(shown.length + sections.length);
  let length = 0;
  sections.forEach(({ start }, number) => {
    entries[length++] = ~number;
    if (collapsed.size > 0 && collapsed.has(idAt(indexOf(~number)))) return;
    const items = shown.subarray(start, sections[number + 1]?.start);
    entries.set(items, length);
    length += items.length;
  });

  return {
    entries: entries.subarray(0, length),
    order: itemListing(arrangement).order,
    indexOf,
    headerOf(entry) {
      if (entry >= 0) return undefined;
      const { count, estimateMs } = sections[~entry] as Section;
      const id = idAt(indexOf(entry));
      return {
        kind: 'group',
        id,
        field,
        value: values.cellAt(indexOf(entry)),
        count,
        estimateMs,
        expanded: !collapsed.has(id),
      };
    },
  };
}
