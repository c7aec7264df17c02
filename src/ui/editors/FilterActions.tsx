import { type ReactElement, useState } from 'react';
import type { SavedList } from '../../model/saved-list';
import { selectOpenList, useWorkspace } from '../../state/workspace-store';
import { onDemand } from '../guide/on-demand';
import { Button } from '../kit';
import { CopyRpn } from '../share/CopyRpn';

const ShareDialog = onDemand(async () => (await import('../share/ShareDialog')).ShareDialog);

/** The ways to take the open list elsewhere. */
export function FilterActions(): ReactElement {
  const [shared, setShared] = useState<SavedList>();
  return (
    <>
      <Button onPress={() => setShared(selectOpenList(useWorkspace.getState()))}>Share</Button>
      <CopyRpn />
      {shared && <ShareDialog list={shared} onClose={() => setShared(undefined)} />}
    </>
  );
}
