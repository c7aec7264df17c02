import type { NodeCounts, Page, Row } from '../engine/query';
import { canonical } from '../language/meaning';
import type { Group, WordNode } from '../model/filter';
import type { ListOptions, SavedList } from '../model/saved-list';
import type { RowRequest } from '../worker/answerer';
import { worker } from '../worker/client';
import { useClock, useDays } from './clock-store';
import { oneAtATime } from './one-at-a-time';
import { NO_RESULTS, useResults } from './results-store';
import { clearPicked, showItem, unpick, useSelection } from './selection';
import { tableColumns } from './table-fields';
import { selectOpenList, useWorkspace, type WorkspaceState } from './workspace-store';

/** Rows fetched beyond each end of the view, so that scrolling finds them ready. */
const SPARE_ROWS = 80;

let view = { first: 0, count: 40 };
let topic = 0;
/** Rises with every change that calls for new answers. */
let newest = 0;
/** The ticket of the answer shown for each thing asked; none may be older than the workspace. */
let shown = { since: 0, tickets: new Map<string, number>() };
/** The lists as the worker has them. */
let sent = new Set<SavedList>();

/** Whether an answer is newer than the one shown; if so, it now counts as shown. */
function accept(subject: string, ticket: number): boolean {
  if (ticket < (shown.tickets.get(subject) ?? shown.since)) return false;
  shown.tickets.set(subject, ticket);
  return true;
}

/** Goes on from a row of the page in hand if it can, and skips to the place otherwise. */
function requestAround(first: number, inHand?: Page): RowRequest {
  const fields = tableColumns(useWorkspace.getState().options).map(({ field }) => field);
  const count = view.count + 2 * SPARE_ROWS;
  const skip = Math.max(0, first - SPARE_ROWS);
  const after = inHand?.edges[skip - 1 - inHand.offset]?.cursor;
  if (after !== undefined) return { first: count, after, fields };
  const before = inHand?.edges[skip + count - inHand.offset]?.cursor;
  return before === undefined ? { first: count, skip, fields } : { last: count, before, fields };
}

/** An edit, an undo or the time can take a picked item out of the list, and so out of sight. */
async function unpickUnlisted(ticket: number): Promise<void> {
  const { picked } = useSelection.getState();
  if (picked !== 'all' && picked.size > 0) unpick((await worker.unlistedAmong(ticket, [...picked])) ?? []);
}

async function askForRows(ticket: number, listId: string): Promise<void> {
  const asked = topic;
  const request = requestAround(asked === useResults.getState().topic ? view.first : 0);
  const answer = await worker.run(ticket, listId, useClock.getState(), request);
  if (answer.kind === 'superseded' || listId !== useWorkspace.getState().openListId) return;
  // An error about a filter that has since been edited would only mislead.
  if ((answer.kind === 'error' && asked !== topic) || !accept('rows', ticket)) return;
  const outcome =
    answer.kind === 'rows'
      ? { summary: answer.summary, page: answer.page, error: undefined }
      : { summary: undefined, page: NO_RESULTS.page, error: answer.message };
  useResults.setState({ ...outcome, ticket, topic: asked, busy: ticket !== newest });
  await unpickUnlisted(ticket);
}

async function askForNodeCounts(ticket: number, listId: string): Promise<void> {
  const nodeCounts = await worker.countNodes(listId, useClock.getState());
  if (accept('nodes', ticket)) useResults.setState({ nodeCounts });
}

async function askForListCount(ticket: number, listId: string): Promise<void> {
  const count = await worker.countList(listId, useClock.getState());
  const { listCounts } = useResults.getState();
  if (count === 'superseded' || !accept(`list ${listId}`, ticket) || listCounts[listId] === count) return;
  useResults.setState({ listCounts: { ...listCounts, [listId]: count } });
}

/**
 * Waits for the worker to be free, but not for its answers: while a regex runs elsewhere, the next
 * filter can still be asked, and one slow list holds up no other.
 */
const ask = oneAtATime(async () => {
  const { phase, directory, openListId } = useWorkspace.getState();
  if (phase !== 'ready') return;
  const { lists, settings } = directory;
  const entries = lists.map((list) => (sent.has(list) ? list.id : list));
  sent = new Set(lists);
  const updated = worker.update(entries, settings);
  void askForRows(newest, openListId);
  void askForNodeCounts(newest, openListId);
  for (const list of lists) void askForListCount(newest, list.id);
  await updated;
});

function refresh(): void {
  newest += 1;
  useResults.setState({ busy: true });
  ask();
}

const fetchRows = oneAtATime(async () => {
  const { ticket, summary, page, busy } = useResults.getState();
  if (!summary || busy) return;
  const first = Math.max(0, view.first - SPARE_ROWS / 2);
  const end = Math.min(summary.rowCount, view.first + view.count + SPARE_ROWS / 2);
  if (first >= page.offset && end <= page.offset + page.edges.length) return;
  const fetched = await worker.page(ticket, requestAround(view.first, page));
  if (fetched && useResults.getState().ticket === ticket) useResults.setState({ page: fetched });
});

/** The table says which rows it draws; those that are missing arrive in `useResults`. */
export function showRows(first: number, count: number): void {
  view = { first, count };
  fetchRows();
}

/** A row of the table, wherever it has scrolled to. */
export async function rowAt(position: number): Promise<Row | undefined> {
  const { ticket, page } = useResults.getState();
  const inHand = page.edges[position - page.offset];
  if (inHand || position < 0) return inHand?.node;
  return (await worker.page(ticket, { first: 1, skip: position }))?.edges[0]?.node;
}

/** What decides which items match. */
function questionOf(state: WorkspaceState): string {
  const list = selectOpenList(state);
  const { completed, archived, search } = state.options;
  return JSON.stringify([
    state.workspaceId,
    list?.id,
    list && canonical(list.filter),
    completed,
    archived,
    search,
  ]);
}

/** Columns and folds are not part of it: changing them leaves the table where it has scrolled to. */
function orderOf({ options: { sort, groupBy, limit, offset, limitPerGroup, tree } }: WorkspaceState): string {
  return JSON.stringify([
    sort,
    groupBy,
    limit,
    offset,
    limitPerGroup,
    tree && [tree.depth, tree.containersOnly],
  ]);
}

function onWorkspaceChange(state: WorkspaceState, before: WorkspaceState): void {
  const isNewQuestion = questionOf(state) !== questionOf(before);
  // A bulk edit must not reach items that were picked among other results.
  if (isNewQuestion) clearPicked();
  if (isNewQuestion || orderOf(state) !== orderOf(before)) topic += 1;
  if (state.phase !== before.phase) sent = new Set();
  if (state.workspaceId !== before.workspaceId) {
    shown = { since: newest + 1, tickets: new Map() };
    useResults.setState(NO_RESULTS);
    // Two imports of one file have the same ids.
    showItem(undefined);
  }
  refresh();
}

/** From now on `useResults` follows the open list, the other lists, the settings and the clock. */
export function startAsking(): void {
  useWorkspace.subscribe(onWorkspaceChange);
  useClock.subscribe(refresh);
  // On another day, "every match" is other items.
  useClock.subscribe(({ selectedDate }, before) => selectedDate !== before.selectedDate && clearPicked());
  useDays.subscribe(
    ({ asOf, today }, before) => (asOf ?? today) !== (before.asOf ?? before.today) && clearPicked(),
  );
}

/** How many items each filter matches; undefined where it cannot be answered. */
export function countFilters(
  filters: readonly Group[],
  options: ListOptions = useWorkspace.getState().options,
): Promise<(number | undefined)[]> {
  return worker.countFilters(filters, options, useClock.getState());
}

/** The same for single words, under the open list's options. */
export function countWords(words: readonly WordNode[]): Promise<(number | undefined)[]> {
  return worker.countWords(words, useWorkspace.getState().options, useClock.getState());
}

/** The count of every node of a filter that belongs to no list, under the open list's options. */
export function countParts(filter: Group): Promise<NodeCounts> {
  return worker.countParts(filter, useWorkspace.getState().options, useClock.getState());
}
