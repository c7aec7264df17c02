import { expect, test } from 'vitest';
import { recordsOf } from '../../formats/testing/own-csv';
import { mappingFor } from './mapping';
import { AWKWARD, catalogOf, WORKSPACES } from './testing/workspaces';

/** OpenSearch's built-in formats. */
const FORMATS = {
  strict_date: /^\d{4}-\d\d-\d\d$/,
  strict_year_month: /^\d{4}-\d\d$/,
  strict_hour_minute: /^\d\d:\d\d$/,
  strict_date_time: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/,
};
const JSON_TYPES = {
  keyword: 'string',
  text: 'string',
  date: 'string',
  double: 'number',
  boolean: 'boolean',
};

const fits = (value, { type, format }) =>
  typeof value === JSON_TYPES[type] && (type !== 'date' || FORMATS[format].test(value));

test.each(WORKSPACES)('the rows of %s have the keys and types of their mapping', async (_, data) => {
  const { properties } = mappingFor(data.catalog).mappings;
  const rows = Object.values(await recordsOf(data));
  expect(Object.keys(properties)).toEqual(Object.keys(rows[0]));
  const misfits = rows
    .flatMap(Object.entries)
    .filter(([key, value]) => ![value ?? []].flat().every((each) => fits(each, properties[key])));
  expect(misfits).toEqual([]);
});

test('prose is searched by word, and names, ids and choices whole', () => {
  const { properties } = mappingFor(AWKWARD.catalog).mappings;
  const keyword = { type: 'keyword', ignore_above: 8191 };
  for (const key of ['title', 'note', 'comments', 'checklist', 'field:Est. text'])
    expect(properties[key]).toEqual({ type: 'text', fields: { keyword } });
  for (const key of ['id', 'labels', 'path', 'status', 'dependsOn', 'field:Est. choice', 'field:Est. link'])
    expect(properties[key]).toEqual(keyword);
  expect([properties.dueDate.type, properties['field:Est. day'].type]).toEqual(['date', 'date']);
});

const withTexts = (...titles) => mappingFor(catalogOf(...titles.map((title) => [title, 'text'])));

test.each([
  [['Est. hours', '.net', `${'a.'.repeat(19)}b`], undefined],
  [['No.'], true],
  [['a..b'], true],
  [['a. .b'], true],
  [['Cost', 'Cost.net'], true],
  [[`${'a.'.repeat(20)}b`], true],
])('with the fields %j, disable_objects is %s', (titles, expected) => {
  expect(withTexts(...titles).mappings.disable_objects).toBe(expected);
});

test('a field is not defined twice by the keyword of another', () => {
  expect(withTexts('a', 'a.keyword').mappings.properties['field:a']).toEqual({ type: 'text' });
});

test('a list that OpenSearch cannot take is named', () => {
  expect(() => mappingFor(catalogOf(['Misc.', 'choices']))).toThrow('field “Misc.”, since');
  expect(() => mappingFor(catalogOf(['No.', 'number'], ['a.b', 'link']))).toThrow('“a.b” beside “No.”');
});

test('the limit of 1,000 fields is raised only when need be', () => {
  expect(withTexts('a').settings).toBeUndefined();
  const { settings, mappings } = withTexts(...Array.from({ length: 500 }, (_, at) => `F${at}`));
  const count = JSON.stringify(mappings).match(/"type":"/g).length;
  expect(count).toBeGreaterThan(1000);
  expect(settings['index.mapping.total_fields.limit']).toBeGreaterThanOrEqual(count);
});
