import { type Step, undo, useHistory } from '../../state/history';
import { requestsAnswered } from '../../state/requests';
import { showToast } from '../kit';

/** Resolves to the reason when it is refused. */
export type Outcome = Promise<string | undefined>;

/** Sends an edit at once, and gives the steps that it recorded, without those of edits still under way. */
async function withSteps<Result>(edit: () => Promise<Result>): Promise<readonly [Result, Step[]]> {
  const earlier = requestsAnswered().then(() => new Set(useHistory.getState().done));
  const [before, result] = await Promise.all([earlier, edit()]);
  return [result, useHistory.getState().done.filter((step) => !before.has(step))];
}

/** Runs edits that belong together, such as making a label and giving it to a task, as one undo step. */
export async function asOneStep<Result>(edit: () => Promise<Result>): Promise<Result> {
  const [result, steps] = await withSteps(edit);
  const last = steps.at(-1);
  if (!last || steps.length === 1) return result;
  const joined: Step = {
    label: last.label,
    undo() {
      for (const step of steps.toReversed()) step.undo();
    },
    redo() {
      for (const step of steps) step.redo();
    },
  };
  useHistory.setState(({ done }) => ({ done: [...done.filter((step) => !steps.includes(step)), joined] }));
  return result;
}

/** Runs an edit and tells what came of it, with a way to take it back. Resolves to whether it was allowed. */
export async function report(
  edit: () => Outcome,
  says: (changed: number) => string,
  onRefused: (reason: string) => void = showToast,
): Promise<boolean> {
  const [refused, steps] = await withSteps(edit);
  const step = steps.at(-1);
  if (refused !== undefined) onRefused(refused);
  else if (!step) showToast('Nothing needed changing.');
  else offerToTakeBack(step, says(step.affected ?? 0));
  return refused === undefined;
}

function offerToTakeBack(step: Step, message: string): void {
  const dismiss = showToast(message, { label: 'Take back', run: () => undo(step) });
  const stopWatching = useHistory.subscribe(({ done }) => {
    // A later edit may build on this one.
    if (done.at(-1) === step) return;
    dismiss();
    stopWatching();
  });
}
