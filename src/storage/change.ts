import type { Moment } from '../model/days';
import type { Values } from '../model/edit-request';
import type { SavedList } from '../model/saved-list';
import type { Settings } from '../model/settings';
import type { Directory } from '../model/workspace';
import type { WorkspaceRecord } from './schema';

export type ListField = Exclude<keyof SavedList, 'id'>;

export type WorkspaceEdit = Partial<Pick<WorkspaceRecord, 'name' | 'settings' | 'openListId'>>;

/**
 * One edit to a workspace. It names only what the user touched, so that it leaves another tab's work
 * alone, and applying it twice is the same as applying it once.
 */
export type Edit =
  /** Only `fields` are written, unless the list is not there: then all of it is, at `index`. */
  | {
      readonly kind: 'putList';
      readonly list: SavedList;
      readonly fields: readonly ListField[];
      readonly index: number;
    }
  | { readonly kind: 'removeList'; readonly listId: string }
  | { readonly kind: 'moveList'; readonly listId: string; readonly index: number }
  | { readonly kind: 'editWorkspace'; readonly values: WorkspaceEdit }
  | { readonly kind: 'editSettings'; readonly values: Values<Settings> }
  /** An edit of items or of the catalog. It can be large, so the worker keeps it under this id. */
  | { readonly kind: 'request'; readonly id: string };

/** Of a list, or of the workspace. */
export type Shown = Partial<Omit<SavedList, 'id' | 'filter'> & { readonly settings: Settings }>;

export type Change = Edit & {
  readonly workspaceId: string;
  readonly at: Moment;
  /** The id of the request that it is stored with, or not at all. */
  readonly partOf?: string;
  /** What the page showed of the thing edited. Storage may hold a value from another device by then. */
  readonly shown?: Shown;
};

/** What an edit is made over, in a page that shows these. */
export function shownFor(
  edit: Edit,
  { lists, settings }: Pick<Directory, 'lists' | 'settings'>,
  name: string | undefined,
): Shown | undefined {
  if (edit.kind === 'editSettings') return { settings };
  if (edit.kind === 'editWorkspace') return 'name' in edit.values ? { name } : undefined;
  const listId = edit.kind === 'putList' ? edit.list.id : edit.kind === 'removeList' && edit.listId;
  const list = lists.find(({ id }) => id === listId);
  if (!list) return undefined;
  return { name: list.name, text: list.text, options: list.options, notices: list.notices, hook: list.hook };
}

export function withFields(list: SavedList, from: SavedList, fields: readonly ListField[]): SavedList {
  return { ...list, ...Object.fromEntries(fields.map((field) => [field, from[field]])) };
}

export function moveTo<Entry>(entries: readonly Entry[], from: number, to: number): readonly Entry[] {
  const entry = entries[from];
  return entry === undefined ? entries : entries.toSpliced(from, 1).toSpliced(to, 0, entry);
}

export function editLists(lists: readonly SavedList[], edit: Edit): readonly SavedList[] {
  switch (edit.kind) {
    case 'putList':
      return lists.some((list) => list.id === edit.list.id)
        ? lists.map((list) => (list.id === edit.list.id ? withFields(list, edit.list, edit.fields) : list))
        : lists.toSpliced(edit.index, 0, edit.list);
    case 'removeList':
      return lists.filter((list) => list.id !== edit.listId);
    case 'moveList':
      return moveTo(
        lists,
        lists.findIndex((list) => list.id === edit.listId),
        edit.index,
      );
    default:
      return lists;
  }
}

/** Adds a change to those waiting. A run of changes to one list, as in typing, stays one change. */
export function withChange(waiting: readonly Change[], change: Change): readonly Change[] {
  const newest = waiting.at(-1);
  if (newest?.workspaceId !== change.workspaceId || newest.partOf !== change.partOf)
    return [...waiting, change];
  if (newest.kind === 'putList' && change.kind === 'putList' && newest.list.id === change.list.id) {
    const fields = [...new Set([...newest.fields, ...change.fields])];
    return waiting.with(-1, { ...change, fields, shown: newest.shown });
  }
  if (newest.kind === 'editWorkspace' && change.kind === 'editWorkspace') {
    const values = { ...newest.values, ...change.values };
    return waiting.with(-1, { ...change, values, shown: newest.shown ?? change.shown });
  }
  return [...waiting, change];
}
