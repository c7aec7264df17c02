import { parse } from '../language/parse';
import { renameInBlocks } from '../language/rename-blocks';
import type { Rename } from '../language/renames';
import { listsNamed } from '../language/uses';
import { type Catalog, foldName } from '../model/catalog';
import { entryEditsBetween } from '../model/edit';
import { type Group, newGroup } from '../model/filter';
import { newId } from '../model/ids';
import { unusedName } from '../model/names';
import { DEFAULT_OPTIONS, type ListOptions, type SavedList } from '../model/saved-list';
import type { ListField } from '../storage/change';
import { record, type Step } from './history';
import { type Rewriting, rewriteLists } from './list-renames';
import { followingRenames } from './renames-in-force';
import { sendReplay } from './requests';
import { commit } from './saving';
import { useWorkspace } from './workspace-store';

const allLists = (): readonly SavedList[] => useWorkspace.getState().directory.lists;
const indexOf = (id: string): number => allLists().findIndex((list) => list.id === id);
const listOf = (id: string): SavedList | undefined => allLists()[indexOf(id)];

function perform(step: Step): void {
  step.redo();
  record(step);
}

/** Saves the values, and records no step. */
export function editList(id: string, values: Partial<Omit<SavedList, 'id'>>): void {
  const list = listOf(id);
  const fields = Object.keys(values) as ListField[];
  if (!list) return;
  commit({ kind: 'putList', list: { ...list, ...values }, fields, index: indexOf(id) });
}

export function openList(id: string): void {
  if (id !== useWorkspace.getState().openListId)
    commit({ kind: 'editWorkspace', values: { openListId: id } });
}

function insertAndOpen(list: SavedList, index: number): void {
  commit({ kind: 'putList', list, fields: [], index });
  openList(list.id);
}

interface NewList {
  readonly name: string;
  readonly text: string;
  /** For a filter with parts that its text cannot hold. */
  readonly filter?: Group;
  readonly options?: Partial<ListOptions>;
  readonly notices?: readonly string[];
}

/** Adds a list at the end and opens it. A name that is taken gets a number. */
export function createList({ name, text, filter, options, notices = [] }: NewList): void {
  const list = {
    id: newId(),
    name: unusedName(name, allLists()),
    text,
    filter: filter ?? parse(text).filter ?? newGroup(),
    options: { ...DEFAULT_OPTIONS, ...options },
    ...(notices.length > 0 && { notices }),
  };
  insertAndOpen(list, allLists().length);
}

export function duplicateList(id: string): void {
  const list = listOf(id);
  if (!list) return;
  insertAndOpen({ ...list, id: newId(), name: unusedName(`${list.name} copy`, allLists()) }, indexOf(id) + 1);
}

/** Why a filter could not tell the list by that name. A clash that came with an import can stay. */
export function refusalOfListName(id: string, name: string): string | undefined {
  if (name === '') return 'Give it a name.';
  const namesakes = listsNamed(allLists(), name);
  const isTaken = namesakes.length > 0 && !namesakes.some((list) => list.id === id);
  return isTaken ? `There is already a list named “${namesakes[0]?.name}”.` : undefined;
}

/** Rewrites the filters that name the list too, in the same step. Returns how many lists those are. */
export function renameList(id: string, name: string): number {
  const oldName = listOf(id)?.name ?? name;
  if (oldName === name) return 0;
  const oldNameRemains = foldName(oldName) !== foldName(name) && listsNamed(allLists(), oldName).length > 1;
  const renames: Rename[] = [{ kind: 'list', name: oldName, to: name, oldNameRemains }];
  const { catalog } = useWorkspace.getState().directory;
  const renamed = renameInBlocks(catalog, renames);
  const editBlocks = (from: Catalog, to: Catalog): void => {
    const entries = entryEditsBetween(from, to);
    if (entries.length > 0)
      sendReplay({ kind: 'apply', edit: { items: [], entries } }, 'A time block’s rewrite');
  };
  function rename(): Rewriting {
    editList(id, { name });
    editBlocks(catalog, renamed);
    return rewriteLists(renames);
  }
  let rewriting = rename();
  record({
    label: `renaming ${oldName}`,
    redo() {
      rewriting = rename();
    },
    undo() {
      editList(id, { name: oldName });
      editBlocks(renamed, catalog);
      rewriteLists([{ kind: 'list', name, to: oldName }], rewriting);
    },
  });
  return rewriting.after.filter((list, index) => list !== rewriting.before[index]).length;
}

export function moveList(id: string, index: number): void {
  const before = indexOf(id);
  if (before === index) return;
  perform({
    label: `moving ${listOf(id)?.name}`,
    undo: () => commit({ kind: 'moveList', listId: id, index: before }),
    redo: () => commit({ kind: 'moveList', listId: id, index }),
  });
}

/** Returns the step that brings it back. The only list cannot be deleted. */
export function deleteList(id: string): Step | undefined {
  const found = listOf(id);
  if (!found || allLists().length === 1) return undefined;
  let deleted = { list: found, index: indexOf(id), written: followingRenames(found) };
  const step: Step = {
    label: `deleting ${found.name}`,
    undo: () => insertAndOpen({ ...deleted.list, ...deleted.written() }, deleted.index),
    redo() {
      const index = indexOf(id);
      const list = allLists()[index];
      const neighbour = allLists()[index + 1] ?? allLists()[index - 1];
      if (!list || !neighbour) return;
      deleted = { list, index, written: followingRenames(list) };
      if (useWorkspace.getState().openListId === id) openList(neighbour.id);
      commit({ kind: 'removeList', listId: id });
    },
  };
  perform(step);
  return step;
}

/** Changes some of the open list's options, as one step. With `merges`, a run of one label is one step. */
export function setOptions(
  values: Partial<ListOptions>,
  label = 'changing the list’s options',
  merges = false,
): void {
  const { openListId, options: before } = useWorkspace.getState();
  const options = { ...before, ...values };
  if (JSON.stringify(options) === JSON.stringify(before)) return;
  perform({
    label,
    listId: openListId,
    mergeKey: merges ? `${label} in ${openListId}` : undefined,
    undo: () => editList(openListId, { options: before }),
    redo: () => editList(openListId, { options }),
  });
}

export function setNotices(id: string, notices: readonly string[], label = 'changing the notice'): void {
  const before = listOf(id)?.notices;
  if (JSON.stringify(notices) === JSON.stringify(before ?? [])) return;
  perform({
    label,
    listId: id,
    undo: () => editList(id, { notices: before }),
    redo: () => editList(id, { notices }),
  });
}
