import {
  GraphQLBoolean,
  type GraphQLInputFieldConfigMap,
  GraphQLInputObjectType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLString,
} from 'graphql';
import type { ApiField, Holds } from './fields';
import { holdsList, LEAVES } from './leaves';

type InputFields = GraphQLInputFieldConfigMap;

const TEXTS = new GraphQLList(new GraphQLNonNull(GraphQLString));
const ignoreCase = { type: GraphQLBoolean, description: 'Without it, case counts.' };

const SEARCHES: InputFields = {
  contains: {
    description: 'Holds a piece of text.',
    type: new GraphQLInputObjectType({
      name: 'StringContainsFilterInput',
      fields: { anySubstringOf: { type: TEXTS }, allSubstringsOf: { type: TEXTS }, ignoreCase },
    }),
  },
  startsWith: {
    description: 'Starts with a piece of text.',
    type: new GraphQLInputObjectType({
      name: 'StringStartsWithFilterInput',
      fields: { anyPrefixOf: { type: TEXTS }, ignoreCase },
    }),
  },
};

const ORDERS = { gt: 'More than', gte: 'At least', lt: 'Less than', lte: 'At most' };
const ORDERED: readonly Holds[] = ['text', 'texts', 'number', 'day', 'month', 'time', 'moment'];

function comparisonsOf(holds: keyof typeof LEAVES): InputFields {
  const type = LEAVES[holds];
  const orders = Object.entries(ORDERED.includes(holds) ? ORDERS : {}).map(([name, words]) => [
    name,
    { type, description: `${words} this. A missing value fails.` },
  ]);
  return {
    equalToAnyOf: { type: new GraphQLList(type), description: 'Is one of these. Null stands for no value.' },
    ...Object.fromEntries(orders),
    ...(type === GraphQLString && SEARCHES),
  };
}

function filterInput(name: string, description: string, fields: () => InputFields): GraphQLInputObjectType {
  const type: GraphQLInputObjectType = new GraphQLInputObjectType({
    name: `${name}FilterInput`,
    description,
    fields: () => ({
      anyOf: {
        type: new GraphQLList(new GraphQLNonNull(type)),
        description: 'Passes at least one of these.',
      },
      allOf: { type: new GraphQLList(new GraphQLNonNull(type)), description: 'Passes all of these.' },
      not: { type, description: 'Fails this.' },
      ...fields(),
    }),
  });
  return type;
}

function valueInput(holds: keyof typeof LEAVES, name = LEAVES[holds].name): GraphQLInputObjectType {
  return filterInput(name, 'A value must pass every operator that is not null.', () => comparisonsOf(holds));
}

const [text, name, number] = [valueInput('text'), valueInput('name', 'Name'), valueInput('number')];

function listOperators(holds: keyof typeof LEAVES, element: GraphQLInputObjectType): InputFields {
  return {
    anySatisfy: { type: element, description: 'One and the same value passes all of this.' },
    count: { type: number, description: 'How many values it has. Except for `labels`, compare only with 0.' },
    ...comparisonsOf(holds),
  };
}

const OF_A_LIST = 'A list of values. A comparison holds when any one of them passes.';

const SHARED = {
  text,
  name,
  number,
  texts: filterInput('StringList', OF_A_LIST, () => listOperators('texts', text)),
  names: filterInput('NameList', OF_A_LIST, () => listOperators('names', name)),
  id: valueInput('id'),
  checkbox: valueInput('checkbox'),
  day: valueInput('day'),
  month: valueInput('month'),
  time: valueInput('time'),
  moment: valueInput('moment'),
  type: valueInput('type'),
  statusType: valueInput('statusType'),
  frog: valueInput('frog'),
};

export type FilterInputs = Readonly<Record<Holds, GraphQLInputObjectType>>;

/** The `elasticgraph` dialect as input types, by what a field holds. A whole filter is the one for `item`. */
export function filterInputsOf(fields: readonly ApiField[]): FilterInputs {
  const ofItem = (): InputFields =>
    Object.fromEntries(
      fields.map(({ name, description, holds }) => [name, { type: inputs[holds], description }]),
    );
  const inputs: FilterInputs = {
    ...SHARED,
    item: filterInput('Item', 'An item must pass every field that is not null.', ofItem),
    link: filterInput('Link', 'Fields test a linked item, and operators the ids of the links.', () => ({
      ...ofItem(),
      ...listOperators('link', inputs.link),
    })),
  };
  return inputs;
}

/** The keys of a field's filter, other than the fields of a related item. */
export function operatorsOf(holds: Holds): string[] {
  const own = holds === 'item' ? {} : holdsList(holds) ? listOperators(holds, text) : comparisonsOf(holds);
  return [...Object.keys(own), 'anyOf', 'allOf', 'not'];
}
