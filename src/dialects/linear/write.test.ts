import { expect, test } from 'vitest';
import { inZone } from '../../formats/tools/testing/read';
import { imported } from './testing/imported';

const { write } = await imported();
inZone('Europe/Berlin');

const missing = (key) => ({ [key]: { null: true } });

test.each([
  ['priority 2 >=', { priority: { in: [1, 2] } }],
  ['@crash @Flaw ||', { labels: { name: { in: ['Crash', 'Flaw'] } } }],
  ['@Crash @Flaw || !', { labels: { every: { name: { nin: ['Crash', 'Flaw'] } } } }],
  [
    '@Crash @new &&',
    { and: [{ labels: { name: { eq: 'Crash' } } }, { labels: { name: { eqIgnoreCase: 'new' } } }] },
  ],
  ['title:"a\\"{b}" !', { title: { notContainsIgnoreCase: 'a"{b}' } }],
  ['Note0:a !', { or: [missing('description'), { description: { notStartsWith: 'a' } }] }],
  ['ownDueDate 2w <', { dueDate: { lt: 'P2W' } }],
  ['ownDueDate today < !', { or: [missing('dueDate'), { dueDate: { gte: 'P0D' } }] }],
  ['ownDueDate -1m > ownDueDate 2026-05-01 <= &&', { dueDate: { gt: '-P1M', lte: '2026-05-01' } }],
  ['createdAt -2h >', { createdAt: { gt: '-PT2H' } }],
  [
    'creationDate 2026-03-18 ==',
    { createdAt: { gte: '2026-03-17T23:00:00.000Z', lt: '2026-03-18T23:00:00.000Z' } },
  ],
  ['assignee:me', { assignee: { isMe: { eq: true } } }],
  [
    'creator:bo@example.org !',
    { or: [missing('creator'), { creator: { email: { neq: 'bo@example.org' } } }] },
  ],
  ['isDone !', { state: { type: { nin: ['completed', 'canceled'] } } }],
  ['statusType:backlog', { state: { type: { in: ['triage', 'backlog'] } } }],
  ['#kiln', { project: { name: { eq: 'Kiln' } } }],
  ['#Operations', { team: { name: { eq: 'Operations' } } }],
  ['field:Estimate !', { estimate: { eq: 0 } }],
  ['field:"Project lead" "A" startsWith', { project: { lead: { name: { startsWith: 'A' } } } }],
  ['parent(type:task *"red star" &&)', { parent: { priority: { eq: 1 } } }],
  ['comments "x" contains !', { comments: { every: { body: { notContains: 'x' } } } }],
  [
    'Title:a assignee && ownDueDate ! ||',
    { or: [{ and: [{ title: { contains: 'a' } }, { assignee: { null: false } }] }, missing('dueDate')] },
  ],
])('%s', (text, filter) => {
  const written = write(text);
  expect(JSON.parse(written.text)).toEqual(filter);
  expect(written.notes.filter(({ kind }) => kind !== 'remark')).toEqual([]);
});

test.each([
  ['<~15m', 'left-out', {}],
  ['ownDueDate endOfWeek <=', 'fixed-date', { dueDate: { lte: '2026-03-22' } }],
  ['creationDate today >=', 'fixed-date', { createdAt: { gte: '2026-03-17T23:00:00.000Z' } }],
  ['updateDate -2w >', 'differs', { updatedAt: { gt: '-P2W' } }],
  ['isDependent', 'differs', { hasBlockedByRelations: { eq: true } }],
  ['id:abc', 'remark', { id: { eq: 'abc' } }],
])('%s has a note: %s', (text, kind, filter) => {
  const written = write(text);
  expect([JSON.parse(written.text), written.notes.map((note) => note.kind)]).toEqual([filter, [kind]]);
});

test('options become arguments, or are reported', () => {
  const carried = write('', {
    archived: 'include',
    limit: 5,
    sort: [{ field: 'createdAt', descending: true }],
  });
  expect(JSON.parse(carried.text)).toEqual({
    filter: {},
    orderBy: 'createdAt',
    first: 5,
    includeArchived: true,
  });
  const lost = write('', { limit: 500, sort: [{ field: 'title' }] });
  expect([lost.text, ...lost.notes.map(({ kind }) => kind)]).toEqual(['{}', 'option', 'option']);
});
