import { create } from 'zustand';

/** One thing that the user did, and can take back. */
export interface Step {
  /** Completes "Undo …": "typing", "deleting Today". */
  readonly label: string;
  /** The list that it changed. It is offered only while that list is open, so no undo goes unseen. */
  readonly listId?: string;
  /** Steps with one key that follow each other closely merge, as typing does. */
  readonly mergeKey?: string;
  /** It restores only what it touched, so a merged step must run each of its parts. */
  readonly isPartial?: boolean;
  /** How many items it changed. */
  readonly affected?: number;
  undo(): void;
  redo(): void;
}

interface History {
  readonly done: readonly Step[];
  readonly undone: readonly Step[];
  readonly openListId?: string;
  /** Until when the newest step takes in the next one. */
  readonly mergeUntil: number;
}

const MOST_STEPS = 500;
const MERGE_WITHIN_MS = 2000;

export const useHistory = create<History>(() => ({ done: [], undone: [], mergeUntil: 0 }));

const isOffered = (step: Step, history: History): boolean =>
  step.listId === undefined || step.listId === history.openListId;

export const nextUndo = (history: History): Step | undefined =>
  history.done.findLast((step) => isOffered(step, history));

export const nextRedo = (history: History): Step | undefined =>
  history.undone.findLast((step) => isOffered(step, history));

function merged(first: Step, second: Step): Step {
  if (!second.isPartial) return { ...second, undo: first.undo };
  return {
    ...second,
    undo() {
      second.undo();
      first.undo();
    },
    redo() {
      first.redo();
      second.redo();
    },
  };
}

let awaited: Promise<unknown> | undefined;

/** For a step that is recorded only when the worker has answered: an undo asked for meanwhile is meant for it. */
export function holdHistory(recorded: Promise<unknown>): void {
  const release = (): void => {
    if (awaited === held) awaited = undefined;
  };
  const held = recorded.then(release, release);
  awaited = held;
}

let gathered: Step[] | undefined;

/** The steps that `act` records become one. */
export function asOneStep(label: string, act: () => void): void {
  const steps: Step[] = [];
  gathered = steps;
  try {
    act();
  } finally {
    gathered = undefined;
    const parts = steps.map((step): Step => ({ ...step, label, mergeKey: undefined, isPartial: true }));
    if (parts.length > 0) record(parts.reduce(merged));
  }
}

/** Call it once the step has been carried out. */
export function record(step: Step): void {
  if (gathered) {
    gathered.push(step);
    return;
  }
  useHistory.setState((history) => {
    const now = Date.now();
    const newest = history.done.at(-1);
    const merges =
      step.mergeKey !== undefined && step.mergeKey === newest?.mergeKey && now < history.mergeUntil;
    return {
      done: merges
        ? history.done.with(-1, merged(newest, step))
        : [...history.done.slice(1 - MOST_STEPS), step],
      undone: history.undone.filter((undone) => !isOffered(undone, history)),
      mergeUntil: now + MERGE_WITHIN_MS,
    };
  });
}

/** Takes back the newest step, or the one given if it is still done. */
export function undo(given?: Step): void {
  if (awaited) {
    void awaited.then(() => undo(given));
    return;
  }
  const step = given ?? nextUndo(useHistory.getState());
  const { done, undone } = useHistory.getState();
  if (!step || !done.includes(step)) return;
  useHistory.setState({
    done: done.filter((other) => other !== step),
    undone: [...undone, step],
    mergeUntil: 0,
  });
  step.undo();
}

export function redo(): void {
  if (awaited) {
    void awaited.then(redo);
    return;
  }
  const history = useHistory.getState();
  const step = nextRedo(history);
  if (!step) return;
  useHistory.setState({
    done: [...history.done, step],
    undone: history.undone.filter((other) => other !== step),
    mergeUntil: 0,
  });
  step.redo();
}

export function followList(openListId: string): void {
  useHistory.setState({ openListId, mergeUntil: 0 });
}

/** For when another workspace opens, and the steps would act on things that are not there. */
export function clearHistory(): void {
  useHistory.setState({ done: [], undone: [], mergeUntil: 0 });
}
