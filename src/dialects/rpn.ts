import { parse } from '../language/parse';
import { print } from '../language/print';
import { type Dialect, DialectError } from './dialect';
import type { Rpn } from './reading/rpn';

export const rpn: Dialect = {
  name: 'rpn',
  title: 'RPN',
  takes: 'Amazing Marvin’s advanced filters, and our own words beyond them.',
  example: '*isStarred dueDate 7d <= ||',
  isOurs: true,
  carries: [],
  recognises: (text) => (parse(text).filter ? 2 : /^[^{]*\s(&&|\|\||!|[<>=!]=|[<>])\s*$/.test(text) ? 1 : 0),
  read(text) {
    const fault = parse(text).diagnostics.find(({ severity }) => severity === 'error');
    if (fault) throw new DialectError(fault.message, fault.from);
    return text as Rpn;
  },
  write: ({ filter }) => print(filter),
};
