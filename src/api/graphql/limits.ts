import {
  type DocumentNode,
  GraphQLError,
  isExecutableDefinitionNode,
  Kind,
  Lexer,
  type SelectionSetNode,
  Source,
  TokenKind,
  type ValueNode,
} from 'graphql';

/** Of fields in fields, and of objects in an argument. The usual introspection query needs 15. */
const MOST_DEPTH = 20;
/** With fragments spelt out wherever they are used. */
const MOST_SELECTIONS = 2000;
const MOST_ALIASES = 100;
/** Beyond what the depth allows, with lists and inline fragments, and well within the parser's stack. */
const MOST_BRACKETS = 5 * MOST_DEPTH;

export type Variables = Readonly<Record<string, unknown>>;

const tooDeep = (what: string): GraphQLError =>
  new GraphQLError(`${what} is nested too deep. The depth limit is ${MOST_DEPTH}.`);

/** Before the parser recurses into it. */
export function refuseDeepText(query: string): void {
  const lexer = new Lexer(new Source(query));
  let depth = 0;
  for (let { kind } = lexer.advance(); kind !== TokenKind.EOF; { kind } = lexer.advance()) {
    if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) depth++;
    else if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) depth--;
    if (depth > MOST_BRACKETS) throw tooDeep('The query');
  }
}

/** A copy whose objects inherit nothing, or a custom field called `constructor` would seem to be given. */
export function bare(value: unknown, brackets = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (brackets > MOST_BRACKETS) throw tooDeep('A variable');
  if (Array.isArray(value)) return value.map((part) => bare(part, brackets + 1));
  const entries = Object.entries(value).map(([key, part]) => [key, bare(part, brackets + 1)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

const deepest = (depths: readonly number[]): number => depths.reduce((most, each) => Math.max(most, each), 0);

function depthOfData(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  return Number(!Array.isArray(value)) + deepest(Object.values(value).map(depthOfData));
}

function depthOfValue(node: ValueNode, ofVariables: ReadonlyMap<string, number>): number {
  if (node.kind === Kind.VARIABLE) return ofVariables.get(node.name.value) ?? 0;
  if (node.kind === Kind.LIST) return deepest(node.values.map((value) => depthOfValue(value, ofVariables)));
  if (node.kind !== Kind.OBJECT) return 0;
  return 1 + deepest(node.fields.map(({ value }) => depthOfValue(value, ofVariables)));
}

/** Runs ahead of validation, some of whose rules take long over a large query. `variables` are `bare`. */
export function refuseLargeQuery({ definitions }: DocumentNode, variables: Variables): void {
  const executable = definitions.filter(isExecutableDefinitionNode);
  const fragments = new Map(
    executable.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  );
  const ofVariables = new Map(Object.entries(variables).map(([name, value]) => [name, depthOfData(value)]));
  for (const { variable, defaultValue } of executable.flatMap((node) => node.variableDefinitions ?? [])) {
    const name = variable.name.value;
    if (defaultValue && !(name in variables))
      ofVariables.set(name, Math.max(ofVariables.get(name) ?? 0, depthOfValue(defaultValue, ofVariables)));
  }

  let [selections, aliases] = [0, 0];
  const walked = new Set<SelectionSetNode>();
  const walk = (set: SelectionSetNode | undefined, depth: number, within: readonly string[]): void => {
    if (!set) return;
    if (depth > MOST_DEPTH || within.length > MOST_DEPTH) throw tooDeep('The query');
    walked.add(set);
    for (const node of set.selections) {
      if (++selections > MOST_SELECTIONS)
        throw new GraphQLError(
          `The query selects over ${MOST_SELECTIONS.toLocaleString('en')} fields. Split it.`,
        );
      if (node.kind === Kind.INLINE_FRAGMENT) walk(node.selectionSet, depth, within);
      else if (node.kind === Kind.FRAGMENT_SPREAD) {
        const name = node.name.value;
        // Validation has the better message for a fragment that uses itself.
        if (!within.includes(name)) walk(fragments.get(name)?.selectionSet, depth, [...within, name]);
      } else {
        if (node.alias && ++aliases > MOST_ALIASES)
          throw new GraphQLError(`The query has over ${MOST_ALIASES} aliases. Split it.`);
        for (const { name, value } of node.arguments ?? [])
          if (depthOfValue(value, ofVariables) > MOST_DEPTH) throw tooDeep(`\`${name.value}\``);
        walk(node.selectionSet, depth + 1, within);
      }
    }
  };
  for (const node of executable) if (node.kind === Kind.OPERATION_DEFINITION) walk(node.selectionSet, 1, []);
  for (const { selectionSet } of executable) if (!walked.has(selectionSet)) walk(selectionSet, 1, []);
}
