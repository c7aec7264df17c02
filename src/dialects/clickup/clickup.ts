import type { Dialect } from '../dialect';
import { read } from './read';
import { write } from './write';

const OWN_KEYS = /\b(show_closed|filter_groups|filter_group_ops)["']?\s*:/;

const hasKey = (text: string, key: string): boolean => new RegExp(`\\b${key}["']?\\s*:`).test(text);

export const clickup: Dialect = {
  name: 'clickup',
  title: 'ClickUp',
  takes: 'A view’s filters as JSON: the whole view, its `filters`, a list of fields or one field.',
  example: `{
  "filters": {
    "op": "OR",
    "fields": [
      { "field": "priority", "op": "EQ", "values": ["1", "2"] },
      { "field": "dueDate", "op": "EQ", "values": [{ "op": "earlier" }] }
    ]
  }
}`,
  carries: ['completed', 'search'],
  recognises(text) {
    if (!/^\s*([[{]|["']\w+["']\s*:|(view|filters|fields?|op)\s*:\s)/.test(text)) return 0;
    if (OWN_KEYS.test(text) || (hasKey(text, 'op') && (hasKey(text, 'field') || hasKey(text, 'fields'))))
      return 2;
    return hasKey(text, 'filters') && (hasKey(text, 'search') || hasKey(text, 'fields')) ? 1 : 0;
  },
  read,
  write,
};
