import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wordsUsed } from '../../language/uses';
import { WORDS } from '../../language/vocabulary';
import { EMPTY_CATALOG } from '../../model/catalog';
import { parseLocalMoment } from '../../model/days';
import { DEFAULT_SETTINGS } from '../../model/settings';
import { Engine } from '../engine';
import { engineOf, filterOf, listOf, queryOf, runRegexHere } from '../testing/engines';
import { cases } from '../testing/random-workspaces';
import { whyEmpty } from './culprit';
import { explain } from './explain';
import { evidenceOf } from './explain-row';
import { missesOf } from './near-misses';

const morning = { date: '2026-03-18', time: '10:00', minutes: 60 };
const engine = engineOf(
  [
    { id: 'Work', type: 'category' },
    {
      id: 'Site',
      type: 'project',
      parentId: 'Work',
      priority: 3,
      dueDate: '2026-03-20',
      goalIds: ['g'],
      sequential: true,
    },
    { id: 'Copy', parentId: 'Site', scheduleDate: '2026-03-18', title: 'Copy' },
    {
      id: 'Images',
      parentId: 'Site',
      labelIds: ['q'],
      dueDate: '2026-03-25',
      scheduleDate: '2026-03-17',
      dependsOn: ['Copy', 'Old'],
      fields: { c: ['Acme'] },
    },
    { id: 'Attic', type: 'project', startDate: '2026-04-01', labelIds: ['s'] },
    {
      id: 'Boxes',
      parentId: 'Attic',
      reminderAt: parseLocalMoment('2026-03-18T09:00'),
      note: `${'x '.repeat(99)}needle`,
    },
    { id: 'Old', done: true, archived: true },
    { id: 'Acme', type: 'contact' },
  ],
  {
    settings: { ...DEFAULT_SETTINGS, sequentialProjects: true },
    lists: [listOf('Soon', '@quick dueDate && inCurrentTimeBlock &&')],
    catalog: {
      ...EMPTY_CATALOG,
      labels: [
        { id: 'q', title: 'quick' },
        { id: 's', title: 'someday', backburner: true },
      ],
      goals: [{ id: 'g', title: 'Launch' }],
      fields: [{ id: 'c', title: 'Client', type: 'link' }],
      timeBlocks: [
        {
          id: 'b',
          title: 'Focus',
          ...morning,
          filter: { kind: 'own', filter: filterOf('@quick inCurrentTimeBlock &&') },
        },
      ],
    },
  },
);

/** A reason on one line: `✓ text (evidence) [parts]`. */
function drawn({ passes, text, evidence, parts, rest }) {
  const inside = [...(parts ?? []).map(drawn), ...(rest ? [`+${rest.passing}✓ +${rest.failing}✕`] : [])];
  return `${passes ? '✓' : '✕'} ${text}${evidence ? ` (${evidence})` : ''}${inside.length ? ` [${inside.join('; ')}]` : ''}`;
}

test.each([
  [
    'Images',
    '@quick @easy ||',
    '✓ Any of these [✓ Label is quick (It has: quick); ✕ Label is easy (It has: quick)]',
  ],
  ['Images', 'dueDate 2026-03-22 <=', '✓ Due by Sun 22 Mar (Fri 20 Mar, from Site)'],
  ['Site', 'dueToday', '✕ Due today (Fri 20 Mar)'],
  ['Boxes', 'dueDate !', '✓ Without a due date (It has no due date)'],
  ['Images', 'parent(*isStarred)', '✓ Its parent is starred (Site has a red star)'],
  ['Work', 'parent(*isStarred)', '✕ Its parent is starred (It has no parent)'],
  ['Copy', '*backburner !', '✓ Not on the backburner'],
  [
    'Boxes',
    '*backburner',
    '✓ On the backburner (It is below Attic, which has the backburner label someday, and does not start until Wed 1 Apr)',
  ],
  ['Images', 'isDependent', '✓ Waiting on another item (It waits on Copy)'],
  ['Copy', 'hasDependants', '✓ Holding up another item (It holds up Images)'],
  ['Images', 'isNextStep', '✕ Next in its project (It comes after Copy in Site, which is sequential)'],
  ['Copy', 'isNextStep', '✓ Next in its project (It has nothing ahead of it in a sequential project)'],
  [
    'Attic',
    '*backburner',
    '✓ On the backburner (It has the backburner label someday, and does not start until Wed 1 Apr)',
  ],
  ['Site', '##Launch', '✓ Goal is Launch (It is in: Launch)'],
  ['Images', '##Launch', '✓ Goal is Launch (It is in: Launch (from Site))'],
  ['Images', '#Attic', '✕ In Attic (It is in Work › Site)'],
  ['Images', 'field:Client', '✓ With Client set (It links to Acme)'],
  ['Images', 'field:Nope', '✕ With Nope set (No field has that name)'],
  ['Boxes', 'hasReminder', '✕ With a reminder (Its reminder was for Wed 18 Mar, 09:00)'],
  ['Boxes', 'note:needle', '✓ With “needle” in the note (“…x x x x x x x x x x needle”)'],
  ['Site', 'allChildren(+today)', '✕ Every open child is scheduled today [✕ Images (Tue 17 Mar); +1✓ +0✕]'],
  [
    'Copy',
    'allChildren(+today)',
    '✓ Every open child is scheduled today (It has no open child, so none fails)',
  ],
  [
    'Copy',
    'parent(*isStarred type:task &&)',
    '✕ Its parent matches [✕ Site [✓ Starred (It has a red star); ✕ Type is task (It is a project)]]',
  ],
  [
    'Images',
    'dueDate scheduleDate - 2 <',
    '✕ With due date minus its schedule date less than 2 (Due date: Fri 20 Mar, from Site · Schedule date: Tue 17 Mar · Due date minus schedule date is 3)',
  ],
  [
    'Copy',
    'list:Soon',
    '✕ On the list Soon [✕ Label is quick (It has no labels); ✓ With a due date (Fri 20 Mar, from Site); ✕ In the current time block (Focus (10:00, 1 h) takes what passes its filter) [✕ Focus [✕ Label is quick (It has no labels)]]]',
  ],
])('%s under %s', async (id, text, expected) => {
  expect(drawn((await explain(engine, queryOf(text), id)).filter)).toBe(expected);
});

test.each([
  ['Old', { search: 'new' }, ['completed', 'archived', 'search'], []],
  ['Copy', { completed: 'only' }, ['completed'], []],
  ['Work', {}, ['type'], []],
  ['Images', { limit: 2 }, [], [{ kind: 'limit', place: 3 }]],
  ['Images', { limit: 3 }, [], []],
  ['Images', { tree: { depth: 2 } }, [], [{ kind: 'branch', closedIds: ['Site'], title: 'Site' }]],
  ['Images', { tree: { depth: 2, toggled: ['Site'] } }, [], []],
  [
    'Images',
    { tree: { depth: 2, toggled: ['Work'] } },
    [],
    [{ kind: 'branch', closedIds: ['Work', 'Site'], title: 'Work' }],
  ],
  ['Images', { tree: { depth: 3, containersOnly: true } }, [], [{ kind: 'containersOnly' }]],
])('%s with the options %j', async (id, options, shutOutBy, concealedBy) => {
  expect(await explain(engine, queryOf('', options), id)).toMatchObject({ shutOutBy, concealedBy });
});

test('a collapsed group hides its own items and no others', async () => {
  const [header] = (await engine.run(queryOf('type:task', { groupBy: 'dueDate' }))).rows(0, 1, []);
  const query = queryOf('type:task', { groupBy: 'dueDate', collapsed: [header.id] });
  expect((await explain(engine, query, 'Images')).concealedBy).toEqual([{ kind: 'collapsedGroup' }]);
  expect((await explain(engine, query, 'Boxes')).concealedBy).toEqual([]);
});

test('an item that is gone has no explanation', async () => {
  expect(await explain(engine, queryOf(''), 'gone')).toBeUndefined();
});

test.each([
  ['dueDate @easy &&', {}, { culprits: [{ condition: 'Label is easy', count: 3 }] }],
  [
    '@quick +today &&',
    {},
    {
      culprits: [
        { condition: 'Label is quick', count: 1 },
        { condition: 'Scheduled today', count: 1 },
      ],
    },
  ],
  ['@quick', { search: 'zebra' }, { culprits: [{ kind: 'search', count: 1 }] }],
  [
    'isDone',
    { archived: 'include' },
    {
      culprits: [
        { kind: 'completed', count: 1 },
        { condition: 'Done', count: 5 },
      ],
    },
  ],
  ['dueDate @a && @b &&', {}, { kind: 'together', culprit: { condition: 'Label is a' }, count: 3 }],
])('what empties %s with %j', async (text, options, expected) => {
  const query = queryOf(text, options);
  expect(whyEmpty(await engine.evaluatorFor(query), query)).toMatchObject(expected);
});

test('a near miss comes with the value that fails', async () => {
  const query = queryOf('@quick +today &&');
  expect(missesOf(await engine.evaluatorFor(query), query, query.filter.children[1].id, 5)).toEqual([
    { id: 'Images', title: 'Images', evidence: 'Tue 17 Mar' },
  ]);
});

describe('a long explanation keeps what decides, and counts the rest', () => {
  test('of 5,000 conditions', async () => {
    const text = `@n ${Array.from({ length: 4998 }, (_, n) => `@n${n} ||`).join(' ')} @quick ||`;
    const { parts, rest } = (await explain(engine, queryOf(text), 'Images')).filter;
    expect([parts.length, parts.at(-1).text, rest]).toEqual([
      40,
      'Label is quick',
      { passing: 0, failing: 4960 },
    ]);
  });

  test('of 100,000 children', async () => {
    const children = Array.from({ length: 100_000 }, (_, n) => ({
      id: `c${n}`,
      parentId: 'p',
      pinned: n !== 99_998,
    }));
    const { filter } = await explain(
      engineOf([{ id: 'p' }, ...children]),
      queryOf('allChildren(isPinned)'),
      'p',
    );
    expect(drawn(filter)).toBe('✕ Every open child is pinned [✕ c99998; +99999✓ +0✕]');
  });
});

test('every word tells its evidence, but for the plain marks', async () => {
  const silent = new Set(WORDS.filter(({ kind }) => kind !== 'constant'));
  for (const { data, options, clock } of fc.sample(cases, { seed: 1, numRuns: 12 })) {
    const sampled = new Engine({ ...data, lists: [] }, runRegexHere);
    for (const word of WORDS) {
      const query = { filter: filterOf(word.example), options, clock };
      const evaluator = await sampled.evaluatorFor(query);
      const node = wordsUsed(query.filter, { lists: [] }).find((used) => used.word === word.word);
      for (const index of data.items.keys()) {
        const evidence = evidenceOf(evaluator, node, index);
        expect(evidence ?? '', word.word).not.toMatch(/undefined|NaN|false|\[object/);
        if (evidence) silent.delete(word);
      }
    }
  }
  expect([...silent].map(({ word }) => word).join(' ')).toBe(
    'isRecurring isPinned fromPinned *viaEmail *reward true false',
  );
});
