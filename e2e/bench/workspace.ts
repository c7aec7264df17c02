import { EMPTY_CATALOG } from '../../src/model/catalog';
import { isoDay, localDay, MINUTE_MS } from '../../src/model/days';
import type { Item, Priority } from '../../src/model/item';
import { DEFAULT_SETTINGS } from '../../src/model/settings';
import type { WorkspaceData } from '../../src/model/workspace';

const words = (text: string): string[] => text.split(' ');

const VERBS = words(
  'Call Write Review Fix Plan Order Send Book Update Prepare Check Draft Pay Ask Clean Test Ship Renew',
);
const NOUNS = words(
  `invoice report budget contract website blog newsletter roadmap dentist garden insurance release
backup slides interview tickets supplier warehouse prototype survey payroll licence kitchen migration`.replace(
    '\n',
    ' ',
  ),
);
const TAILS = [
  '',
  '',
  '',
  ' for the client',
  ' before Friday',
  ' with the team',
  ' again',
  ' at 9:30',
  ' for the café',
  ' (draft)',
];
export const LABELS = words(
  'quick easy errand waiting deep email phone home office urgent bug feature chore idea finance legal design writing meeting someday',
);
const AREAS = words('Work Home Study Side');
const PEOPLE = words('Ada Ben Cleo Dev Eli Fay Gus Hana Ivo Jo Kit Lou');
const STATUSES = [
  ['Backlog', 'backlog'],
  ['To do', 'todo'],
  ['In progress', 'started'],
  ['In review', 'started'],
] as const;
const DAY_MS = 24 * 60 * MINUTE_MS;

/** Mulberry32: the same numbers from the same seed in Node and in the page. */
export function randomFrom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/**
 * A workspace as a company might have it: 1% categories in three levels, 7% projects of very different sizes, and
 * tasks, a fifth of them subtasks. A quarter is done. Items come parents first, but siblings are scattered.
 */
export function benchWorkspace(size: number, now: number): WorkspaceData {
  const random = randomFrom(size);
  const below = (limit: number): number => Math.floor(random() * limit);
  const oneOf = <Choice>(choices: readonly Choice[]): Choice => choices[below(choices.length)] as Choice;
  /** The early ones far more often. */
  const skewed = <Choice>(choices: readonly Choice[]): Choice =>
    choices[Math.floor(random() ** 2 * choices.length)] as Choice;
  const sometimes = (share: number, fields: () => Partial<Item>): Partial<Item> =>
    random() < share ? fields() : {};
  const today = localDay(now);
  const day = (from: number, to: number): string => isoDay(today + from + below(to - from));
  const sentence = (): string => `${oneOf(VERBS)} the ${oneOf(NOUNS)} ${oneOf(NOUNS)}${oneOf(TAILS)}`;

  const [categories, projects, tasks]: [string[], string[], string[]] = [[], [], []];
  function place(index: number): Pick<Item, 'type' | 'title' | 'parentId' | 'inInbox'> {
    if (index < AREAS.length) return { type: 'category', title: AREAS[index] as string };
    const kind = random();
    if (kind < 0.01)
      return { type: 'category', title: `Area ${index}`, parentId: oneOf(categories.slice(0, 24)) };
    if (kind < 0.08 || projects.length === 0) {
      const parentId = projects.length > 0 && random() < 0.2 ? oneOf(projects) : oneOf(categories);
      return { type: 'project', title: `The ${oneOf(NOUNS)} project ${index}`, parentId };
    }
    const title = `${sentence()} ${below(10_000)}`;
    if (kind < 0.11) return { type: 'task', title, inInbox: true };
    return {
      type: 'task',
      title,
      parentId: kind < 0.3 && tasks.length > 0 ? oneOf(tasks) : skewed(projects),
    };
  }

  function item(index: number): Item {
    const id = `i${index.toString(36)}`;
    const placed = place(index);
    ({ category: categories, project: projects, task: tasks, contact: [] as string[] })[placed.type].push(id);
    const createdAt = now - below(700 * DAY_MS);
    const base = { id, ...placed, rank: below(1_000_000), createdAt };
    if (placed.type === 'category') return base;
    const updatedAt = createdAt + below(now - createdAt);
    const isDone = random() < 0.25;
    const [status, statusType] = isDone ? (['Done', 'done'] as const) : oneOf(STATUSES);
    return {
      ...base,
      updatedAt,
      status,
      statusType,
      ...(isDone && { done: true, doneAt: updatedAt }),
      ...sometimes(0.6, () => ({
        labelIds: [...new Set(Array.from({ length: 1 + below(3) }, () => skewed(LABELS)))],
      })),
      ...sometimes(0.35, () => ({ priority: oneOf<Priority>([-1, 1, 1, 2, 3]) })),
      ...sometimes(0.35, () => ({ dueDate: day(-30, 120) })),
      ...sometimes(0.2, () => ({ scheduleDate: day(-5, 20) })),
      ...sometimes(0.1, () => ({ startDate: day(-30, 60) })),
      ...sometimes(0.45, () => ({ estimateMs: oneOf([5, 10, 15, 30, 60, 120, 240]) * MINUTE_MS })),
      ...sometimes(0.25, () => ({ note: Array.from({ length: 1 + below(4) }, sentence).join('. ') })),
      ...sometimes(0.5, () => ({ assigneeIds: [skewed(PEOPLE)] })),
      ...sometimes(0.3, () => ({ fields: { points: oneOf([1, 2, 3, 5, 8, 13]) } })),
      ...sometimes(0.05, () => ({ checklist: NOUNS.slice(0, 1 + below(4)).map((title) => ({ title })) })),
      ...sometimes(0.03, () => ({ dependsOn: [oneOf(projects)].filter((other) => other !== id) })),
      ...sometimes(0.02, () => ({ backburner: true })),
    };
  }

  return {
    items: Array.from({ length: size }, (_, index) => item(index)),
    catalog: {
      ...EMPTY_CATALOG,
      labels: LABELS.map((title) => ({ id: title, title })),
      people: PEOPLE.map((title) => ({ id: title, title })),
      fields: [{ id: 'points', title: 'Points', type: 'number' }],
    },
    settings: { ...DEFAULT_SETTINGS, meId: 'Ada' },
    lists: [],
  };
}
