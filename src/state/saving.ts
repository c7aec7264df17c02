import { create } from 'zustand';
import { type Change, type Edit, shownFor, withChange } from '../storage/change';
import { readJournals, writeJournal } from '../storage/journal';
import { journalRequest, readRequests, strikeRequest } from '../storage/request-journal';
import { worker } from '../worker/client';
import type { Envelope } from '../worker/editing-request';
import { useWorkspace, type WorkspaceState, withEdit } from './workspace-store';

interface Saving {
  /** Oldest first. A change leaves only when its transaction has committed. */
  readonly unsaved: readonly Change[];
  /** Why a workspace is not saved, by its id. */
  readonly problems: Readonly<Record<string, string | undefined>>;
}

export const useSaving = create<Saving>(() => ({ unsaved: [], problems: {} }));

/** The workspaces to save next, and whether the user asked for another try. */
const due = new Map<string, boolean>();
/** Ids of requests: those that the worker has yet to answer, and those that the journal could not take. */
const unanswered = new Set<string>();
const unjournalled = new Set<string>();
/** The requests among `unsaved`, which a restarted worker must be given again. */
const envelopes = new Map<string, Envelope>();
/** The request whose other parts are being committed. */
let leading: string | undefined;
let turns: Promise<void> = Promise.resolve();

const requestOf = (change: Change): string | undefined =>
  change.kind === 'request' ? change.id : change.partOf;

function setUnsaved(unsaved: readonly Change[]): void {
  // A page that closes must not keep a part of an edit that the journal cannot hold.
  writeJournal(unsaved.filter(({ kind, partOf = '' }) => kind !== 'request' && !unjournalled.has(partOf)));
  useSaving.setState({ unsaved });
}

function settle(isSettled: (change: Change) => boolean): void {
  const { unsaved } = useSaving.getState();
  for (const change of unsaved) {
    if (change.kind !== 'request' || !isSettled(change)) continue;
    strikeRequest(change.id);
    unjournalled.delete(change.id);
    envelopes.delete(change.id);
  }
  setUnsaved(unsaved.filter((change) => !isSettled(change)));
}

export function setProblem(workspaceId: string, problem: string | undefined): void {
  useSaving.setState(({ problems }) => ({ problems: { ...problems, [workspaceId]: problem } }));
}

/** Saves and readings of storage take turns, so a reading holds every change that is no longer `unsaved`. */
export function inTurn(work: () => Promise<void>): Promise<void> {
  const turn = turns.then(work);
  turns = turn.catch(() => undefined);
  return turn;
}

async function flush(workspaceId: string): Promise<void> {
  const retry = due.get(workspaceId) === true;
  due.delete(workspaceId);
  const changes = useSaving
    .getState()
    .unsaved.filter(
      (change) =>
        change.workspaceId === workspaceId && !(change.kind === 'request' && unanswered.has(change.id)),
    );
  const problem = await worker.save(workspaceId, changes, retry).catch((error: Error) => error.message);
  const saved = new Set(changes);
  if (!problem) settle((change) => saved.has(change));
  setProblem(workspaceId, problem);
}

/** All that is committed before the page next yields goes into one transaction. */
function save(workspaceId: string, retry: boolean): void {
  if (!due.has(workspaceId)) void inTurn(() => flush(workspaceId));
  due.set(workspaceId, retry || due.get(workspaceId) === true);
}

/** Shows an edit of the open workspace at once, and saves it. */
export function commit(edit: Edit): void {
  const { workspaceId, workspaces, directory } = useWorkspace.getState();
  const shown = shownFor(edit, directory, workspaces.find(({ id }) => id === workspaceId)?.name);
  const change = { ...edit, workspaceId, at: Date.now(), partOf: leading, shown };
  setUnsaved(withChange(useSaving.getState().unsaved, change));
  useWorkspace.setState((state) => withEdit(state, workspaceId, edit));
  save(workspaceId, false);
}

/** Whatever `follow` commits shares the fate of the request. */
export function asPartOf({ id }: Envelope, follow: () => void): void {
  leading = id;
  try {
    follow();
  } finally {
    leading = undefined;
  }
}

/** Gives up a request that a restarted worker cannot repeat. Returns whether other changes went with it. */
export function abandonRequest({ id }: Envelope): boolean {
  const hasParts = useSaving.getState().unsaved.some(({ partOf }) => partOf === id);
  settle((change) => requestOf(change) === id);
  return hasParts;
}

/** From now on the request counts as unsaved, and outlives the page if it can. */
export function beginRequest(envelope: Envelope): void {
  const { id, workspaceId, at, request } = envelope;
  unanswered.add(id);
  envelopes.set(id, envelope);
  if (request.kind === 'applyKept' || !journalRequest(envelope)) {
    unjournalled.add(id);
    // A stand-in, so that the next page can at least say that an edit was lost.
    const standIn: Envelope = { ...envelope, request: { kind: 'applyKept', key: '' } };
    journalRequest(standIn);
  }
  setUnsaved([...useSaving.getState().unsaved, { kind: 'request', id, workspaceId, at }]);
}

export function endRequest({ id, workspaceId }: Envelope, hasChanged: boolean): void {
  unanswered.delete(id);
  if (hasChanged) save(workspaceId, false);
  else settle((change) => change.kind === 'request' && change.id === id);
}

/** The requests that other pages left behind. */
export function requestsLeftBehind(workspaceId: string): Envelope[] {
  const own = new Set(
    useSaving.getState().unsaved.flatMap((change) => (change.kind === 'request' ? change.id : [])),
  );
  return readRequests<Envelope>(workspaceId).filter(({ id }) => !own.has(id));
}

/**
 * The requests that a crashed worker had carried out and not stored, oldest first. Those of other
 * workspaces now count as left behind: they wait in the journal until theirs opens.
 */
export function requestsToRepeat(workspaceId: string): Envelope[] {
  for (const [id, envelope] of envelopes) if (envelope.workspaceId !== workspaceId) envelopes.delete(id);
  setUnsaved(
    useSaving.getState().unsaved.filter((change) => {
      const id = requestOf(change);
      return id === undefined || envelopes.has(id);
    }),
  );
  return [...envelopes.values()].filter(({ id }) => !unanswered.has(id));
}

/** What storage has not taken is still the user's work, so it goes on top of what was read. */
export function withUnsaved(state: WorkspaceState): WorkspaceState {
  return useSaving
    .getState()
    .unsaved.reduce((edited, change) => withEdit(edited, change.workspaceId, change), state);
}

/** Whether closing the page now could lose work. */
export function isWorkAtRisk(): boolean {
  const { unsaved, problems } = useSaving.getState();
  return unjournalled.size > 0 || unsaved.some((change) => problems[change.workspaceId]);
}

export function retrySaving(): void {
  save(useWorkspace.getState().workspaceId, true);
}

/** Resolves when every change so far is saved, or has failed. */
export function savingSettled(): Promise<void> {
  return turns;
}

export function forgetUnsaved(workspaceId: string): void {
  for (const { id } of readRequests(workspaceId)) strikeRequest(id);
  settle((change) => change.workspaceId === workspaceId);
  setProblem(workspaceId, undefined);
}

/** Stores what earlier pages had no time to. Call it before reading a workspace. */
export async function recoverUnsaved(): Promise<void> {
  for (const journal of readJournals()) {
    if (await worker.recover(journal.changes)) journal.discard();
  }
}
