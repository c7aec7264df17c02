import type { Dialect } from '../dialect';
import { read } from './read';
import { write } from './write';

export const primatime: Dialect = {
  name: 'primatime',
  title: 'primaTime',
  takes: 'A query object or a part of one, as GraphQL or JSON, or a whole query with its variables.',
  example: '{ filters: { simple: [{ field: TASK_PRIORITY, operator: EQUAL, value: "HIGH" }] } }',
  carries: ['archived', 'search', 'sort', 'limit', 'offset'],
  recognises(text) {
    if (
      /\bfield["'\\]*\s*:\s*["'\\]*(TASK|PROJECT|TIME_RECORD|COMMON)_|\bterm["']?\s*:|\btimeRecords\s*\(|\bquery["']?\s*:\s*\{/.test(
        text,
      )
    )
      return 2;
    return /\b(tasks|projects)\s*\(|\b(simple|orders|skip|first)["']?\s*:/.test(text) ? 1 : 0;
  },
  read,
  write,
};
