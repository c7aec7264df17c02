import { describe, expect, test } from 'vitest';
import { inZone } from '../../formats/tools/testing/read';
import { EMPTY_CATALOG } from '../../model/catalog';
import { readFilter } from '../read-filter';
import { expectReadOrRefused } from '../testing/damage';
import { translating } from '../testing/translating';
import { primatime } from './primatime';

const at = (text) => Date.parse(`2026-${text}Z`);
const { read, rows, write, clock } = translating(
  primatime,
  [
    { id: 'shop', type: 'project', title: 'Shop front', fields: { client: ['zed'] } },
    { id: 'barn', type: 'project', title: 'Barn', fields: { client: ['abe'] } },
    {
      ...{ id: 'a', title: 'Paint the sign', parentId: 'shop', priority: 2, statusType: 'started' },
      ...{ dueDate: '2026-03-01', assigneeIds: ['u1'], createdAt: at('01-31T23:59:30') },
      fields: { budget: 900, start: '2026-02-28' },
    },
    {
      ...{ id: 'b', title: 'Pay 50% (net)', parentId: 'barn', priority: -1, status: 'Active' },
      ...{
        dueDate: '2026-03-31',
        createdAt: at('02-01T00:00:00'),
        fields: { budget: 1200, start: '2026-03-01' },
      },
    },
    { id: 'c', title: 'Sign the lease', statusType: 'backlog' },
    { id: 'd', title: 'Old sign', priority: 2, done: true },
    { id: 'e', title: 'Shelved', archived: true },
    { id: 'zed', type: 'contact', title: 'Zed' },
    { id: 'abe', type: 'contact', title: 'Abe' },
  ],
  {
    catalog: {
      ...EMPTY_CATALOG,
      people: [{ id: 'u1', title: 'Ada' }],
      fields: [
        { id: 'client', title: 'Client', type: 'link' },
        { id: 'budget', title: 'Budget', type: 'number' },
        { id: 'start', title: 'Start', type: 'day' },
      ],
    },
  },
);

const one = (field, operator, value = '') =>
  `{ field: ${field}, operator: ${operator}, value: ${JSON.stringify(value)} }`;
const range = (field, from, to) =>
  `{ field: ${field}, operator: BETWEEN, valueFrom: "${from}", valueTo: "${to}" }`;
const whole = (collection, query) =>
  `query Q { ${collection}(first: 20, query: { ${query} }) { edges { node { id } } } }`;
const PAGED =
  'query Q($first: Int!, $skip: Int, $after: String) { projects(first: $first, skip: $skip, after: $after) { edges { cursor } } }';
const HIGH = one('TASK_PRIORITY', 'EQUAL', 'HIGH');

const EXAMPLES = [
  [PAGED, 'shop barn'],
  [`graphql\n${PAGED}\njson\n{ "first": 1 }`, 'shop'],
  [JSON.stringify({ query: PAGED, variables: { first: 1, skip: 1 } }), 'barn'],
  [
    'query Q($term: String!) { projects(query: { search: { term: $term } }) { edges { cursor } } }\n{ "term": "shop fr" }',
    'shop',
  ],
  ['{ "term": "the sign" }', 'a'],
  [whole('tasks', `filters: { simple: [${HIGH} ${one('TASK_STATUS_TYPE', 'NOT_EQUAL', 'DONE')}] }`), 'a'],
  ['list: [{ field: TASK_STATUS_TYPE, operator: IN, values: ["DONE", "IN_PROGRESS"] }]', 'a d'],
  [
    '{"filters": {"list": [{"field": "COMMON_ID", "operator": "NOT_IN", "values": ["a", "shop"]}]}}',
    'barn b c',
  ],
  [
    whole(
      'timeRecords',
      `filters: { between: [${range('TIME_RECORD_START', '2026-02-01T00:00:00.000Z', '2026-02-28T23:59:59.999Z')}] }`,
    ),
    'a',
  ],
  [range('COMMON_CREATED_AT', '2026-01-01T00:00:00.000Z', '2026-01-31T23:59:59.999Z'), 'a'],
  [
    `# Someone has it\n${whole('tasks', `filters: { simple: [${one('TASK_ASSIGNEE', 'IS_NOT_NULL')}] }`)}`,
    'a',
  ],
  [
    `tasks(query: { filters: { simple: [${one('TASK_DUE_DATE', 'IS_NULL')}] } }) { edges { cursor } }`,
    'shop barn c',
  ],
  [
    whole(
      'tasks',
      `search: { term: "sign" }, filters: {
      simple: [${one('TASK_PRIORITY', 'IN', 'HIGH')}, ${one('COMMON_ARCHIVED', 'EQUAL', 'ONLY_NOT_ARCHIVED')}],
      list: [{ field: TASK_PROJECT, operator: IN, values: ["shop", "barn"] }],
      between: [${range('TASK_DUE_DATE', '2026-03-01', '2026-03-31')}] }`,
    ),
    'a',
  ],
  [
    whole(
      'projects',
      'orders: [{ field: PROJECT_CLIENT, direction: ASC }, { field: PROJECT_TITLE, direction: DESC }]',
    ),
    'barn shop',
  ],
  [`query: { filters: { simple: [${one('COMMON_ARCHIVED', 'EQUAL', 'ONLY_ARCHIVED')}] } }`, 'e'],
  [`${one('COMMON_ARCHIVED', 'EQUAL', 'ALL')}\n${one('TASK_TITLE', 'LIKE', 's%')}`, 'shop c e'],
  [`[${one('TASK_PRIORITY', 'NOT_EQUAL', 'Low')}, ${one('TASK_PROJECT', 'IS_NOT_NULL')}]`, 'a'],
  [one('TASK_PRIORITY', 'LESS_THAN', 'HIGH'), 'b'],
  [one('TASK_STATUS', 'EQUAL', 'Active'), 'b'],
  [one('TASK_ASSIGNEE', 'EQUAL', 'u1'), 'a'],
  [one('TASK_DUE_DATE', 'LESS_THAN', '2026-03-31'), 'a'],
  [one('TASK_DUE_DATE', 'GREATER_THAN', '2026-03-01'), 'b'],
  [one('PROJECT_BUDGET', 'LESS_THAN_OR_EQUAL', '1000'), 'a'],
  [one('PROJECT_BUDGET', 'GREATER_THAN_OR_EQUAL', '1200'), 'b'],
  [one('PROJECT_CLIENT', 'EQUAL', 'zed'), 'shop'],
  [whole('tasks', `filters: { simple: [${one('PROJECT_CLIENT', 'EQUAL', 'Abe')}] }`), 'b'],
  [one('TASK_TITLE', 'LIKE', 'SIGN'), 'a c'],
  [one('TASK_TITLE', 'LIKE', '%sign'), 'a'],
  [one('TASK_TITLE', 'LIKE', '%\\%%'), 'b'],
  [one('TASK_TITLE', 'LIKE', 'pa_ %(net)'), 'b'],
  [one('TASK_TITLE', 'LIKE', '%the%sign%'), 'a'],
  [one('TASK_TITLE', 'LIKE', '____'), 'barn'],
];

const sorted = (ids) => ids.split(' ').sort();

describe('reading', () => {
  test.each(EXAMPLES)('%s', async (source, ids) => {
    if (/orders|first/.test(source) && ids.includes(' ')) expect(await rows(source)).toBe(ids);
    else expect(sorted(await rows(source))).toEqual(sorted(ids));
    expect(primatime.recognises(source)).toBeGreaterThan(0);
    expect(() => readFilter(primatime, source, { clock })).not.toThrow();
  });

  test.each([
    [one('TASK_AMOUNT', 'GREATER_THAN', '100'), 'field:Amount 100 >', ['remark']],
    [
      one('TASK_CODE', 'LIKE', 'a%b'),
      'field:Code lower "a" startsWith field:Code lower "b" endsWith &&',
      ['remark', 'differs'],
    ],
    ['{ "last": 5, "before": "x" }', '', ['option', 'option']],
    ['orders: [{ field: PROJECT_CLIENT, direction: ASC }]', '', ['option']],
    [whole('timeRecords', ''), '', ['differs']],
  ])('%s has notes', (source, text, kinds) => {
    expect(readFilter(primatime, source, { clock })).toMatchObject({
      text,
      notes: kinds.map((kind) => ({ kind })),
    });
  });

  test.each([
    [one('TASK_TITLE', 'RESEMBLES', 'a'), '`RESEMBLES`'],
    [one('TASK_PRIORITY', 'EQUAL', 'DIRE'), '`DIRE`'],
    [one('COMMON_ARCHIVED', 'EQUAL', 'SOME'), '`SOME`'],
    [one('TASK_DUE_DATE', 'EQUAL', 'soon'), '`soon`'],
    ['{ field: TASK_DUE_DATE, operator: BETWEEN, valueFrom: "2026-03-01" }', '`valueTo`'],
    ['{ field: COMMON_ID, operator: IN, value: "a", values: ["b"] }', '`value`'],
    ['{ filters: { fuzzy: [] } }', '`fuzzy`'],
    ['{ field: TASK_TITLE, direction: UP }', '`UP`'],
    ['query { availableFilters(entityType: TASK) { filters { field } } }', '`availableFilters`'],
    ['query { tasks(where: {}) { edges { cursor } } }', '`where`'],
  ])('refuses %s', (source, cause) => expect(() => read(source)).toThrow(cause));

  test('a damaged filter is read or refused', () => {
    expectReadOrRefused(
      read,
      EXAMPLES.map(([text]) => text),
    );
  });
});

describe('writing', () => {
  inZone('Asia/Tokyo');

  test('a whole query, with the list’s options', () => {
    const options = {
      search: 'sign',
      archived: 'include',
      limit: 5,
      offset: 10,
      sort: [{ field: 'priority', descending: true }],
    };
    expect(
      write(
        'priority 2 == priority -1 == || ownDueDate 2026-03-01 >= ownDueDate 2026-04-01 < && &&',
        options,
      ),
    ).toEqual({
      notes: [],
      text: `query {
  tasks(first: 5, skip: 10, query: {
    search: { term: "sign" }
    filters: {
      simple: [
        { field: COMMON_ARCHIVED, operator: EQUAL, value: "ALL" }
      ]
      list: [
        { field: TASK_PRIORITY, operator: IN, values: ["HIGH", "LOW"] }
      ]
      between: [
        { field: TASK_DUE_DATE, operator: BETWEEN, valueFrom: "2026-03-01", valueTo: "2026-03-31" }
      ]
    }
    orders: [
      { field: TASK_PRIORITY, direction: DESC }
    ]
  }) {
    edges { node { id title } }
  }
}`,
    });
  });

  test.each([
    ['isDone !', one('TASK_STATUS_TYPE', 'NOT_EQUAL', 'DONE'), []],
    ['priority 0 ==', one('TASK_PRIORITY', 'IS_NULL'), []],
    ['isArchived', one('COMMON_ARCHIVED', 'EQUAL', 'ONLY_ARCHIVED'), []],
    [
      'creationDate 2026-03-02 ==',
      range('COMMON_CREATED_AT', '2026-03-01T15:00:00.000Z', '2026-03-02T14:59:59.999Z'),
      [],
    ],
    ['type:project title:"5%_\\"}" &&', one('PROJECT_TITLE', 'LIKE', '%5\\%\\_"}%'), []],
    ['type:project link:Client(id:zed) &&', one('PROJECT_CLIENT', 'EQUAL', 'zed'), ['remark']],
    ['title0:pay', one('TASK_TITLE', 'LIKE', 'pay%'), ['remark']],
    ['#Barn', one('TASK_PROJECT', 'EQUAL', 'Barn'), ['remark']],
    ['ownDueDate 2d <', one('TASK_DUE_DATE', 'LESS_THAN', '2026-03-20'), ['fixed-date']],
    ['statusType:done', one('TASK_STATUS_TYPE', 'EQUAL', 'DONE'), ['differs']],
    ['assignee @quick &&', one('TASK_ASSIGNEE', 'IS_NOT_NULL'), ['left-out']],
    ['assignee isDone ownDueDate || &&', one('TASK_ASSIGNEE', 'IS_NOT_NULL'), ['left-out']],
  ])('%s', (filter, line, kinds) => {
    const { text, notes } = write(filter);
    expect(text.match(/\{ field:.*/g)).toEqual([line]);
    expect(notes.map(({ kind }) => kind)).toEqual(kinds);
  });

  test('a sort that it lacks is reported', () => {
    expect(write('assignee', { sort: [{ field: 'estimate' }] }).notes).toMatchObject([{ kind: 'option' }]);
  });
});
