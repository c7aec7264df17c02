import { FILE_FORMAT, FILE_VERSION } from '../../formats/workspace-file/file';
import { nodeKinds, storedFilter, TERM_KINDS } from '../../formats/workspace-file/filter-schema';
import { day, fileSchema, itemSchema, month, time } from '../../formats/workspace-file/schema';
import * as z from '../../formats/zod';
import { OPERATORS } from '../../language/operators';
import type { Catalog } from '../../model/catalog';
import { nodeFieldsOf } from '../graphql/fields';

type JsonSchema = z.core.JSONSchema.BaseSchema;

const placeOf = (name: string): string => `#/definitions/${name}`;

const kinds = nodeKinds({
  node: z.lazy(() => filterNode),
  term: z.lazy(() => filterTerm),
  group: z.lazy(() => kinds.group),
});
const filterNode: z.ZodType = z.union(Object.values(kinds));
const filterTerm: z.ZodType = z.union(TERM_KINDS.map((kind) => kinds[kind]));

const workspace = fileSchema.extend({
  format: z.literal(FILE_FORMAT),
  version: fileSchema.shape.version.max(FILE_VERSION),
  items: z.array(itemSchema),
});

const NAMED: Readonly<Record<string, z.ZodType>> = {
  workspace,
  item: itemSchema,
  day,
  month,
  time,
  filterNode,
  filterTerm,
  ...kinds,
};

const withOperands = (count: number): JsonSchema => ({
  properties: {
    operator: {
      enum: Object.entries(OPERATORS).flatMap(([sign, { operands }]) => (operands === count ? sign : [])),
    },
    operands: { type: 'array', minItems: count, maxItems: count },
  },
});

/** What the reader checks with functions, which zod cannot write out. Patterns, since a validator may ignore a `format`. */
const REFINEMENTS = new Map<z.core.$ZodType, JsonSchema>([
  [day, { pattern: z.regexes.date.source }],
  [month, { pattern: '^\\d{4}-(0[1-9]|1[0-2])$' }],
  [time, { pattern: '^([01]?\\d|2[0-3]):[0-5]\\d$' }],
  [storedFilter, { $ref: placeOf('group') }],
  [kinds.operation, { anyOf: [withOperands(1), withOperands(2)] }],
]);

/** They are described but not narrowed: an item keeps its value when the type of its field changes. */
function customFieldsOf(catalog: Catalog, anyValue: JsonSchema): JsonSchema {
  const described = nodeFieldsOf(catalog).flatMap(({ custom, description }) =>
    custom ? [[custom.id, { title: custom.title, description, ...anyValue }]] : [],
  );
  return described.length > 0 ? { properties: Object.fromEntries(described) } : {};
}

/** The workspace file in JSON Schema, draft 7. Like the reader, it lets keys that it does not know pass. */
export function jsonSchemaFor(catalog: Catalog): JsonSchema {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(NAMED)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, {
    target: 'draft-7',
    io: 'input',
    uri: placeOf,
    override({ zodSchema, jsonSchema }) {
      Object.assign(jsonSchema, REFINEMENTS.get(zodSchema));
      if (zodSchema === itemSchema.shape.fields.unwrap())
        Object.assign(jsonSchema, customFieldsOf(catalog, jsonSchema.additionalProperties as JsonSchema));
    },
  });
  const { workspace: root, ...definitions } = Object.fromEntries(
    Object.entries(schemas).map(([name, { $schema, $id, ...schema }]) => [name, schema]),
  );
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Listsmith workspace',
    ...root,
    definitions,
  };
}
