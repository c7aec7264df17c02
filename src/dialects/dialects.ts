import { clickup } from './clickup/clickup';
import type { Dialect } from './dialect';
import { elasticgraph } from './elasticgraph';
import { infix } from './infix';
import { linear } from './linear/linear';
import { liquidplanner } from './liquidplanner/liquidplanner';
import { planfix } from './planfix/planfix';
import { primatime } from './primatime/primatime';
import { rpn } from './rpn';
import { workspaces } from './workspaces/workspaces';

/** The dialog, the command line, the docs' table and the property test all follow this list. */
export const DIALECTS: readonly Dialect[] = [
  // Text that fits two alike is recognised as the earlier.
  rpn,
  infix,
  clickup,
  planfix,
  liquidplanner,
  workspaces,
  elasticgraph,
  linear,
  primatime,
];
