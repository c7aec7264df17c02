import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Ajv from 'ajv';
import { buildSchema, parse, validate, validateSchema } from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { listsmith } from './testing/bin';

const FILE = fileURLToPath(new URL('../formats/fixtures/workspace-1.json', import.meta.url));
const TEXT = readFileSync(FILE, 'utf8');

const folder = mkdtempSync(join(tmpdir(), 'listsmith-'));
afterAll(() => rmSync(folder, { recursive: true }));

function withField(name, field) {
  const workspace = JSON.parse(TEXT);
  workspace.catalog.fields.push({ id: 'new', ...field });
  writeFileSync(join(folder, name), JSON.stringify(workspace));
  return join(folder, name);
}

const ODD_TITLE = 'Odd """ \\ \u001b[31m\u202e';
const ODD = withField('odd.json', { title: ODD_TITLE, type: 'text' });

function schema(...args) {
  const { stdout, stderr, status } = listsmith(['schema', ...args]);
  expect([stderr, status]).toEqual(['', 0]);
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  return stdout;
}

test('the SDL is a valid schema, with the custom fields', () => {
  const built = buildSchema(schema('graphql', ODD));
  expect(validateSchema(built)).toEqual([]);
  const query = '{ items(filter: { cost: { gt: 1 } }, orderBy: [bed_ASC]) { nodes { title odd31m } } }';
  expect(validate(built, parse(query))).toEqual([]);
});

test('the JSON Schema needs no file, takes a workspace and refuses a damaged one', () => {
  const check = new Ajv({ strict: true }).compile(JSON.parse(schema('json-schema')));
  expect(check(JSON.parse(TEXT))).toBe(true);
  expect(check(JSON.parse(TEXT.replace('2026-04-01', '2026-02-30')))).toBe(false);
});

test('the mapping has the keys that query prints', () => {
  const { nodes } = JSON.parse(listsmith(['query', ODD, '--format', 'json']).stdout);
  const { properties } = JSON.parse(schema('mapping', ODD)).mappings;
  expect(Object.keys(properties)).toEqual(Object.keys(nodes[0]));
  expect(properties['field:Cost']).toEqual({ type: 'double' });
});

test('fields are a table, or JSON', () => {
  expect(schema('fields', ODD)).toMatch(/^cost +NUMBER +field:Cost +! <= < == >= > != \+ -$/m);
  const { fields } = JSON.parse(schema('fields', ODD, '--format', 'json'));
  expect(fields).toContainEqual(expect.objectContaining({ label: ODD_TITLE, type: 'STRING' }));
});

test.each([
  [[], 'Name the schema to print: listsmith schema graphql|json-schema|mapping|fields [FILE]'],
  [['maping'], 'Unknown schema “maping”. Did you mean mapping?'],
  [['fields', join(folder, 'gone.json')], 'gone.json'],
  [['fields', FILE, 'json'], 'There is no such file. Write: listsmith schema'],
  [['graphql', '--format', 'json'], '--format is only for listsmith schema fields.'],
  [['fields', '--sheet', 'A'], '--sheet tells how to read a file.'],
  [['mapping', withField('dots.json', { title: 'Misc.', type: 'choices' })], 'Rename “Misc.”'],
])('mistake %#, in the arguments or the file, is named', (args, message) => {
  const { stdout, stderr, status } = listsmith(['schema', ...args]);
  expect([stdout, status]).toEqual(['', 2]);
  expect(stderr).toContain(message);
});

test('the help and the manual name both commands for programs', () => {
  const manual = readFileSync(new URL('../../docs/command-line.md', import.meta.url), 'utf8');
  for (const text of [listsmith(['--help']).stdout, manual])
    expect(text).toMatch(/listsmith graphql.*listsmith schema/s);
});
