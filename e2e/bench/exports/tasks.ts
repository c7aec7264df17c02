import type { Item } from '../../../src/model/item';

/** A task as other tools' exports tell it: with its project by name, and a parent only if that is a task. */
export interface Task extends Item {
  /** Such as ENG-12. */
  readonly key: string;
  readonly parentKey?: string;
  readonly project: Pick<Item, 'id' | 'title'>;
  readonly labels: readonly string[];
  readonly assignee?: string;
  readonly created: string;
  readonly completed?: string;
}

const iso = (moment: number): string => `${new Date(moment).toISOString().slice(0, 19)}Z`;

export function tasksOf(items: readonly Item[]): Task[] {
  const projects = new Map(items.filter(({ type }) => type === 'project').map((item) => [item.id, item]));
  const tasks = new Map<string, Task>();
  for (const item of items) {
    if (item.type !== 'task') continue;
    const parent = tasks.get(item.parentId ?? '');
    const told = {
      key: `ENG-${tasks.size + 1}`,
      parentKey: parent?.key,
      project: parent?.project ?? projects.get(item.parentId ?? '') ?? { id: 'inbox', title: 'Inbox' },
      labels: item.labelIds ?? [],
      assignee: item.assigneeIds?.[0],
      created: iso(item.createdAt ?? 0),
      completed: item.doneAt === undefined ? undefined : iso(item.doneAt),
    };
    tasks.set(item.id, Object.assign(told, item));
  }
  return [...tasks.values()];
}

export const projectsOf = (tasks: readonly Task[]): Task['project'][] => [
  ...new Map(tasks.map(({ project }) => [project.id, project])).values(),
];

/** 20260318T103000Z, or 20260318 for a day. */
export const compact = (date: string | undefined): string | undefined => date?.replace(/[-:]/g, '');
