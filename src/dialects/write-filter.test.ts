import { expect, test } from 'vitest';
import { filterOf, listOf } from '../engine/testing/engines';
import { elasticgraph } from './elasticgraph';
import { linear } from './linear/linear';
import { planfix } from './planfix/planfix';
import { primatime } from './primatime/primatime';
import { rpn } from './rpn';
import { translating } from './testing/translating';
import { workspaces } from './workspaces/workspaces';
import { writeFilter } from './write-filter';

const graph = translating(elasticgraph, [], { lists: [listOf('Soon', '@a'), listOf('Loop', 'list:Loop')] });
const told = ({ notes }) => notes.map(({ kind, message }) => `${kind}: ${message}`);

test('a condition that cannot go is named with its row, and so are its alternatives', () => {
  const filter = filterOf('@a title/x+/ @b || &&');
  const [regex, alternative] = filter.children[1].children;
  const { text, notes } = writeFilter(elasticgraph, filter, {}, { clock: graph.clock });
  expect(graph.read(text).text).toBe('@a');
  expect(notes).toEqual([
    { kind: 'left-out', message: '`title/x+/`: ElasticGraph has no such condition.', nodeIds: [regex.id] },
    {
      kind: 'left-out',
      message: '`@b`: left out too, as an alternative to what cannot go.',
      nodeIds: [alternative.id],
    },
  ]);
});

test('a relative date that is fixed is told', () => {
  const written = graph.write('dueDate today - 3 <');
  expect(JSON.parse(written.text)).toEqual({ dueDate: { lt: '2026-03-21' } });
  expect(told(written)).toEqual([
    'fixed-date: `dueDate today - 3 <`: ElasticGraph has no such relative date, so it is fixed as of 2026-03-18.',
  ]);
});

test('another list is written out, and one that uses itself is not', () => {
  expect(graph.read(graph.write('list:Soon !').text).text).toBe('@a !');
  expect(told(graph.write('list:Loop'))).toEqual([
    'left-out: `list:Loop`: ElasticGraph has no such condition.',
  ]);
});

test('multiplying out stops at a cap, and keeps the rest', () => {
  const pairs = Array.from({ length: 30 }, (_, index) => `@a${index} @b${index} &&`);
  const { text, notes } = translating(workspaces).write(
    `@kept ${pairs.reduce((all, pair) => `${all} ${pair} ||`)} &&`,
  );
  expect(JSON.parse(text).filters).toEqual([
    { criteria: ['labels = {0}'], params: ['kept'], operator: 'AND' },
  ]);
  expect(notes).toMatchObject([
    { kind: 'left-out', message: expect.stringContaining('pass 256 conditions') },
  ]);
  expect(notes[0].nodeIds).toHaveLength(60);
  expect(notes[0].message.length).toBeLessThan(300);
});

test('conditions compared with conditions, 100 deep, are given up rather than doubled without end', () => {
  const { notes } = graph.write(`@a${' @b !='.repeat(100)}`);
  expect(notes.map(({ kind }) => kind)).toContain('left-out');
});

test('options become conditions where they can, and are reported where they cannot', () => {
  const options = {
    search: 'tax "due soon"',
    completed: 'include',
    sort: [{ field: 'dueDate' }],
    limit: 5,
    offset: 2,
    groupBy: 'path',
  };
  const written = translating(rpn).write('@a', options);
  expect(written.text).toBe('@a title:tax note:tax || title:"due soon" note:"due soon" || && &&');
  expect(told(written)).toEqual([
    'remark: The search for `tax "due soon"` is written as a condition.',
    'option: RPN cannot carry showing done items (completed: include).',
    'option: RPN cannot carry the sort by `dueDate`.',
    'option: RPN cannot carry the limit of 5 rows.',
    'option: RPN cannot carry skipping the first 2 rows.',
    'option: RPN cannot carry grouping by `path`.',
  ]);
});

test.each([
  ['isDone', 'include'],
  ['doneDate -7d >=', 'include'],
  ['statusType:canceled @a ||', 'include'],
  ['status:Shipped', 'include'],
  ['status:Doing', undefined],
  ['isDone !', undefined],
  ['statusType:todo statusType:done || !', undefined],
  ['parent(isDone)', undefined],
])('reading %s sets done items to %s', (text, completed) => {
  const items = [
    { id: 'a', status: 'Shipped', done: true },
    { id: 'b', status: 'Doing', done: true },
    { id: 'c', status: 'doing' },
  ];
  expect(translating(rpn, items).read(text).options.completed).toBe(completed);
});

test.each([elasticgraph, linear, primatime, workspaces])(
  '$name writes the date that the row has',
  (dialect) => {
    for (const order of ['<', '<=', '>', '>='])
      expect(translating(dialect).write(`ownDueDate 2026-04-01 ${order}`).text).toContain('2026-04-01');
  },
);

test('Workspaces gets whole days of `timeUserLastModified` as midnights', () => {
  const [block] = JSON.parse(translating(workspaces).write('updateDate 2026-04-01 ==').text).filters;
  expect(block.criteria).toEqual(['timeUserLastModified >= {0}', 'timeUserLastModified < {1}']);
  expect(block.params).toEqual(['2026-04-01', '2026-04-02']);
});

test('a date that is left out is not also called fixed', () => {
  const { notes } = translating(primatime).write('ownDueDate today == ownDueDate 1y == ||');
  expect(notes.map(({ kind }) => kind)).toEqual(['left-out']);
});

test.each([4006, 4007, 4010, 4012, 4013, 4017])('Planfix’s contact mark %i is written as itself', (type) => {
  const { read, write } = translating(planfix);
  const filter = { type, operator: 'equal', value: 1 };
  expect(JSON.parse(write(read(JSON.stringify(filter)).text).text).filters).toEqual([filter]);
});
