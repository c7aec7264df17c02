import {
  type DocumentNode,
  type ExecutionResult,
  execute,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  OperationTypeNode,
  parse,
  validate,
} from 'graphql';
import type { Context } from './items';
import { bare, refuseDeepText, refuseLargeQuery, type Variables } from './limits';
import { graphqlSchemaFor } from './schema';
import { withFittedVariables } from './variable-types';

export interface GraphqlRequest {
  readonly query: string;
  readonly variables?: Variables | null;
  readonly operationName?: string | null;
}

/** It has no `data` if the request was refused before it ran. */
export type Answer = ExecutionResult<Record<string, unknown>, { warnings: { message: string }[] }>;

export interface Source
  extends Pick<Context, 'engine' | 'markRegex' | 'findList'>,
    Partial<Pick<Context, 'shown'>> {
  /** Without them, an answer may be of any size. */
  readonly most?: { readonly rows: number; readonly values: number };
}

export type GraphqlApi = (request: GraphqlRequest, clock: Context['clock']) => Promise<Answer>;

function documentOf(schema: GraphQLSchema, request: GraphqlRequest, variables: Variables): DocumentNode {
  refuseDeepText(request.query);
  const document = parse(request.query);
  refuseLargeQuery(document, variables);
  const kind = getOperationAST(document, request.operationName)?.operation ?? OperationTypeNode.QUERY;
  if (kind !== OperationTypeNode.QUERY) throw new GraphQLError(`This API is read-only: it takes no ${kind}.`);
  return withFittedVariables(schema, document);
}

function budgetOf(most: number): Context['spend'] {
  let spent = 0;
  return (values) => {
    spent += values;
    if (spent > most)
      throw new GraphQLError(
        `The answer would hold over ${most.toLocaleString('en')} values. Ask for fewer fields or smaller pages.`,
      );
  };
}

/** Answers requests about one workspace. What is wrong with a request is in its answer's `errors`. */
export function graphqlApi({ most, ...source }: Source): GraphqlApi {
  const directory = source.engine.directory();
  const schema = graphqlSchemaFor(directory);

  async function answer(request: GraphqlRequest, clock: Context['clock']): Promise<Answer> {
    const variableValues = bare(request.variables ?? {}) as Variables;
    const document = documentOf(schema, request, variableValues);
    const errors = validate(schema, document);
    if (errors.length > 0) return { errors };

    const warnings = new Set<string>();
    const contextValue: Context = {
      shown: {},
      ...source,
      directory,
      clock,
      mostRows: most?.rows ?? Infinity,
      spend: budgetOf(most?.values ?? Infinity),
      warn: (message) => void warnings.add(message),
    };
    const { operationName } = request;
    const result = (await execute({
      schema,
      document,
      variableValues,
      operationName,
      contextValue,
    })) as Answer;
    return warnings.size > 0
      ? { ...result, extensions: { warnings: [...warnings].map((message) => ({ message })) } }
      : result;
  }

  return (request, clock) =>
    answer(request, clock).catch((error: unknown) => {
      if (error instanceof GraphQLError) return { errors: [error] };
      throw error;
    });
}
