import { MOST_CHARACTERS, MOST_TREE_DEPTH } from '../../language/limits';
import { isOperator, OPERATORS } from '../../language/operators';
import { SPACE } from '../../language/spelling';
import { type FilterNode, partsOf } from '../../model/filter';
import * as z from '../zod';

const text = z.string().optional();
const gap = z.string().regex(new RegExp(`^${SPACE.source}*$`), 'Expected white space');
const common = {
  id: z.string(),
  negations: z.int().min(0).max(MOST_CHARACTERS).optional(),
  muted: z.boolean().optional(),
  layout: z
    .object({ gap, joinGap: gap, operatorGap: gap, notGaps: z.array(gap), trail: gap, spelling: z.string() })
    .partial()
    .optional(),
};
const aGroup = z.object({ kind: z.literal('group') });

const VALUE_OPERATORS = Object.keys(OPERATORS).filter((sign) => !['&&', '||', '!'].includes(sign));

type Parts = Readonly<Record<'node' | 'term' | 'group', z.ZodType>>;

/** Each kind of node, given the schemas of what lies in it. */
export function nodeKinds(parts: Parts): Record<FilterNode['kind'], z.ZodObject> {
  return {
    blank: z.object({ ...common, kind: z.literal('blank') }),
    word: z.object({ ...common, kind: z.literal('word'), word: z.string(), argument: text, flags: text }),
    operation: z
      .object({
        ...common,
        kind: z.literal('operation'),
        operator: z.enum(VALUE_OPERATORS),
        operands: z.array(parts.term),
      })
      .refine(
        ({ operator, operands }) => isOperator(operator) && operands.length === OPERATORS[operator].operands,
      ),
    group: z.object({
      ...common,
      kind: z.literal('group'),
      operator: z.enum(['all', 'any', 'none']),
      children: z.array(parts.node),
    }),
    relation: z.object({
      ...common,
      kind: z.literal('relation'),
      word: z.string(),
      argument: text,
      body: parts.group,
    }),
    equivalence: z.object({
      ...common,
      kind: z.literal('equivalence'),
      operator: z.enum(['==', '!=']),
      sides: z.array(parts.group).length(2),
    }),
  };
}

export const TERM_KINDS = ['blank', 'word', 'operation'] as const;

const { blank, ...others } = nodeKinds({
  node: z.unknown(),
  term: z.object({ kind: z.enum(TERM_KINDS) }),
  group: aGroup,
});
/** One node, without what lies in its parts. */
const node = z.discriminatedUnion('kind', [blank, ...Object.values(others)]);

function isTree(root: unknown): boolean {
  let level = [root];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MOST_TREE_DEPTH || !level.every((part) => node.safeParse(part).success)) return false;
    level = (level as FilterNode[]).flatMap(partsOf);
  }
  return true;
}

/** Unlike the tree of a link, it keeps its ids and layout. */
export const storedFilter = z
  .unknown()
  .refine((root) => aGroup.safeParse(root).success && isTree(root), 'Expected a filter tree');
