import type { Dialect } from '../dialect';
import { read } from './read';
import { write } from './write';

const REQUEST =
  /filter(\[\]|%5B%5D)=|filter_conjunction|custom_field(:|\[|%3A|%5B)|liquidplanner\.com|^%\scurl\[/i;
const FILTER_STRING = new RegExp(
  `^[ \\t"'[]*(${[
    /(owner|activity|client|package|parent|project)_id\b/,
    /(created_by|updated_by|promise_by|delay_until|date_done|item_type|needs_update)\b/,
    /(last_(updated|estimated)|expected_(finish|remaining)|earliest_start)\b/,
    /((is|has|all)_\w+|shared)\s+is\b/,
    /\w+\s+(starts_with|does_not_start_with|within|not_within|in_next|include)/,
    /created\s+(before|after)\b/,
  ]
    .map(({ source }) => source)
    .join('|')})`,
  'm',
);

export const liquidplanner: Dialect = {
  name: 'liquidplanner',
  title: 'LiquidPlanner',
  takes: 'Filter strings, one a line, or a query string, a URL or a curl line.',
  example: 'is_done is false\ntags include quick, easy\npromise_by never',
  carries: [],
  recognises(text) {
    if (REQUEST.test(text) || FILTER_STRING.test(text)) return 2;
    return /^[ \t]*(name|reference|id|uncertainty)\s*([!<>=]|contains\b)/m.test(text) ? 1 : 0;
  },
  read,
  write,
};
