import type { Dialect } from '../dialect';
import { read } from './read';
import { write } from './write';

const OWN_KEY =
  /[{,\s]["']?(n?eq|n?in|\w+IgnoreCase|not(Contains|StartsWith|EndsWith)|every|null|includeArchived)["']?\s*:/;
const TEXT_COMPARATOR = /\{\s*["']?(contains|startsWith|endsWith)["']?\s*:\s*["']/;
const QUERY = /\b(issues?|viewer|(assigned|created|search)Issues)\s*[({]/;
const DURATION = /\b[gl]te?["']?\s*:\s*["']-?PT?\d/;
const COMPARED = /\b(\w+)["']?\s*:\s*\{\s*["']?[gl]te?["']?\s*:/g;
const OWN_FIELD = /^(priority|estimate|dueDate|(created|updated|started|completed|canceled|archived)At)$/;

/** ElasticGraph compares alike, but a filter of Linear's fields alone is likelier to come from Linear. */
function comparesOwnFields(text: string): boolean {
  const fields = [...text.matchAll(COMPARED)].map(([, field = '']) => field);
  return fields.length > 0 && fields.every((field) => OWN_FIELD.test(field));
}

export const linear: Dialect = {
  name: 'linear',
  title: 'Linear',
  takes: 'An issue filter, as JSON, a GraphQL object or a whole query.',
  example: '{ priority: { lte: 2, neq: 0 }, dueDate: { lt: "P2W" } }',
  carries: ['archived', 'sort', 'limit'],
  recognises(text) {
    if (!text.includes('{')) return 0;
    if (
      [OWN_KEY, TEXT_COMPARATOR, QUERY, DURATION].some((mark) => mark.test(text)) ||
      comparesOwnFields(text)
    )
      return 2;
    return /\b([gl]te?|and|or)["']?\s*:|^\s*\{\s*\w+\s*:\s*\{/.test(text) ? 1 : 0;
  },
  read,
  write,
};
