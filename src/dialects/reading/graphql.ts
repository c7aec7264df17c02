import { GraphQLError } from 'graphql/error/GraphQLError';
import type { DocumentNode, SelectionSetNode, ValueNode } from 'graphql/language/ast';
import { Kind } from 'graphql/language/kinds';
import { parse, parseValue } from 'graphql/language/parser';
import { code } from '../../language/diagnostic';
import { isObject } from '../../model/shapes';
import { DialectError } from '../dialect';
import { type Fields, givenTwice, readJson, refuseDeepNesting } from './data';

/** A field that a query selects, with its variables and fragments filled in. */
export interface Selection {
  readonly name: string;
  readonly arguments: Fields;
  readonly selections: readonly Selection[];
}

/** Either a filter object by itself, or the top fields of a whole query. */
export type GraphqlInput = { readonly value: unknown } | { readonly selections: readonly Selection[] };

/** Fragments that use each other can spell out a great many. */
const MOST_SELECTIONS = 10_000;

function plain(node: ValueNode, variables: ReadonlyMap<string, unknown>): unknown {
  switch (node.kind) {
    case Kind.NULL:
      return null;
    case Kind.INT:
    case Kind.FLOAT:
      return Number(node.value);
    case Kind.LIST:
      return node.values.map((value) => plain(value, variables));
    case Kind.OBJECT:
      return fieldsOf(node.fields, variables);
    case Kind.VARIABLE:
      if (variables.has(node.name.value)) return variables.get(node.name.value);
      throw new DialectError(
        `The variable ${code(`$${node.name.value}`)} has no value. Put the variables after the query, as JSON.`,
        node.loc?.start,
      );
    default:
      return node.value;
  }
}

type Named = {
  readonly name: { readonly value: string; readonly loc?: { start: number } };
  readonly value: ValueNode;
};

function fieldsOf(nodes: readonly Named[], variables: ReadonlyMap<string, unknown>): Fields {
  const fields = new Map<string, unknown>();
  for (const { name, value } of nodes) {
    if (fields.has(name.value)) throw givenTwice(name.value, name.loc?.start);
    fields.set(name.value, plain(value, variables));
  }
  return Object.fromEntries(fields);
}

/** Only these choose or order items, so only their variables must have values. */
const NEEDED_ARGUMENTS = /^(filter|query)$/;

function selectionsOf({ definitions }: DocumentNode, given: Fields): readonly Selection[] {
  const [operation, second] = definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
  if (!operation || second) throw new DialectError('Give one query at a time.', second?.loc?.start);
  const variables = new Map(Object.entries(given));
  for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
    if (defaultValue && !variables.has(variable.name.value))
      variables.set(variable.name.value, plain(defaultValue, variables));
  }
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  let count = 0;
  const read = (set: SelectionSetNode | undefined, within: readonly string[]): Selection[] =>
    (set?.selections ?? []).flatMap((node) => {
      if (++count > MOST_SELECTIONS) throw new DialectError('This query selects too many fields.');
      if (node.kind === Kind.INLINE_FRAGMENT) return read(node.selectionSet, within);
      const name = node.name.value;
      if (node.kind === Kind.FRAGMENT_SPREAD) {
        const fragment = within.includes(name)
          ? undefined
          : fragments.find((each) => each.name.value === name);
        return read(fragment?.selectionSet, [...within, name]);
      }
      const withValues = (node.arguments ?? []).filter(
        ({ name, value }) =>
          value.kind !== Kind.VARIABLE ||
          variables.has(value.name.value) ||
          NEEDED_ARGUMENTS.test(name.value),
      );
      return {
        name,
        arguments: fieldsOf(withValues, variables),
        selections: read(node.selectionSet, within),
      };
    });
  return read(operation.selectionSet, []);
}

function attempt<Result>(read: () => Result): Result | DialectError {
  try {
    return read();
  } catch (error) {
    if (error instanceof DialectError) return error;
    if (!(error instanceof GraphQLError)) throw error;
    return new DialectError(
      `This is not GraphQL: ${error.message.replace('Syntax Error: ', '')}`,
      error.positions?.[0],
    );
  }
}

/** A query, with or without a JSON object of its variables after it. */
function readQuery(text: string, given: Fields = {}): GraphqlInput {
  const variablesAt = text.search(/(?<=\}\s*)\{\s*("|\}\s*$)/);
  const variables = variablesAt < 0 ? undefined : attempt(() => readJson(text.slice(variablesAt)));
  if (variables instanceof DialectError) throw new DialectError(`In the variables: ${variables.message}`);
  const hasVariables = isObject(variables);
  const document = attempt(() => parse(hasVariables ? text.slice(0, variablesAt) : text));
  if (document instanceof DialectError) throw document;
  return { selections: selectionsOf(document, hasVariables ? variables : given) };
}

/** Reads JSON, a GraphQL object with or without its braces, a whole query, or a request `{query, variables}`. */
export function readGraphql(text: string): GraphqlInput {
  refuseDeepNesting(text);
  const start = text.replace(/#.*/g, '').trimStart();
  if (/^\{\s*["']/.test(start)) {
    const value = readJson(text);
    if (!isObject(value) || typeof value.query !== 'string') return { value };
    refuseDeepNesting(value.query);
    return readQuery(value.query, isObject(value.variables) ? value.variables : {});
  }
  if (/^(query|fragment)\b(?!\s*:)|^\{\s*(\w+\s*:\s*)?\w+\s*(\(|\{)/.test(start)) return readQuery(text);
  const lacksBraces = /^\w+\s*:/.test(start);
  const literal = attempt(() => plain(parseValue(lacksBraces ? `{${text}\n}` : text), new Map()));
  if (!(literal instanceof DialectError)) return { value: literal };
  // JavaScript's spelling, with single quotes.
  const value = text.includes("'") ? attempt(() => readJson(text)) : literal;
  if (value instanceof DialectError) throw literal;
  return { value };
}

/**
 * The arguments of the one collection that the input asks for. A bare value is taken as the argument
 * `main`, unless it holds that, or nothing but the `others`.
 */
export function argumentsOfQuery(input: GraphqlInput, main: string, others: readonly string[]): Fields {
  if ('value' in input) {
    const { value } = input;
    const keys = isObject(value) ? Object.keys(value) : [];
    const areArguments =
      keys.includes(main) || (keys.length > 0 && keys.every((key) => others.includes(key)));
    return areArguments && isObject(value) ? value : { [main]: value };
  }
  const withArguments = (selections: readonly Selection[]): Selection[] =>
    selections.flatMap((each) => [
      ...(main in each.arguments ? [each] : []),
      ...withArguments(each.selections),
    ]);
  const [filtered = input.selections[0], second] = withArguments(input.selections);
  if (second)
    throw new DialectError(
      `The query filters ${code(filtered?.name ?? '')} and ${code(second.name)}. Give one at a time.`,
    );
  return filtered?.arguments ?? {};
}
