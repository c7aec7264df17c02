import type { Dialect } from '../dialect';
import { METHOD, read } from './read';
import { write } from './write';

export const planfix: Dialect = {
  name: 'planfix',
  title: 'Planfix',
  takes: 'Complex filters of tasks or contacts as JSON: one filter, a list of them or a whole request.',
  example: '{ "filters": [{ "type": 4205, "operator": "equal", "value": 1 }] }',
  carries: ['limit', 'offset'],
  recognises(text) {
    const hasNumberedType = /\btype["']?\s*:\s*["']?\d/.test(text);
    if (/\bdateType["']?\s*:/.test(text) || (hasNumberedType && /\boperator["']?\s*:/.test(text))) return 2;
    return hasNumberedType || METHOD.test(text) || /\bfilters["']?\s*:\s*\[\s*\]/.test(text) ? 1 : 0;
  },
  read,
  write,
};
