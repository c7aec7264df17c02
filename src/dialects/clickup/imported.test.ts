import { expect, test } from 'vitest';
import { joinCatalogs, pairCatalogs } from '../../formats/merge/join-catalogs';
import { readFiles } from '../../formats/read-file';
import { file, NOW } from '../../formats/testing/files';
import { workspaceLines } from '../../formats/workspace-file/file';
import { translating } from '../testing/translating';
import { clickup } from './clickup';

const TIMBER = 'aaaaaaaa-0000-4000-8000-000000000001';
const WOODS = [
  { id: 'o-oak', name: 'Oak', orderindex: 0 },
  { id: 'o-ash', name: 'Ash', orderindex: 1 },
  { id: 'o-elm', name: 'Elm', orderindex: 2 },
];
const COATS = [
  { id: 'c-oil', label: 'Oil' },
  { id: 'c-wax', label: 'Wax' },
];
const [INES, OLU] = [
  { id: 71, username: 'Ines' },
  { id: 72, username: 'Olu' },
];

const task = (id, wood, coats, person) => ({
  id,
  name: id,
  status: { status: 'to do', type: 'open' },
  date_created: '1773000000000',
  list: { id: '900', name: 'Joinery' },
  assignees: [person],
  custom_fields: [
    { id: TIMBER, name: 'Timber', type: 'drop_down', type_config: { options: WOODS }, value: wood },
    { id: 'coats', name: 'Coats', type: 'labels', type_config: { options: COATS }, value: coats },
    { id: 'checker', name: 'Checker', type: 'users', value: [person] },
  ],
});
const [BENCH, STOOL] = [task('bench', 0, ['c-oil', 'c-wax'], INES), task('stool', 1, ['c-wax'], OLU)];

const dataOf = async (...contents) =>
  (
    await readFiles(
      contents.map((content, n) => file(content, `tasks${n}.json`)),
      { now: NOW, choices: {} },
    )
  ).data;
const on = (field, op, ...values) => JSON.stringify({ field, op, values });

test.each([
  ['one export', [{ tasks: [BENCH, STOOL] }]],
  ['two exports', [{ tasks: [BENCH] }, { tasks: [STOOL] }]],
])('ids resolve against %s', async (_, contents) => {
  const { rows, read, write } = translating(clickup, await dataOf(...contents));
  expect(await rows(on('assignee', 'ANY', 72))).toBe('stool');
  expect(await rows(on(`cf_${TIMBER}`, 'EQ', 'o-ash'))).toBe('stool');
  expect(await rows(on('cf_coats', 'ALL', 'c-oil', 'c-wax'))).toBe('bench');
  expect(await rows(on('cf_checker', 'ANY', 72))).toBe('stool');
  expect(read(on(`cf_${TIMBER}`, 'EQ', 'o-elm'))).toMatchObject({ text: 'field:Timber "Elm" ==', notes: [] });
  expect(read(on(`cf_${TIMBER}`, 'EQ', 'o-yew')).notes).toMatchObject([{ kind: 'differs' }]);

  const { text, notes } = write('field:Timber "Oak" == field:Timber "Elm" == ||');
  expect(JSON.parse(text).filters.fields).toEqual([
    { field: `cf_${TIMBER}`, op: 'EQ', values: ['o-oak', 'o-elm'] },
  ]);
  expect(notes).toEqual([]);
});

test('option ids outlast a merge and an exported workspace', async () => {
  const [here, incoming] = [
    (await dataOf({ tasks: [BENCH] })).catalog,
    (await dataOf({ tasks: [STOOL] })).catalog,
  ];
  const catalog = joinCatalogs(here, incoming, pairCatalogs(here, incoming), {
    container: String,
    list: String,
  });
  const data = { ...(await dataOf({ tasks: [BENCH, STOOL] })), name: 'Joinery', catalog };
  const { rows } = translating(clickup, await dataOf([...workspaceLines(data)].join('\n')));
  expect(await rows(on('cf_checker', 'ANY', 71))).toBe('bench');
  expect(await rows(on('cf_checker', 'ANY', 72))).toBe('stool');
});
