import { csvOf } from '../../../src/formats/testing/own-csv';
import { workspaceLines } from '../../../src/formats/workspace-file/file';
import type { WorkspaceData } from '../../../src/model/workspace';
import { DOCUMENTS } from './documents';
import { TABLES } from './tables';
import { type Task, tasksOf } from './tasks';

type Content = string | Uint8Array;
type Writer = (data: WorkspaceData) => Content | Promise<Content>;

const known = new WeakMap<WorkspaceData, Task[]>();

function ofTasks(write: (tasks: readonly Task[]) => Content): Writer {
  return (data) => {
    const tasks = known.get(data) ?? tasksOf(data.items);
    known.set(data, tasks);
    return write(tasks);
  };
}

/** A file in each format, by the name that Import gives it. Each holds all the tasks of the workspace. */
export const WRITERS: Record<string, Writer> = {
  'Listsmith workspace': (data) => [...workspaceLines({ ...data, name: 'Work' })].join('\n'),
  'Listsmith rows (CSV)': (data) => csvOf(data),
  ...Object.fromEntries(
    Object.entries({ ...TABLES, ...DOCUMENTS }).map(([format, write]) => [format, ofTasks(write)]),
  ),
};
