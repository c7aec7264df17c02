import {
  GraphQLBoolean,
  type GraphQLEnumType,
  type GraphQLFieldConfigMap,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLString,
  isEnumType,
} from 'graphql';
import type { ApiField, Holds } from './fields';
import { operatorsOf } from './filter-inputs';
import { holdsList, Keywords, LEAVES, listOf } from './leaves';

export const DATA_TYPES: Readonly<Record<Holds, string>> = {
  id: 'ID',
  text: 'STRING',
  texts: 'STRING',
  name: 'STRING',
  names: 'STRING',
  number: 'NUMBER',
  checkbox: 'BOOLEAN',
  day: 'DATE',
  month: 'MONTH',
  time: 'TIME',
  moment: 'DATE_TIME',
  type: 'ENUM',
  statusType: 'ENUM',
  frog: 'ENUM',
  link: 'RELATION',
  item: 'RELATION',
};

const ENTITY_TYPE = new Keywords('EntityType', 'Items of every type have the same fields.', [
  'ITEM',
  'TASK',
  'PROJECT',
  'CATEGORY',
  'CONTACT',
]);
const DATA_TYPE = new Keywords('DataType', 'What a field holds.', [...new Set(Object.values(DATA_TYPES))]);

const AVAILABLE_FILTER = new GraphQLObjectType<ApiField>({
  name: 'AvailableFilter',
  fields: {
    field: {
      type: new GraphQLNonNull(GraphQLString),
      description: 'Its name in `filter`.',
      resolve: ({ name }) => name,
    },
    label: { type: new GraphQLNonNull(GraphQLString), description: 'Its name for people.' },
    dataType: { type: new GraphQLNonNull(DATA_TYPE), resolve: ({ holds }) => DATA_TYPES[holds] },
    isList: { type: new GraphQLNonNull(GraphQLBoolean), resolve: ({ holds }) => holdsList(holds) },
    operators: {
      type: listOf(GraphQLString),
      description: 'The keys that it takes in `filter`. A relation also takes the fields of an item.',
      resolve: ({ holds }) => operatorsOf(holds),
    },
    entityType: {
      type: ENTITY_TYPE,
      description: 'What a relation leads to.',
      resolve: ({ holds }) => (DATA_TYPES[holds] === 'RELATION' ? 'ITEM' : null),
    },
    enumType: {
      type: GraphQLString,
      description: 'The name of the enum that its values are from.',
      resolve: ({ holds }) => (holds !== 'item' && isEnumType(LEAVES[holds]) ? LEAVES[holds].name : null),
    },
  },
});

/** The two fields of `Query` that tell a program what it can ask for. */
export function availableFields(
  filters: readonly ApiField[],
  orders: GraphQLEnumType,
): GraphQLFieldConfigMap<unknown, unknown> {
  const args = { entityType: { type: ENTITY_TYPE } };
  return {
    availableFilters: {
      description: 'The fields that `filter` takes.',
      args,
      type: new GraphQLNonNull(
        new GraphQLObjectType({
          name: 'AvailableFilters',
          fields: { filters: { type: listOf(AVAILABLE_FILTER) } },
        }),
      ),
      resolve: () => ({ filters }),
    },
    availableOrders: {
      description: 'The values that `orderBy` takes.',
      args,
      type: new GraphQLNonNull(
        new GraphQLObjectType({ name: 'AvailableOrders', fields: { orders: { type: listOf(orders) } } }),
      ),
      resolve: () => ({ orders: orders.getValues().map(({ value }) => value) }),
    },
  };
}
