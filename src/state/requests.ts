import { newId } from '../model/ids';
import { unpackContainers } from '../model/packed-containers';
import { worker } from '../worker/client';
import type { Changed, Outcome, Performed } from '../worker/editing';
import type { Envelope, Replay, Request } from '../worker/editing-request';
import { holdHistory, record, type Step } from './history';
import { type Rewriting, rewriteLists } from './list-renames';
import { asPartOf, beginRequest, commit, endRequest, requestsLeftBehind } from './saving';
import { useWorkspace, type WorkspaceState } from './workspace-store';

let queue: Promise<unknown> = Promise.resolve();

/** The worker keeps a large edit for as long as a step can ask for it. */
const keptEdits = new FinalizationRegistry<string>((key) => void worker.forgetKept(key));

export function withChanged(state: WorkspaceState, { names, itemCount }: Changed): WorkspaceState {
  const { directory, workspaces, workspaceId, revision } = state;
  const containers = names.containers ? unpackContainers(names.containers) : directory.containers;
  return {
    ...state,
    directory: Object.keys(names).length > 0 ? { ...directory, ...names, containers } : directory,
    workspaces: workspaces.map((workspace) =>
      workspace.id === workspaceId && workspace.itemCount !== itemCount
        ? { ...workspace, itemCount }
        : workspace,
    ),
    revision: revision + 1,
  };
}

/** Requests are carried out in the order made. What `follow` commits is stored in the same transaction. */
function send(
  envelope: Envelope,
  late: boolean,
  follow: (performed: Performed) => void,
): Promise<string | undefined> {
  beginRequest(envelope);
  const answered = queue.then(async () => {
    const { performed, refused } = await worker
      .perform(envelope, late)
      .catch((error: Error): Outcome => ({ refused: error.message }));
    if (performed) {
      useWorkspace.setState((state) => withChanged(state, performed));
      asPartOf(envelope, () => follow(performed));
    }
    endRequest(envelope, performed !== undefined);
    return refused;
  });
  queue = answered.catch(() => undefined);
  return answered;
}

function addressed(request: Request): Envelope {
  return { id: newId(), workspaceId: useWorkspace.getState().workspaceId, at: Date.now(), request };
}

function tell(what: string, refused: string | undefined): void {
  if (refused !== undefined) useWorkspace.setState({ news: `${what} could not be carried out. ${refused}` });
}

/** Records no step: it is part of one. */
export function sendReplay(
  replay: Replay,
  what: string,
  follow?: (renames: Performed['renames']) => void,
): void {
  const answered = send(addressed(replay), false, ({ renames }) => follow?.(renames));
  holdHistory(answered.then((refused) => tell(what, refused)));
}

type Actions = Pick<Step, 'undo' | 'redo'>;

/** Carries out the rest of an edit that the worker has made, and returns how to undo and redo all of it. */
function completed({ renames, replays }: Performed, alongside?: Actions): Actions {
  let rewriting: Rewriting | undefined;
  const forth = (names: Performed['renames']): void => {
    if (names.length > 0) rewriting = rewriteLists(names);
    alongside?.redo();
  };
  const back = (names: Performed['renames']): void => {
    if (names.length > 0) rewriteLists(names, rewriting);
    alongside?.undo();
  };
  const replaying = (replay: Replay | undefined, what: string, follow: typeof forth): (() => void) => {
    if (replay?.kind === 'applyKept') keptEdits.register(replay, replay.key);
    return () => replay && sendReplay(replay, what, follow);
  };
  forth(renames);
  return { undo: replaying(replays?.undo, 'An undo', back), redo: replaying(replays?.redo, 'A redo', forth) };
}

interface RequestOptions {
  readonly mergeKey?: string;
  /** The page's own part of the step, such as a change of a setting. */
  readonly alongside?: Actions;
}

/** One undo step and one transaction. Resolves once the page shows the edit, to the reason if it is refused. */
export function request(
  asked: Request,
  label: string,
  { mergeKey, alongside }: RequestOptions = {},
): Promise<string | undefined> {
  const answered = send(addressed(asked), false, (performed) =>
    record({
      label,
      mergeKey,
      isPartial: true,
      affected: performed.affected,
      ...completed(performed, alongside),
    }),
  );
  holdHistory(answered);
  return answered;
}

/** Carries out what a closed page had no time to store. Call it when a workspace has opened. */
export function replayLeftBehind(workspaceId: string): void {
  for (const envelope of requestsLeftBehind(workspaceId)) {
    const { request: asked } = envelope;
    const follow = ({ renames }: Performed): void => {
      rewriteLists(renames);
      const { meId } = useWorkspace.getState().directory.settings;
      if (asked.kind === 'removeEntry' && asked.collection === 'people' && asked.id === meId)
        commit({ kind: 'editSettings', values: { meId: null } });
    };
    void send(envelope, true, follow).then((refused) =>
      tell('An edit made just before the page closed', refused),
    );
  }
}

export async function requestsAnswered(): Promise<void> {
  await queue;
}
