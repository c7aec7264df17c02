import { read } from '../../../formats/tools/testing/read';
import { translating } from '../../testing/translating';
import { linear } from '../linear';

const ADA = { id: 'u-ada', name: 'Ada Byron', email: 'ada@example.com' };
const BO = { id: 'u-bo', name: 'Bo Lind', email: 'bo@example.org' };
const ENG = { id: 't-eng', name: 'Engineering' };
const OPS = { id: 't-ops', name: 'Operations' };
const KILN = { id: 'p-kiln', name: 'Kiln', state: 'started', lead: ADA, targetDate: '2026-03-25' };
const GLAZE = { id: 'p-glaze', name: 'Glaze', status: { name: 'Planned', type: 'planned' }, lead: BO };

const state = (name, type) => ({ id: `s-${type}`, name, type });
const labels = (...names) => ({ nodes: names.map((name) => ({ id: `l-${name}`, name })) });
const comments = (...bodies) => ({ nodes: bodies.map((body) => ({ body })) });

export const FIRST_UUID = '0b5e7a52-1c1d-4e7e-9d55-3f0a6c2b9e01';

const ISSUES = [
  {
    identifier: 'ENG-1',
    id: FIRST_UUID,
    title: 'Fix the door',
    description: 'It sticks',
    priority: 1,
    estimate: 3,
    dueDate: '2025-11-20',
    createdAt: '2026-03-18T09:00:00',
    state: state('In Progress', 'started'),
    project: KILN,
    assignee: ADA,
    creator: BO,
    labels: labels('Crash'),
    comments: comments('Ship it 🎉', 'Not yet'),
    cycle: { number: 4, name: 'Spring' },
  },
  {
    identifier: 'ENG-2',
    title: 'fix the shelf',
    priority: 2,
    dueDate: '2026-03-31',
    createdAt: '2026-02-01T12:00:00',
    state: state('In Review', 'started'),
    project: KILN,
    assignee: BO,
    creator: ADA,
    labels: labels('Crash', 'Chore'),
    comments: comments('Ship it 🎉'),
  },
  {
    identifier: 'ENG-3',
    title: 'Mix colours',
    priority: 0,
    dueDate: '2025-01-05',
    state: state('In Progress', 'started'),
    project: GLAZE,
    parent: { identifier: 'ENG-1' },
    labels: labels('Flaw'),
  },
  {
    identifier: 'OPS-4',
    title: 'Order clay',
    priority: 4,
    estimate: 8,
    dueDate: '2026-04-01',
    state: state('Triage', 'triage'),
  },
  {
    identifier: 'OPS-5',
    title: 'Sweep',
    priority: 3,
    state: state('Done', 'completed'),
    completedAt: '2026-03-10T12:00:00',
    creator: ADA,
  },
  {
    identifier: 'OPS-6',
    title: 'Paint',
    priority: 3,
    state: state('Canceled', 'canceled'),
    canceledAt: '2026-03-12T12:00:00',
    creator: ADA,
  },
  {
    identifier: 'OPS-7',
    title: 'Count',
    priority: 3,
    state: state('Done', 'completed'),
    completedAt: '2026-02-10T12:00:00',
    creator: ADA,
  },
  {
    identifier: 'OPS-8',
    title: 'Shelve',
    priority: 3,
    state: state('Backlog', 'backlog'),
    archivedAt: '2026-01-10T12:00:00',
  },
].map((issue) => ({ ...issue, team: issue.identifier.startsWith('ENG') ? ENG : OPS }));

/** The dialect over a file of Linear's as it is imported, for Ada. */
export async function imported(file: unknown = { data: { issues: { nodes: ISSUES } } }) {
  const { data } = await read(file);
  const tools = translating(linear, { ...data, settings: { ...data.settings, meId: ADA.id } });
  /** The numbers of the issues found, without the projects. */
  const numbers = async (source: string) =>
    (await tools.rows(source))
      .match(/(?<=\b[A-Z]{3}-)\d+/g)
      ?.sort()
      .join(' ') ?? '';
  return { ...tools, numbers };
}
