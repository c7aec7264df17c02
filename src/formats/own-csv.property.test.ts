import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Engine } from '../engine/engine';
import { idsOf, pagedEngine, runRegexHere } from '../engine/testing/engines';
import { cases } from '../engine/testing/random-workspaces';
import { merge } from './merge/merge';
import { sampleWorkspace } from './sample/sample-workspace';
import { NOW, read } from './testing/files';
import { ALL, csvOf, everything, inSpreadsheet, recordsOf, withCell } from './testing/own-csv';

const HOSTILE = [
  ...[
    '=1+1',
    "'=1",
    '@a',
    '-2',
    '\t=x',
    'a, b',
    'a / b',
    '"',
    'x;y',
    '["a"]',
    '[x] a',
    'two\nlines',
    'cr\r\nlf',
  ],
  ...[' padded ', 'true', '007', '2026-03-18', 'none', 'Inbox', '__proto__', '{"a":1}', '🐸\u2028', 'a  b'],
];

/** Puts hostile text, often the same twice, in place of about half of all that people can type. */
function withHostileText(data, picks) {
  let at = 0;
  const text = (usual) => HOSTILE[picks[at++ % picks.length]] ?? usual;
  const titled = (things) => things?.map((thing) => ({ ...thing, title: text(thing.title) }));
  const { labels, goals, sections, people, fields } = data.catalog;
  const [size, tag] = [text('S'), text('a')];
  const choices = { size: [size, 'M'], tags: [tag, 'quick'] };
  const items = titled(data.items).map((item, index) => ({
    ...item,
    note: item.note && text(item.note),
    status: item.status && text(item.status),
    checklist: titled(item.checklist),
    comments: item.comments?.map((comment) => ({
      text: text(comment.text),
      ...(index % 2 === 0 && { authorId: people[index % people.length].id, createdAt: index }),
    })),
    fields: {
      ...item.fields,
      client: item.fields.client && text(item.fields.client),
      size: item.fields.size === 'S' ? size : item.fields.size,
      tags: item.fields.tags?.map((each) => (each === 'a' ? tag : each)),
    },
  }));
  const catalog = {
    ...data.catalog,
    labels: titled(labels),
    goals: titled(goals),
    sections: titled(sections),
    people: titled(people),
    fields: titled(fields).map((field) => ({ ...field, choices: choices[field.id] })),
  };
  return { ...data, ...JSON.parse(JSON.stringify({ items, catalog })) };
}

const workspaces = fc
  .tuple(cases, fc.array(fc.noBias(fc.nat(HOSTILE.length * 2)), { minLength: 97, maxLength: 97 }))
  .filter(([{ data }]) => data.items.length > 0)
  .map(([{ data }, picks]) => withHostileText(data, picks));
const lists = fc.constantFrom(ALL, '', 'type:task', 'isDone !', 'numLabels 0 >');
const RUNS = { seed: 11, numRuns: 25, endOnFailure: true };

/** Words that read more of a column than its cell shows. */
const WORDS = [
  'assignee:me',
  'assignee:bo@example.com',
  'creator:u1',
  '*backburner',
  '*inGoal',
  'Σ~0',
  '>Σ~30m',
];

async function expectSameInNewWorkspace(here) {
  const { data } = await read(await csvOf(here));
  const records = await recordsOf(here);
  expect(Object.keys(records)).toHaveLength(here.items.length);
  // A dependency on an item that does not exist is reported and dropped.
  for (const record of Object.values(records))
    record.dependsOn = record.dependsOn.filter((id) => id in records);
  expect(await recordsOf(data)).toEqual(records);
  expect(data.catalog.fields).toEqual(
    here.catalog.fields.map((field) =>
      expect.objectContaining({ id: field.id, title: field.title, type: field.type }),
    ),
  );
  const [before, after] = [here, data].map((each) => new Engine(each, runRegexHere));
  for (const word of WORDS)
    expect((await idsOf(after, everything(word))).sort(), word).toEqual(
      (await idsOf(before, everything(word))).sort(),
    );
  const links = here.catalog.fields.filter(({ type }) => type === 'link');
  const hidden = ({ comments = [], fields }) => ({
    comments: comments.filter(({ text }) => text),
    links: links.map(({ id }) => (fields?.[id] ?? []).filter((linked) => before.store.withId(linked)).sort()),
  });
  for (const item of here.items) expect(hidden(after.store.withId(item.id))).toEqual(hidden(item));
}

async function expectNoChange(here, csv) {
  expect(merge(here, (await read(csv)).data).edit).toEqual({ items: [], entries: [] });
}

test('in a new workspace, every column’s word gives the same answer', async () => {
  await expectSameInNewWorkspace(sampleWorkspace(NOW));
  await fc.assert(fc.asyncProperty(workspaces, expectSameInNewWorkspace), RUNS);
});

test('rows keep their path, due date, goals and fields when the list leaves out what they refer to', async () => {
  const seen = ({ path, dueDate, goal, ...rest }) => ({
    path,
    dueDate,
    goal: goal.toSorted(),
    fields: Object.entries(rest).filter(([key]) => key.startsWith('field:')),
  });
  await fc.assert(
    fc.asyncProperty(workspaces, lists, async (here, filter) => {
      const { data } = await read(await csvOf(here, filter));
      const [before, after] = [await recordsOf(here), await recordsOf(data)];
      for (const id of await idsOf(pagedEngine(here), everything(filter)))
        expect(seen(after[id]), id).toEqual(seen(before[id]));
    }),
    RUNS,
  );
});

test('merged back, even sorted another way, it changes nothing', async () => {
  const sample = sampleWorkspace(NOW);
  for (const filter of [ALL, '', 'type:task', 'isDone !'])
    await expectNoChange(sample, await csvOf(sample, filter));
  await fc.assert(
    fc.asyncProperty(workspaces, lists, async (here, filter) => {
      const csv = await csvOf(here, filter);
      await expectNoChange(here, csv);
      // A file with no rows has none to sort.
      if (csv.endsWith('}"'))
        await expectNoChange(
          here,
          inSpreadsheet(csv, (rows) => rows.reverse()),
        );
    }),
    RUNS,
  );
});

const EDITS = [
  ['title', 'Edited at 6:15', { title: 'Edited at 6:15' }],
  ['note', "'=edited", { note: '=edited' }],
  ['dueDate', '2031-01-02', { dueDate: '2031-01-02' }],
  ['ownDueDate', '2031-01-02', { dueDate: '2031-01-02' }],
  ['scheduleDate', '2031-01-02', { scheduleDate: '2031-01-02' }],
  ['plannedWeek', '2031-01-06', { plannedWeek: '2031-01-06' }],
  ['plannedMonth', '2031-01', { plannedMonth: '2031-01' }],
  ['time', '06:15', { time: '06:15' }],
  ['estimate', '7', { estimateMs: 420_000 }],
  ['status', 'Edited', { status: 'Edited' }],
];

test('an edited cell changes just that value', async () => {
  const anyWorkspace = fc.oneof({ arbitrary: workspaces, weight: 4 }, fc.constant(sampleWorkspace(NOW)));
  await fc.assert(
    fc.asyncProperty(
      anyWorkspace,
      lists,
      fc.nat(),
      fc.noBias(fc.constantFrom(...EDITS)),
      async (here, filter, pick, [heading, cell, set]) => {
        const ids = await idsOf(pagedEngine(here), everything(filter));
        fc.pre(ids.length > 0);
        const id = ids[pick % ids.length];
        const { data } = await read(withCell(await csvOf(here, filter), id, heading, cell));
        expect(merge(here, data).edit).toEqual({ items: [{ id, set }], entries: [] });
      },
    ),
    { ...RUNS, numRuns: 40 },
  );
});
