import type { TimeBlock, TimeBlockFilter } from '../../model/catalog';
import { parseDay } from '../../model/days';
import type { SavedList } from '../../model/saved-list';
import { isObject } from '../../model/shapes';
import { withoutUnset } from '../without-unset';
import { type Names, readClauses } from './clauses';
import type { MarvinDocument } from './documents';
import { namedOf, type Profile } from './profile';
import { keyOf, positiveOf, textOf, timeOf } from './values';

const FILTERS_ID = 'strategySettings.plannerSmartLists';

interface Surroundings {
  readonly profile: Profile;
  readonly names: Names;
  readonly lists: readonly SavedList[];
  readonly warnings: string[];
}

/** An id, or clauses. Whether Marvin counts letters outside ASCII as letters is unknown, so try both. */
function storedFilterOf(title: string, profile: Profile): unknown {
  const stored = profile.get(FILTERS_ID);
  const byKey = new Map(isObject(stored) ? Object.entries(stored) : []);
  return [title.replace(/[^\p{L}\p{N}_-]/gu, ''), title.replace(/[^\w-]/g, '')]
    .flatMap((key) => [byKey.get(key), profile.get(`${FILTERS_ID}.${key}`)])
    .find((value) => isObject(value) || keyOf(value));
}

function filterOf(
  title: string,
  { profile, names, lists, warnings }: Surroundings,
): TimeBlockFilter | undefined {
  const stored = storedFilterOf(title, profile);
  if (stored === undefined) return undefined;
  if (isObject(stored)) {
    const { filter, notices } = readClauses(stored, names);
    warnings.push(...notices.map((notice) => `Time block “${title}”: ${notice}`));
    return { kind: 'own', filter };
  }
  const id = textOf(stored);
  if (names.labels.some((label) => label.id === id)) return { kind: 'label', id };
  if (names.containers.some((container) => container.id === id)) return { kind: 'container', id };
  if (lists.some((list) => list.id === id)) return { kind: 'list', id };
  warnings.push(`Time block “${title}”: its label, category or smart list (${id}) is not in the backup.`);
  return undefined;
}

export function readTimeBlocks(documents: readonly MarvinDocument[], around: Surroundings): TimeBlock[] {
  const titles = new Set(documents.map((fields) => namedOf(fields).title));
  const filters = new Map([...titles].map((title) => [title, filterOf(title, around)]));
  const blocks = documents.flatMap((fields) => {
    const { id, title } = namedOf(fields);
    const date = textOf(fields.date).trim();
    const time = timeOf(fields.time);
    const minutes = positiveOf(fields.duration);
    if (parseDay(date) === undefined || !time || !minutes) return [];
    return withoutUnset<TimeBlock>({ id, title, date, time, minutes, filter: filters.get(title) });
  });
  if (blocks.length < documents.length) {
    around.warnings.push(
      `Time blocks with no date, time or length were skipped: ${documents.length - blocks.length}.`,
    );
  }
  return blocks;
}
