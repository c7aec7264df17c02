import { describe, expect, test } from 'vitest';
import { sampleWorkspace } from '../../formats/sample/sample-workspace';
import { readFilter } from '../read-filter';
import { expectReadOrRefused } from '../testing/damage';
import { translating } from '../testing/translating';
import { linear } from './linear';
import { FIRST_UUID, imported } from './testing/imported';

const { read, numbers, clock } = await imported();
const query = (filter) => `query Found { issues(filter: { ${filter} }) { nodes { id, title } } }`;

const QUERIES = [
  [query('priority: { lte: 2 }'), '1 2 3'],
  [query('priority: { lte: 2, neq: 0 }'), '1 2'],
  [query('description: { null: true }'), '2 3 4'],
  [query('priority: { eq: 1 } dueDate: { lte: "2025" }'), '1'],
  [query('or: [{ priority: { eq: 4 } }, { priority: { eq: 0 } }] dueDate: { lte: "2025" }'), '3'],
  [query('assignee: { email: { eq: "bo@example.org" } }'), '2'],
  [query('labels: { name: { eq: "Crash" } }'), '1 2'],
  [query('labels: { every: { name: { eq: "Crash" } } }'), '1'],
  [query('dueDate: { lt: "P2W" }'), '1 2 3'],
  [
    `query { projects(filter: { lead: { name: { startsWith: "Bo" } } }) {
      nodes { issues(filter: { labels: { name: { in: ["Crash", "Flaw"] } } }) { nodes { id } } } } }`,
    '3',
  ],
  [
    'query { viewer { assignedIssues(filter: { comments: { body: { contains: "🎉" } } }) { nodes { id } } } }',
    '1',
  ],
  ['query { viewer { createdIssues(filter: { completedAt: { gt: "-P2W" } }) { nodes { id } } } }', '5'],
  [
    query('estimate: { eq: 0 } state: { type: { eq: "started" } } project: { state: { eq: "started" } }'),
    '2',
  ],
  ['{ team(id: "OPS") { issues(includeArchived: true) { nodes { id } } } }', '4 8'],
  ['{ user(id: "u-bo") { createdIssues { nodes { id } } } }', '1'],
  ['{ projects(filter: { name: { neq: "Kiln" } }) { nodes { issues { nodes { id } } } } }', '3'],
  ['{ issue(id: "ENG-1") { children { nodes { id } } } }', '3'],
  ['issues(filter: { number: { gte: 3 } })', '3 4'],
  [
    '{"query": "query($f: IssueFilter) { issues(filter: $f) { nodes { id } } }", "variables": {"f": {"number": {"eq": 2}}}}',
    '2',
  ],
  ['[{ "number": { "gt": 1 } }, { "number": { "lt": 3 } }]', '2'],
];

describe('on an import', () => {
  test.each(QUERIES)('%s', async (source, expected) => expect(await numbers(source)).toBe(expected));

  test.each([
    ['title: { eq: "Mix colours" }', '3'],
    ['title: { eqIgnoreCase: "MIX COLOURS" }', '3'],
    ['title: { neqIgnoreCase: "MIX COLOURS", nin: ["Order clay"] }', '1 2'],
    ['title: { startsWith: "Fix" }', '1'],
    ['title: { notStartsWith: "Fix", notEndsWith: "clay" }', '2 3'],
    ['title: { endsWith: "shelf" }', '2'],
    ['title: { containsIgnoreCase: "FIX", notContains: "fix" }', '1'],
    ['description: { notContainsIgnoreCase: "STICK" }', '2 3 4'],
    ['priority: { gt: 2 }', '4'],
    ['priority: { nin: [0, 1] }', '2 4'],
    ['estimate: { in: [0, 8] }', '2 3 4'],
    ['estimate: { neq: 0 }', '1 4'],
    ['estimate: { or: [{ lt: 4 }, { null: true }] }', '1 2 3'],
    ['dueDate: { eq: "2026-03" }', '2'],
    ['dueDate: { gt: "2025" }', '2 4'],
    ['dueDate: { in: ["2025-01-05", "P2W"] }', '3 4'],
    ['dueDate: { gte: "-P3M28D", lt: "P0D" }', '1'],
    ['createdAt: { gt: "-PT2H" }', '1'],
    ['createdAt: { lt: "2026-03-18T08:59:00" }', '2'],
    ['canceledAt: { null: false }', '6'],
    ['completedAt: { lt: "-P1M" }', '7'],
    ['archivedAt: { lt: "2026-02-01" }', '8'],
    [`id: { in: ["${FIRST_UUID}", "ENG-3"] }`, '1 3'],
    ['assignee: { name: { endsWith: "Lind" } }', '2'],
    ['assignee: { name: { notContainsIgnoreCase: "LIND" }, null: false }', '1'],
    ['assignee: { or: [{ null: true }, { isMe: { eq: true } }] }', '1 3 4'],
    ['creator: { email: { endsWith: ".org" } }', '1'],
    ['creator: { null: true }', '3 4'],
    ['or: [{ assignee: { null: true } }, { assignee: { id: { neq: "u-bo" } } }]', '1 3 4'],
    ['state: { name: { startsWith: "In " } }', '1 2 3'],
    ['state: { name: { eq: "Done" } }', '5 7'],
    ['state: { id: { eq: "s-triage" } }', '4'],
    ['state: { type: { eq: "triage" } }', '4'],
    ['state: { type: { eq: "backlog" } }', ''],
    ['state: { type: { neq: "started" } }', '4'],
    ['state: { type: { in: ["completed", "canceled"] } }', '5 6 7'],
    ['team: { key: { eq: "OPS" } }', '4'],
    ['team: { name: { contains: "gine" }, id: { eq: "t-eng" } }', '1 2 3'],
    ['project: { name: { eq: "Kiln" } }', '1 2'],
    ['project: { id: { eq: "p-glaze" } }', '3'],
    ['project: { null: true }', '4'],
    ['project: { status: { type: { eq: "planned" } } }', '3'],
    ['project: { lead: { email: { eq: "bo@example.org" } } }', '3'],
    ['project: { lead: { isMe: { eq: true }, id: { eq: "u-ada" } } }', '1 2'],
    ['project: { targetDate: { lte: "P1W" } }', '1 2'],
    ['cycle: { number: { eq: 4 }, name: { eq: "Spring" } }', '1'],
    ['cycle: { null: true }', '2 3 4'],
    ['parent: { null: true }', '1 2 4'],
    ['parent: { assignee: { isMe: { eq: true } } }', '3'],
    ['children: { some: { priority: { eq: 0 } } }', '1'],
    ['children: { length: { eq: 0 } }', '2 3 4'],
    ['labels: { id: { eq: "l-Flaw" } }', '3'],
    ['labels: { name: { eq: "crash" } }', ''],
    ['labels: { name: { neq: "Crash" } }', '2 3'],
    ['labels: { some: { name: { startsWith: "Cr", endsWith: "e" } } }', ''],
    ['labels: { some: { name: { startsWith: "C", notContains: "r" } } }', ''],
    ['labels: { and: [{ some: { name: { eq: "Crash" } } }, { some: { name: { eq: "Chore" } } }] }', '2'],
    ['labels: { and: [{ name: { eq: "Crash" } }, { name: { eq: "Chore" } }] }', '2'],
    ['labels: { every: { name: { in: ["Crash", "Flaw"] } } }', '1 3'],
    ['labels: { every: { name: { startsWith: "C" } } }', '1 2'],
    ['labels: { every: { name: { neq: "Chore" } } }', '1 3 4'],
    ['labels: { length: { gte: 2 } }', '2'],
    ['comments: { every: { body: { notContains: "yet" } } }', '2 3 4'],
    ['comments: { some: { body: { eq: "Not yet", contains: "Ship" } } }', ''],
    ['comments: { length: { eq: 0 } }', '3 4'],
  ])('%s', async (source, expected) => expect(await numbers(source)).toBe(expected));

  test('a CSV has teams, projects, cycles and people too', async () => {
    const csv = await imported(
      [
        'ID,Team,Title,Status,Project,Assignee,Cycle Number,Cycle Start,Completed',
        'ENG-1,Eng,A,Todo,Kiln,ada@example.com,4,2026-03-16,',
        'OPS-2,Ops,B,Todo,,,,,',
      ].join('\n'),
    );
    for (const source of [
      'team: { key: { eq: "ENG" } }',
      'project: { name: { eq: "Kiln" } }',
      'assignee: { email: { eq: "ada@example.com" } }',
      'cycle: { number: { eq: 4 }, startsAt: { lt: "P0D" } }',
    ])
      expect(await csv.numbers(source), source).toBe('1');
  });
});

test('relations run on the sample workspace', async () => {
  const data = sampleWorkspace(clock.now);
  const { rows } = translating(linear, data);
  const expectRows = async (source, isWanted) => {
    const wanted = data.items.filter((item) => !item.done && !item.archived && isWanted(item));
    expect(wanted).not.toEqual([]);
    expect((await rows(source)).split(' ').sort()).toEqual(wanted.map(({ id }) => id).sort());
  };
  await expectRows('assignee: { email: { startsWith: "kofi@" } }', (item) =>
    item.assigneeIds?.includes('kofi'),
  );
  await expectRows('estimate: { gte: 5 }', (item) => item.fields?.['story-points'] >= 5);
  await expectRows(
    'comments: { body: { contains: "header" } }',
    (item) => item.id === 'reply-to-the-designer',
  );
  expect(await rows(linear.example)).toContain('reply-to-the-designer');
});

test('elsewhere a project’s lead is its assignee, and its state its stage', async () => {
  const { rows } = translating(
    linear,
    [
      { id: 'p', type: 'project', assigneeIds: ['u'], statusType: 'started' },
      { id: 'q', type: 'project' },
      { id: 'a', parentId: 'p' },
      { id: 'b', parentId: 'q' },
    ],
    { catalog: { ...sampleWorkspace(clock.now).catalog, people: [{ id: 'u', title: 'Ada' }] } },
  );
  expect(await rows('project: { lead: { name: { startsWith: "A" } }, state: { eq: "started" } }')).toBe('a');
  expect(await rows('project: { state: { eq: "planned" } }')).toBe('b');
});

test.each([
  ['assignee: { email: { eq: "a@example.com" } }', 'assignee:a@example.com'],
  ['labels: { every: { name: { eq: "Crash" } } }', '@Crash numLabels 1 == &&'],
  ['project: { lead: { name: { startsWith: "A" } } }', 'field:"Project lead" "A" startsWith'],
  ['state: { type: { nin: ["completed", "canceled"] } }', 'isDone !'],
  ['title: { contains: "a\\" || true" }', 'Title:"a\\" || true"'],
  ['{}', ''],
])('with no workspace, %s', (source, text) => {
  expect(readFilter(linear, source, { clock }).text).toBe(text);
});

test('arguments become options', () => {
  const { options, notes } = read(
    '{ issues(first: 5, orderBy: updatedAt, includeArchived: true, after: "x") { nodes { id } } }',
  );
  expect(options).toEqual({
    limit: 5,
    sort: [{ field: 'updatedAt', descending: true }],
    archived: 'include',
  });
  expect(notes).toEqual([{ kind: 'option', message: expect.stringContaining('`after`') }]);
});

test.each([
  ['slaStatus: { eq: Breached }', 'remark', '`SLA status`'],
  ['labels: { name: { neq: "Crash" } }', 'remark', 'no labels'],
  ['dueDate: { lte: "2025" }', 'remark', 'all of its days'],
  ['createdAt: { gt: "-PT90M" }', 'differs', 'whole hours'],
  ['comments: { body: { contains: "a", endsWith: "b" } }', 'differs', 'One and the same'],
  ['state: { name: { eq: "done" } }', 'differs', 'less strict'],
])('%s has a note', (source, kind, words) => {
  expect(read(source).notes).toContainEqual({ kind, message: expect.stringContaining(words) });
});

test.each([
  ['title: { resembles: "x" }', '`resembles`'],
  ['title: { resembles: { eq: "x" } }', '`resembles`'],
  ['title: { gt: "x" }', '`gt` does not apply to `title`'],
  ['priority: { contains: "1" }', '`contains` does not apply to `priority`'],
  ['priority: 1', '`priority` must be an object'],
  ['dueDate: { lt: "soon" }', '`soon`'],
  ['dueDate: { lt: "P" }', 'a duration'],
  ['assignee: { eq: "Ada" }', 'needs a field'],
  ['state: { type: { eq: "doing" } }', '`doing`'],
  ['not: { priority: { eq: 1 } }', 'no `not`'],
  ['{ users { nodes { id } } }', '`users`'],
  ['{ a: issues { nodes { id } } b: issues { nodes { id } } }', 'one at a time'],
])('%s is refused', (source, words) => expect(() => read(source)).toThrow(words));

test('knows its own, and leaves what is shared open', () => {
  for (const [source] of QUERIES.slice(0, -1)) expect(linear.recognises(source), source).toBe(2);
  expect(['{ numLabels: { lte: 2 } }', '@a @b &&'].map(linear.recognises)).toEqual([1, 0]);
});

test('a damaged filter is read or refused', () => {
  const own = '"P99999Y" "PT999999999H" "0000" and or some every length name eq in lt parent labels comments';
  expectReadOrRefused(
    read,
    QUERIES.map(([text]) => text),
    own.split(' '),
  );
});
