import { expect, test } from 'vitest';
import { sampleWorkspace } from '../formats/sample/sample-workspace';
import { DIALECTS } from './dialects';
import { cases, refused } from './fixtures/dialects.json';
import { recognise } from './recognise';
import { translating } from './testing/translating';

const clock = { now: Date.UTC(2026, 2, 18, 10, 30) };
const sample = sampleWorkspace(clock.now);
const nameOf = (text) => recognise(text, { clock })?.name;

test.each([...cases, ...refused])('$dialect: $input', ({ dialect, input }) =>
  expect(nameOf(input)).toBe(dialect),
);

test.each(DIALECTS)('$name: its example is recognised, and finds rows in the sample', async (dialect) => {
  expect(nameOf(dialect.example)).toBe(dialect.name);
  expect(await translating(dialect, sample).rows(dialect.example)).not.toBe('');
});

test.each(DIALECTS)('$name: what it writes is recognised', (dialect) => {
  for (const text of ['ownDueDate ! creationDate 2026-01-01 > &&', 'assignee:me ownDueDate 2026-04-01 == &&'])
    expect(nameOf(translating(dialect, sample).write(text).text)).toBe(dialect.name);
});

test.each(['', 'Buy milk', '{"tasks": []}'])('%j is no filter', (text) =>
  expect(nameOf(text)).toBeUndefined(),
);

test.each([
  ['{ priority: { lte: 2 } }', 'linear'],
  ['{ "dueDate": { "gte": "2026-03-16" } }', 'linear'],
  ['{ priority: { lte: 2 }, numLabels: { gt: 1 } }', 'elasticgraph'],
  ['{ not: { priority: { lte: 2 } } }', 'elasticgraph'],
])('bare comparisons go by their fields: %s', (text, name) => expect(nameOf(text)).toBe(name));
