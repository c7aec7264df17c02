import {
  GraphQLBoolean,
  GraphQLEnumType,
  GraphQLError,
  GraphQLFloat,
  GraphQLID,
  type GraphQLLeafType,
  GraphQLList,
  GraphQLNonNull,
  type GraphQLObjectType,
  type GraphQLOutputType,
  GraphQLScalarType,
  GraphQLString,
  Kind,
  type ValueNode,
} from 'graphql';
import { KEYWORD_FIELDS } from '../../dialects/reading/own-fields';
import type { Holds } from './fields';

/** Takes its values in any case, with or without quotes, as the `elasticgraph` dialect does. */
export class Keywords extends GraphQLEnumType {
  constructor(name: string, description: string, values: readonly string[]) {
    super({ name, description, values: Object.fromEntries(values.map((value) => [value, {}])) });
  }

  override parseValue(value: unknown): unknown {
    const meant = this.getValues().find(({ name }) => name.toLowerCase() === String(value).toLowerCase());
    return super.parseValue(typeof value === 'string' && !this.getValue(value) && meant ? meant.name : value);
  }

  override parseLiteral(node: ValueNode): unknown {
    if (node.kind !== Kind.ENUM && node.kind !== Kind.STRING) return super.parseLiteral(node, undefined);
    try {
      return this.parseValue(node.value);
    } catch (error) {
      throw new GraphQLError((error as Error).message, { nodes: node });
    }
  }
}

/** What the text says is checked where it is used. */
function textScalar(name: string, description: string): GraphQLScalarType {
  return new GraphQLScalarType({
    name,
    description,
    parseValue(value) {
      if (typeof value === 'string') return value;
      throw new GraphQLError(`A ${name} must be text, not ${JSON.stringify(value)}.`);
    },
  });
}

export const CURSOR = textScalar('Cursor', 'A place among the items of one query, as a page gave it out.');
const DATE = textScalar('Date', 'A day, such as `2026-03-18`. A filter also takes a month: `2026-03`.');

const keywordsOf = (name: string, description: string, field: keyof typeof KEYWORD_FIELDS): Keywords =>
  new Keywords(name, description, Object.keys(KEYWORD_FIELDS[field]));

/** The type of one value. */
export const LEAVES: Readonly<Record<Exclude<Holds, 'item'>, GraphQLLeafType>> = {
  id: GraphQLID,
  text: GraphQLString,
  texts: GraphQLString,
  name: GraphQLString,
  names: GraphQLString,
  link: GraphQLString,
  number: GraphQLFloat,
  checkbox: GraphQLBoolean,
  day: DATE,
  month: textScalar('YearMonth', 'A month, such as `2026-03`.'),
  time: textScalar('LocalTime', 'A time of day, such as `14:30`.'),
  moment: textScalar(
    'DateTime',
    'A moment in ISO 8601, such as `2026-03-17T20:00:00.000Z`. A filter also takes a day or a local time.',
  ),
  type: keywordsOf('ItemType', 'A node is one of the first four. A filter can ask for a finer kind.', 'type'),
  statusType: keywordsOf('StatusType', 'The stage that a status belongs to.', 'statusType'),
  frog: keywordsOf('Frog', 'How much a task is dreaded.', 'frog'),
};

export const holdsList = (holds: Holds): boolean =>
  holds === 'texts' || holds === 'names' || holds === 'link';

/** `[Type!]!` */
export const listOf = (type: GraphQLLeafType | GraphQLObjectType): GraphQLOutputType =>
  new GraphQLNonNull(new GraphQLList(new GraphQLNonNull(type)));
