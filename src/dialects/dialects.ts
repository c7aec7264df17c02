import type { Dialect } from './dialect';
import { elasticgraph } from './elasticgraph';
import { rpn } from './rpn';

/** The dialog, the command line, the docs' table and the property test all follow this list. */
export const DIALECTS: readonly Dialect[] = [
  // Text that fits two alike is recognised as the earlier.
  rpn,
  elasticgraph,
];
