import Papa from 'papaparse';
import { xlsx } from '../../../src/formats/testing/files';
import type { Task } from './tasks';

type Cells = Record<string, string | number | boolean | undefined>;

const csv =
  (cellsOf: (task: Task) => Cells, delimiter = ',') =>
  (tasks: readonly Task[]): string =>
    Papa.unparse(tasks.map(cellsOf), { delimiter });

const anyRow = (task: Task): Cells => ({
  ID: task.key,
  Title: task.title,
  Project: task.project.title,
  Parent: task.parentKey ?? '',
  Status: task.status,
  Due: task.dueDate ?? '',
  Tags: task.labels.join(', '),
  Notes: task.note ?? '',
});

const fullRow = (task: Task): Cells => ({
  ...anyRow(task),
  Assignee: task.assignee,
  Created: task.created,
  Points: task.fields?.points as number | undefined,
});

export const TABLES: Record<string, (tasks: readonly Task[]) => string | Uint8Array> = {
  'CSV of tasks': csv(fullRow),
  'TSV of tasks': csv(fullRow, '\t'),
  'JSON of tasks': (tasks) => JSON.stringify(tasks.map(fullRow)),
  'JSON Lines of tasks': (tasks) => tasks.map((task) => JSON.stringify(fullRow(task))).join('\n'),
  'Spreadsheet of tasks': (tasks) => {
    const rows = tasks.map(anyRow);
    return xlsx({ Tasks: [Object.keys(rows[0] ?? {}), ...rows.map(Object.values)] });
  },
  'Amazing Marvin CSV': csv((task) => ({
    ID: task.id,
    TITLE: task.title,
    DONE: task.done ? 'Y' : 'N',
    PATH: `/${task.project.title}`,
    LABELS: task.labels.join(','),
    DUE_DATE: task.dueDate,
    TIME_ESTIMATE: task.estimateMs,
    DURATION: undefined,
    NOTE: task.note,
  })),
  'Todoist CSV': csv((task) => ({
    TYPE: 'task',
    CONTENT: [task.title, ...task.labels].join(' @'),
    DESCRIPTION: task.note,
    PRIORITY: 4 - Math.max(0, task.priority ?? 0),
    INDENT: task.parentKey ? 2 : 1,
    RESPONSIBLE: task.assignee,
    DATE: task.scheduleDate,
    DATE_LANG: 'en',
    DEADLINE: task.dueDate,
  })),
  'TickTick backup': csv((task) => ({
    'List Name': task.project.title,
    Title: task.title,
    Tags: task.labels.join(', '),
    Content: task.note,
    'Due Date': task.dueDate && `${task.dueDate}T00:00:00+0000`,
    Status: task.done ? 2 : 0,
    'Created Time': task.created,
    'Completed Time': task.completed,
    Timezone: 'Europe/London',
    'Is All Day': true,
    taskId: task.key,
    parentId: task.parentKey,
  })),
  'ClickUp CSV': csv((task) => ({
    'Task ID': task.key,
    'Task Name': task.title,
    'Task Content': task.note,
    Status: task.status,
    'Date Created': task.createdAt,
    'Due Date': task.dueDate && Date.parse(`${task.dueDate}T04:00Z`),
    'Parent ID': task.parentKey ?? 'null',
    Assignees: `[${task.assignee ?? ''}]`,
    Tags: `[${task.labels}]`,
    'List Name': task.project.title,
    'Space Name': 'Work',
    'Time Estimated': task.estimateMs,
  })),
  'Linear CSV': csv((task) => ({
    ID: task.key,
    Team: 'Eng',
    Title: task.title,
    Description: task.note,
    Status: task.status,
    Project: task.project.title,
    Assignee: task.assignee,
    Labels: task.labels.join(', '),
    Created: task.created,
    Completed: task.completed,
    'Due Date': task.dueDate,
    'Parent issue': task.parentKey,
  })),
  'Asana CSV': csv((task) => ({
    'Task ID': task.key.slice('ENG-'.length),
    'Created At': task.created.slice(0, 10),
    'Completed At': task.completed?.slice(0, 10),
    Name: task.title,
    'Section/Column': task.status,
    Assignee: task.assignee,
    'Due Date': task.dueDate,
    Tags: task.labels.join(','),
    Notes: task.note,
    Projects: task.project.title,
  })),
  'Jira CSV': csv((task) => ({
    Summary: task.title,
    'Issue key': task.key,
    'Issue Type': task.parentKey ? 'Sub-task' : 'Task',
    Status: task.status,
    'Project name': task.project.title,
    Assignee: task.assignee,
    Created: task.created,
    Resolved: task.completed,
    'Due date': task.dueDate,
    Labels: task.labels[0],
    Description: task.note,
    'Original estimate': task.estimateMs && task.estimateMs / 1000,
    Parent: task.parentKey,
  })),
};
