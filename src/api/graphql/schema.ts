import {
  GraphQLBoolean,
  GraphQLEnumType,
  GraphQLInt,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  type GraphQLOutputType,
  GraphQLSchema,
  GraphQLString,
} from 'graphql';
import type { ItemRecord } from '../../formats/records';
import type { Catalog } from '../../model/catalog';
import { VISIBILITIES } from '../../model/saved-list';
import type { Directory } from '../../model/workspace';
import { availableFields } from './available';
import { filterFieldsOf, type NodeField, nodeFieldsOf } from './fields';
import { filterInputsOf } from './filter-inputs';
import { highlightFields } from './highlights';
import { resolveItems } from './items';
import { CURSOR, holdsList, Keywords, LEAVES, listOf } from './leaves';

const ALWAYS_SET = ['id', 'type', 'title'];

const totalCount = {
  type: new GraphQLNonNull(GraphQLInt),
  description: 'The matches, before any limit that a saved list has.',
};

const PAGE_INFO = new GraphQLObjectType({
  name: 'PageInfo',
  fields: {
    hasNextPage: { type: new GraphQLNonNull(GraphQLBoolean) },
    hasPreviousPage: { type: new GraphQLNonNull(GraphQLBoolean) },
    startCursor: { type: CURSOR, description: 'Null on an empty page.' },
    endCursor: { type: CURSOR, description: 'Null on an empty page.' },
    totalCount,
  },
});

const VISIBILITY = new Keywords(
  'Visibility',
  'Whether such items are left out, shown with the rest, or shown alone.',
  VISIBILITIES.map((name) => name.toUpperCase()),
);

function typeOf({ name, holds }: NodeField): GraphQLOutputType {
  const leaf = LEAVES[holds === 'item' ? 'id' : holds];
  if (holdsList(holds)) return listOf(leaf);
  return holds === 'checkbox' || ALWAYS_SET.includes(name) ? new GraphQLNonNull(leaf) : leaf;
}

function connectionOf(catalog: Catalog): GraphQLObjectType {
  const item = new GraphQLObjectType<ItemRecord>({
    name: 'Item',
    description: 'A row of `listsmith query --format json`.',
    fields: Object.fromEntries(
      nodeFieldsOf(catalog).map((field) => [
        field.name,
        { type: typeOf(field), description: field.description, resolve: (row: ItemRecord) => row[field.key] },
      ]),
    ),
  });
  const edge = new GraphQLObjectType({
    name: 'ItemEdge',
    fields: {
      cursor: { type: new GraphQLNonNull(CURSOR) },
      node: { type: new GraphQLNonNull(item) },
      ...highlightFields(catalog),
    },
  });
  return new GraphQLObjectType({
    name: 'ItemConnection',
    fields: {
      nodes: { type: listOf(item) },
      edges: { type: listOf(edge) },
      pageInfo: { type: new GraphQLNonNull(PAGE_INFO) },
      totalEdgeCount: {
        type: new GraphQLNonNull(GraphQLInt),
        description: 'The items on all pages together.',
      },
      totalCount,
    },
  });
}

function ordersOf(catalog: Catalog): GraphQLEnumType {
  const values = nodeFieldsOf(catalog).flatMap(({ name, field }) =>
    field
      ? [
          [`${name}_ASC`, { value: { field: field.name } }],
          [`${name}_DESC`, { value: { field: field.name, descending: true } }],
        ]
      : [],
  );
  return new GraphQLEnumType({
    name: 'ItemSortOrderInput',
    description: 'A field and a direction.',
    values: Object.fromEntries(values),
  });
}

/** The schema of a workspace. To run a request against it, see `graphqlApi`. */
export function graphqlSchemaFor({ catalog }: Pick<Directory, 'catalog'>): GraphQLSchema {
  const [filters, orders] = [filterFieldsOf(catalog), ordersOf(catalog)];
  const items = {
    description: 'The items that pass all of `filter`, `rpn`, `list` and `search`.',
    type: new GraphQLNonNull(connectionOf(catalog)),
    args: {
      filter: { type: filterInputsOf(filters).item, description: 'A filter in the `elasticgraph` dialect.' },
      rpn: { type: GraphQLString, description: 'A filter in RPN.' },
      list: { type: GraphQLString, description: 'The name of a saved list, whose options apply too.' },
      search: { type: GraphQLString, description: 'Words and "quoted phrases", as in the search box.' },
      completed: {
        type: VISIBILITY,
        description: 'Done items. Hidden unless `filter` or `list` shows them.',
      },
      archived: {
        type: VISIBILITY,
        description: 'Archived items. Hidden unless `filter` or `list` shows them.',
      },
      orderBy: {
        type: new GraphQLList(new GraphQLNonNull(orders)),
        description: 'Without it, the order is that of `list`, or else the manual one.',
      },
      first: { type: GraphQLInt, description: 'How many items, from the start.' },
      after: { type: CURSOR, description: 'Only the items after this one.' },
      last: { type: GraphQLInt, description: 'How many items, from the end.' },
      before: { type: CURSOR, description: 'Only the items before this one.' },
      skip: {
        type: GraphQLInt,
        description: 'Items to pass over: at the start, or with `last` alone at the end.',
      },
    },
    resolve: resolveItems,
  };
  return new GraphQLSchema({
    query: new GraphQLObjectType({ name: 'Query', fields: { items, ...availableFields(filters, orders) } }),
  });
}
