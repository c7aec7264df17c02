import { expect, test } from 'vitest';
import { readFiles } from '../../formats/read-file';
import { sampleWorkspace } from '../../formats/sample/sample-workspace';
import { file, NOW } from '../../formats/testing/files';
import { EMPTY_CATALOG } from '../../model/catalog';
import { translating } from '../testing/translating';
import { planfix } from './planfix';
import { at, custom, fieldsOf, filter, on, range, sorted } from './testing/filters';

const CONTACTS = `ID,First name,Last name,Company,Position,Phone,Email,Additional email,Address,Birthday,Telegram,Telegram ID,Group,Template,Supervisor,Created by,Created,Available to,Can be edited by,Planfix access,Can be participant,Can be counterparty,Field 8,Field 9,Field 10
1,Ada,Reed,Kiln,Buyer,+44 100,ada@kiln.example,a@home.example,1 Mill Lane,1991-03-18,@ada_r,501,3,2,user:4,user:6,2026-03-17,user:4,user:6,yes,yes,no,red;blue,4,2026-03-19
2,Reed,Adams,,Driver,+44 200,reed.ada@kiln.example,,,1988-02-29,https://t.me/reed,502,4,2,user:6,user:6,2026-01-05,,,no,no,yes,green,9,
3,,,Kiln,,,,,2 Dock Road,,,,3,1,,,2026-01-05,,,no,yes,yes,,,
4,Eve,Stone,,,,,,,1975-01-02,,,,,,,2026-01-05,,,no,yes,yes,,,`;
const TASKS = [
  {
    id: 1,
    title: 'Late',
    due: '2026-03-10',
    Counterparty: 'contact:3',
    Participants: '1; 2',
    updated: '2026-03-18',
  },
  {
    id: 2,
    title: 'Soon',
    due: '2026-03-30',
    Counterparty: 'Ada Reed',
    Participants: '4',
    updated: '2026-02-01',
  },
  { id: 3, title: 'Over', due: '2026-03-01', Counterparty: '2', done: true },
];
const imported = async (...contents) => {
  const { data } = await readFiles(
    contents.map((content) => file(content)),
    { now: NOW, choices: {} },
  );
  return translating(planfix, data);
};
const { rows, read } = await imported(CONTACTS, TASKS);

test.each([
  [filter(4201), '2 4'],
  [filter(4203), '1 3'],
  [filter(4205), '3'],
  [filter(4202), '3'],
  [filter(4204), '1 2 4'],
  [filter(4206), '1 2'],
  [filter(4213, on('today')), '3'],
  [filter(4219, on('today')), '1 2 4'],
  [filter(4214, on('lastMonth')), '4'],
  [filter(4220, on('lastMonth')), '1 2 3'],
  [filter(4001, 'reed'), '1 2'],
  [filter(4014, 'reed'), '2'],
  [filter(4014, 'kiln'), '3'],
  [filter(4015, 'reed'), '1'],
  [filter(4002, 'buy'), '1'],
  [filter(4003, '200'), '2'],
  [filter(4004, 'dock'), '3'],
  [filter(4005, 'ada@'), '1 2'],
  [filter(4005, 'ada@', 'notequal'), '3 4'],
  [filter(4026, 'Ada@kiln.example'), '1'],
  [filter(4221, 'home'), '1'],
  [filter(4006), '3'],
  [filter(4007), '1 2 4'],
  [filter(4010), '1'],
  [filter(4012), '2'],
  [filter(4017), '2 3 4'],
  [filter(4013), '1'],
  [filter(4018), '1'],
  [filter(4008, 3), '1 3'],
  [filter(4016, 1), '3'],
  [filter(4231, 2), '2'],
  [filter(4234, 501), '1'],
  [filter(4226, 'https://t.me/ada_r'), '1'],
  [filter(4226, '@reed'), '2'],
  [filter(47, 'user:4'), '1'],
  [filter(48, 'user:6'), '1'],
  [custom(4101, 8, 'ee'), '2'],
  [custom(4102, 9, 4, 'gt'), '2'],
  [custom(4103, 10, on('tomorrow')), '1'],
  [custom(4106, 8, 'green'), '2'],
  [custom(4111, 8, 'blue;pink'), '1'],
  [custom(4114, 9, '4;5'), '1'],
  [filter(4152, 10), '1'],
  [filter(4153, 9), '3 4'],
  [
    `{"fields": "name", "filters": [${filter(4223, on('otherDate', '18-03-1991'))}, ${filter(1, 'user:6')}]}`,
    '1',
  ],
  [`POST /contact/list\n${filter(2, 'user:6')}`, '2'],
  [`{"fields": "id,email", "filters": [${filter(12, on('yesterday'))}]}`, '1'],
  [filter(4011, on('today')), '1'],
  [filter(4011, on('lastMonth')), '2'],
  [filter(4011, on('thisWeek')), '1'],
  [filter(4011, on('otherDate', '29-02-2024')), '2'],
  [filter(4011, on('otherDate', '28-02-2026')), ''],
  [filter(4011, range('30-12-2026', '03-01-2027')), '4'],
  [filter(4011, on('today'), 'lt'), '2 4'],
  [filter(4011, on('lastMonth'), 'gt'), '1'],
  [filter(4011, on('today'), 'notequal'), '2 3 4'],
])('%s finds the imported contacts %s', async (source, ids) => expect(sorted(await rows(source))).toBe(ids));

test('numbers that tasks and contacts share still find each', async () => {
  const turned = await imported(TASKS, CONTACTS);
  expect(await turned.rows(filter(4205))).toBe('3-2');
  expect(await turned.rows(filter(4231, 2))).toBe('2-2');
  expect(await turned.rows(filter(7, 1))).toBe('2');
  expect(await rows(filter(57, 2))).toBe('2-2');
  expect(await (await imported(TASKS)).rows(filter(7, 3))).toBe('1');
});

test('the numbers of statuses, projects and people are found beside their names', async () => {
  const named = (id, name) => ({ id, name });
  const { rows } = await imported([
    {
      id: 1,
      title: 'A',
      status: named(2, 'Open'),
      project: named(8, 'Yard'),
      assignee: named('user:4', 'Ann'),
    },
    {
      id: 2,
      title: 'B',
      status: named(3, 'Done'),
      project: named(9, 'Roof'),
      assignee: named('user:5', 'Bo'),
    },
  ]);
  expect([await rows(filter(10, 3)), await rows(filter(5, 8)), await rows(filter(2, 'user:4'))]).toEqual([
    '2',
    '1',
    '1',
  ]);
});

test('says where birthdays are fixed, and where no link leads to contacts', () => {
  expect(read(filter(4011, on('next', 7))).notes.map(({ kind }) => kind)).toContain('fixed-date');
  const unlinked = translating(planfix, [], {
    catalog: { ...EMPTY_CATALOG, fields: fieldsOf('Counterparty/text') },
  });
  expect(unlinked.read(filter(4203)).notes).toContainEqual({
    kind: 'differs',
    message: expect.stringContaining('together'),
  });
  expect(translating(planfix).read(filter(4205)).text).toBe(
    'type:contact backlink:Counterparty(type:task ownDueDate today < &&) &&',
  );
});

test.each([
  [planfix.example, 'marta-olmo'],
  [filter(4201), 'café-olmo northfield-dental'],
  [filter(4206), 'harbour-books'],
  [filter(4007), 'marta-olmo'],
  [filter(4003, '7946'), 'café-olmo'],
  [filter(4005, 'orders'), 'harbour-books'],
  [filter(4011, on('thisWeek')), 'marta-olmo'],
])('%s finds %s in the sample', async (source, ids) => {
  const sample = translating(planfix, sampleWorkspace(at('2026-03-18T10:30')));
  expect(sorted(await sample.rows(source))).toBe(ids);
});
