import { LABELS } from '../workspace';
import { compact, projectsOf, type Task } from './tasks';

const json =
  (shape: (tasks: readonly Task[]) => unknown) =>
  (tasks: readonly Task[]): string =>
    JSON.stringify(shape(tasks));

const toDo = (task: Task): string =>
  Object.entries({
    BEGIN: 'VTODO',
    UID: task.key,
    SUMMARY: task.title,
    DESCRIPTION: task.note,
    CREATED: compact(task.created),
    COMPLETED: compact(task.completed),
    'DUE;VALUE=DATE': compact(task.dueDate),
    CATEGORIES: task.labels.join(','),
    'RELATED-TO': task.parentKey,
    END: 'VTODO',
  })
    .flatMap(([name, value]) => (value ? `${name}:${value}\r\n` : []))
    .join('');

const todoLine = (task: Task): string =>
  [
    task.completed && `x ${task.completed.slice(0, 10)}`,
    task.created.slice(0, 10),
    task.title,
    `+${task.project.id}`,
    ...task.labels.map((label) => `@${label}`),
    task.dueDate && `due:${task.dueDate}`,
  ]
    .filter(Boolean)
    .join(' ');

const linearIssue = (task: Task): object => ({
  id: task.id,
  identifier: task.key,
  title: task.title,
  description: task.note,
  createdAt: task.created,
  dueDate: task.dueDate,
  state: { name: task.status },
  team: { id: 'eng', name: 'Eng' },
  project: { id: task.project.id, name: task.project.title },
  parent: task.parentKey && { id: task.parentId },
  assignee: task.assignee && { id: task.assignee, name: task.assignee },
  labels: { nodes: task.labels.map((name) => ({ id: name, name })) },
});

export const DOCUMENTS: Record<string, (tasks: readonly Task[]) => string> = {
  'Amazing Marvin backup': json((tasks) => [
    {
      _id: 'strategySettings.labels',
      db: 'ProfileItems',
      val: LABELS.map((title) => ({ _id: title, title })),
    },
    ...projectsOf(tasks).map(({ id, title }) => ({
      _id: id,
      db: 'Categories',
      type: 'project',
      title,
      parentId: 'root',
    })),
    ...tasks.map((task) => ({
      _id: task.id,
      db: 'Tasks',
      title: task.title,
      note: task.note,
      parentId: task.project.id,
      masterRank: task.rank,
      createdAt: task.createdAt,
      done: task.done,
      doneAt: task.doneAt,
      day: task.scheduleDate ?? 'unassigned',
      dueDate: task.dueDate,
      labelIds: task.labels,
      timeEstimate: task.estimateMs,
    })),
  ]),
  'Trello board': json((tasks) => ({
    id: 'board',
    name: 'Work',
    lists: projectsOf(tasks).map(({ id, title }, pos) => ({ id, name: title, pos })),
    labels: LABELS.map((name) => ({ id: name, name })),
    cards: tasks.map((task) => ({
      id: task.id,
      name: task.title,
      desc: task.note,
      idList: task.project.id,
      idLabels: task.labels,
      pos: task.rank,
      due: task.dueDate && `${task.dueDate}T12:00:00.000Z`,
      dueComplete: task.done,
    })),
    checklists: tasks.flatMap(({ id, checklist }) =>
      checklist ? { idCard: id, checkItems: checklist.map(({ title }, pos) => ({ name: title, pos })) } : [],
    ),
  })),
  'Taskwarrior export': json((tasks) =>
    tasks.map((task) => ({
      uuid: task.key,
      description: task.title,
      status: task.done ? 'completed' : 'pending',
      project: task.project.title,
      entry: compact(task.created),
      end: compact(task.completed),
      due: task.dueDate && `${compact(task.dueDate)}T120000Z`,
      depends: task.parentKey && [task.parentKey],
      tags: task.labels,
    })),
  ),
  'ClickUp API JSON': json((tasks) => ({
    tasks: tasks.map((task) => ({
      id: task.key,
      name: task.title,
      description: task.note,
      parent: task.parentKey,
      status: { status: task.status, type: task.done ? 'closed' : 'custom' },
      date_created: String(task.createdAt),
      due_date: task.dueDate && String(Date.parse(`${task.dueDate}T04:00Z`)),
      tags: task.labels.map((name) => ({ name })),
      assignees: task.assigneeIds?.map((id) => ({ id, username: id })),
      time_estimate: task.estimateMs,
      list: { id: task.project.id, name: task.project.title },
    })),
  })),
  'Linear API JSON': json((tasks) => ({ data: { issues: { nodes: tasks.map(linearIssue) } } })),
  'Linear webhook events': (tasks) =>
    tasks
      .map((task) =>
        JSON.stringify({ action: 'create', type: 'Issue', createdAt: task.created, data: linearIssue(task) }),
      )
      .join('\n'),
  'LiquidPlanner tree items': json((tasks) => [
    ...projectsOf(tasks).map(({ id, title }) => ({ id, type: 'Project', name: title, is_done: false })),
    ...tasks.map((task) => ({
      id: task.id,
      type: 'Task',
      name: task.title,
      description: task.note,
      parent_id: task.project.id,
      is_done: task.done ?? false,
      created_at: task.created,
      promise_by: task.dueDate,
      global_priority: [1, task.rank],
    })),
  ]),
  iCalendar: (tasks) => `BEGIN:VCALENDAR\r\n${tasks.map(toDo).join('')}END:VCALENDAR\r\n`,
  'todo.txt': (tasks) => tasks.map(todoLine).join('\n'),
};
