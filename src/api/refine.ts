import { searchTerms } from '../engine/search';
import type { ListOptions, SortKey } from '../model/saved-list';

/** Each is read by itself, so a quote that one leaves open does not swallow the other. */
function bothSearches(...searches: (string | undefined)[]): string {
  return searches
    .flatMap((search) => searchTerms(search))
    .map((term) => (/\s/.test(term) ? `"${term}"` : term))
    .join(' ');
}

/**
 * A list's options, with what a program asks beside them. Its search narrows the list. Its order holds across
 * the groups, which it cannot see, unless the limit needs them.
 */
export function refined(own: ListOptions, search?: string, sort: readonly SortKey[] = []): ListOptions {
  const { groupBy, limitPerGroup, limit, offset } = own;
  const needsGroups = limitPerGroup && (limit !== undefined || offset);
  return {
    ...own,
    search: bothSearches(own.search, search),
    ...(sort.length > 0 && { sort, groupBy: needsGroups ? groupBy : undefined }),
  };
}
