import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listOf } from '../../engine/testing/engines';
import { NOW } from '../../formats/testing/files';
import { isWorkspaceFile, workspaceLines } from '../../formats/workspace-file/file';
import { readWorkspaceFile } from '../../formats/workspace-file/read';
import { anyTree } from '../../language/testing/arbitraries';
import { EMPTY_CATALOG } from '../../model/catalog';
import { parseDay, parseMonth, parseTime } from '../../model/days';
import { jsonSchemaFor } from './json-schema';
import { AWKWARD, fixture, WORKSPACES } from './testing/workspaces';

const compile = (catalog) => new Ajv({ strict: true, allErrors: true }).compile(jsonSchemaFor(catalog));
const validate = compile(EMPTY_CATALOG);
const exported = (data) => JSON.parse([...workspaceLines({ ...data, name: 'Any' })].join('\n'));
const version1 = () => JSON.parse(fixture('workspace-1.json'));

function errorsOf(file, check = validate) {
  check(file);
  return check.errors;
}

function isRead(json) {
  try {
    return isWorkspaceFile(json) && Boolean(readWorkspaceFile({ json, text: '' }, { now: NOW, choices: {} }));
  } catch (error) {
    expect(error.message).toMatch(/^It is (damaged|a Listsmith workspace of version)/);
    return false;
  }
}

test.each(WORKSPACES)('the export of %s is valid', (_, data) => {
  expect(data.items.length).toBeGreaterThan(0);
  expect(errorsOf(exported(data))).toBeNull();
});

test('custom fields are described, and keep the values of an earlier type', () => {
  const { fields } = jsonSchemaFor(AWKWARD.catalog).definitions.item.properties;
  expect(fields.properties.f1.title).toBe('Est. number');
  const [check, file] = [compile(AWKWARD.catalog), exported(AWKWARD)];
  expect(errorsOf(file, check)).toBeNull();
  file.items[0].fields.f1 = { value: 1 };
  expect(errorsOf(file, check)[0].instancePath).toBe('/items/0/fields/f1');
});

test('any filter is valid, however deep', () => {
  const withFilter = (filter) => exported({ ...AWKWARD, items: [], lists: [{ ...listOf('A', ''), filter }] });
  for (const filter of [listOf('', `1${' 1 +'.repeat(100)} 2 >`).filter, ...fc.sample(anyTree, { seed: 3 })])
    expect(errorsOf(withFilter(filter))).toBeNull();
});

/** By the type of the value that they replace. */
const OTHERS = {
  string: [1, 'x', '\u0085', '#AB12CD', 'lower', '&&', 'blank'],
  number: ['1', -1, 0, 2, 1.5, 9e15],
  boolean: ['true', false],
  object: ['x', [], [1], {}],
};

function* placesIn(holder, path = '') {
  for (const [key, value] of Object.entries(holder)) {
    yield [holder, key, `${path}/${key}`];
    if (typeof value === 'object') yield* placesIn(value, `${path}/${key}`);
  }
}

test('it agrees with the reader on a file with any one value changed or gone', () => {
  const file = version1();
  const { filter } = listOf('', 'title  lower "a" == parent(@a) != !');
  file.catalog.timeBlocks.push({ ...file.catalog.timeBlocks[0], id: 'own', filter: { kind: 'own', filter } });
  file.items[0].plannedMonth = '2026-03';
  const verdicts = { true: 0, false: 0 };
  const disagreements = [];
  for (const [holder, key, path] of [...placesIn(file)]) {
    const was = holder[key];
    for (const value of [undefined, null, ...OTHERS[typeof was]]) {
      holder[key] = value;
      const json = JSON.parse(JSON.stringify(file));
      const verdict = isRead(json);
      verdicts[verdict]++;
      if (validate(json) !== verdict) disagreements.push({ path, value, isRead: verdict });
    }
    holder[key] = was;
  }
  expect(disagreements).toEqual([]);
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
});

test('its days, months and times are those that the reader takes', () => {
  const { day, month, time } = jsonSchemaFor(EMPTY_CATALOG).definitions;
  const upTo = (most) => ['7', ...Array.from({ length: most + 1 }, (_, n) => String(n).padStart(2, '0'))];
  const joined = (heads, sign, tails) => heads.flatMap((head) => tails.map((tail) => head + sign + tail));
  const months = joined(['0000', '1900', '2000', '2024', '2026', '926', '12026'], '-', upTo(13));
  for (const [{ pattern }, parse, texts] of [
    [day, parseDay, joined(months, '-', upTo(32))],
    [month, parseMonth, months],
    [time, parseTime, joined(upTo(25), ':', upTo(60))],
  ])
    expect(texts.filter((text) => new RegExp(pattern, 'u').test(text))).toEqual(
      texts.filter((text) => parse(text) !== undefined),
    );
});

test('only the reader refuses two items with one id', () => {
  const file = version1();
  file.items[1].id = file.items[0].id;
  expect([validate(file), isRead(file)]).toEqual([true, false]);
});
