import {
  type DocumentNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isLeafType,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';

function standsFor(declared: string, wanted: GraphQLNamedType): boolean {
  if (declared === 'Int') return wanted.name === 'Float';
  return declared === 'String' && isLeafType(wanted) && !['Int', 'Float', 'Boolean'].includes(wanted.name);
}

/**
 * Gives a variable the type of the place where it is used, if it is a `String` for a cursor, a date or an
 * id, or an `Int` for a `Float`. Relay's clients declare `$after: String`, and ElasticGraph's `Cursor`.
 */
export function withFittedVariables(schema: GraphQLSchema, document: DocumentNode): DocumentNode {
  const uses = new Map<string, Set<GraphQLNamedType | undefined>>();
  const info = new TypeInfo(schema);
  visit(
    document,
    visitWithTypeInfo(info, {
      VariableDefinition: () => false,
      Variable({ name: { value } }) {
        uses.set(value, (uses.get(value) ?? new Set()).add(getNamedType(info.getInputType())));
      },
    }),
  );
  return visit(document, {
    VariableDefinition(definition) {
      const [wanted, ...others] = uses.get(definition.variable.name.value) ?? [];
      if (!wanted || others.length > 0) return undefined;
      const type = visit(definition.type, {
        Name: {
          leave: (name) =>
            standsFor(name.value, wanted) ? { kind: Kind.NAME, value: wanted.name } : undefined,
        },
      });
      return { ...definition, type };
    },
  });
}
