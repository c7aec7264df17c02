import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../../model/catalog';
import { translating } from '../testing/translating';
import { workspaces } from './workspaces';

const at = (day) => new Date(`${day}T12:00`).getTime();
const fields = [
  { id: 'code', title: 'trackingCode', type: 'text' },
  { id: 'form', title: 'Form name', type: 'text' },
  { id: 'space', title: 'spaceName', type: 'text' },
  { id: 'key', title: 'submitKey', type: 'number' },
];
const { read, rows, write } = translating(
  workspaces,
  [
    { id: 'late', updatedAt: at('2025-09-06'), fields: { code: 'QX1', form: 'hall', key: 1 } },
    { id: 'form', updatedAt: at('2025-09-05'), fields: { code: 'QX1', form: 'hall', key: 4 } },
    { id: 'space', updatedAt: at('2025-06-01'), fields: { code: 'QX1', space: 'Town Hall', key: 2 } },
    { id: 'early', updatedAt: at('2025-05-06'), fields: { code: 'QX1', space: 'hall', key: 3 } },
    { id: 'elsewhere', updatedAt: at('2025-06-01'), fields: { code: 'QX1', space: 'Yard', key: 5 } },
    { id: 'other', title: "x' OR title = {1}", updatedAt: at('2025-06-01'), fields: { code: 'B7', key: 0 } },
    { id: 'bare', priority: 3 },
  ],
  { catalog: { ...EMPTY_CATALOG, fields } },
);
const query = (filters, rest = {}) =>
  JSON.stringify({ fetchLimit: 100, fetchOffset: 0, filters, sorts: ['submitKey asc'], ...rest });
const one = (criterion, ...params) => query([{ criteria: [criterion], params }]);

test('criteria with their values written in, or as params', async () => {
  const inline = {
    criteria: ["trackingCode = 'QX1'", "timeUserLastModified < '2025-09-06'"],
    operator: 'AND',
  };
  const withParams = {
    criteria: ['trackingCode = {0}', 'timeUserLastModified < {1}'],
    params: ['QX1', '2025-09-06'],
  };
  expect(await rows(query([inline]))).toBe('space early form elsewhere');
  expect(await rows(query([withParams]))).toBe('space early form elsewhere');
});

test('blocks are joined by AND, each with its own operator and params', async () => {
  const source = query([
    {
      criteria: ['trackingCode = {0}', "timeUserLastModified < '2025-09-06'"],
      params: ['QX1'],
      operator: 'AND',
    },
    {
      criteria: ['formName = {0}', 'spaceName = {0}', 'spaceName = {1}'],
      params: ['hall', 'Town Hall'],
      operator: 'OR',
    },
    { criteria: ["timeUserLastModified > '2025-05-06'"] },
  ]);
  expect(await rows(source)).toBe('space form');
});

test('the sort, limit and offset are the list’s', async () => {
  const source = query([], { fetchLimit: 2, fetchOffset: 1, sorts: ['submitKey DESC'] });
  expect(read(source).options).toEqual({
    sort: [{ field: 'field:key', descending: true }],
    limit: 2,
    offset: 1,
  });
  expect(await rows(source)).toBe('form early');
});

test.each([
  [one('title = {0}', "x' OR title = {1}", 'late'), 'other'],
  [one("title = 'x'' OR title = {1}'"), 'other'],
  [one('trackingCode != {0}', 'QX1'), 'other'],
  [one('submitKey is not null'), 'other late space early form elsewhere'],
  [one('submitKey<=1'), 'other late'],
  [one('submitKey in (2, {0})', [3, 4]), 'space early form'],
  [one("spaceName like '%HALL'"), 'space early'],
  [one('priority >= 2'), 'bare'],
  [one('isStarred = true'), 'bare'],
])('%s finds %s', async (source, ids) => expect(await rows(source)).toBe(ids));

test('an attribute that we lack is a custom field, with a note', () => {
  const { text, notes } = read('{ criteria: ["formCode = \'A-1\'"] }');
  expect(text).toBe('field:formCode "A-1" ==');
  expect(notes[0].message).toBe(
    'Listsmith has no `formCode` of its own, so it is read as the custom field `formCode`.',
  );
});

test.each([
  [one('title resembles {0}', 'a'), '`resembles`'],
  [one("title = 'a' OR title = 'b'"), 'one value'],
  [one("dueDate < 'soon'"), '`soon`'],
  [query([{ criteria: [], operator: 'XOR' }]), '`XOR`'],
  [query([{ criterion: ['a = 1'] }]), '`criterion`'],
  [query([], { sorts: ['title upward'] }), '`upward`'],
  ['{"filters": [', 'not JSON'],
])('%s is refused', (source, cause) => expect(() => read(source)).toThrow(cause));

test('writing multiplies out, keeps values in params, and minds missing ones', () => {
  const { text, notes } = write('title "{0}\'" == updateDate 2025-01-02 >= && ownDueDate 2026-01-01 < ! ||', {
    limit: 5,
  });
  expect(notes).toEqual([]);
  expect(JSON.parse(text)).toEqual({
    fetchLimit: 5,
    filters: [
      {
        criteria: ['title = {0}', 'ownDueDate is null', 'ownDueDate >= {1}'],
        params: ["{0}'", '2026-01-01'],
        operator: 'OR',
      },
      {
        criteria: ['timeUserLastModified >= {0}', 'ownDueDate is null', 'ownDueDate >= {1}'],
        params: ['2025-01-02', '2026-01-01'],
        operator: 'OR',
      },
    ],
  });
});
