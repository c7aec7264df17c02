import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Engine } from '../../engine/engine';
import { runRegexHere } from '../../engine/testing/engines';
import { recordsOf } from '../../formats/testing/own-csv';
import { analyse } from '../../language/check';
import { asking } from '../graphql/testing/asking';
import { listFields } from './field-list';
import { AWKWARD } from './testing/workspaces';

const engine = new Engine(AWKWARD, runRegexHere);
const directory = engine.directory();
const fields = listFields(AWKWARD.catalog);

test('it has the keys of a row and the filters of GraphQL', async () => {
  expect(fields.flatMap(({ rowKey }) => rowKey ?? [])).toEqual(Object.keys((await recordsOf(AWKWARD)).a));
  const { availableFilters } = await asking(engine).data(
    '{ availableFilters { filters { name: field type: dataType isList graphqlOperators: operators } } }',
  );
  expect(fields.filter(({ graphqlOperators }) => graphqlOperators.length > 0)).toMatchObject(
    availableFilters.filters,
  );
});

test('each word takes the operators that are listed, and no other comparison or sum', () => {
  const isValid = (text) =>
    !analyse(text, directory).diagnostics.some(({ severity }) => severity === 'error');
  const signs = [
    '!',
    '<=',
    '<',
    '==',
    '>=',
    '>',
    '!=',
    '+',
    '-',
    'contains',
    'startsWith',
    'endsWith',
    'lower',
  ];
  for (const { words, operators } of fields)
    for (const word of words.map((each) => each.replace('‹filter›', 'true').replace(/‹\w+›/, 'a'))) {
      const second = (sign) => (['!', 'lower'].includes(sign) ? '' : '+-'.includes(sign) ? '1' : word);
      const taken = signs.filter((sign) => isValid(`${word} ${second(sign)} ${sign} !`));
      expect(
        operators.filter((sign) => sign !== '&&' && sign !== '||'),
        word,
      ).toEqual(taken);
    }
});

test('only the fields that RPN cannot name have no word', () => {
  expect(fields.filter(({ words }) => words.length === 0).map(({ rowKey }) => rowKey)).toEqual([
    'parentId',
    'checklistProgress',
    'field:Same-2',
    'field:',
    'checklist',
    'dependsOn',
  ]);
});

test('the example in the docs is true', () => {
  const docs = readFileSync(new URL('../../../docs/schemas.md', import.meta.url), 'utf8');
  expect(fields).toContainEqual(JSON.parse(/```json\n(.*?)```/s.exec(docs)[1]));
});
