import { GraphQLError, type GraphQLResolveInfo, Kind, type SelectionSetNode } from 'graphql';
import { DialectError } from '../../dialects/dialect';
import type { Engine } from '../../engine/engine';
import {
  type Highlight,
  type ItemRow,
  PageError,
  type PageInfo,
  type Paging,
  type Query,
} from '../../engine/query';
import { digest } from '../../engine/rows/digest';
import { highlighterFor } from '../../engine/rows/highlights';
import type { MarkRunner } from '../../engine/rows/mark-regex';
import { type ItemRecord, recordOf } from '../../formats/records';
import { fieldsOf } from '../../language/fields';
import { canonical } from '../../language/meaning';
import { nodeFieldsOf } from './fields';
import { type Asked, queryOf, type Setting } from './question';

/** What the resolvers of one request share. */
export interface Context extends Setting {
  readonly engine: Engine;
  readonly markRegex: MarkRunner;
  /** A longer page is cut to this. */
  readonly mostRows: number;
  /** Throws once the request has asked for too many values. */
  spend(values: number): void;
}

interface Connection {
  readonly nodes: readonly ItemRecord[];
  readonly edges: readonly { cursor: string; node: ItemRecord; highlights: readonly Highlight[] }[];
  readonly pageInfo: PageInfo & { readonly totalCount: number };
  readonly totalEdgeCount: number;
  readonly totalCount: number;
}

const STAMP_LENGTH = digest('').length;

/** The name of each field selected, at any depth, as often as it is selected. */
function namesIn(set: SelectionSetNode | undefined, fragments: GraphQLResolveInfo['fragments']): string[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FRAGMENT_SPREAD)
      return namesIn(fragments[node.name.value]?.selectionSet, fragments);
    return [...(node.kind === Kind.FIELD ? [node.name.value] : []), ...namesIn(node.selectionSet, fragments)];
  });
}

/** The engine's cursors know their order. This leads ours, so that they know their filter too. */
function stampOf({ filter, options: { search, completed, archived, limit, offset } }: Query): string {
  return digest(JSON.stringify([canonical(filter), search, completed, archived, limit, offset]));
}

/** Only the count that decides the size of the page is cut. */
function cutTo(most: number, { first, last }: Paging): Paging | undefined {
  if (Math.min(first ?? Infinity, last ?? Infinity) <= most) return undefined;
  return last === undefined ? { first: most } : { last: most };
}

async function connectionOf(asked: Asked & Paging, context: Context, names: string[]): Promise<Connection> {
  const { engine, directory, mostRows } = context;
  const query = queryOf(asked, context);
  const result = await engine.run(query);
  const { totalCount, shownCount } = result.summary;

  const { first, last, skip, after, before } = asked;
  const isPaged = ['nodes', 'edges', 'pageInfo'].some((name) => names.includes(name));
  // Counts alone need no rows, though a bad cursor or size is still refused.
  const cut = cutTo(isPaged ? mostRows : 0, asked);
  const size = Math.min(first ?? Infinity, last ?? Infinity, shownCount, mostRows);
  if (isPaged) context.spend(Math.max(0, size) * names.length);
  const page = await result.page({
    ...{ first, last, skip, after: after?.slice(STAMP_LENGTH), before: before?.slice(STAMP_LENGTH), ...cut },
    matchesOnly: true,
    fields: nodeFieldsOf(directory.catalog).flatMap(({ name, field }) =>
      field && names.includes(name) ? field.name : [],
    ),
    highlight: ['highlights', 'allHighlights'].some((name) => names.includes(name))
      ? highlighterFor(query, directory, context.markRegex)
      : undefined,
  });
  const stamp = stampOf(query);
  for (const [name, cursor] of Object.entries({ after, before })) {
    if (cursor !== undefined && !cursor.startsWith(stamp))
      throw new PageError(
        `The cursor given as “${name}” is from another filter, list or search. Start again from the first page.`,
      );
  }
  const { hasNextPage, hasPreviousPage } = page.pageInfo;
  if (cut && page.edges.length === mostRows && (last === undefined ? hasNextPage : hasPreviousPage))
    context.warn(
      `A page holds at most ${mostRows.toLocaleString('en')} items. Follow \`pageInfo\` for the rest.`,
    );

  const fields = fieldsOf(directory.catalog);
  const edges = page.edges.map(({ node, cursor, highlights }) => ({
    cursor: stamp + cursor,
    node: recordOf(node as ItemRow, fields, engine.store.withId(node.id) ?? {}),
    highlights,
  }));
  return {
    edges,
    nodes: edges.map(({ node }) => node),
    pageInfo: {
      ...page.pageInfo,
      startCursor: edges[0]?.cursor,
      endCursor: edges.at(-1)?.cursor,
      totalCount,
    },
    totalEdgeCount: shownCount,
    totalCount,
  };
}

export async function resolveItems(
  _: unknown,
  args: Readonly<Record<string, unknown>>,
  context: Context,
  { fieldNodes, fragments }: GraphQLResolveInfo,
): Promise<Connection> {
  // Clients send null for an argument that they have no value for, such as the first page's cursor.
  const asked = Object.fromEntries(Object.entries(args).filter(([, value]) => value !== null));
  const names = fieldNodes.flatMap(({ selectionSet }) => namesIn(selectionSet, fragments));
  return connectionOf(asked, context, names).catch((error: unknown) => {
    throw error instanceof DialectError ? new GraphQLError(`In \`filter\`: ${error.message}`) : error;
  });
}
