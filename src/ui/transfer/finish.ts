import type { MergeCounts } from '../../formats/merge/merge';
import { undo, useHistory } from '../../state/history';
import { type MergeControl, mergeImport } from '../../state/importing';
import { useSaving } from '../../state/saving';
import { useWorkspace } from '../../state/workspace-store';
import { deleteWorkspace, finishImport, openWorkspace } from '../../state/workspaces';
import { counted } from '../counted';
import { showToast } from '../kit';

/** The offer ends with the next edit, which may build on the import, and when another workspace opens. */
function offerToTakeBack(message: string, takeBack: () => void): void {
  const { workspaceId } = useWorkspace.getState();
  const { unsaved: before } = useSaving.getState();
  const dismiss = showToast(message, { label: 'Take back', run: takeBack });
  const end = (): void => {
    dismiss();
    for (const stop of watches) stop();
  };
  const watches = [
    useSaving.subscribe(({ unsaved }) => unsaved.some((change) => !before.includes(change)) && end()),
    useWorkspace.subscribe((state) => state.workspaceId !== workspaceId && end()),
  ];
}

export async function finishAsNew(name: string): Promise<void> {
  const previousId = useWorkspace.getState().workspaceId;
  await finishImport(name);
  offerToTakeBack('Imported into a new workspace.', () => {
    deleteWorkspace()
      .then(() => {
        const { workspaceId, workspaces } = useWorkspace.getState();
        if (workspaceId !== previousId && workspaces.some(({ id }) => id === previousId))
          return openWorkspace(previousId);
      })
      .catch((error: Error) => showToast(`That did not work. ${error.message}`));
  });
}

function summaryOf({ added, updated, events }: MergeCounts): string {
  const [adding, updating] = [`Added ${counted(added, 'item')}`, `updated ${updated.toLocaleString('en')}`];
  return events?.removed
    ? `${adding}, ${updating} and removed ${events.removed.toLocaleString('en')}.`
    : `${adding} and ${updating}.`;
}

export async function finishByMerging(name: string, control: MergeControl): Promise<void> {
  const counts = await mergeImport(name, control);
  const step = useHistory.getState().done.at(-1);
  if (!counts) showToast('Nothing needed changing.');
  else offerToTakeBack(summaryOf(counts), () => undo(step));
}
