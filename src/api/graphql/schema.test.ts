import fc from 'fast-check';
import { buildClientSchema, buildSchema, getIntrospectionQuery, printSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { Engine } from '../../engine/engine';
import { engineOf, queryOf, runRegexHere } from '../../engine/testing/engines';
import { sampleWorkspace } from '../../formats/sample/sample-workspace';
import { jsonLines } from '../../formats/write-rows';
import { fieldsOf } from '../../language/fields';
import { wordOf } from '../../language/vocabulary';
import { EMPTY_CATALOG } from '../../model/catalog';
import { nodeFieldsOf } from './fields';
import { graphqlSchemaFor } from './schema';
import { asking } from './testing/asking';

const sample = sampleWorkspace(queryOf('').clock.now);
const engine = new Engine(sample, runRegexHere);
const { data, answer } = asking(engine);

const catalogOf = (titles, type = 'text') => ({
  ...EMPTY_CATALOG,
  fields: titles.map((title, at) => ({ id: `f${at}`, title, type })),
});

test('introspection and the SDL give one valid schema, described by the vocabulary', async () => {
  const client = buildClientSchema(await data(getIntrospectionQuery()));
  const sdl = printSchema(graphqlSchemaFor(sample));
  expect(validateSchema(client)).toEqual([]);
  expect(validateSchema(buildSchema(sdl))).toEqual([]);
  expect(printSchema(client)).toBe(sdl);
  expect(client.getType('Item').getFields().dueDate.description).toContain(wordOf({ word: 'dueDate' }).help);
});

test('nodes are the rows of the JSON export', async () => {
  const fields = nodeFieldsOf(sample.catalog);
  const rpn = 'type:contact type:category || true ||';
  const { items } = await data(
    `{ items(rpn: "${rpn}", completed: INCLUDE) { nodes { ${fields.map(({ name }) => name).join(' ')} } } }`,
  );
  const lines = jsonLines(await engine.run(queryOf(rpn, { completed: 'include' })), {
    fields: fieldsOf(sample.catalog),
    itemWith: (id) => sample.items.find((item) => item.id === id),
  });
  const { nodes } = JSON.parse([...lines].join(''));
  expect(nodes.length).toBeGreaterThan(50);
  expect(items.nodes.map(Object.values)).toEqual(nodes.map(Object.values));
  const builtIn = Object.keys(nodes[0]).filter((key) => !key.startsWith('field:'));
  expect(Object.keys(items.nodes[0])).toEqual(expect.arrayContaining([...builtIn, 'storyPoints']));
});

const AWKWARD = [
  ['🔥', 'field'],
  ['Срок', 'field2'],
  ['2nd owner', 'field2ndOwner'],
  ['__typename', 'typename'],
  ['Due date', 'dueDateField'],
  ['Checklist', 'checklistField'],
  ['Depends on', 'dependsOnField'],
  ['not', 'notField'],
  ['Constructor', 'constructor'],
  ['URL', 'url'],
  ['QA owner', 'qaOwner'],
  ['B2B', 'b2b'],
  ['ID', 'idField'],
  ['Größe', 'grosse'],
  ['Łódź Ærø', 'lodzAero'],
  ['Size', 'size'],
  ['Size!', 'size2'],
  ['a """ \\ \u001b \ud83d', 'a'],
];

test.each(AWKWARD)('the custom field %j can be read, filtered and sorted by as %s', async (title, name) => {
  const catalog = catalogOf(AWKWARD.map(([each]) => each));
  const { id } = catalog.fields.find((field) => field.title === title);
  const items = ['x', 'y', 'z'].map((value) => ({ id: value, fields: { [id]: value } }));
  const found = await asking(engineOf(items, { catalog })).data(
    `query ($f: ItemFilterInput) { items(filter: $f, orderBy: ${name}_DESC) { nodes { value: ${name} } } }`,
    { f: { [name]: { equalToAnyOf: ['x', 'z'] } } },
  );
  expect(found.items.nodes).toEqual([{ value: 'z' }, { value: 'x' }]);
});

test('of two fields with one title both are read, and no filter on the second tests the first', async () => {
  const catalog = catalogOf(['Size', 'size']);
  const { data, error } = asking(engineOf([{ id: 'a', fields: { f0: 'S', f1: 'M' } }], { catalog }));
  expect((await data('{ items { nodes { size size2 } } }')).items.nodes).toEqual([{ size: 'S', size2: 'M' }]);
  expect(await error('{ items(filter: { size2: {} }) { totalCount } }')).toContain('"size2" is not defined');
});

test('a field with no title is read, and no filter offers it', async () => {
  const { data, error } = asking(engineOf([{ id: 'a', fields: { f0: 'S' } }], { catalog: catalogOf(['']) }));
  expect((await data('{ items { nodes { field } } }')).items.nodes).toEqual([{ field: 'S' }]);
  expect(await error('{ items(filter: { field: {} }) { totalCount } }')).toContain('"field" is not defined');
});

test('any titles give a valid schema with a field for each', () => {
  const title = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(...AWKWARD.flat(), '', 'id', 'count', 'anyOf', 'parent', 'null', 'title_ASC'),
  );
  const types = fc.constantFrom('text', 'number', 'link', 'choices', 'checkbox');
  const builtIn = nodeFieldsOf(EMPTY_CATALOG).length;
  const property = fc.property(fc.array(title, { minLength: 8, maxLength: 20 }), types, (titles, type) => {
    const schema = buildSchema(printSchema(graphqlSchemaFor({ catalog: catalogOf(titles, type) })));
    expect(validateSchema(schema)).toEqual([]);
    expect(Object.keys(schema.getType('Item').getFields())).toHaveLength(builtIn + titles.length);
  });
  fc.assert(property, { seed: 9, numRuns: 10 });
});

test('every available filter, operator and order can be used', async () => {
  const { availableFilters, availableOrders } = await data(`{
    availableFilters(entityType: TASK) { filters { field dataType operators entityType enumType } }
    availableOrders { orders }
  }`);
  const schema = graphqlSchemaFor(sample);
  const inputs = schema.getType('ItemFilterInput').getFields();
  const { filters } = availableFilters;
  expect(['anyOf', 'allOf', 'not', ...filters.map(({ field }) => field)]).toEqual(Object.keys(inputs));
  expect(filters).toContainEqual(expect.objectContaining({ field: 'frog', enumType: 'Frog' }));
  expect(filters).toContainEqual(expect.objectContaining({ field: 'client', entityType: 'ITEM' }));

  const [DATE, MONTH, TIME, DATE_TIME] = ['2026-03-18', '2026-03', '10:00', '2026-03-18T10:00:00Z'];
  const values = {
    ID: 'a',
    STRING: 'a',
    RELATION: 'a',
    NUMBER: 1,
    BOOLEAN: true,
    DATE,
    MONTH,
    TIME,
    DATE_TIME,
  };
  for (const { field, dataType, enumType, operators } of filters) {
    const value = enumType ? schema.getType(enumType).getValues()[0].name : values[dataType];
    const operands = {
      ...{ equalToAnyOf: [value, null], anySatisfy: { equalToAnyOf: [value] }, count: { gt: 0 } },
      ...{ contains: { anySubstringOf: ['a'] }, startsWith: { anyPrefixOf: ['a'] } },
      ...{ anyOf: [{}], allOf: [{}], not: {} },
    };
    const anyOf = operators.map((operator) => ({ [field]: { [operator]: operands[operator] ?? value } }));
    const query = 'query ($f: ItemFilterInput) { items(filter: $f) { totalCount } }';
    const { errors, extensions } = await answer(query, { f: { anyOf } });
    expect(errors, field).toBeUndefined();
    expect(JSON.stringify(extensions ?? {}), field).not.toContain('of its own');
  }

  expect(availableOrders.orders).toEqual(expect.arrayContaining(['dueDate_ASC', 'storyPoints_DESC']));
  const pages = availableOrders.orders.map(
    (order) => `items(orderBy: [${order}], first: 1) { nodes { id } }`,
  );
  for (const page of pages) expect((await data(`{ ${page} }`)).items.nodes).toHaveLength(1);
});
