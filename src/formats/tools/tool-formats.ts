import type { Format } from '../formats';
import type { Source } from '../source';
import { ASANA, CLICKUP, headingsOf, JIRA, LINEAR, type Marks, TICKTICK, TODOIST } from './headers';
import {
  clickUpTasks,
  isICalendar,
  isTodoTxt,
  isTrelloBoard,
  linearIssues,
  linearRequests,
  liquidPlannerItems,
  taskwarriorTasks,
} from './shapes';

type Reader = (...given: Parameters<Format['read']>) => Awaited<ReturnType<Format['read']>>;

function format(name: string, recognises: Format['recognises'], load: () => Promise<Reader>): Format {
  return { name, recognises, read: async (source, circumstances) => (await load())(source, circumstances) };
}

const headed =
  (marks: Marks) =>
  (source: Source): boolean =>
    headingsOf(source, marks) !== undefined;
const shaped =
  (find: (json: unknown) => unknown) =>
  ({ json }: Source): boolean =>
    Boolean(find(json));

export const TOOL_FORMATS: readonly Format[] = [
  format(
    'Linear webhook events',
    shaped(linearRequests),
    async () => (await import('./linear/webhooks/events')).readLinearWebhooks,
  ),
  format('Trello board', shaped(isTrelloBoard), async () => (await import('./trello')).readTrello),
  format(
    'Taskwarrior export',
    shaped(taskwarriorTasks),
    async () => (await import('./taskwarrior')).readTaskwarrior,
  ),
  format(
    'ClickUp API JSON',
    shaped(clickUpTasks),
    async () => (await import('./clickup/api')).readClickUpApi,
  ),
  format('Linear API JSON', shaped(linearIssues), async () => (await import('./linear/api')).readLinearApi),
  format(
    'LiquidPlanner tree items',
    shaped(liquidPlannerItems),
    async () => (await import('./liquidplanner')).readLiquidPlanner,
  ),
  format(
    'iCalendar',
    ({ text }) => isICalendar(text),
    async () => (await import('./icalendar/todos')).readICalendar,
  ),
  format('Todoist CSV', headed(TODOIST), async () => (await import('./todoist/csv')).readTodoist),
  format('TickTick backup', headed(TICKTICK), async () => (await import('./ticktick')).readTickTick),
  format('ClickUp CSV', headed(CLICKUP), async () => (await import('./clickup/csv')).readClickUpCsv),
  format('Linear CSV', headed(LINEAR), async () => (await import('./linear/csv')).readLinearCsv),
  format('Asana CSV', headed(ASANA), async () => (await import('./asana')).readAsana),
  format('Jira CSV', headed(JIRA), async () => (await import('./jira/csv')).readJira),
  format(
    'todo.txt',
    ({ json, text, name }) => json === undefined && isTodoTxt(text, name),
    async () => (await import('./todo-txt')).readTodoTxt,
  ),
];
