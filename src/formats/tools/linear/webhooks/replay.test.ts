import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deliveryOf, testDelivery } from '../../../../hooks/payload';
import { applyEdit, editCatalog } from '../../../../model/edit';
import { merge } from '../../../merge/merge';
import { readFiles } from '../../../read-file';
import { file, NOW, read, told } from '../../../testing/files';
import { LINEAR_EVENTS } from '../../testing/json-exports';
import {
  ADA,
  at,
  BUG,
  comment,
  ENG,
  event,
  issue,
  jsonLines,
  LAUNCH,
  SHIPPED,
  TODO,
  uuid,
} from '../../testing/linear-events';

const CSV = `ID,Team,Title,Description,Status,Estimate,Priority,Project,Creator,Assignee,Labels,Cycle Number,Cycle Name,Cycle Start,Created,Updated,Completed,Due Date,Parent issue,Blocked by
ENG-1,Eng,Ship,All of it,Todo,5,High,Launch,,ada@example.com,"Bug, Ops",4,Winter,2026-01-01,${at(0)},${at(10)},,2026-02-01,,
ENG-2,Eng,Fix,,Todo,,Low,Launch,,,,,,,${at(0)},${at(10)},,,ENG-1,
ENG-3,Eng,Tell,,Done,,Low,,,,Bug,,,,${at(0)},${at(10)},${at(10)},,,ENG-1`;

const node = (number, title, values) => ({
  id: uuid(number),
  identifier: `ENG-${number}`,
  title,
  team: ENG,
  state: TODO,
  updatedAt: at(10),
  ...values,
});
const API = [
  node(1, 'Ship', {
    description: 'All of it',
    estimate: 5,
    priority: 2,
    project: LAUNCH,
    assignee: ADA,
    dueDate: '2026-02-01',
    labels: { nodes: [BUG, { id: uuid('ops'), name: 'Ops' }] },
    cycle: { number: 4, name: 'Winter', startsAt: '2026-01-01' },
  }),
  node(2, 'Fix', { project: LAUNCH, parent: { id: uuid(1) } }),
  node(3, 'Tell', {
    state: SHIPPED,
    completedAt: at(10),
    labels: { nodes: [BUG] },
    inverseRelations: { nodes: [{ type: 'blocks', issue: { id: uuid(1) } }] },
  }),
];

function edited(data, { items, entries }) {
  const byId = new Map(data.items.map((item) => [item.id, item]));
  for (const edit of items) byId.set(edit.id, applyEdit(byId.get(edit.id), edit));
  return { ...data, items: [...byId.values()].filter(Boolean), catalog: editCatalog(data.catalog, entries) };
}

const byId = (items) => Object.fromEntries(items.map((item) => [item.id, item]));
const containersOf = ({ items }) => items.flatMap(({ type, title }) => (type === 'task' ? [] : title));
const messages = ({ problems }) =>
  problems.map(({ line, message }) => (line ? `${line}: ${message}` : message));

/** Every merge here is also undone, and made a second time. */
async function merged(here, ...events) {
  const incoming = structuredClone((await read(jsonLines(events))).data);
  const { edit, inverse, counts } = merge(here, incoming);
  const data = edited(here, edit);
  const undone = edited(data, inverse);
  expect([byId(undone.items), undone.catalog]).toEqual([byId(here.items), here.catalog]);
  expect(merge(data, incoming).edit).toEqual({ items: [], entries: [] });
  return { data, counts, issues: byId(told({ data })) };
}

describe('as a new workspace', () => {
  test('events make, change and remove issues, which are named from other events', async () => {
    const reading = await read(jsonLines(LINEAR_EVENTS));
    expect([reading.format, reading.problems]).toEqual(['Linear webhook events', []]);
    expect(containersOf(reading.data)).toEqual(['Eng', 'Launch']);
    const [ship, fix, ...others] = told(reading);
    expect(others).toEqual([]);
    expect(ship).toMatchObject({
      id: 'ENG-1',
      title: 'Ship it',
      parent: 'Launch',
      done: true,
      doneAt: Date.parse(at(7)),
      status: 'Out there',
      assignees: ['Ada'],
    });
    expect(ship.dueDate).toBeUndefined();
    expect(fix).toMatchObject({
      parent: 'Ship it',
      priority: 3,
      labels: ['Bug'],
      comments: [{ text: 'Soon', authorId: ADA.id, createdAt: Date.parse(at(6)) }],
    });
    expect(fix.fields).toEqual({
      UUID: uuid(2),
      Team: 'Eng',
      'Team key': 'ENG',
      Number: 2,
      Estimate: 3,
      'State ID': TODO.id,
    });
  });

  test('order, repeats, and how the payloads are spread over files make no difference', async () => {
    const { items, catalog } = (await read(LINEAR_EVENTS)).data;
    const twice = [...LINEAR_EVENTS, ...LINEAR_EVENTS];
    const shuffles = fc.shuffledSubarray(twice, { minLength: twice.length });
    const property = fc.asyncProperty(shuffles, fc.integer({ min: 1, max: 14 }), async (events, cut) => {
      const files = [
        file(events[0]),
        file(jsonLines(events.slice(1, cut + 1))),
        file(events.slice(cut + 1).map((body) => ({ headers: {}, body }))),
      ];
      const { data } = await readFiles(files, { now: NOW, choices: {} });
      expect([data.items, data.catalog]).toEqual([items, catalog]);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test.each([
    ['indented', (payload) => `${JSON.stringify(payload, null, 2)}\n`],
    ['with nothing between them', (payload) => JSON.stringify(payload)],
    ['as the text of requests', (payload) => `${JSON.stringify({ body: JSON.stringify(payload) })}\n`],
  ])('payloads can follow each other %s', async (_, write) => {
    const { data, problems } = await read(LINEAR_EVENTS.map(write).join(''));
    expect([data.items, problems]).toEqual([(await read(LINEAR_EVENTS)).data.items, []]);
  });

  test.each([
    ['```json\r\n', '\r\n```\r\n'],
    ['// Saved from {the "log\n', ''],
  ])('a payload under %j is read, and keeps its line', async (above, below) => {
    const reading = await read(
      above + JSON.stringify(issue('create', 1, 1, { dueDate: 'soon' }), null, 2) + below,
    );
    expect(told(reading)).toMatchObject([{ id: 'ENG-1' }]);
    expect(messages(reading)).toEqual([expect.stringMatching(/^2: The value of dueDate/)]);
  });

  test('indented payloads are read up to one that is cut short', async () => {
    const [first, second, third] = [1, 2, 3].map((number) =>
      JSON.stringify(issue('create', 1, number), null, 2),
    );
    const reading = await read(`${first}\n${second}\n${third.slice(0, -9)}`);
    expect(told(reading).map(({ id }) => id)).toEqual(['ENG-1', 'ENG-2']);
    expect(messages(reading)).toEqual([
      `${first.split('\n').length * 2 + 1}: From here on the JSON is cut short or damaged, and was left out.`,
    ]);
  });

  test('updates of one millisecond go by the version that each replaced', async () => {
    const first = issue('update', 5, 1, { title: 'First' }, { updatedAt: at(1) });
    const second = issue('update', 5, 1, { title: 'Second' }, { updatedAt: at(5) });
    expect(told(await read([first, second, first]))).toMatchObject([{ title: 'Second' }]);
  });

  test('another organisation’s issue with the same identifier is another issue', async () => {
    const [ours, theirs] = [
      issue('create', 1, 1),
      issue('create', 2, 1, { id: uuid('theirs'), title: 'Theirs' }),
    ];
    expect(told(await read([ours, theirs])).map(({ title }) => title)).toEqual(['Issue 1', 'Theirs']);
    const { data } = await merged((await read(ours)).data, theirs);
    const { issues } = await merged(data, issue('remove', 3, 1, { id: uuid('theirs') }));
    expect(Object.values(issues)).toMatchObject([{ id: 'ENG-1', title: 'Issue 1' }]);
  });

  test('an update of an unseen issue creates it, also in the older form with no identifier', async () => {
    const reading = await read(
      issue('update', 1, 7, { identifier: undefined, labelIds: [BUG.id] }, { title: 'Old' }),
    );
    expect(told(reading)).toMatchObject([
      { id: 'ENG-7', title: 'Issue 7', parent: 'Eng', labels: undefined },
    ]);
    expect(messages(reading)).toEqual([expect.stringContaining('only an id for: 1.')]);
  });

  test('a lone comment gets a bare item, which its issue later fills', async () => {
    const reading = await read({
      ...comment('create', 1, 7, { body: 'Yes' }),
      url: 'https://linear.app/x/issue/ENG-7/a#comment-1',
    });
    expect(told(reading)).toMatchObject([{ id: 'ENG-7', title: 'ENG-7', comments: [{ text: 'Yes' }] }]);
    const { issues } = await merged(reading.data, issue('create', 0, 7));
    expect(Object.values(issues)).toMatchObject([
      { title: 'Issue 7', parent: 'Eng', comments: [{ text: 'Yes' }] },
    ]);
  });

  test('trashed issues go, restored ones return, and those that Linear archived stay', async () => {
    const reading = await read([
      issue('update', 1, 1, { trashed: true }),
      issue('remove', 1, 2),
      issue('restore', 2, 2),
      issue('remove', 1, 3, { trashed: undefined, autoArchivedAt: at(1) }),
      issue('update', 1, 4, { archivedAt: at(1) }),
      issue('remove', 1, 5),
      issue('update', 1, 5),
    ]);
    expect(
      told(reading)
        .map(({ id, archived }) => [id, archived])
        .sort(),
    ).toEqual([
      ['ENG-2', undefined],
      ['ENG-3', true],
      ['ENG-4', true],
    ]);
    expect(messages(reading)).toEqual([expect.stringContaining('does not hold: 2.')]);
  });

  test.each(['{"action":"create","data":{"title":"Cu', '{"action":"create","data":{', 'ate","data":{}}'])(
    'the broken line %s, bad values and unused types are reported',
    async (broken) => {
      const events = jsonLines([
        event('create', 'Reaction', 1, { id: 'r' }),
        event('remove', 'Reaction', 2, { id: 'r' }),
        event('create', 'Cycle', 1, { id: 'c' }),
        comment('create', 1, 1, { issueId: undefined, projectUpdateId: 'u' }),
        event('create', 'Issue', 1, { title: 'No id' }),
        issue('create', 1, 1, { dueDate: 'soon' }),
      ]);
      const reading = await read(`${broken}\n${events}\n${broken}`);
      expect(told(reading)).toMatchObject([{ id: 'ENG-1' }]);
      expect(messages(reading)).toEqual([
        '1: The line is not a whole JSON object, and was left out.',
        '8: The line is not a whole JSON object, and was left out.',
        '6: The Issue event has no data with an id, so it was left out.',
        'Events that Listsmith has no use for were left out: 2 Reaction, 1 Cycle, 1 Comment (not on an issue).',
        '7: The value of dueDate, “soon”, is not a date, so it was left out.',
      ]);
    },
  );
});

describe.each([
  ['CSV', CSV],
  ['API JSON', API],
])('merged into Linear’s %s', (_, exported) => {
  const start = async () => (await read(exported)).data;
  const into = async (...events) => merged(await start(), ...events);

  test('an update changes what it carries, and nothing else', async () => {
    const before = byId(told({ data: await start() }));
    const { issues, counts, data } = await into(
      event('update', 'Issue', 20, { id: uuid(1), identifier: 'ENG-1', state: SHIPPED, completedAt: at(20) }),
      issue('create', 21, 4, { project: LAUNCH, assignee: ADA, labels: [BUG] }),
    );
    expect(issues['ENG-1']).toEqual({
      ...before['ENG-1'],
      status: 'Out there',
      statusType: 'done',
      done: true,
      createdAt: Date.parse(at(0)),
      doneAt: Date.parse(at(20)),
      updatedAt: Date.parse(at(20)),
      fields: { ...before['ENG-1'].fields, UUID: uuid(1), 'State ID': SHIPPED.id },
    });
    const { parentId, assigneeIds, labelIds } = before['ENG-1'];
    expect(issues['ENG-4']).toMatchObject({ parentId, assigneeIds, labelIds: labelIds.slice(0, 1) });
    expect(containersOf(data)).toEqual(['Eng', 'Launch']);
    expect(counts).toMatchObject({ added: 1, updated: 1, unchanged: 0, onlyHere: 4, events: { removed: 0 } });
  });

  test('what `updatedFrom` names and the data lacks is cleared', async () => {
    const from = {
      description: 'All of it',
      assigneeId: ADA.id,
      estimate: 5,
      projectId: LAUNCH.id,
      cycleId: 'c',
    };
    const { issues } = await into(
      issue('update', 20, 1, { labels: [BUG], dueDate: null }, from),
      issue('update', 20, 2, { project: LAUNCH }, { parentId: uuid(1) }),
      issue('update', 20, 3, {}, { stateId: SHIPPED.id }),
    );
    expect(issues['ENG-1']).toMatchObject({ parent: 'Eng', labels: ['Bug'], assignees: undefined });
    for (const field of ['note', 'dueDate', 'priority']) expect(issues['ENG-1']).not.toHaveProperty(field);
    expect(Object.keys(issues['ENG-1'].fields).sort()).toEqual([
      'Number',
      'State ID',
      'Team',
      'Team key',
      'UUID',
    ]);
    expect(issues['ENG-2'].parent).toBe('Launch');
    expect(issues['ENG-3']).toMatchObject({ status: 'Todo', dependsOn: ['Issue 1'] });
    for (const field of ['done', 'doneAt']) expect(issues['ENG-3']).not.toHaveProperty(field);
  });

  test('a value that cannot be read leaves the one here, and a number may be text', async () => {
    const { issues } = await into(
      issue('update', 20, 1, { dueDate: 'soon', priority: { toString: 1 }, number: '1' }),
    );
    expect(issues['ENG-1']).toMatchObject({ title: 'Issue 1', dueDate: '2026-02-01', priority: 2 });
    expect(Object.entries(issues['ENG-1'].fields).filter(([title]) => /^Number/.test(title))).toEqual([
      ['Number', 1],
    ]);
  });

  test('a new cycle takes the fields of the old one', async () => {
    const cycle = { id: 'c', number: 5, startsAt: '2026-01-15' };
    const { issues } = await into(issue('update', 20, 1, { cycle }, { cycleId: 'b' }));
    const kept = Object.entries(issues['ENG-1'].fields).filter(([title]) => /^Cycle (?!ID)/.test(title));
    expect(kept.map(([, value]) => value).sort()).toEqual(['2026-01-15', 5]);
    expect(kept.map(([title]) => title)).toContain(exported === CSV ? 'Cycle Start' : 'Cycle starts at');
  });

  test('labels made here stay, and so do all where one is only an unknown id', async () => {
    const here = await start();
    const mine = { id: '1x2y3z4a5b6c7d8e9f', title: 'Mine' };
    const own = {
      ...here,
      catalog: { ...here.catalog, labels: [...here.catalog.labels, mine] },
      items: here.items.map((item) =>
        item.labelIds ? { ...item, labelIds: [...item.labelIds, mine.id] } : item,
      ),
    };
    const { issues } = await merged(
      own,
      issue('update', 20, 1),
      issue('update', 20, 3, { labelIds: ['unheard-of'] }),
    );
    expect([issues['ENG-1'].labels, issues['ENG-3'].labels]).toEqual([['Mine'], ['Bug', 'Mine']]);
  });

  test('a removal leaves its sub-issues in their project, and no dependency on it', async () => {
    const { issues, counts } = await into(
      issue('remove', 20, 1, { identifier: undefined }),
      issue('remove', 20, 9),
    );
    expect(Object.values(issues)).toMatchObject([
      { id: 'ENG-2', parent: 'Launch' },
      { id: 'ENG-3', dependsOn: undefined },
    ]);
    expect(counts).toMatchObject({ added: 0, updated: 2, events: { removed: 1, firstRemoved: ['Ship'] } });
  });

  test('events older than the item here change nothing, and are counted', async () => {
    const { counts } = await into(issue('update', 9, 1), issue('remove', 9, 2));
    expect(counts).toMatchObject({
      added: 0,
      updated: 0,
      unchanged: 2,
      events: { removed: 0, newerHere: 2 },
    });
  });

  test('an issue that moves to another team stays one item, also in a newer export', async () => {
    const team = { id: uuid('ops'), key: 'OPS', name: 'Operations' };
    const { issues, data } = await into(
      issue('update', 20, 3, { identifier: 'OPS-1', number: 1, team, previousIdentifiers: ['ENG-3'] }),
    );
    expect(issues['ENG-3']).toMatchObject({ parent: 'Operations', fields: { 'Team key': 'OPS', Number: 1 } });
    const newer = await read([node(3, 'Tell', { identifier: 'OPS-1', team, updatedAt: at(30) })]);
    expect(merge(data, newer.data).counts.added).toBe(0);
  });

  test('comments are added, edited and removed, whichever event is merged first', async () => {
    const about = { issue: { id: uuid(2), identifier: 'ENG-2', title: 'Fix' }, user: ADA, createdAt: at(5) };
    const written = comment('create', 5, 2, { ...about, body: 'Son' });
    const mended = comment('update', 6, 2, { ...about, body: 'Soon' }, { body: 'Son' });
    const again = comment('create', 7, 2, { ...about, id: 'other', body: 'Soon', createdAt: at(7) });
    for (const order of [
      [written, mended, again],
      [again, mended, written],
    ]) {
      let data = await start();
      for (const each of order) ({ data } = await merged(data, each));
      const last = await merged(data, comment('remove', 8, 2, { ...about, body: 'Soon' }));
      expect(byId(data.items)['ENG-2'].comments.map(({ text }) => text)).toEqual(['Soon', 'Soon']);
      expect(last.issues['ENG-2'].comments).toMatchObject([{ createdAt: Date.parse(at(7)) }]);
    }
  });

  test('labels and projects are renamed and removed', async () => {
    const renamed = await into(
      event('update', 'IssueLabel', 20, { ...BUG, name: 'Defect' }, { name: 'Bug' }),
      event('update', 'Project', 20, { ...LAUNCH, name: 'Lift-off' }, { name: 'Launch' }),
    );
    expect(renamed.issues['ENG-1']).toMatchObject({
      parent: 'Lift-off',
      labels: ['Defect', 'Ops'],
      fields: { 'Project name': 'Lift-off' },
    });
    const { issues, data } = await merged(
      renamed.data,
      event('remove', 'IssueLabel', 21, { ...BUG, name: 'Defect' }),
      event('remove', 'Project', 21, { ...LAUNCH, name: 'Lift-off' }),
    );
    expect(containersOf(data)).toEqual(['Eng']);
    expect(issues['ENG-1']).toMatchObject({ parent: 'Eng', labels: ['Ops'] });
    expect(issues['ENG-2'].fields).not.toHaveProperty('Project name');
  });

  test('read along with the export, events happen to it', async () => {
    const files = [file(jsonLines([issue('remove', 20, 3), issue('update', 20, 2)])), file(exported)];
    const reading = await readFiles(files, { now: NOW, choices: {} });
    expect(told(reading)).toMatchObject([{ title: 'Ship' }, { title: 'Issue 2', parent: 'Ship' }]);
    expect(merge(await start(), reading.data).counts).toMatchObject({
      added: 0,
      updated: 1,
      events: { removed: 1 },
    });
  });

  test('its teams and projects are those of the other export', async () => {
    expect(merge(await start(), (await read(exported === CSV ? API : CSV)).data).counts.added).toBe(0);
  });
});

describe('the bodies of our own webhooks', () => {
  const row = { type: 'task', parentId: null, path: [], labels: ['yard'], isDone: false };
  const body = (action, now, data) =>
    deliveryOf(
      { action, data: { ...row, ...data } },
      { workspaceId: 'w', listId: 'l' },
      'https://example.com/',
      now,
    ).body;

  test('are the rows that the list held in the end', async () => {
    const reading = await read(
      [
        testDelivery('https://example.com/', 1).body,
        body('update', 3, { id: 'a', title: 'Sow peas' }),
        body('create', 2, { id: 'a', title: 'Sow' }),
        body('create', 2, { id: 'p', title: 'Garden', type: 'project' }),
        body('remove', 4, { id: 'b', title: 'Dig' }),
      ].join('\n'),
    );
    expect(reading.format).toBe('Listsmith webhook events');
    expect(told(reading)).toMatchObject([{ id: 'a', title: 'Sow peas', labels: ['yard'] }]);
    expect(containersOf(reading.data)).toEqual(['Garden']);
    expect(messages(reading)).toEqual([expect.stringContaining('left the list were left out: 1.')]);
  });

  test('are left out among Linear’s, even where a project has the same id', async () => {
    const left = body('remove', Date.parse(at(9)), { id: LAUNCH.id, title: 'Launch', type: 'project' });
    const reading = await read(`${left}\n${jsonLines([issue('create', 1, 1, { project: LAUNCH })])}`);
    expect(containersOf(reading.data)).toEqual(['Eng', 'Launch']);
    expect(messages(reading)).toEqual([expect.stringContaining('1 from Listsmith’s own webhooks')]);
  });

  test('are refused if they leave no row', async () => {
    await expect(read(body('remove', 1, { id: 'p', title: 'Garden', type: 'project' }))).rejects.toThrow(
      'only tests and items that left the list',
    );
  });
});
