import type { HeldData, WorkspaceData } from '../../model/workspace';

export const FILE_FORMAT = 'listsmith-workspace';
/** It rises with any change of the model that an earlier release would misread. See docs/exporting.md. */
export const FILE_VERSION = 1;

export interface WorkspaceFile extends WorkspaceData {
  readonly name: string;
  readonly openListId?: string;
}

export function isWorkspaceFile(json: unknown): boolean {
  return typeof json === 'object' && json !== null && 'format' in json && json.format === FILE_FORMAT;
}

function* listLines(
  key: string,
  things: Iterable<object> & { length: number },
  end: string,
): Iterable<string> {
  yield `"${key}":[`;
  let left = things.length;
  for (const thing of things) yield JSON.stringify(thing) + (--left > 0 ? ',' : '');
  yield `]${end}`;
}

/** One line for each list and item, so that no workspace needs one giant string. */
export function* workspaceLines(workspace: Omit<WorkspaceFile, 'items'> & HeldData): Iterable<string> {
  const { name, openListId, settings, catalog, lists, items } = workspace;
  yield '{';
  const head = { format: FILE_FORMAT, version: FILE_VERSION, name, openListId, settings, catalog };
  for (const [key, value] of Object.entries(head))
    if (value !== undefined) yield `"${key}":${JSON.stringify(value)},`;
  yield* listLines('lists', lists, ',');
  yield* listLines('items', items, '');
  yield '}';
}
