import type { ImportedFile } from '../formats/read-file';
import type { FileData, Guesses, Problem } from '../formats/reading';
import { type Item, isContainer } from '../model/item';
import type { HeldData } from '../model/workspace';

export type Counted =
  | 'events'
  | 'tasks'
  | 'doneTasks'
  | 'projects'
  | 'categories'
  | 'contacts'
  | 'labels'
  | 'people'
  | 'fields'
  | 'goals'
  | 'sections'
  | 'timeBlocks'
  | 'lists';

export interface ItemGlimpse extends Pick<Item, 'id' | 'title' | 'done' | 'dueDate'> {
  readonly parent?: string;
  readonly labels: readonly string[];
}

/** What the page learns of a file before it is imported. */
export interface ImportPreview {
  readonly format: string;
  readonly name: string;
  readonly counts: Readonly<Record<Counted, number>>;
  readonly firstItems: readonly ItemGlimpse[];
  readonly problemCount: number;
  readonly guesses: Guesses;
}

const ITEMS_SHOWN = 5;

function countsOf({ items, catalog, lists, log }: HeldFile['data']): ImportPreview['counts'] {
  const types = { task: 0, project: 0, category: 0, contact: 0 };
  let doneTasks = 0;
  items.forEach(({ type, done }) => {
    types[type] += 1;
    if (type === 'task' && done) doneTasks += 1;
  });
  return {
    events: log?.events.length ?? 0,
    tasks: types.task,
    doneTasks,
    projects: types.project,
    categories: types.category,
    contacts: types.contact,
    labels: catalog.labels.length,
    people: catalog.people.length,
    fields: catalog.fields.length,
    goals: catalog.goals.length,
    sections: catalog.sections.length,
    timeBlocks: catalog.timeBlocks.length,
    lists: lists.length,
  };
}

function firstItemsOf({ items, catalog }: HeldData): ItemGlimpse[] {
  let found = 0;
  const rows = items.filter((item) => !isContainer(item) && ++found <= ITEMS_SHOWN);
  return (rows.length > 0 ? rows : items)
    .slice(0, ITEMS_SHOWN)
    .map(({ id, title, done, dueDate, parentId, labelIds }) => ({
      id,
      title,
      done,
      dueDate,
      parent: items.find((other) => other.id === parentId)?.title,
      labels: catalog.labels.flatMap((label) => (labelIds?.includes(label.id) ? label.title : [])),
    }));
}

export interface HeldFile extends Omit<ImportedFile, 'data'> {
  readonly data: HeldData & Pick<FileData, 'log'>;
}

export function previewOf({ format, name, data, problems, guesses = {} }: HeldFile): ImportPreview {
  return {
    format,
    name,
    counts: countsOf(data),
    firstItems: firstItemsOf(data),
    problemCount: problems.length,
    guesses,
  };
}

export function describeProblem({ file, line, message }: Problem): string {
  const place = file ? `${file}${line ? `, line ${line}` : ''}` : line && `Line ${line}`;
  return place ? `${place}: ${message}` : message;
}
